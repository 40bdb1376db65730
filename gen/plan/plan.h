/* The hardware for a design.
 *
 * A tick is one pixel's time: a clock in which `ce` is high. Every register on a pixel's way to the
 * pins is enabled by `ce`, so latencies count ticks. */
#pragma once

#include "design/design.h"

typedef struct Memory Memory;
typedef struct Region Region;

/* A run of stages that a picture passes through. Nothing is ever delayed to match: each chain
 * starts early by its lead, which is known once all that follows it is built. */
typedef struct Chain {
    Placement place;
    Location at;
    struct Chain *next; /* the chain that this one ends in */
    int joins_at;       /* the delay in `next` at which it does */
    int lines;          /* of its lead, those that window filters take */
    int length;         /* in ticks */
    bool reads_signals;
    int warm_up; /* ticks that sampled signals must stand before the chain's first pixel */
} Chain;

/* Where a layer has an opaque pixel, as the mixer sees it. */
typedef struct {
    Expr *opaque;
    int delay;       /* in the screen's chain */
    bool is_bounded; /* by a box on the screen; else `opaque` may be anything in the blanking */
} Coverage;

/* The sync core's view of where the screen is being scanned. */
typedef struct {
    Expr *h, *v; /* both count from 1 at the leading edge of sync */
    Expr *in_hsync, *in_vsync;
    Expr *columns, *rows; /* in the active part */
    Expr *line_end;       /* a line's last tick */
} Raster;

typedef struct {
    const void *owner;
    void *data;
} PlanRecord;

typedef struct {
    Arena *arena;
    Diag *diag;
    const Design *design;
    Circuit *circuit;
    Expr *ce;
    Expr *
        may_move; /* with an output that waits: a source adds its own condition for the next tick */
    Raster raster;
    /* A reset gives neither strobe, and calls off a `sample` that is due. */
    Expr *frame;        /* one clock, a tick after the first blank line starts */
    Expr *sample;       /* one clock, a line after `frame`: the sampled signals change after it */
    Chain *chain;       /* the one being built */
    Coverage *coverage; /* by layer, once they are mixed */
    LIST(Memory *) memories;
    int lead; /* ticks from the earliest stage to the output stage */

    LIST(PlanRecord) records;
    LIST(Chain *) chains;
    LIST(Region *) regions;
    Expr **signal_nets, **sampled_nets;
    Section *sampling;
} Plan;

/* NULL after an error. The circuit comes back linked. */
Plan *plan_build(Arena *arena, Diag *diag, const Design *design);
/* The design's demands with their `latency` and `warm_up`, from hardware that it throws away. */
RasterDemands plan_measure_demands(const Design *design);

/* What a kind keeps of its hardware, such as nets that a later hook or its rig needs. `owner` is
 * its settings, or any other address of its own. The record starts out zeroed. */
#define PLAN_RECORD(plan, owner, Type) ((Type *)plan_record(plan, owner, sizeof(Type)))
void *plan_record(Plan *plan, const void *owner, size_t size);
/* The same once it has been made; else NULL. */
const void *plan_find_record(const Plan *plan, const void *owner);

/* Adds the sync core for design->timing, moving on whenever `ce` is high. */
void raster_build(Plan *plan, Expr *ce);

/* For plan_build(): the design's ports, and a domain for each clock among them. */
void plan_add_ports(Plan *plan);
/* For plan_build(): the logic of the expressions that no part has asked for. */
void plan_derive_signals(Plan *plan);
/* For circuit_enter_domain(). `clock` is a port of the design's, or NULL for `clk`. */
const Domain *plan_domain(Plan *plan, const Port *clock);

/* The top module's port of this name. Drive an output with circuit_drive(). */
Expr *plan_port(Plan *plan, const char *name);

/* Gives a declared signal its value. Uses may come before this. */
void plan_provide(Plan *plan, const Signal *signal, Expr *value);
/* A signal as it is now. */
Expr *plan_signal_now(Plan *plan, const SignalUse *use);
/* The same for logic that looks at it only in the clock of `sample`. */
Expr *plan_signal_at_sample(Plan *plan, const SignalUse *use);
/* A signal as sampled for this frame. Whatever shapes the picture takes this one. */
Expr *plan_signal(Plan *plan, const SignalUse *use);
Expr *plan_condition(Plan *plan, Condition condition);
/* The chain being built needs sampled signals to stand this long before its first pixel. */
void plan_warm_up(Plan *plan, int ticks);

/* `value`, one tick or several later. */
Expr *plan_stage(Plan *plan, const char *name, Expr *value);
Expr *plan_delay(Plan *plan, const char *name, Expr *value, int ticks);
/* A name made of parts, as in plan_name(plan, "%s_sum", channel). */
const char *plan_name(Plan *plan, const char *format, ...) PRINTF_LIKE(2, 3);
/* A delay for people: "2 lines and 5 pixels". */
const char *plan_ticks_text(const Plan *plan, int ticks);
