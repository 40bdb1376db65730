/* For scenarios that work whatever inputs a spec has given to a part. */
#pragma once

#include "check/bench.h"
#include "check/boundaries.h"
#include "check/steer.h"

/* Drives `use` if it is given and inputs can change it, and returns whether they can. */
static inline bool bench_press(Bench *bench, const SignalUse *use, uint64_t value) {
    if (!use || !use_follows_inputs(use))
        return false;
    bench_drive_bits(bench, use, value);
    return true;
}

/* Switches the layer on and brings it into view, as far as inputs can. */
static inline void bench_reveal(Bench *bench, const Layer *layer) {
    FOR_EACH (use, bench->design->signal_uses)
        if ((*use)->hint.layer == layer)
            bench_press(bench, *use, (uint64_t)use_showing_most(*use).from);
    bench_press(bench, layer->condition.when, 1);
    bench_press(bench, layer->condition.unless, 0);
}
