#include "plan/target.h"

#include <math.h>

const Option target_options[] = {{0}};

void target_load(Design *design) {
    (void)design;
}

int clocks_per_pixel(double clock_hz, double pixel_clock_hz, double tolerance) {
    double divisor = round(clock_hz / pixel_clock_hz);
    bool close = divisor >= 1 && fabs(clock_hz / divisor / pixel_clock_hz - 1) <= tolerance + 1e-12;
    return close ? (int)divisor : 0;
}

void target_choose_clock(Design *design, double pixel_clock_hz) {
    Arena *arena = design->arena;
    if (pixel_clock_hz == 0)
        return;
    if (design->clock_hz == 0)
        design->clock_hz = pixel_clock_hz;
    design->clocks_per_pixel = clocks_per_pixel(design->clock_hz, pixel_clock_hz, 0.01);
    if (design->clocks_per_pixel)
        return;
    TextList clocks = {0};
    double nearest_below = fmax(floor(design->clock_hz / pixel_clock_hz) - 1, 1);
    for (int i = 0; i < 4; i++)
        LIST_PUSH(arena, clocks, text_frequency(arena, (nearest_below + i) * pixel_clock_hz));
    diag_error(design->diag, option_at(design->root, "clock"),
               "no whole divisor brings %s within 1%% of the pixel clock, %s; clocks that would "
               "work are %s",
               text_frequency(arena, design->clock_hz), text_frequency(arena, pixel_clock_hz),
               text_choices(arena, clocks));
}

void target_check_fit(Plan *plan) {
    (void)plan;
}

void target_report(const Plan *plan, Value *report) {
    (void)plan, (void)report;
}
