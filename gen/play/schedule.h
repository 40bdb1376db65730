/* Inputs that change at a given frame. Each pin changes early by its synchroniser and debouncer, so
 * that the signal changes just before the `frame` pulse that leads to that frame. */
#pragma once

#include "check/bench.h"

typedef struct {
    SignalUse use;
    uint64_t value;
    int64_t frame; /* the first that is shown is 1 */
    int64_t due;   /* in clocks from the sampling of frame 1 */
} InputChange;

typedef struct {
    LIST(InputChange) changes;

    int done;
    bool running;
    int64_t frame;  /* for which signals were last sampled */
    int64_t origin; /* the clock from which `due` counts */
} Schedule;

/* Drives the values of frame 1, and joins the bench for the rest. */
void schedule_start(Schedule *schedule, Bench *bench);
/* After a reset: signals have just been sampled for this frame. */
void schedule_resume(Schedule *schedule, const Bench *bench, int64_t frame);
