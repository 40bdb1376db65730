#include "design/clock_choice.h"

#include <math.h>

#include "design/board_choice.h"

#define PLL_TOLERANCE 0.02
#define PLL_QUIET_TOLERANCE 0.005
#define DVI_LEAST_MHZ 25
#define DVI_MOST_MHZ 165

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

/* What the PLL is asked for: the smallest multiple of `hertz` that it can make. */
typedef struct {
    double hertz;
    int most_times;
    int serial_times; /* of a second clock, for the serialisers; or 0 */
} Request;

static bool has_pll(const Board *board) {
    return board->clock.pll != PLL_NONE;
}

/* 25 MHz is in wide use for 640x480, although it is 0.7% slow. */
static double stand_in_for(double pixel_clock_hz) {
    return is_near(pixel_clock_hz, 25.175e6, 0) ? 25e6 : pixel_clock_hz;
}

static bool monitors_take(double hertz, double wanted_hz) {
    return is_near(hertz, wanted_hz, PLL_QUIET_TOLERANCE) ||
           is_near(hertz, stand_in_for(wanted_hz), 0);
}

/* The nearest. A television is stricter than a monitor, so serialisers may get the stand-in. */
static Pll best_setting(const Design *design, Request request, int times) {
    const PllKind *kind = design->board->family->pll;
    Pll nearest =
        pll_nearest(kind, design->oscillator_hz, request.hertz * times, request.serial_times);
    if (!request.serial_times || monitors_take(nearest.out_hz / times, request.hertz) ||
        stand_in_for(request.hertz) == request.hertz)
        return nearest;
    Pll other = pll_nearest(kind, design->oscillator_hz, stand_in_for(request.hertz) * times,
                            request.serial_times);
    return monitors_take(other.out_hz / times, request.hertz) ? other : nearest;
}

/* That multiple, or 0 if there is none. `*pll` has no kind if the oscillator will do. */
static int find_clock(const Design *design, Request request, double oscillator_tolerance,
                      Pll *pll) {
    *pll = (Pll){0};
    int clocks = clocks_per_pixel(design->oscillator_hz, request.hertz, oscillator_tolerance);
    if (clocks && !request.serial_times && (clocks == 1 || request.most_times > 1))
        return clocks;
    const PllKind *kind = design->board->family->pll;
    for (int times = 1; has_pll(design->board) && times <= request.most_times; times++) {
        double hertz = request.hertz * times;
        *pll = best_setting(design, request, times);
        if (pll->kind && is_near(pll->out_hz, hertz, PLL_TOLERANCE))
            return times;
        if (hertz / 1e6 > kind->out.most)
            break;
    }
    return 0;
}

/* The highest pixel clock of the board's connector, in megahertz. */
static double most_mhz(const Design *design) {
    BoardVideo video = design_board_video(design);
    return video == VIDEO_TMDS          ? design->board->family->pads->most_mhz
           : video == VIDEO_TRANSMITTER ? DVI_MOST_MHZ
                                        : INFINITY;
}

static bool is_above(double hertz, double megahertz) {
    return hertz / 1e6 > megahertz * (1 + PLL_QUIET_TOLERANCE);
}

/* With all the faster rates and reduced blanking, a list would fill the screen. */
static bool is_usual(const Timing *mode) {
    return timing_refresh_hz(mode) < 61 && !strchr(mode->name, ' ');
}

/* The modes that would do instead, with the rates of one size joined: "800x600@56/60". */
static const char *reachable_modes(const Design *design, Request request) {
    Arena *arena = design->arena;
    TimingList modes = timing_standard_modes(arena);
    Buffer text = {.arena = arena};
    const char *last = "";
    FOR_EACH (mode, modes) {
        Pll pll;
        request.hertz = mode->pixel_clock_hz;
        if (!is_usual(mode) || is_above(request.hertz, most_mhz(design)) ||
            !find_clock(design, request, CLOCK_TOLERANCE, &pll))
            continue;
        size_t size = strcspn(mode->name, "@") + 1;
        if (strncmp(last, mode->name, size) == 0)
            buffer_format(&text, "/%s", mode->name + size);
        else
            buffer_format(&text, "%s%s", *last ? ", " : "of the usual modes it can do ",
                          mode->name);
        last = mode->name;
    }
    return *last ? buffer_text(&text) : "it can do none of the usual modes";
}

static bool pads_reach(const Design *design, Request request) {
    const Board *board = design->board;
    Location at = option_at(design->root, "timing");
    Arena *arena = design->arena;
    const char *wanted = text_frequency(arena, request.hertz);
    if (is_above(request.hertz, most_mhz(design)))
        return diag_error(design->diag, at,
                          "this mode's pixel clock is %s, but DVI on the %s stops at %s; %s",
                          wanted, board->title, text_frequency(arena, most_mhz(design) * 1e6),
                          reachable_modes(design, request));
    if (request.hertz > 0 && isfinite(most_mhz(design)) &&
        is_above(DVI_LEAST_MHZ * 1e6, request.hertz / 1e6))
        diag_warning(design->diag, at,
                     "this mode's pixel clock is %s, but a monitor need take no DVI below %d MHz; "
                     "for a small picture, use 640x480@60 and a layer's 'scale'",
                     wanted, DVI_LEAST_MHZ);
    if (request.serial_times && is_above(request.hertz, board->family->pads->sure_mhz))
        diag_warning(design->diag, at,
                     "this mode's pixel clock is %s, but DVI on the %s is sure only up to %s; "
                     "it often works, but try a slower mode if the screen stays dark",
                     wanted, board->title,
                     text_frequency(arena, board->family->pads->sure_mhz * 1e6));
    return true;
}

static void report_no_clock(const Design *design, Request request, const char *key) {
    Arena *arena = design->arena;
    const Board *board = design->board;
    Location at = option_at(design->root, key);
    const char *wanted = text_frequency(arena, request.hertz),
               *oscillator = text_frequency(arena, design->oscillator_hz),
               *modes = text_equal(key, "timing") ? reachable_modes(design, request) : NULL;
    if (!has_pll(board)) {
        diag_error(design->diag, at,
                   "this needs a clock of %s, but the %s has no PLL, only its %s oscillator; %s",
                   wanted, board->title, oscillator, modes ? modes : "leave 'clock' out");
        return;
    }
    Pll nearest =
        pll_nearest(board->family->pll, design->oscillator_hz, request.hertz, request.serial_times);
    if (!nearest.kind)
        diag_error(design->diag, at,
                   "the PLL of the %s cannot make %s from %s; it takes no such input", board->title,
                   wanted, oscillator);
    else
        diag_error(design->diag, at,
                   "the PLL of the %s cannot make %s from %s, to within 2%%; the nearest is %s%s%s",
                   board->title, wanted, oscillator, text_frequency(arena, nearest.out_hz),
                   modes ? ", and " : "", modes ? modes : "");
}

/* The multiple that the clock is, or 0 after an error. `key` is where the spec asks for it. */
static int make_clock(Design *design, Request request, double oscillator_tolerance,
                      const char *key) {
    int times = find_clock(design, request, oscillator_tolerance, &design->pll);
    if (!times) {
        report_no_clock(design, request, key);
        return 0;
    }
    double wanted_hz = request.hertz * times;
    design->clock_hz = design->pll.kind ? design->pll.out_hz : design->oscillator_hz;
    if (design->pll.kind && !monitors_take(design->clock_hz / times, request.hertz))
        diag_warning(design->diag, option_at(design->root, key),
                     "the board's PLL makes %s, which is %.2f%% off %s; a monitor may not take it",
                     text_frequency(design->arena, design->clock_hz),
                     100 * fabs(design->clock_hz / wanted_hz - 1),
                     text_frequency(design->arena, wanted_hz));
    return times;
}

static void make_given_clock(Design *design, int serial_times) {
    const NamedPins *own = design_pins(design, design_port_on(design, ON_OSCILLATOR)->name);
    if (own && !pins_include(own->pins, design->board->clock.pin.items[0].name))
        design->oscillator_hz = design->clock_hz;
    make_clock(design, (Request){design->clock_hz, 1, serial_times},
               has_pll(design->board) ? 0 : CLOCK_TOLERANCE, "clock");
}

/* DVI takes a pixel in every clock. */
static Request pixel_request(const Design *design, double pixel_clock_hz) {
    BoardVideo video = design_board_video(design);
    bool is_dvi = video == VIDEO_TRANSMITTER || design_port_on(design, ON_TMDS_BLUE);
    return (Request){pixel_clock_hz, is_dvi ? 1 : MOST_CLOCKS_A_PIXEL,
                     video == VIDEO_TMDS ? design->board->family->pads->serial_times : 0};
}

static bool can_serialise(const Design *design) {
    const Board *board = design->board;
    const PadKind *pads = board->family->pads;
    Location at = option_at(design->root, "board");
    if (design_board_video(design) != VIDEO_TMDS)
        return true;
    if (pads && pads->serial_times)
        return has_pll(board) ||
               diag_error(design->diag, at,
                          "the DVI pairs of the %s need a PLL for their fast clock, but its file "
                          "has 'pll: none'",
                          board->title);
    return diag_error(
        design->diag, at,
        "the DVI pairs of the %s need a PLL and serialisers, which vgagen has for ECP5, "
        "Gowin, 7-series and Spartan-6; without 'board', the design gives TMDS words "
        "for a serialiser of your own",
        board->title);
}

static void choose_board_clock(Design *design, double pixel_clock_hz) {
    design->oscillator_hz = design->board->clock.frequency;
    if (!can_serialise(design))
        return;
    Request request = pixel_request(design, pixel_clock_hz);
    if (!pads_reach(design, request))
        return;
    if (design->clock_hz > 0) {
        if (pixel_clock_hz == 0 || divide_clock(design, pixel_clock_hz))
            make_given_clock(design, request.serial_times);
    } else if (pixel_clock_hz > 0) {
        design->clocks_per_pixel = make_clock(design, request, CLOCK_TOLERANCE, "timing");
    } else {
        design->clock_hz = design->oscillator_hz;
    }
}

/* Where `timing` could be CVT's mode or IBM's, it is IBM's if `clock` suits only that. */
static void settle_ibm_mode(Design *design) {
    Timing *timing = &design->timing;
    Location at = option_at(design->root, "timing");
    if (!clocks_per_pixel(design->clock_hz, timing->ibm->pixel_clock_hz, CLOCK_TOLERANCE) ||
        clocks_per_pixel(design->clock_hz, timing->pixel_clock_hz, CLOCK_TOLERANCE)) {
        diag_warning(design->diag, at, "%s", timing_doubt(design->arena, timing));
        return;
    }
    diag_note(design->diag, at, "the clock suits IBM's mode and not CVT's, so this is '%s'",
              timing->ibm->name);
    *timing = *timing->ibm;
}

void design_choose_clock(Design *design, double pixel_clock_hz) {
    if (pixel_clock_hz > 0 && design->timing.ibm) {
        settle_ibm_mode(design);
        pixel_clock_hz = design->timing.pixel_clock_hz;
    }
    if (design->board) {
        choose_board_clock(design, pixel_clock_hz);
        return;
    }
    if (design->clock_hz == 0)
        design->clock_hz = pixel_clock_hz;
    if (pixel_clock_hz > 0)
        divide_clock(design, pixel_clock_hz);
}
