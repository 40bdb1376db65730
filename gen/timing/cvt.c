/* VESA Coordinated Video Timings, with normal blanking and with version 1 of reduced blanking. */
#include <math.h>

#include "base/numbers.h"
#include "timing/sources.h"

enum {
    CELL_PIXELS = 8,
    FRONT_PORCH_LINES = 3,
    LEAST_BACK_PORCH_LINES = 7,
    SYNC_AND_BACK_PORCH_US = 550,
    REDUCED_BLANKING_US = 460,
    CLOCK_STEPS_PER_MHZ = 4,
};

/* The length of the vertical sync tells a monitor the aspect ratio. */
static int sync_lines(int width, int height) {
    if (height * 4 / 3 == width)
        return 4;
    if (height * 16 / 9 == width)
        return 5;
    if (height * 16 / 10 == width)
        return 6;
    if ((height % 4 == 0 && height * 5 / 4 == width) || height * 15 / 9 == width)
        return 7;
    return 10;
}

static int round_down(double value, int step) {
    return (int)floor(value / step) * step;
}

/* These two fill in the blanking, and return the clock in MHz. */
static double normal_blanking(Timing *timing, int width, double refresh_hz) {
    double line_us = (1 / refresh_hz - SYNC_AND_BACK_PORCH_US / 1e6) /
                     (timing->v.active + FRONT_PORCH_LINES) * 1e6;
    int sync_and_back = (int)floor(SYNC_AND_BACK_PORCH_US / line_us) + 1;
    timing->v.back = max_int(sync_and_back - timing->v.sync, LEAST_BACK_PORCH_LINES);
    timing->v.positive = true;
    double blank_percent = fmax(30 - 300 * line_us / 1000, 20);
    int blank = round_down(width * blank_percent / (100 - blank_percent), 2 * CELL_PIXELS);
    timing->h.sync = round_down((width + blank) * 0.08, CELL_PIXELS);
    timing->h.back = blank / 2;
    timing->h.front = blank / 2 - timing->h.sync;
    return (width + blank) / line_us;
}

static double reduced_blanking(Timing *timing, int width, double refresh_hz) {
    double line_us = (1e6 / refresh_hz - REDUCED_BLANKING_US) / timing->v.active;
    int blank = (int)floor(REDUCED_BLANKING_US / line_us) + 1;
    timing->v.back = max_int(blank - FRONT_PORCH_LINES - timing->v.sync, LEAST_BACK_PORCH_LINES);
    timing->h = (Axis){timing->h.active, .front = 48, .sync = 32, .back = 80, .positive = true};
    int line = axis_total(timing->h) - timing->h.active + width;
    return refresh_hz * axis_total(timing->v) * line / 1e6;
}

bool cvt_compute(Arena *arena, ModeRequest request, Timing *timing, const char **error) {
    *timing = (Timing){
        .h.active = request.width,
        .v = {request.height, FRONT_PORCH_LINES, .sync = sync_lines(request.width, request.height)},
        .origin = request.reduced ? "CVT-RB" : "CVT"};
    /* The formulas work in whole cells; the picture keeps the width that was asked for. */
    int width = round_down(request.width, CELL_PIXELS);
    double megahertz = request.reduced ? reduced_blanking(timing, width, request.refresh_hz)
                                       : normal_blanking(timing, width, request.refresh_hz);
    timing->pixel_clock_hz = floor(megahertz * CLOCK_STEPS_PER_MHZ) / CLOCK_STEPS_PER_MHZ * 1e6;
    timing->name = mode_request_name(arena, request);
    if (timing->pixel_clock_hz == 0 || timing->h.sync < 1 || timing->h.front < 0)
        return fail(arena, error,
                    "%s is too small for the CVT formulas; use a larger mode with 'scale', or give "
                    "pixel_clock, h and v yourself",
                    timing->name);
    return true;
}
