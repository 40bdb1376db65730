/* The simulated design with everything around it, for `check` and `sim`.
 *
 * Each kind that has pins or state has a rig in rigs/: it plays the outside world, follows what the
 * design should be doing, and fails the bench if it is not. The scenario resets the design at any
 * point. The output's rig reads frames off the pins, and each frame is compared with the model's
 * for the signals sampled before it. */
#pragma once

#include "base/progress.h"
#include "check/subject.h"
#include "model/model.h"

typedef struct Bench Bench;

/* Any hook but `open` may be NULL. */
typedef struct {
    /* `owner` is the Part, Layer or Filter. Returns the rig's state, or NULL if it needs no rig.
     * The output's rig opens first, then parts', then layers'; every hook runs in that order. */
    void *(*open)(Bench *bench, const void *owner);
    void (*close)(Bench *bench, void *state);
    /* Just before and just after each rising edge. `tick` keeps bench->now right to the clock. */
    void (*before_tick)(Bench *bench, void *state);
    void (*tick)(Bench *bench, void *state);
    /* Just before each rising edge of any other clock. */
    void (*before_edge)(Bench *bench, void *state, const Port *clock);
    /* `rst` or a `port` input has changed between edges. */
    void (*inputs_changed)(Bench *bench, void *state);
    /* `rst` is about to rise. */
    void (*reset)(Bench *bench, void *state);
    /* The picture's signals have just been copied to bench->scene, for the frame to come. */
    void (*sample)(Bench *bench, void *state);
    /* `check` only: a frame has matched bench->scene, with no part of it excused. */
    void (*matched)(Bench *bench, void *state);
    /* `check` only: puts something worth comparing on the screen, before the inputs are varied. */
    void (*prime)(Bench *bench, void *state);
    /* `check` only: the rig's own scenario, driven with bench_run() and bench_look(). */
    void (*exercise)(Bench *bench, void *state);
    /* `check` only: all scenarios are over, or have failed; no rig has closed yet. */
    void (*conclude)(Bench *bench, void *state);
    /* `sim` only: a function key of the rig's own, what the legend says of it, and what it does. */
    const char *key, *key_help;
    void (*press)(Bench *bench, void *state);
    /* `sim` only: the height of a strip under the picture, and what it shows. */
    int panel_height;
    void (*draw_panel)(Bench *bench, void *state, Image panel);
} RigKind;

/* A kind may have several rows, and one with no kind is for every layer. A table of them ends with
 * a row of zeros. */
typedef struct {
    const KindInfo *kind;
    const RigKind *rig;
} RigRow;

typedef struct {
    const RigKind *kind;
    const void *owner;
    void *state;
} Rig;

typedef struct {
    const RigRow *rigs;
    Language language;
    const char *folder;    /* that holds verilog/ or vhdl/ */
    const char *pictures;  /* the folder for the pictures of a wrong frame */
    const char *waveform;  /* or NULL */
    bool checking;         /* false for `sim`: nothing is compared, and bench_fail() does nothing */
    bool reset_first;      /* the run starts with a reset, and not from power-up values alone */
    int64_t replay_clocks; /* of the whole design in GHDL's simulator; 0 for the usual number */
    const struct BusWrites *bus_writes; /* for `sim` to play, or NULL */
} BenchRequest;

#define REPLAY_ALL INT64_MAX

typedef struct {
    const Port *port;
    Pin pin;
    double hertz, due; /* `due` is in edges */
} OtherClock;

struct Bench {
    Arena *arena;
    Diag *diag;
    const Plan *plan;
    const Design *design;
    BenchRequest request;
    Simulator *simulator;
    LIST(Rig) rigs;
    bool checking, failed, in_reset;

    int64_t clock;           /* rising edges so far */
    int64_t started_at;      /* the clock at power-up, or at the end of the last reset */
    int64_t frame_clocks;    /* set by the output's rig */
    int64_t settling_clocks; /* the longest way from an input's pin to its signal */

    /* By signal index: what is on an input's pin, and what each signal is in this clock. Only
     * `check` keeps `now` up to date. Read a derived signal with bench_value(). */
    uint64_t *driven, *now;
    Scene scene; /* of the frame being shown; rigs keep its layer states up to date */
    Image seen;  /* filled by the output's rig */
    int frames_seen, frames_compared;
    LIST(Subject *) subjects; /* `check` only: the user's modules, and last the whole design */
    TextList remarks;         /* on what was and was not proved, for the summary */

    LIST(OtherClock) other_clocks;
    LIST(Rig) ticking, before_ticking;
    Pin frame;        /* only if the design reads it as a signal */
    uint64_t *wished; /* room for bench_drive_bits() */
    Image expected;
    LIST(Rect) excused;
    bool sample_due, blurred;
    int samples, compared_sample;
    Progress progress;
};

Status bench_open(Bench *bench, const Plan *plan, BenchRequest request);
/* After the rigs of the design's own kinds. */
void bench_add_rig(Bench *bench, const RigKind *kind, const void *owner);
Status bench_close(Bench *bench);

/* These return at once when the bench has failed. */
void bench_run(Bench *bench, int64_t clocks);
void bench_reset(Bench *bench, int clocks);
/* Runs until signals have just been sampled. */
void bench_run_to_sample(Bench *bench);
/* Runs until what is on each input's pin has reached its signal. */
void bench_settle(Bench *bench);
/* Runs until the inputs have settled, and a whole frame sampled after that has been compared. */
void bench_look(Bench *bench);

/* A clock other than `clk` runs at its port's highest frequency until this; 0 stops it. */
void bench_set_clock(Bench *bench, const Port *port, double hertz);

/* Sets an input's pin. */
void bench_drive(Bench *bench, const Signal *input, uint64_t value);
/* Sets the inputs that give a slice or an expression this value; false if none were found. */
bool bench_drive_bits(Bench *bench, const SignalUse *use, uint64_t value);

/* For a rig that has set pins which outputs may follow before the next edge. */
void bench_inputs_changed(Bench *bench);

/* A port, or the name of a net from circuit_probe(). */
Pin bench_pin(const Bench *bench, const char *name);
/* The state of the rig that this Part or Layer opened, or NULL. */
void *bench_rig(const Bench *bench, const void *owner);
/* Only the first failure is reported. */
void bench_fail(Bench *bench, const char *format, ...) PRINTF_LIKE(2, 3);
/* Adds a line to the summary of a check that passes, as in "uploaded a picture of 16x12". */
void bench_remark(Bench *bench, const char *format, ...) PRINTF_LIKE(2, 3);
/* The model cannot say what the frame being shown looks like, as its memory is being written. */
void bench_blur(Bench *bench);
/* The same for one part of the screen; the rest is still compared. */
void bench_excuse(Bench *bench, Rect part);

/* For the output's rig: the coming edge samples the signals; bench->seen holds a whole frame. */
void bench_sample_next(Bench *bench);
void bench_frame_seen(Bench *bench);

static inline uint64_t bench_value(const Bench *bench, const SignalUse *use) {
    return signal_bits(bench->now, use);
}

/* A repeatable stream of pseudo-random numbers: start `*seed` anywhere. */
static inline uint32_t bench_random(uint64_t *seed) {
    *seed = *seed * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)(*seed >> 32);
}

static inline int bench_below(uint64_t *seed, int limit) {
    return (int)(bench_random(seed) % (uint32_t)limit);
}
