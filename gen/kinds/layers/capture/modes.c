/* The figures behind the capture hardware: the ADC's clock, what tells the modes apart, and where
 * each one's pixels are taken. */
#include <math.h>

#include "kinds/layers/capture/capture.h"

enum {
    /* A line must leave time for the decisions about the next. */
    SHORTEST_LINE_CLOCKS = 16,
    LONGEST_LINE_CLOCKS = 1 << 24,
    MOST_AVERAGED_BITS = 3,
    /* The way to the first point does not follow the drift, so points are at most this far apart.
     */
    WIDEST_PITCH_PIXELS = 12,
    /* From the edge that sees hsync change to the one that reads a sample, with `restart_at` and
     * the first distance both 0: the synchroniser, the sync core, the restart and the points. */
    REACTION_CLOCKS = 6,
    /* Points restart this far into a line, so that the last one before it is not cut off. */
    RESTART_MARGIN_CLOCKS = 3,
};

/* The most that a rounded stride may move a point, in pixels. */
static const double stride_error = 0.05;

static double pixel_clocks(const InputMode *mode) {
    return mode->line_clocks / axis_total(mode->timing.h);
}

static bool choose_divisor(Design *design, Capture *capture) {
    Arena *arena = design->arena;
    const InputMode *fastest = capture->input.items;
    FOR_EACH (mode, capture->input)
        if (mode->timing.pixel_clock_hz > fastest->timing.pixel_clock_hz)
            fastest = mode;
    double clock = design->clock_hz, wanted = fastest->timing.pixel_clock_hz;
    if (clock < wanted)
        return diag_error(design->diag, fastest->at,
                          "a clock of %s gives the ADC at most %s, which is below half of this "
                          "input's pixel clock, %s; use a 'clock' of at least that, and best %s",
                          text_frequency(arena, clock), text_frequency(arena, clock / 2),
                          text_frequency(arena, wanted), text_frequency(arena, 2 * wanted));
    double below = fmax(floor(clock / wanted), 2);
    capture->divisor = (int)below + (clock / below - wanted > wanted - clock / (below + 1));
    return true;
}

static bool measure_line(Design *design, Capture *capture, InputMode *mode) {
    mode->line_clocks = axis_total(mode->timing.h) * design->clock_hz / mode->timing.pixel_clock_hz;
    int least = SHORTEST_LINE_CLOCKS + (capture->adc.latency + 2) * capture->divisor;
    if (mode->line_clocks * (1 - CAPTURE_DRIFT) < least || mode->line_clocks > LONGEST_LINE_CLOCKS)
        return diag_error(
            design->diag, mode->at,
            "a line of this input lasts %.0f clocks of %s; with this ADC it must last "
            "from %.0f to %d",
            mode->line_clocks, text_frequency(design->arena, design->clock_hz),
            ceil(least / (1 - CAPTURE_DRIFT)), LONGEST_LINE_CLOCKS);
    mode->shortest = (int)floor(mode->line_clocks * (1 - CAPTURE_DRIFT)) - 1;
    mode->longest = (int)ceil(mode->line_clocks / (1 - CAPTURE_DRIFT)) + 1;
    capture->longest_line = max_int(capture->longest_line, mode->longest);
    capture->most_lines = max_int(capture->most_lines, axis_total(mode->timing.v));
    return true;
}

static const char *mode_figures(Design *design, const InputMode *mode) {
    return text_format(design->arena, "%s (%d lines of %d to %d clocks)", mode->timing.name,
                       axis_total(mode->timing.v), mode->shortest, mode->longest);
}

static bool might_lock(const InputMode *mode, int shortest, int longest, int lines) {
    return lines == axis_total(mode->timing.v) && shortest <= mode->longest &&
           longest >= mode->shortest;
}

bool capture_might_lock(const Capture *capture, double line_clocks, int lines) {
    FOR_EACH (mode, capture->input)
        if (might_lock(mode, (int)floor(line_clocks), (int)ceil(line_clocks), lines))
            return true;
    return false;
}

/* Polarity counts only where nothing else does, as for 640x350 and 640x400. */
static bool tell_apart(Design *design, InputMode *earlier, InputMode *mode) {
    if (!might_lock(earlier, mode->shortest, mode->longest, axis_total(mode->timing.v)))
        return true;
    if (earlier->timing.h.positive != mode->timing.h.positive)
        earlier->needs_h_polarity = mode->needs_h_polarity = true;
    else if (earlier->timing.v.positive != mode->timing.v.positive)
        earlier->needs_v_polarity = mode->needs_v_polarity = true;
    else
        return diag_error(design->diag, mode->at,
                          "%s cannot be told apart from %s, as each may be 1%% off a clock of %s "
                          "and their sync polarities are the same; remove one",
                          mode_figures(design, mode), mode_figures(design, earlier),
                          text_frequency(design->arena, design->clock_hz));
    return true;
}

/* A length between every sync pulse and every gap, or 0 after an error. A power of two is the
 * cheapest, and a short one locks sooner. */
static int pulse_limit(Design *design, const Capture *capture, bool across) {
    int pulse = 0, gap = INT32_MAX;
    FOR_EACH (mode, capture->input) {
        Axis axis = across ? mode->timing.h : mode->timing.v;
        double unit = across ? pixel_clocks(mode) : 1, drift = across ? CAPTURE_DRIFT : 0;
        pulse = max_int(pulse, (int)ceil(axis.sync * unit / (1 - drift)));
        gap = min_int(gap, (int)((axis_total(axis) - axis.sync) * unit * (1 - drift)) - 2 * across);
        if (pulse < gap)
            continue;
        diag_error(design->diag, mode->at,
                   "a %s pulse of up to %d %s cannot be told from a gap of as few as %d between "
                   "pulses; shorten 'sync', or remove a mode",
                   across ? "cap_hsync" : "cap_vsync", pulse, across ? "clocks" : "lines", gap);
        return 0;
    }
    return min_int(next_power_of_two(2 * pulse + 1), (pulse + gap + 1) / 2);
}

static void check_store_rate(Design *design, const Layer *layer, InputMode *mode) {
    int width = layer->place.size.width;
    double clocks = mode->timing.h.active * pixel_clocks(mode);
    mode->top_speed = clocks / width;
    if (mode->top_speed < 1 + CAPTURE_DRIFT)
        diag_warning(
            design->diag, mode->at,
            "a row of %d pixels takes as many clocks, and this input's lasts %.0f when 1%% "
            "fast, so a fast source comes out up to 1%% too narrow; use a width of at most "
            "%.0f, or a faster 'clock'",
            width, floor(clocks / (1 + CAPTURE_DRIFT)), floor(clocks / (1 + CAPTURE_DRIFT)));
}

/* From one point to the next, in input pixels. */
static double pitch(const Capture *capture, const InputMode *mode, int width) {
    return ldexp((double)mode->timing.h.active / width, -capture->fine_bits);
}

static bool wants_finer_points(const Capture *capture, int width) {
    bool wanted = false, possible = true;
    FOR_EACH (mode, capture->input) {
        wanted |= pitch(capture, mode, width) > WIDEST_PITCH_PIXELS;
        possible &= pitch(capture, mode, width) / 2 * pixel_clocks(mode) > 1 + 2 * CAPTURE_DRIFT;
    }
    return wanted && possible;
}

/* Points lie one measured time apart, so a clock is worth as much as there are points in it. */
static double exact_stride(const Capture *capture, const InputMode *mode, int width) {
    return ldexp(axis_total(mode->timing.h) / pitch(capture, mode, width),
                 capture->averaged_bits + capture->fraction_bits);
}

static bool strides_are_close(const Capture *capture, int width) {
    FOR_EACH (mode, capture->input) {
        double stride = exact_stride(capture, mode, width);
        if (fabs(round(stride) / stride - 1) * axis_total(mode->timing.h) > stride_error)
            return false;
    }
    return true;
}

static void choose_precision(Capture *capture, int width) {
    /* Two averages must end within the frame that it takes to lock. */
    capture->averaged_bits = MOST_AVERAGED_BITS;
    FOR_EACH (mode, capture->input)
        capture->averaged_bits =
            min_int(capture->averaged_bits, bits_for(axis_total(mode->timing.v)) - 2);
    while (wants_finer_points(capture, width))
        capture->fine_bits++;
    while (!strides_are_close(capture, width))
        capture->fraction_bits++;
}

/* Clocks from hsync to the first of the evenly spaced points that best fit the middles of the
 * pixels that capture_point() names. */
static double first_point_clocks(const InputMode *mode, int width) {
    int active = mode->timing.h.active;
    double least = INFINITY, most = -INFINITY;
    for (int x = 0; x < width; x++) {
        double first = capture_point(x, active, width) + 0.5 - (double)x * active / width;
        least = fmin(least, first);
        most = fmax(most, first);
    }
    return (axis_start(mode->timing.h) + (least + most) / 2) * pixel_clocks(mode);
}

static void place_columns(Capture *capture, int width) {
    int margin = RESTART_MARGIN_CLOCKS;
    FOR_EACH (mode, capture->input)
        margin = min_int(margin, (int)first_point_clocks(mode, width));
    /* A sample waits out the ADC's latency and one more period, and then stays for a period. */
    double age = (capture->adc.latency + 1) * capture->divisor + (capture->divisor + 1) / 2.0;
    int restart_at = (int)age + margin - REACTION_CLOCKS;
    capture->restart_at = max_int(restart_at, 1);
    capture->sample_delay = capture->restart_at - restart_at;
    FOR_EACH (mode, capture->input) {
        double apart = pitch(capture, mode, width) * pixel_clocks(mode),
               first = first_point_clocks(mode, width) - margin, before = floor(first / apart),
               stride = round(exact_stride(capture, mode, width));
        mode->across = (Points){llround((first - before * apart + age - floor(age)) * stride),
                                -(int64_t)before, (int64_t)stride};
    }
}

/* Rows lie `active` apart, and a line is worth `height`. The first step is line 1's. */
static Points place_rows(Axis v, int height) {
    return (Points){(v.active - 1) / 2 + (int64_t)(axis_start(v) - 2) * height, 0, height};
}

void capture_plan_modes(Design *design, const Layer *layer) {
    Capture *capture = layer->settings;
    Size size = layer->place.size;
    if (!choose_divisor(design, capture))
        return;
    FOR_EACH (mode, capture->input) {
        if (!measure_line(design, capture, mode))
            return;
        for (InputMode *earlier = capture->input.items; earlier < mode; earlier++)
            if (!tell_apart(design, earlier, mode))
                return;
        check_store_rate(design, layer, mode);
        mode->down = place_rows(mode->timing.v, size.height);
    }
    if (!(capture->h_pulse_limit = pulse_limit(design, capture, true)) ||
        !(capture->v_pulse_limit = pulse_limit(design, capture, false)))
        return;
    choose_precision(capture, size.width);
    place_columns(capture, size.width);
}
