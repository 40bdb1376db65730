#include "kinds/parts/seven_segment.h"

#include "base/numbers.h"
#include "kinds/digits.h"
#include "kinds/kinds.h"

const uint32_t segment_shapes[16] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07,
                                     0x7F, 0x6F, 0x77, 0x7C, 0x39, 0x5E, 0x79, 0x71};

static const Option options[] = {
    {OPTION(SevenSegment, value, option_signal,
            "What it shows, sampled once a frame. Only the lowest `digits` show."),
     .required = true, .main = true},
    {OPTION(SevenSegment, digits, option_int, "How many. Default: enough for the largest value."),
     .least = 1, .most = MOST_DIGITS},
    {OPTION(SevenSegment, base, option_int, "Decimal or hex."), .fallback = "16",
     .form = "10 or 16", .schema = "{\"enum\": [10, 16]}"},
    {OPTION(SevenSegment, drive, option_choice,
            "Seven pins for each digit, or seven for all and a one-hot `digit`. Default: as the "
            "board's display is wired, else direct."),
     CHOICES("direct", "multiplexed")},
    {OPTION(SevenSegment, refresh, option_frequency,
            "How often a multiplexed display goes through all its digits."),
     .fallback = "1kHz", .least = 1, .most = 1e9},
    {0},
};

static void prepare(Design *design, Part *part) {
    SevenSegment *display = part->settings;
    if (display->base != 10 && display->base != 16) {
        diag_error(design->diag, option_at(part->node, "base"), "'base' takes 10 or 16, not %d",
                   display->base);
        return;
    }
    display->value->hint.is_decimal = display->base == 10;
    if (!display->digits)
        display->digits = digits_needed(display->value, display->base);
    if (!node_entry(part->node, "drive") && design->board &&
        design->board->seven_segment.digits.count)
        display->drive = MULTIPLEXED;
    design_add_port(design, PORT_ASYNCHRONOUS,
                    (Port){"seg", OUTPUT,
                           SEGMENTS * (display->drive == DIRECT ? display->digits : 1), part->at,
                           .connector = ON_DISPLAY_SEGMENTS, .wants_pin = true});
    if (display->drive == DIRECT)
        return;
    design_add_port(design, PORT_ASYNCHRONOUS,
                    (Port){"digit", OUTPUT, display->digits, part->at,
                           .connector = ON_DISPLAY_DIGITS, .wants_pin = true});
    int64_t clocks = design_clocks(design, 1 / (display->refresh * display->digits));
    if (clocks < 2 || clocks > INT32_MAX)
        diag_error(
            design->diag, option_at(part->node, "refresh"),
            "%d digits cannot be refreshed at %s from a clock of %s; about 1kHz looks steady",
            display->digits, text_frequency(design->arena, display->refresh),
            text_frequency(design->arena, design->clock_hz));
    display->digit_clocks = (int)clocks;
}

static Expr *segments_of(const SevenSegment *display, const char *name, Expr *digit, Expr *enable) {
    return circuit_in_hex(
        circuit_table(name, digit, segment_shapes, display->base, SEGMENTS, enable));
}

static void build_direct(Plan *plan, const SevenSegment *display, Digits digits) {
    circuit_section(plan->circuit, "Each digit's segments, as gfedcba.");
    Expr *all = NULL;
    for (int i = 0; i < display->digits; i++)
        all = ex_concat(segments_of(display, plan_name(plan, "segments%d", i),
                                    digits_pick(digits, i), digits.valid),
                        all);
    circuit_drive(plan_port(plan, "seg"), all);
}

static Expr *build_turn(Plan *plan, const SevenSegment *display) {
    Circuit *circuit = plan->circuit;
    if (display->digits == 1)
        return ex_false(circuit);
    circuit_section(circuit, "The digits take turns of %d clocks.", display->digit_clocks);
    Expr *timer = circuit_register(circuit, "timer", bits_for(display->digit_clocks - 1), NULL);
    Expr *due = circuit_wire("due", ex_reached(timer, (uint64_t)display->digit_clocks - 1));
    register_when(timer, due, ex_like(timer, 0));
    register_otherwise(timer, ex_plus(timer, 1));
    Expr *turn = circuit_register(circuit, "turn", bits_for(display->digits - 1), due);
    register_when(turn, ex_reached(turn, (uint64_t)display->digits - 1), ex_like(turn, 0));
    register_otherwise(turn, ex_plus(turn, 1));
    return turn;
}

static void build_multiplexed(Plan *plan, const SevenSegment *display, Digits digits) {
    if (!ex_is(digits.valid, 1))
        digits.value = circuit_stage("held", digits.value, digits.valid);
    Expr *turn = build_turn(plan, display);
    circuit_section(plan->circuit, "The digit whose turn it is, and its segments as gfedcba.");
    uint32_t *one_hot = NEW_ARRAY(plan->arena, uint32_t, display->digits);
    Expr *shown = digits_pick(digits, 0);
    for (int i = 0; i < display->digits; i++) {
        one_hot[i] = 1u << i;
        shown = ex_mux(ex_equals(turn, (uint64_t)i), digits_pick(digits, i), shown);
    }
    circuit_drive(plan_port(plan, "seg"),
                  segments_of(display, "segments", circuit_wire("shown", shown), NULL));
    circuit_drive(plan_port(plan, "digit"),
                  circuit_in_hex(
                      circuit_table("lit", turn, one_hot, display->digits, display->digits, NULL)));
}

static void build(Plan *plan, const Part *part) {
    const SevenSegment *display = part->settings;
    circuit_module(plan->circuit, "display",
                   plan_name(plan, "Seven segments: %s in base %d, on %d digit%s.",
                             display->value->text, display->base, display->digits,
                             display->digits > 1 ? "s" : ""));
    Digits digits = digits_build(plan, display->value, display->base, display->digits, "decimal");
    (display->drive == DIRECT ? build_direct : build_multiplexed)(plan, display, digits);
}

const PartKind seven_segment_part = {
    .info = {.name = "seven_segment",
             .help = "A value on a seven-segment display, with leading zeros.",
             KIND_SETTINGS(SevenSegment, options)},
    .prepare = prepare,
    .build = build,
};
