/* What the design must know of the board, if the spec names one. */
#pragma once

#include "board/board.h"
#include "plan/plan.h"
#include "template/value.h"

typedef struct Wiring Wiring; /* target/wiring.h */

struct Target {
    const Board *board; /* NULL if there is none */
    PinMap pins;
    Texts active_low;

    double oscillator_hz; /* on the board's clock pin */
    Pll pll;              /* no kind if the oscillator is the clock */
    const Wiring *wiring; /* once the plan is built */
    bool is_trial;        /* planned only to see whether its memories fit */
    /* The board's outside SRAM; 0 if there is none. */
    int sram_width, sram_words;
    double sram_access_seconds;
    /* The board's seven-segment display; no digits if there is none. */
    int seven_segment_digits;
    bool seven_segment_multiplexed;
};

/* Top-level keys that fill the Target. */
extern const Option target_options[];

/* The spec's own pins for a port, or NULL. */
const NamedPins *target_pins(const Target *target, const char *port);

/* Fills the rest of the Target, and design->depth unless the spec gave one. */
void target_load(Design *design);
/* Settles design->clock_hz, which is 0 unless the spec gave it. `pixel_clock_hz` is 0 for an
 * output that takes any clock; with no board either, the clock then stays as it is. */
void target_choose_clock(Design *design, double pixel_clock_hz);
/* Warns if a vendor's tool has a primitive named like this module, and refuses a name that the
 * wrapper needs for its PLL. `fix` says how to choose another. */
void target_check_name(const Design *design, const char *name, Location at, const char *fix);
/* Reports what does not fit the board. */
void target_check_fit(Plan *plan);
/* Adds the board's part of report.json. */
void target_report(const Plan *plan, Value *report);

/* The N for which `clock_hz` / N is within `tolerance` (0.01 is 1%) of the pixel clock, or 0. */
int clocks_per_pixel(double clock_hz, double pixel_clock_hz, double tolerance);
