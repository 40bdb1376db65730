#include "design/clock_choice.h"

#include <math.h>

#include "design/board_choice.h"

#define CLOCK_TOLERANCE 0.01
#define PLL_TOLERANCE 0.02
#define PLL_QUIET_TOLERANCE 0.005

/* A pixel clock below a PLL's range is made from a multiple of it. */
enum { MOST_CLOCKS_A_PIXEL = 1024 };

static bool is_near(double hertz, double wanted, double tolerance) {
    return fabs(hertz / wanted - 1) <= tolerance + 1e-12;
}

int clocks_per_pixel(double clock_hz, double pixel_clock_hz, double tolerance) {
    double divisor = round(clock_hz / pixel_clock_hz);
    return divisor >= 1 && is_near(clock_hz / divisor, pixel_clock_hz, tolerance) ? (int)divisor
                                                                                  : 0;
}

static bool divide_clock(Design *design, double pixel_clock_hz) {
    Arena *arena = design->arena;
    design->clocks_per_pixel = clocks_per_pixel(design->clock_hz, pixel_clock_hz, CLOCK_TOLERANCE);
    if (design->clocks_per_pixel)
        return true;
    TextList clocks = {0};
    double nearest_below = fmax(floor(design->clock_hz / pixel_clock_hz) - 1, 1);
    for (int i = 0; i < 4; i++)
        LIST_PUSH(arena, clocks, text_frequency(arena, (nearest_below + i) * pixel_clock_hz));
    return diag_error(design->diag, option_at(design->root, "clock"),
                      "no whole divisor brings %s within 1%% of the pixel clock, %s; clocks that "
                      "would work are %s%s",
                      text_frequency(arena, design->clock_hz),
                      text_frequency(arena, pixel_clock_hz), text_choices(arena, clocks),
                      design->board ? "; or leave 'clock' out, for the board's PLL" : "");
}

/* The smallest multiple of `wanted_hz` that the PLL makes, or 0 after an error. */
static int use_pll(Design *design, double wanted_hz, int most_times, const char *key) {
    Arena *arena = design->arena;
    const Board *board = design->board;
    Location at = option_at(design->root, key);
    const char *wanted = text_frequency(arena, wanted_hz),
               *oscillator = text_frequency(arena, design->oscillator_hz);
    if (board->clock.pll == PLL_NONE) {
        diag_error(design->diag, at,
                   "this needs a clock of %s, but the %s has no PLL, only its %s oscillator; %s",
                   wanted, board->title, oscillator,
                   most_times > 1 ? "choose a mode whose pixel clock is that divided by a whole "
                                    "number ('vgagen modes' lists them)"
                                  : "leave 'clock' out");
        return 0;
    }
    for (int times = 1; times <= most_times; times++) {
        Pll pll = pll_nearest(board->family->pll, design->oscillator_hz, wanted_hz * times, 0);
        if (!pll.kind || !is_near(pll.out_hz, wanted_hz * times, PLL_TOLERANCE))
            continue;
        if (!is_near(pll.out_hz, wanted_hz * times, PLL_QUIET_TOLERANCE))
            diag_warning(design->diag, at,
                         "the board's PLL makes %s, which is %.2f%% off %s; a monitor may not "
                         "take it",
                         text_frequency(arena, pll.out_hz),
                         100 * fabs(pll.out_hz / (wanted_hz * times) - 1),
                         text_frequency(arena, wanted_hz * times));
        design->pll = pll;
        design->clock_hz = pll.out_hz;
        return times;
    }
    Pll nearest = pll_nearest(board->family->pll, design->oscillator_hz, wanted_hz, 0);
    diag_error(design->diag, at, "the PLL of the %s cannot make %s from %s, to within 2%%; %s",
               board->title, wanted, oscillator,
               nearest.kind
                   ? text_format(arena, "the nearest is %s", text_frequency(arena, nearest.out_hz))
                   : "it takes no such input");
    return 0;
}

static void make_given_clock(Design *design) {
    const NamedPins *own = design_pins(design, design_port_on(design, ON_OSCILLATOR)->name);
    bool has_pll = design->board->clock.pll != PLL_NONE;
    if (own && !pins_include(own->pins, design->board->clock.pin.items[0].name))
        design->oscillator_hz = design->clock_hz;
    else if (is_near(design->oscillator_hz, design->clock_hz, has_pll ? 0 : CLOCK_TOLERANCE))
        design->clock_hz = design->oscillator_hz;
    else
        use_pll(design, design->clock_hz, 1, "clock");
}

static void choose_board_clock(Design *design, double pixel_clock_hz) {
    design->clock_hz = design->oscillator_hz;
    if (pixel_clock_hz == 0)
        return;
    design->clocks_per_pixel = clocks_per_pixel(design->clock_hz, pixel_clock_hz, CLOCK_TOLERANCE);
    if (!design->clocks_per_pixel)
        design->clocks_per_pixel = use_pll(design, pixel_clock_hz, MOST_CLOCKS_A_PIXEL, "timing");
}

void design_choose_clock(Design *design, double pixel_clock_hz) {
    if (design->board)
        design->oscillator_hz = design->board->clock.frequency;
    if (design->board && design->clock_hz == 0) {
        choose_board_clock(design, pixel_clock_hz);
        return;
    }
    if (design->clock_hz == 0)
        design->clock_hz = pixel_clock_hz;
    if ((pixel_clock_hz == 0 || divide_clock(design, pixel_clock_hz)) && design->board)
        make_given_clock(design);
}
