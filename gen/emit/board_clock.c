/* The wrapper's PLL, as values for its templates. */
#include <math.h>

#include "base/numbers.h"
#include "emit/board.h"

static void add_pll_fields(Pll pll, Value *entry) {
    Arena *arena = entry->arena;
    PllFields fields = pll_fields(pll), bits = pll.kind->field_bits;
    value_add_text(entry, "divide_in",
                   text_binary(arena, (uint64_t)fields.divide_in, bits.divide_in));
    value_add_text(entry, "multiply", text_binary(arena, (uint64_t)fields.multiply, bits.multiply));
    value_add_text(entry, "divide_out",
                   text_binary(arena, (uint64_t)fields.divide_out, bits.divide_out));
    value_add_text(entry, "filter", text_binary(arena, (uint64_t)fields.filter, bits.filter));
}

static bool pll_is_on_pad(const Wiring *wiring, const PllKind *kind) {
    const BoardClock *clock = &wiring->design->board->clock;
    return kind->pad_primitive && clock->pll == PLL_PAD &&
           pins_include(wiring_pad(wiring, PAD_OSCILLATOR)->pins, clock->pin.items[0].name);
}

/* For the primitives that count from 0. */
static void add_less_one(Pll pll, Value *entry) {
    value_add_number(entry, "divide_in", pll.divide_in - 1);
    value_add_number(entry, "multiply", pll.multiply - 1);
    value_add_number(entry, "loop_divide", pll.loop_divide - 1);
    value_add_number(entry, "total_divide", pll.loop_divide * pll.divide_out - 1);
}

void board_pll_values(const Wiring *wiring, Value *entry) {
    Arena *arena = wiring->arena;
    Pll pll = wiring->design->pll;
    bool on_pad = pll_is_on_pad(wiring, pll.kind);
    value_add_text(entry, "templates", text_format(arena, "board/pll/%s", pll.kind->style));
    value_add_flag(entry, "on_pad", on_pad);
    value_add_text(entry, "primitive", on_pad ? pll.kind->pad_primitive : pll.kind->primitive);
    value_add_text(entry, "buffer", pll.kind->buffer);
    value_add_number(entry, "divide_in", pll.divide_in);
    value_add_number(entry, "multiply", pll.multiply);
    value_add_number(entry, "divide_out", pll.divide_out);
    value_add_number(entry, "divide", pll.divide_in * pll.divide_out);
    value_add_text(entry, "multiply_real", text_format(arena, "%.3f", pll.multiply));
    value_add_text(entry, "divide_out_real", text_format(arena, "%.3f", pll.divide_out));
    int multiply = (int)pll.multiply, divide = (int)(pll.divide_in * pll.divide_out);
    value_add_int(entry, "numerator", multiply / common_divisor(multiply, divide));
    value_add_int(entry, "denominator", divide / common_divisor(multiply, divide));
    value_add_int(entry, "period_ps", llround(1e12 / pll.in_hz));
    value_add_text(entry, "in_mhz", text_format(arena, "%.6f", pll.in_hz / 1e6));
    value_add_text(entry, "out_mhz", text_format(arena, "%.6f", pll.out_hz / 1e6));
    value_add_number(entry, "in_mhz_short", pll.in_hz / 1e6);
    value_add_int(entry, "loop_divide", pll.loop_divide);
    value_add_number(entry, "total_divide", pll.loop_divide * pll.divide_out);
    if (pll.serial_times) {
        value_add_number(entry, "serial_divide", pll.divide_out / pll.serial_times);
        value_add_number(entry, "double_divide", pll.divide_out / 2);
    }
    add_less_one(pll, value_add_map(entry, "less_one"));
    add_pll_fields(pll, value_add_map(entry, "fields"));
}
