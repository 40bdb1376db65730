/* Puts the design's ports on the board's own connectors, buttons and displays. */
#include "plan/stream.h"
#include "target/wiring.h"

static void show_note(Wirer *wirer, const char *note) {
    Design *design = wirer->design;
    FOR_EACH (shown, wirer->notes_shown)
        if (*shown == note)
            return;
    LIST_PUSH(design->arena, wirer->notes_shown, note);
    if (note)
        diag_note(design->diag, NOWHERE, "%s: %s", wirer->board->id,
                  text_for_comment(design->arena, note, 400));
}

/* Whether the port now has these pins. */
static bool place(Wirer *wirer, const char *name, PadRole role, Pins pins, bool inverted) {
    if (!wirer_is_open(wirer, name) || !pins.count)
        return false;
    wirer_add(wirer, (Pad){name, role, wirer_port(wirer, name), pins, inverted, NULL});
    return true;
}

static Pins free_pins(const Wirer *wirer, Pins pins) {
    Pins left = {0};
    FOR_EACH (pin, pins)
        if (!wirer_owner(wirer, pin->name))
            LIST_PUSH(wirer->design->arena, left, *pin);
    return left;
}

static void hold(Wirer *wirer, const char *name, Pins pins, bool high, const char *remark) {
    wirer_add(wirer, (Pad){name, PAD_LOW, NULL, pins, high, remark});
}

static void use_video(Wirer *wirer) {
    const BoardVga *vga = &wirer->board->vga;
    bool used = false;
    place(wirer, "hsync", PAD_OUTPUT, vga->hsync, false);
    place(wirer, "vsync", PAD_OUTPUT, vga->vsync, false);
    for (int i = 0; i < CHANNELS; i++)
        used |= place(wirer, channel_names[i], PAD_COLOR, vga->channel[i], false);
    if (!used)
        return;
    show_note(wirer, vga->note);
    wirer_add(wirer, (Pad){"vga_clk", PAD_DAC_CLOCK, NULL, vga->clk, true,
                           "the DAC samples half a clock after the colours change"});
    wirer_add(wirer,
              (Pad){"vga_blank_n", PAD_OUTPUT, wirer_port(wirer, "de"), vga->blank_n, false, NULL});
    hold(wirer, "vga_sync_n", vga->sync_n, false, "no sync on green");
}

static void use_uart(Wirer *wirer) {
    const BoardUart *uart = &wirer->board->uart;
    bool used = place(wirer, "uart_rx", PAD_INPUT, uart->rx, false);
    used |= place(wirer, "uart_tx", PAD_OUTPUT, uart->tx, false);
    if (used)
        show_note(wirer, uart->note);
}

static const char *names_of(Arena *arena, const PinGroup *group, Pins pins) {
    TextList names = {0};
    for (int i = 0; i < group->names.count; i++)
        if (pins_include(pins, group->pins.items[i].name))
            LIST_PUSH(arena, names, group->names.items[i]->text);
    return names.count ? text_for_comment(arena, text_join(arena, names, ", "), 50) : NULL;
}

static const Signal *open_input(const Wirer *wirer, const Port *port, SignalOrigin origin) {
    const Signal *signal = signal_find(wirer->design, port->name);
    bool is_open = signal && signal->origin == origin && port->direction == INPUT &&
                   !target_pins(wirer->design->target, port->name);
    return is_open ? signal : NULL;
}

static void report_shortage(const Wirer *wirer, const Port *port, SignalOrigin origin, int there) {
    int wanted = 0;
    FOR_EACH (other, wirer->design->ports)
        wanted += open_input(wirer, other, origin) ? other->width : 0;
    bool buttons = origin == FROM_BUTTON;
    const PinGroup *others = buttons ? &wirer->board->switches : &wirer->board->buttons;
    Arena *arena = wirer->design->arena;
    diag_error(wirer->design->diag, port->at,
               "the design takes %d %s%s, but the %s has %d free; %splace '%s' on a header with "
               "'pins: {%s: [PIN%s]}'",
               wanted, buttons ? "button" : "switch",
               wanted == 1 ? ""
               : buttons   ? "s"
                           : "es",
               wirer->board->title, there,
               others->pins.count ? text_format(arena, "use 'kind: %s', of which it has %d, or ",
                                                buttons ? "switch" : "button", others->pins.count)
                                  : "",
               port->name, port->name, port->width > 1 ? ", ..." : "");
}

static void use_inputs(Wirer *wirer, const PinGroup *group, SignalOrigin origin) {
    Pins left = free_pins(wirer, group->pins);
    int taken = 0;
    FOR_EACH (port, wirer->design->ports) {
        if (!open_input(wirer, port, origin))
            continue;
        if (taken + port->width > left.count) {
            report_shortage(wirer, port, origin, left.count);
            return;
        }
        Pins pins = pins_slice(left, taken, port->width);
        wirer_add(wirer, (Pad){port->name, PAD_INPUT, port, pins, group->active_low,
                               names_of(wirer->design->arena, group, pins)});
        taken += port->width;
        show_note(wirer, group->note);
    }
}

static void use_leds(Wirer *wirer) {
    const PinGroup *leds = &wirer->board->leds;
    const Port *port = wirer_port(wirer, "leds");
    Pins pins = pins_slice(free_pins(wirer, leds->pins), 0, port ? port->width : 0);
    if (!port || !place(wirer, "leds", PAD_OUTPUT, pins, leds->active_low))
        return;
    show_note(wirer, leds->note);
    if (pins.count < port->width)
        diag_warning(wirer->design->diag, port->at,
                     "'leds' has %d bits, but the %s has %d free, so only the lowest show",
                     port->width, wirer->board->title, pins.count);
}

static bool display_suits(const Wirer *wirer, const Port *seg, const Port *digit, int digits) {
    const Board *board = wirer->board;
    Diag *diag = wirer->design->diag;
    bool multiplexed = board->seven_segment.digits.count > 0;
    if (multiplexed != (digit != NULL))
        return diag_error(diag, seg->at,
                          "the display of the %s needs 'drive: %s'; use that, or place 'seg'%s on "
                          "a display of your own with 'pins'",
                          board->title, multiplexed ? "multiplexed" : "direct",
                          digit ? " and 'digit'" : "");
    return digits <= board_digits(board) ||
           diag_error(diag, seg->at,
                      "the display has %d digits, but the %s has %d; use 'digits: %d'", digits,
                      board->title, board_digits(board), board_digits(board));
}

static void use_display(Wirer *wirer) {
    const BoardDisplay *display = &wirer->board->seven_segment;
    const Port *seg = wirer_port(wirer, "seg"), *digit = wirer_port(wirer, "digit");
    if (!wirer_is_open(wirer, "seg") || !display->segments.count)
        return;
    int digits = digit ? digit->width : seg->width / SEGMENTS_IN_A_DIGIT;
    if (!display_suits(wirer, seg, digit, digits))
        return;
    place(wirer, "seg", PAD_OUTPUT, pins_slice(display->segments, 0, seg->width),
          display->active_low);
    place(wirer, "digit", PAD_OUTPUT, pins_slice(display->digits, 0, digits),
          display->digits_active_low);
    hold(wirer, "seg_off", free_pins(wirer, display->segments), display->active_low,
         "the other digits stay dark");
    hold(wirer, "digit_off", free_pins(wirer, display->digits), display->digits_active_low,
         "the other digits stay dark");
    hold(wirer, "dp", free_pins(wirer, display->dp), display->active_low,
         "the decimal points stay dark");
    show_note(wirer, display->note);
}

static void hold_all(Wirer *wirer, PinMap held, bool high) {
    FOR_EACH (named, held)
        hold(wirer, text_format(wirer->design->arena, "sram_%s", named->name), named->pins, high,
             NULL);
}

static void use_sram(Wirer *wirer) {
    Design *design = wirer->design;
    const BoardSram *sram = &wirer->board->sram;
    const Port *data = wirer_port(wirer, "sram_din"), *address = wirer_port(wirer, "sram_addr");
    if (!data || !address || target_pins(design->target, "sram_data"))
        return;
    if (!sram->data.count)
        diag_error(design->diag, data->at,
                   "the %s has no SRAM; use 'memory: block', or place sram_addr, sram_data, "
                   "sram_we_n and sram_oe_n with 'pins'",
                   wirer->board->title);
    else if (data->width > sram->data.count || address->width > sram->address.count)
        diag_error(design->diag, data->at,
                   "this needs an SRAM with %d address and %d data bits, but the board's has %d "
                   "and %d; lower the layer's 'size' or 'color_depth', or its memory's 'width'",
                   address->width, data->width, sram->address.count, sram->data.count);
    wirer_add(wirer, (Pad){"sram_data", PAD_SRAM_DATA, data, pins_slice(sram->data, 0, data->width),
                           false, NULL});
    place(wirer, "sram_addr", PAD_OUTPUT, sram->address, false);
    place(wirer, "sram_oe_n", PAD_OUTPUT, sram->oe_n, false);
    place(wirer, "sram_we_n", PAD_OUTPUT, sram->we_n, false);
    hold_all(wirer, sram->low, false);
    hold_all(wirer, sram->high, true);
    show_note(wirer, sram->note);
}

void wirer_use_board(Wirer *wirer) {
    const Board *board = wirer->board;
    place(wirer, "clk", PAD_CLOCK, board->clock.pin, false);
    use_video(wirer);
    use_uart(wirer);
    use_sram(wirer);
    use_inputs(wirer, &board->buttons, FROM_BUTTON);
    use_inputs(wirer, &board->switches, FROM_SWITCH);
    use_display(wirer);
    use_leds(wirer);
    if (place(wirer, "rst", PAD_RESET, free_pins(wirer, board->reset.pins),
              board->reset.active_low))
        show_note(wirer, board->reset.note);
}
