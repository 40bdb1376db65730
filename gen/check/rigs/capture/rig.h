/* The capture layer's rig. rig.c plays a source and holds the design to it, clock by clock;
 * bench.c decides what is played. */
#pragma once

#include "check/bench.h"
#include "check/rigs/capture/source.h"

/* For `locked` to rise, and to fall. */
enum { LOCK_FRAMES = 3 };

typedef struct {
    const Layer *layer;
    const Capture *capture;
    Pin cap_clk, cap_hsync, cap_vsync, cap_data;
    Pin locked, take, write, address, data;
    int stride;
    uint64_t seed;

    VgaSource source;
    AdcModel adc;
    bool clock_was_high;
    int64_t clock_rose_at;

    const char *playing; /* for messages */
    bool should_lock, is_locked;
    int64_t deadline; /* by which `locked` must follow */

    uint32_t *words; /* a copy of the memory */
    int next_pixel;
    int pictures; /* stored whole since it locked */
} CaptureRig;

void *capture_rig_open(Bench *bench, const void *owner);
void capture_rig_tick(Bench *bench, void *state);
void capture_rig_reset(Bench *bench, void *state);

/* Says what rig->source has become, and starts the time for `locked` to follow. */
void capture_rig_expect(const Bench *bench, CaptureRig *rig, bool should_lock, const char *playing);

static inline int64_t rig_frame_clocks(const CaptureRig *rig) {
    return (int64_t)(rig->source.line_clocks * axis_total(rig->source.timing.v));
}
