/* Fits a live solver's steps, and its plots' points, into a frame. */
#include <inttypes.h>
#include <math.h>

#include "base/numbers.h"
#include "kinds/parts/oscillator/oscillator.h"

enum {
    /* From the sampling to the first step, and from the last point to its memory. */
    SPARE_CLOCKS = 16,
    /* Generous latencies within a line; the plan checks that they were enough. */
    TICKS_FOR_A_LAYER = 16,
    TICKS_FOR_A_FILTER = 16,
};

static int generous_latency(const Design *design) {
    int longest = 0;
    FOR_EACH (layer, design->layers)
        longest = max_int(longest, (*layer)->pipeline.count * (*layer)->place.scale);
    return TICKS_FOR_A_LAYER + design->layers.count +
           TICKS_FOR_A_FILTER * (longest + design->pipeline.count);
}

/* From the sampling until the earliest layer starts on the picture. */
static int window_ticks(const Design *design) {
    const Timing *timing = &design->timing;
    int lines = axis_total(timing->v) - timing->v.active - 1 - design_lead_lines(design);
    return max_int(lines * axis_total(timing->h) + axis_start(timing->h) - generous_latency(design),
                   0);
}

static void demand(int *ticks, double drawing) {
    *ticks = (int)fmax(*ticks, fmin(drawing, INT32_MAX));
}

void oscillator_reserve_time(Design *design, const Part *part, int needed, int useful) {
    Oscillator *oscillator = part->settings;
    Pace *pace = &oscillator->pace;
    if (!pace->has_plots)
        LIST_PUSH(design->arena, design->preview_notes,
                  text_format(design->arena,
                              "the plots of '%s' are empty at power-up; 'vgagen sim' shows them "
                              "running",
                              part->name));
    pace->has_plots = true;
    pace->needed_point_clocks = max_int(pace->needed_point_clocks, needed);
    pace->useful_point_clocks = max_int(pace->useful_point_clocks, useful);
    double steps = oscillator->steps_per_frame;
    int step = oscillator->program->length + 1;
    demand(&design->demands.between_frames, steps * pace->needed_point_clocks);
    demand(&design->demands.useful_between_frames,
           step + steps * max_int(pace->useful_point_clocks, step));
}

static void refuse(Design *design, const Part *part, const char *what, int each, const char *when,
                   int64_t available) {
    const Oscillator *oscillator = part->settings;
    int64_t most = available / each;
    diag_error(design->diag, option_at(part->node, "steps_per_frame"),
               "%d steps a frame do not fit: %s takes %d clocks, and %s has %" PRId64 "; use %sa "
               "faster 'clock'",
               oscillator->steps_per_frame, what, each, when, available > 0 ? available : 0,
               most > 0 ? text_format(design->arena, "'steps_per_frame: %" PRId64 "' or ", most)
                        : "a mode with more blanking, or ");
}

void oscillator_choose_pace(Design *design, Part *part) {
    Oscillator *oscillator = part->settings;
    if (!oscillator->live)
        return;
    Pace *pace = &oscillator->pace;
    int steps = oscillator->steps_per_frame;
    pace->step_clocks = oscillator->program->length + 1;
    int64_t frame = (int64_t)(design->clock_hz / design->refresh_hz + 0.5) - SPARE_CLOCKS;
    int64_t window = (int64_t)window_ticks(design) * design->clocks_per_pixel - SPARE_CLOCKS;
    bool drawing_is_tighter =
        pace->has_plots && window / pace->needed_point_clocks < frame / pace->step_clocks;
    if (drawing_is_tighter && (int64_t)steps * pace->needed_point_clocks > window)
        refuse(design, part, "drawing a point", pace->needed_point_clocks, "the vertical blanking",
               window);
    else if ((int64_t)steps * pace->step_clocks > frame)
        refuse(design, part, "a step", pace->step_clocks, "a frame", frame);
    if (!pace->has_plots || design->diag->errors)
        return;
    /* Unbuffered, the first point comes a step late. */
    int64_t share = (window - pace->step_clocks) / steps;
    pace->buffered = share < max_int(pace->step_clocks, pace->needed_point_clocks);
    share = pace->buffered ? window / steps : share;
    pace->point_clocks = share < pace->useful_point_clocks ? (int)share : pace->useful_point_clocks;
    /* With a buffer too, the solver must not overtake the points that are being read. */
    pace->step_clocks = max_int(pace->step_clocks, pace->point_clocks);
    if (!pace->buffered)
        pace->point_clocks = pace->step_clocks;
    int clocks = steps * pace->point_clocks + SPARE_CLOCKS +
                 (pace->buffered ? 0 : oscillator->program->length);
    pace->window_ticks = ceil_div(clocks, design->clocks_per_pixel);
}
