/* Puts the design's ports on the board's own connectors, buttons and displays. */
#include "target/wiring.h"

void wirer_show_note(Wirer *wirer, const char *note) {
    FOR_EACH (shown, wirer->notes_shown)
        if (*shown == note)
            return;
    LIST_PUSH(wirer->arena, wirer->notes_shown, note);
    if (note)
        diag_note(wirer->diag, NOWHERE, "%s: %s", wirer->board->id,
                  text_for_comment(wirer->arena, note, 400));
}

bool wirer_place(Wirer *wirer, Connector connector, Pins pins, bool inverted) {
    const Port *port = design_port_on(wirer->design, connector);
    if (!wirer_is_open(wirer, port) || !pins.count)
        return false;
    Pad pad = pad_of_port(port);
    pad.pins = pins;
    pad.inverted = inverted;
    wirer_add(wirer, pad);
    return true;
}

static Pins free_pins(const Wirer *wirer, Pins pins) {
    Pins left = {0};
    FOR_EACH (pin, pins)
        if (!wirer_owner(wirer, pin->name))
            LIST_PUSH(wirer->arena, left, *pin);
    return left;
}

static void hold(Wirer *wirer, const char *name, Pins pins, bool high, const char *remark) {
    wirer_add(wirer, (Pad){name, PAD_LOW, NULL, pins, high, .remark = remark});
}

static void use_uart(Wirer *wirer) {
    const BoardUart *uart = &wirer->board->uart;
    bool used = wirer_place(wirer, ON_UART_RX, uart->rx, false);
    used |= wirer_place(wirer, ON_UART_TX, uart->tx, false);
    if (used)
        wirer_show_note(wirer, uart->note);
}

static const char *names_of(Arena *arena, const PinGroup *group, Pins pins) {
    TextList names = {0};
    for (int i = 0; i < group->names.count; i++)
        if (pins_include(pins, group->pins.items[i].name))
            LIST_PUSH(arena, names, group->names.items[i]->text);
    return names.count ? text_for_comment(arena, text_join(arena, names, ", "), 50) : NULL;
}

static bool waits_for(const Wirer *wirer, const Port *port, Connector connector) {
    return port->connector == connector && wirer_is_open(wirer, port);
}

static void report_shortage(const Wirer *wirer, const Port *port, int there) {
    int wanted = 0;
    FOR_EACH (other, wirer->design->ports)
        wanted += waits_for(wirer, *other, port->connector) ? (*other)->width : 0;
    bool buttons = port->connector == ON_BUTTONS;
    const PinGroup *others = buttons ? &wirer->board->switches : &wirer->board->buttons;
    Arena *arena = wirer->arena;
    diag_error(wirer->diag, port->at,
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

static void use_inputs(Wirer *wirer, const PinGroup *group, Connector connector) {
    Pins left = free_pins(wirer, group->pins);
    int taken = 0;
    FOR_EACH (item, wirer->design->ports) {
        const Port *port = *item;
        if (!waits_for(wirer, port, connector))
            continue;
        if (taken + port->width > left.count) {
            report_shortage(wirer, port, left.count);
            return;
        }
        Pins pins = pins_slice(left, taken, port->width);
        wirer_add(wirer, (Pad){port->name, PAD_INPUT, port, pins, group->active_low,
                               .remark = names_of(wirer->arena, group, pins)});
        taken += port->width;
        wirer_show_note(wirer, group->note);
    }
}

static void use_leds(Wirer *wirer) {
    const PinGroup *leds = &wirer->board->leds;
    const Port *port = design_port_on(wirer->design, ON_LEDS);
    Pins pins = pins_slice(free_pins(wirer, leds->pins), 0, port ? port->width : 0);
    if (!port || !wirer_place(wirer, ON_LEDS, pins, leds->active_low))
        return;
    wirer_show_note(wirer, leds->note);
    if (pins.count < port->width)
        diag_warning(wirer->diag, port->at,
                     "'leds' has %d bits, but the %s has %d free, so only the lowest show",
                     port->width, wirer->board->title, pins.count);
}

static bool display_suits(const Wirer *wirer, const Port *seg, const Port *digit, int digits) {
    const Board *board = wirer->board;
    Diag *diag = wirer->diag;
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
    const Port *seg = design_port_on(wirer->design, ON_DISPLAY_SEGMENTS),
               *digit = design_port_on(wirer->design, ON_DISPLAY_DIGITS);
    if (!wirer_is_open(wirer, seg) || !display->segments.count)
        return;
    int digits = digit ? digit->width : seg->width / SEGMENTS_IN_A_DIGIT;
    if (!display_suits(wirer, seg, digit, digits))
        return;
    wirer_place(wirer, ON_DISPLAY_SEGMENTS, pins_slice(display->segments, 0, seg->width),
                display->active_low);
    wirer_place(wirer, ON_DISPLAY_DIGITS, pins_slice(display->digits, 0, digits),
                display->digits_active_low);
    hold(wirer, "seg_off", free_pins(wirer, display->segments), display->active_low,
         "the other digits stay dark");
    hold(wirer, "digit_off", free_pins(wirer, display->digits), display->digits_active_low,
         "the other digits stay dark");
    hold(wirer, "dp", free_pins(wirer, display->dp), display->active_low,
         "the decimal points stay dark");
    wirer_show_note(wirer, display->note);
}

static void hold_all(Wirer *wirer, PinMap held, bool high) {
    FOR_EACH (named, held)
        hold(wirer, text_format(wirer->arena, "sram_%s", named->name), named->pins, high, NULL);
}

static void use_sram(Wirer *wirer) {
    const BoardSram *sram = &wirer->board->sram;
    const Port *data = design_port_on(wirer->design, ON_SRAM_DATA),
               *address = design_port_on(wirer->design, ON_SRAM_ADDRESS);
    if (!address || !wirer_is_open(wirer, data))
        return;
    if (!sram->data.count)
        diag_error(wirer->diag, data->at,
                   "the %s has no SRAM; use 'memory: block', or place sram_addr, sram_data, "
                   "sram_we_n and sram_oe_n with 'pins'",
                   wirer->board->title);
    else if (data->width > sram->data.count || address->width > sram->address.count)
        diag_error(wirer->diag, data->at,
                   "this needs an SRAM with %d address and %d data bits, but the board's has %d "
                   "and %d; lower the layer's 'size' or 'color_depth', or its memory's 'width'",
                   address->width, data->width, sram->address.count, sram->data.count);
    wirer_place(wirer, ON_SRAM_DATA, pins_slice(sram->data, 0, data->width), false);
    wirer_place(wirer, ON_SRAM_ADDRESS, sram->address, false);
    wirer_place(wirer, ON_SRAM_OE_N, sram->oe_n, false);
    wirer_place(wirer, ON_SRAM_WE_N, sram->we_n, false);
    hold_all(wirer, sram->low, false);
    hold_all(wirer, sram->high, true);
    wirer_show_note(wirer, sram->note);
}

void wirer_use_board(Wirer *wirer) {
    const Board *board = wirer->board;
    wirer_show_note(wirer, board->programmer.note);
    if (wirer_place(wirer, ON_OSCILLATOR, board->clock.pin, false))
        wirer_show_note(wirer, board->clock.note);
    wirer_use_video(wirer);
    use_uart(wirer);
    use_sram(wirer);
    use_inputs(wirer, &board->buttons, ON_BUTTONS);
    use_inputs(wirer, &board->switches, ON_SWITCHES);
    use_display(wirer);
    use_leds(wirer);
    if (wirer_place(wirer, ON_RESET_BUTTON, free_pins(wirer, board->reset.pins),
                    board->reset.active_low))
        wirer_show_note(wirer, board->reset.note);
}
