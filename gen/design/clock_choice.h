/* The design's clock: as the spec gives it, the board's oscillator, or its PLL. */
#pragma once

#include "design/design.h"

/* How far a clock that the spec gives may be from a multiple of the pixel clock. */
#define CLOCK_TOLERANCE 0.01

/* Settles design->clock_hz, which is 0 unless the spec gave it. `pixel_clock_hz` is 0 for an
 * output that takes any clock; with no board either, the clock then stays as it is. */
void design_choose_clock(Design *design, double pixel_clock_hz);

/* The N for which `clock_hz` / N is within `tolerance` (0.01 is 1%) of the pixel clock, or 0. */
int clocks_per_pixel(double clock_hz, double pixel_clock_hz, double tolerance);
