/* The board's wrapper, as values for its templates. */
#include "base/numbers.h"
#include "emit/board.h"

const char *board_core_net(const Wiring *wiring, const Port *port) {
    return wiring_free_name(wiring, text_format(wiring->arena, "core_%s", port->name));
}

static bool is_vector(const Pad *pad) {
    return pad->pins.count > 1 || (pad->port && pad->port->vector);
}

/* `count` bits of the port from `low` up. */
static void add_piece(const Wiring *wiring, Value *pieces, const Port *port, int low, int count) {
    Value *piece = value_add_map(pieces, NULL);
    value_add_text(piece, "net", board_core_net(wiring, port));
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
    value_add_text(entry, "zeros", text_binary(wiring->arena, 0, zeros));
    value_add_flag(entry, "joined", pieces->members.count > 1 || zeros);
}

static bool is_setup(const Pad *pad) {
    return pad->role == PAD_SETUP_CLOCK || pad->role == PAD_SETUP_DATA;
}

static bool is_open_drain(const Pad *pad) {
    return is_setup(pad) || (pad->port && pad->port->open_drain);
}

static void add_bits(const Wiring *wiring, const Pad *pad, Value *bits) {
    const Board *board = wiring->design->board;
    for (int i = 0; i < pad->pins.count; i++) {
        const char *pin = pad->pins.items[i].name;
        Value *bit = value_add_map(bits, NULL);
        value_add_int(bit, "index", i);
        value_add_text(bit, "pin", pin);
        value_add_text(bit, "partner", pad->partners.count ? pad->partners.items[i].name : NULL);
        value_add_text(bit, "standard", board_io_standard(board, pin));
        value_add_flag(bit, "pull_up", is_open_drain(pad) || pins_include(board->pull_up, pin));
        value_add_flag(bit, "pull_down", pins_include(board->pull_down, pin));
    }
}

static bool has_timing(const Pad *pad, PortTiming timing) {
    return pad->port && pad->port->timing == timing;
}

static bool carries_pixels(const Pad *pad) {
    return pad->port && pad->port->connector >= ON_VGA_HSYNC && pad->port->connector <= ON_VGA_BLUE;
}

static bool has_own_register(const Wiring *wiring, const Pad *pad) {
    return carries_pixels(pad) && board_registers_pixels(wiring);
}

static bool is_input(const Pad *pad) {
    return pad->role == PAD_OSCILLATOR || pad->role == PAD_RESET || pad->role == PAD_INPUT;
}

static bool is_output(const Pad *pad) {
    return !is_input(pad) && pad->role != PAD_TRISTATE && !is_open_drain(pad);
}

/* An output that no primitive drives. */
static bool is_assigned(const Wiring *wiring, const Pad *pad) {
    return is_output(pad) && !pad->partners.count && pad->role != PAD_PIXEL_CLOCK &&
           !has_own_register(wiring, pad);
}

static const char *pad_net(const Wiring *wiring, const Pad *pad) {
    if (is_setup(pad))
        return wiring_free_name(wiring, pad->role == PAD_SETUP_CLOCK ? "setup_scl" : "setup_sda");
    return pad->port ? board_core_net(wiring, pad->port) : NULL;
}

static void add_video_role(const Wiring *wiring, const Pad *pad, Value *entry) {
    Arena *arena = wiring->arena;
    value_add_flag(entry, "tmds", pad->partners.count > 0);
    value_add_flag(entry, "negative", pad->partners.count && pad->inverted);
    value_add_flag(entry, "clock_out", pad->role == PAD_DAC_CLOCK || pad->role == PAD_PIXEL_CLOCK);
    value_add_flag(entry, "with_clock_out",
                   carries_pixels(pad) &&
                       (wiring_pad(wiring, PAD_DAC_CLOCK) || wiring_pad(wiring, PAD_PIXEL_CLOCK)));
    value_add_text(entry, "next",
                   has_own_register(wiring, pad)
                       ? wiring_free_name(wiring, text_format(arena, "next_%s", pad->name))
                       : NULL);
    value_add_text(entry, "label", wiring_free_name(wiring, text_format(arena, "u_%s", pad->name)));
}

static void add_pad(const Wiring *wiring, const Pad *pad, Value *entry) {
    bool bus = pad->role == PAD_TRISTATE;
    value_add_text(entry, "name", pad->name);
    value_add_text(entry, "remark",
                   pad->remark ? text_comment_line(entry->arena, pad->remark) : NULL);
    value_add_flag(entry, "input", is_input(pad));
    value_add_flag(entry, "output", is_output(pad));
    value_add_flag(entry, "assigned", is_assigned(wiring, pad));
    value_add_flag(entry, "open_drain", is_open_drain(pad));
    value_add_flag(entry, "tristate", bus);
    value_add_flag(entry, "feeds_core", pad->role == PAD_INPUT);
    value_add_flag(entry, "vector", is_vector(pad));
    value_add_flag(entry, "inverted", pad->inverted);
    value_add_flag(entry, "untimed", has_timing(pad, PORT_ASYNCHRONOUS) || is_setup(pad));
    value_add_flag(entry, "fast", has_timing(pad, PORT_IO_REGISTER));
    value_add_int(entry, "width", pad->pins.count);
    value_add_int(entry, "high", pad->pins.count - 1);
    value_add_text(entry, "net", pad_net(wiring, pad));
    add_video_role(wiring, pad, entry);
    add_bits(wiring, pad, value_add_list(entry, "bits"));
    if (is_output(pad))
        add_source(wiring, pad, entry);
    if (bus) {
        value_add_text(entry, "drive", board_core_net(wiring, pad->port->tristate->drive));
        value_add_text(entry, "word", board_core_net(wiring, pad->port->tristate->out));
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
    return wiring_serialises(wiring, port);
}

static void add_unused(Value *unused, const char *net) {
    enum { NETS_ON_A_LINE = 4 };
    int index = unused->members.count;
    Value *entry = value_add_map(unused, NULL);
    value_add_text(entry, "name", net);
    value_add_flag(entry, "wraps", index > 0 && index % NETS_ON_A_LINE == 0);
}

static void add_ports(const Wiring *wiring, Value *values) {
    Value *ports = value_add_list(values, "ports"), *unused = value_add_list(values, "unused");
    FOR_EACH (item, wiring->design->ports) {
        const Port *port = *item;
        Value *entry = value_add_map(ports, NULL);
        value_add_text(entry, "name", port->name);
        value_add_text(entry, "net", board_core_net(wiring, port));
        value_add_flag(entry, "vector", port->vector);
        value_add_int(entry, "high", port->width - 1);
        if (port->direction == OUTPUT && !reaches_pins_whole(wiring, port))
            add_unused(unused, board_core_net(wiring, port));
    }
}

/* What the templates declare, unless a port has the name. */
static const char *const own_names[] = {
    "pll_clk",     "pll_clocks",   "pll_inputs",      "pll_feedback",
    "pll_locked",  "pll_steady",   "pll_serial",      "pll_double",
    "serial_clk",  "double_clk",   "strobe",          "clk_n",
    "ready",       "reset_count",  "unused",          "lane",
    "lanes",       "lane_words",   "lane_p",          "lane_n",
    "serial_rst",  "ring",         "high_half",       "pin",
    "pixel_phase", "pixel_middle", "DDR_PAD",         "REGISTERED_PAD",
    "setup_index", "setup_entry",  "setup_scl",       "setup_sda",
    "u_pll",       "u_buffer",     "u_serial_buffer", "u_double_buffer",
    "u_divider",   "u_core",       "u_setup",         "u_pixel_clock"};

static bool has_plain_pads(const Wiring *wiring) {
    FOR_EACH (pad, wiring->pads)
        if (pad->role == PAD_INPUT || is_open_drain(pad) || is_assigned(wiring, pad))
            return true;
    return false;
}

void board_wrapper_values(const Wiring *wiring, Value *values) {
    const Design *design = wiring->design;
    Value *names = value_add_map(values, "own"), *pads = value_add_list(values, "pads");
    for (int i = 0; i < COUNT_OF(own_names); i++)
        value_add_text(names, own_names[i], wiring_free_name(wiring, own_names[i]));
    value_add_text(names, "clk",
                   board_core_net(wiring, design_port_on(wiring->design, ON_OSCILLATOR)));
    value_add_text(names, "rst",
                   board_core_net(wiring, design_port_on(wiring->design, ON_RESET_BUTTON)));
    FOR_EACH (pad, wiring->pads)
        add_pad(wiring, pad, value_add_map(pads, NULL));
    const Pad *reset = wiring_pad(wiring, PAD_RESET);
    if (reset)
        add_pad(wiring, reset, value_add_map(values, "reset"));
    else
        value_add_flag(values, "reset", false);
    add_own_clocks(wiring, value_add_list(values, "own_clocks"));
    add_ports(wiring, values);
    value_add_flag(values, "has_plain_pads", has_plain_pads(wiring));
    board_video_values(wiring, values);
    if (design->pll.kind)
        board_pll_values(wiring, value_add_map(values, "pll"));
    else
        value_add_flag(values, "pll", false);
    int reset_high = max_int(
        bits_for(design_clocks(wiring->design, design->board->family->start_up_seconds)), 4);
    value_add_text(values, "brace", "{"); /* which a template cannot put before a tag */
    value_add_int(values, "reset_high", reset_high);
    value_add_int(values, "reset_bits", reset_high + 1);
    value_add_int(values, "reset_clocks", (int64_t)1 << reset_high);
}
