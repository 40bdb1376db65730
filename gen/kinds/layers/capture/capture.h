/* What the files of the capture layer share. Its state in a Scene is its words, with no padding. */
#pragma once

#include "base/numbers.h"
#include "kinds/kind.h"
#include "plan/memory.h"

/* How far the source's clock may be off. */
#define CAPTURE_DRIFT 0.01

/* The inputs of the capture_points core. */
typedef struct {
    int64_t first_distance, first_index, stride;
} Points;

typedef struct {
    Timing timing;
    Location at;
    double line_clocks;    /* with no drift */
    int shortest, longest; /* the lines that lock, in clocks */
    /* Whether only this sync's polarity tells it from another mode. */
    bool needs_h_polarity, needs_v_polarity;
    double top_speed; /* at which every pixel of a row can still be stored; 1 is no drift */
    Points across, down;
} InputMode;

typedef LIST(InputMode) InputModes;

typedef struct {
    int bits, latency;
} Adc;

typedef struct {
    InputModes input;
    ColorDepth color_depth;
    Adc adc;
    int level, hysteresis;
    MemoryStyle memory;
    const char *file;

    const Signal *locked;
    Image picture; /* from `file`; no pixels without one */

    int divisor; /* from clk to cap_clk */
    int h_pulse_limit, v_pulse_limit;
    int longest_line, most_lines; /* of any mode */
    int averaged_bits;            /* 2 to this power lines are timed together */
    int fraction_bits;            /* added to that time, for a stride that is not whole */
    int fine_bits;                /* 2 to this power points make one stored pixel */
    int restart_at;               /* the count along the line at which its points start */
    int sample_delay;             /* clocks added to the ADC's latency */
} Capture;

/* Its record in the plan. `take` is high once for each pixel; hysteresis may keep `write` low then.
 */
typedef struct {
    const Net *locked, *take, *write, *address, *data;
} CaptureProbes;

/* The input pixel or line that stored one `index` of `stored` comes from. */
static inline int capture_point(int index, int active, int stored) {
    return (int)(((2 * (int64_t)index + 1) * active - 1) / (2 * (int64_t)stored));
}

/* modes.c: checks the modes against the clock, the size and each other, and fills in the figures.
 */
void capture_plan_modes(Design *design, const Layer *layer);
/* Whether a steady source like this might lock as any of the modes. */
bool capture_might_lock(const Capture *capture, double line_clocks, int lines);

/* hardware.c */
Stream capture_build(Plan *plan, const Layer *layer, const Scan *scan, Need need);

/* capture.c: the word that a sample leaves in place of `old`. */
uint32_t capture_store(const Capture *capture, uint32_t old, int sample);

/* samples.c: what the ADC makes of each active pixel of the layer's `file`, or of a test card. */
uint16_t *capture_samples(Arena *arena, const Capture *capture, const Timing *timing);
