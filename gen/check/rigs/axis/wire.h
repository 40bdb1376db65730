/* One stream's pins, as either end sees them. */
#pragma once

#include "check/bench.h"
#include "kinds/axis/axis.h"

typedef struct {
    Pin tdata, tvalid, tready, tuser, tlast;
} AxisPins;

static inline AxisPins axis_pins(const Bench *bench, const char *name) {
    AxisPins pins;
    pins.tdata = bench_pin(bench, text_format(bench->arena, "%s_tdata", name));
    pins.tvalid = bench_pin(bench, text_format(bench->arena, "%s_tvalid", name));
    pins.tready = bench_pin(bench, text_format(bench->arena, "%s_tready", name));
    pins.tuser = bench_pin(bench, text_format(bench->arena, "%s_tuser", name));
    pins.tlast = bench_pin(bench, text_format(bench->arena, "%s_tlast", name));
    return pins;
}

/* Whether an end that stalls does so in this clock: a quarter of the time, in short runs. */
static inline bool axis_stalls(uint64_t *seed, bool stalled) {
    return bench_random(seed) % 6 < (stalled ? 3u : 1u);
}

extern const RigKind axis_source_rig;

/* For the sink: some source holds the design up, or has in this frame. */
bool axis_source_has_paused(const Bench *bench);
