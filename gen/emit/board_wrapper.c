/* The board's wrapper, as values for its templates. */
#include <math.h>

#include "base/numbers.h"
#include "emit/board.h"

/* The wrapper's net on a port of the core. */
static const char *net_name(const Wiring *wiring, const Port *port) {
    return wiring_free_name(wiring, text_format(wiring->arena, "core_%s", port->name));
}

static const Pad *pad_for(const Wiring *wiring, PadRole role) {
    FOR_EACH (pad, wiring->pads)
        if (pad->role == role)
            return pad;
    return NULL;
}

static bool is_vector(const Pad *pad) {
    return pad->pins.count > 1 || (pad->port && pad->port->vector);
}

static const char *bit_text(Arena *arena, uint64_t value, int bits) {
    char *text = arena_alloc(arena, (size_t)bits + 1, 1);
    for (int i = 0; i < bits; i++)
        text[bits - 1 - i] = i < 64 && value >> i & 1 ? '1' : '0';
    return text;
}

/* `count` bits of the port from `low` up. */
static void add_piece(const Wiring *wiring, Value *pieces, const Port *port, int low, int count) {
    Value *piece = value_add_map(pieces, NULL);
    value_add_text(piece, "net", net_name(wiring, port));
    value_add_flag(piece, "whole", count == port->width);
    value_add_int(piece, "high", low + count - 1);
    value_add_int(piece, "low", low);
}

/* What an output's pins carry, highest bits first. */
static void add_source(const Wiring *wiring, const Pad *pad, Value *entry) {
    const Port *port =
        pad->role == PAD_DAC_CLOCK ? design_port_on(wiring->design, ON_OSCILLATOR) : pad->port;
    int count = pad->pins.count;
    int zeros = port && pad->role == PAD_OUTPUT ? max_int(count - port->width, 0) : 0;
    Value *pieces = value_add_list(entry, "pieces");
    if (port && pad->role == PAD_COLOR)
        for (int left = count; left > 0; left -= port->width)
            add_piece(wiring, pieces, port, max_int(port->width - left, 0),
                      min_int(left, port->width));
    else if (port)
        add_piece(wiring, pieces, port, 0, count - zeros);
    value_add_int(entry, "zero_count", zeros);
    value_add_text(entry, "zeros", bit_text(wiring->arena, 0, zeros));
    value_add_flag(entry, "joined", pieces->members.count > 1 || zeros);
}

static void add_bits(const Wiring *wiring, const Pad *pad, Value *bits) {
    const Board *board = wiring->design->board;
    for (int i = 0; i < pad->pins.count; i++) {
        const char *pin = pad->pins.items[i].name;
        Value *bit = value_add_map(bits, NULL);
        value_add_int(bit, "index", i);
        value_add_text(bit, "pin", pin);
        value_add_text(bit, "standard", board_io_standard(board, pin));
        value_add_flag(bit, "pull_up", pins_include(board->pull_up, pin));
        value_add_flag(bit, "pull_down", pins_include(board->pull_down, pin));
    }
}

static bool has_timing(const Pad *pad, PortTiming timing) {
    return pad->port && pad->port->timing == timing;
}

static void add_pad(const Wiring *wiring, const Pad *pad, Value *entry) {
    bool input = pad->role == PAD_OSCILLATOR || pad->role == PAD_RESET || pad->role == PAD_INPUT,
         bus = pad->role == PAD_TRISTATE;
    value_add_text(entry, "name", pad->name);
    value_add_text(entry, "remark",
                   pad->remark ? text_comment_line(entry->arena, pad->remark) : NULL);
    value_add_flag(entry, "input", input);
    value_add_flag(entry, "output", !input && !bus);
    value_add_flag(entry, "tristate", bus);
    value_add_flag(entry, "feeds_core", pad->role == PAD_INPUT);
    value_add_flag(entry, "vector", is_vector(pad));
    value_add_flag(entry, "inverted", pad->inverted);
    value_add_flag(entry, "untimed", has_timing(pad, PORT_ASYNCHRONOUS));
    value_add_flag(entry, "fast", has_timing(pad, PORT_IO_REGISTER));
    value_add_int(entry, "width", pad->pins.count);
    value_add_int(entry, "high", pad->pins.count - 1);
    value_add_text(entry, "net", pad->port ? net_name(wiring, pad->port) : NULL);
    add_bits(wiring, pad, value_add_list(entry, "bits"));
    if (!input && !bus)
        add_source(wiring, pad, entry);
    if (bus) {
        value_add_text(entry, "drive", net_name(wiring, pad->port->tristate->drive));
        value_add_text(entry, "word", net_name(wiring, pad->port->tristate->out));
    }
}

/* The clocks other than `clk`, for the constraints. */
static void add_own_clocks(const Wiring *wiring, Value *clocks) {
    FOR_EACH (pad, wiring->pads) {
        if (!pad->port || !port_is_own_clock(pad->port))
            continue;
        Value *entry = value_add_map(clocks, NULL);
        value_add_text(entry, "name", pad->name);
        value_add_text(entry, "period_ns",
                       text_format(wiring->arena, "%.3f", 1e9 / pad->port->hertz));
        value_add_number(entry, "mhz", pad->port->hertz / 1e6);
    }
}

static bool reaches_pins_whole(const Wiring *wiring, const Port *port) {
    FOR_EACH (pad, wiring->pads)
        if (pad->port == (port->tristate ? port->tristate->in : port) &&
            pad->pins.count >= port->width)
            return true;
    return false;
}

static void add_ports(const Wiring *wiring, Value *values) {
    Value *ports = value_add_list(values, "ports"), *unused = value_add_list(values, "unused");
    FOR_EACH (item, wiring->design->ports) {
        const Port *port = *item;
        Value *entry = value_add_map(ports, NULL);
        value_add_text(entry, "name", port->name);
        value_add_text(entry, "net", net_name(wiring, port));
        value_add_flag(entry, "vector", port->vector);
        value_add_int(entry, "high", port->width - 1);
        if (port->direction == OUTPUT && !reaches_pins_whole(wiring, port))
            value_add_text(unused, NULL, net_name(wiring, port));
    }
}

static int common_divisor(int a, int b) {
    return b ? common_divisor(b, a % b) : a;
}

static void add_pll_fields(Pll pll, Value *entry) {
    Arena *arena = entry->arena;
    PllFields fields = pll_fields(pll), bits = pll.kind->field_bits;
    value_add_text(entry, "divide_in", bit_text(arena, (uint64_t)fields.divide_in, bits.divide_in));
    value_add_text(entry, "multiply", bit_text(arena, (uint64_t)fields.multiply, bits.multiply));
    value_add_text(entry, "divide_out",
                   bit_text(arena, (uint64_t)fields.divide_out, bits.divide_out));
    value_add_text(entry, "filter", bit_text(arena, (uint64_t)fields.filter, bits.filter));
}

static bool pll_is_on_pad(const Wiring *wiring, const PllKind *kind) {
    const BoardClock *clock = &wiring->design->board->clock;
    return kind->pad_primitive && clock->pll == PLL_PAD &&
           pins_include(pad_for(wiring, PAD_OSCILLATOR)->pins, clock->pin.items[0].name);
}

static void add_pll(const Wiring *wiring, Pll pll, Value *entry) {
    Arena *arena = wiring->arena;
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
    add_pll_fields(pll, value_add_map(entry, "fields"));
}

void board_wrapper_values(const Wiring *wiring, Value *values) {
    static const char *const own_names[] = {
        "pll_clk",     "pll_clocks", "pll_inputs", "pll_feedback", "pll_locked", "ready",
        "reset_count", "unused",     "u_pll",      "u_buffer",     "u_core"};
    const Design *design = wiring->design;
    Value *names = value_add_map(values, "own"), *pads = value_add_list(values, "pads");
    for (int i = 0; i < COUNT_OF(own_names); i++)
        value_add_text(names, own_names[i], wiring_free_name(wiring, own_names[i]));
    value_add_text(names, "clk", net_name(wiring, design_port_on(wiring->design, ON_OSCILLATOR)));
    value_add_text(names, "rst", net_name(wiring, design_port_on(wiring->design, ON_RESET_BUTTON)));
    FOR_EACH (pad, wiring->pads)
        add_pad(wiring, pad, value_add_map(pads, NULL));
    const Pad *reset = pad_for(wiring, PAD_RESET);
    if (reset)
        add_pad(wiring, reset, value_add_map(values, "reset"));
    else
        value_add_flag(values, "reset", false);
    add_own_clocks(wiring, value_add_list(values, "own_clocks"));
    add_ports(wiring, values);
    if (design->pll.kind)
        add_pll(wiring, design->pll, value_add_map(values, "pll"));
    else
        value_add_flag(values, "pll", false);
    int reset_high = max_int(
        bits_for(design_clocks(wiring->design, design->board->family->start_up_seconds)), 4);
    value_add_text(values, "brace", "{"); /* which a template cannot put before a tag */
    value_add_int(values, "reset_high", reset_high);
    value_add_int(values, "reset_bits", reset_high + 1);
    value_add_int(values, "reset_clocks", (int64_t)1 << reset_high);
}
