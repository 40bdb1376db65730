/* The spec's `pins` and `active_low`, and the checks on the finished wiring. */
#include "target/wiring.h"

#include "board/header_pins.h"
#include "design/board_choice.h"

static const Pad *find_pad(const Wiring *wiring, const char *name) {
    FOR_EACH (pad, wiring->pads)
        if (text_equal_nocase(pad->name, name))
            return pad;
    return NULL;
}

const Pad *wiring_pad(const Wiring *wiring, PadRole role) {
    FOR_EACH (pad, wiring->pads)
        if (pad->role == role)
            return pad;
    return NULL;
}

const char *wiring_free_name(const Wiring *wiring, const char *name) {
    const Design *design = wiring->design;
    const char *free_name = name;
    for (int i = 2; design_find_port(design, free_name) || find_pad(wiring, free_name) ||
                    text_equal_nocase(free_name, design->name);
         i++)
        free_name = text_format(wiring->arena, "%s_%d", name, i);
    return free_name;
}

void wirer_add(Wirer *wirer, Pad pad) {
    if (!pad.pins.count)
        return;
    if (!pad.port || !text_equal(pad.name, pad.port->name))
        pad.name = wiring_free_name(wirer->wiring, pad.name);
    LIST_PUSH(wirer->arena, wirer->wiring->pads, pad);
}

const char *wirer_owner(const Wirer *wirer, const char *pin) {
    FOR_EACH (pad, wirer->wiring->pads)
        if (pins_include(pad->pins, pin))
            return pad->name;
    return NULL;
}

/* What the spec's `pins` and the wrapper call the port. */
static const char *outer_name(const Port *port) {
    return port->tristate ? port->tristate->name : port->name;
}

/* A tri-state group has one pad, under its input. */
static bool can_have_pad(const Port *port) {
    return !port->tristate || port == port->tristate->in;
}

static PadRole role_of(const Port *port) {
    switch (port->connector) {
    case ON_OSCILLATOR:
        return PAD_OSCILLATOR;
    case ON_RESET_BUTTON:
        return PAD_RESET;
    case ON_VGA_RED:
    case ON_VGA_GREEN:
    case ON_VGA_BLUE:
        return PAD_COLOR;
    default:
        return port->tristate ? PAD_TRISTATE : port->direction == INPUT ? PAD_INPUT : PAD_OUTPUT;
    }
}

Pad pad_of_port(const Port *port) {
    return (Pad){.name = outer_name(port), .role = role_of(port), .port = port};
}

bool wirer_is_open(const Wirer *wirer, const Port *port) {
    return port && !design_pins(wirer->design, outer_name(port));
}

/* The core's port behind a name in `pins` or `active_low`, or NULL after an error. */
static const Port *find_port(const Wirer *wirer, const char *name, Location at) {
    const Design *design = wirer->design;
    const Port *port = design_find_port(design, name);
    if (port && !port->tristate)
        return port;
    if (port) {
        diag_error(wirer->diag, at, "the wrapper joins '%s' into one bus; name '%s'", port->name,
                   port->tristate->name);
        return NULL;
    }
    TextList names = {0};
    FOR_EACH (other, design->ports) {
        if ((*other)->connector == ON_VGA_HSYNC)
            LIST_PUSH(wirer->arena, names, PIXEL_CLOCK_PAD);
        if (!can_have_pad(*other))
            continue;
        if (text_equal_nocase(outer_name(*other), name))
            return *other;
        LIST_PUSH(wirer->arena, names, outer_name(*other));
    }
    diag_error(wirer->diag, at, "the design has no port '%.80s'%s", name,
               option_hint(wirer->arena, name, names));
    return NULL;
}

static bool count_fits(const Pad *pad) {
    int count = pad->pins.count;
    if (count == 0)
        return pad->port->direction == OUTPUT || pad->role == PAD_RESET;
    return count == pad->port->width || pad->role == PAD_COLOR ||
           (count > pad->port->width && pad->port->connector == ON_SRAM_ADDRESS);
}

static bool is_pixel_clock(const Wirer *wirer, const char *name) {
    return text_equal_nocase(name, PIXEL_CLOCK_PAD) && !design_find_port(wirer->design, name);
}

static void place_pixel_clock(Wirer *wirer, const NamedPins *named) {
    if (!design_port_on(wirer->design, ON_VGA_HSYNC))
        diag_error(wirer->diag, named->at, "only a VGA or DVI output has a pixel clock");
    else if (named->pins.count > 1 || design_pins(wirer->design, named->name) != named)
        diag_error(wirer->diag, named->at, "'%s' takes one pin", PIXEL_CLOCK_PAD);
    else
        wirer_add(wirer, (Pad){PIXEL_CLOCK_PAD, PAD_PIXEL_CLOCK, .pins = named->pins});
}

static void place_named(Wirer *wirer, const NamedPins *named) {
    Diag *diag = wirer->diag;
    if (is_pixel_clock(wirer, named->name)) {
        place_pixel_clock(wirer, named);
        return;
    }
    const Port *port = find_port(wirer, named->name, named->at);
    if (!port)
        return;
    Pad pad = pad_of_port(port);
    pad.pins = named->pins;
    if (design_pins(wirer->design, named->name) != named)
        diag_error(diag, named->at, "'%s' is placed twice; keep one", pad.name);
    else if (!count_fits(&pad))
        diag_error(diag, named->at, "'%s' has %d bit%s, so it takes as many pins, not %d", pad.name,
                   port->width, port->width > 1 ? "s" : "", pad.pins.count);
    else
        wirer_add(wirer, pad);
}

static void invert_pixel_clock(Wirer *wirer, const Node *name) {
    if (!wiring_pad(wirer->wiring, PAD_PIXEL_CLOCK))
        diag_error(wirer->diag, name->at, "'%s' needs a pin from 'pins' first", PIXEL_CLOCK_PAD);
    FOR_EACH (pad, wirer->wiring->pads)
        if (pad->role == PAD_PIXEL_CLOCK)
            pad->inverted = true;
}

static void invert_named(Wirer *wirer, const Node *name) {
    if (is_pixel_clock(wirer, name->text)) {
        invert_pixel_clock(wirer, name);
        return;
    }
    const Port *port = find_port(wirer, name->text, name->at);
    if (!port)
        return;
    if (port->timing == PORT_CLOCK || port->tristate)
        diag_error(wirer->diag, name->at, "'%s' has no polarity to invert", name->text);
    FOR_EACH (pad, wirer->wiring->pads)
        if (pad->port == port && text_equal(pad->name, port->name))
            pad->inverted = true;
}

/* A port that `pins` places takes no polarity from the board, which is easy to overlook. */
static void note_board_polarity(const Wirer *wirer, const Pad *pad) {
    const Board *board = wirer->board;
    const PinGroup *groups[] = {&board->reset, &board->buttons, &board->switches, &board->leds};
    PackagePin pin = pad->pins.items[0];
    for (int i = 0; i < COUNT_OF(groups) && !pad->inverted; i++)
        if (groups[i]->active_low && pins_include(groups[i]->pins, pin.name))
            diag_note(wirer->diag, pin.at,
                      "pin %s is active low on this board; you may want 'active_low: [%s]'",
                      pin.name, pad->name);
}

/* An active-low button is mostly a bare one to ground. */
static void note_missing_pull(const Wirer *wirer, const Pad *pad) {
    Connector connector = pad->port ? pad->port->connector : ON_HEADER;
    if (!pad->inverted ||
        (connector != ON_BUTTONS && connector != ON_SWITCHES && connector != ON_RESET_BUTTON))
        return;
    FOR_EACH (pin, pad->pins)
        if (!board_pulls(wirer->board, pin->name) && !board_has_input_on(wirer->board, pin->name)) {
            diag_note(wirer->diag, pin->at,
                      "pin %s has no pull-up, so '%s' floats unless it has a resistor; a board "
                      "file with 'base' and 'pull_up' gives it the FPGA's",
                      pin->name, pad->name);
            return;
        }
}

static const char *shown_pin(const Wirer *wirer, PackagePin pin) {
    return pin.header ? text_format(wirer->arena, "%s.%d (%s)", pin.header, pin.number, pin.name)
                      : pin.name;
}

/* Pads from `pins` come first, so the place reported is in the spec wherever that is at fault. */
static void check_clashes(const Wirer *wirer, const Pad *pad) {
    const Pad *end = wirer->wiring->pads.items + wirer->wiring->pads.count;
    for (int i = 0; i < pad->pins.count; i++) {
        PackagePin pin = pad->pins.items[i];
        for (const Pad *other = pad; other < end; other++) {
            if (!pins_include(pins_slice(other->pins, other == pad ? i + 1 : 0, MAX_PINS),
                              pin.name))
                continue;
            if (other == pad)
                diag_error(wirer->diag, pin.at, "pin %s is given twice for '%s'",
                           shown_pin(wirer, pin), pad->name);
            else
                diag_error(wirer->diag, pin.at,
                           "pin %s is wanted by both '%s' and '%s'; move one of them with 'pins'",
                           shown_pin(wirer, pin), pad->name, other->name);
            return;
        }
    }
}

static void check_placed(const Wirer *wirer, const Port *port) {
    FOR_EACH (pad, wirer->wiring->pads)
        if (pad->port == port)
            return;
    if (port->connector == ON_RESET_BUTTON || !wirer_is_open(wirer, port) ||
        wiring_serialises(wirer->wiring, port))
        return;
    const char *name = outer_name(port);
    const char *way =
        text_format(wirer->arena, "'pins: {%s: [PIN%s]}'", name, port->width > 1 ? ", ..." : "");
    Headers headers = board_headers(wirer->arena, wirer->board);
    if (port->direction == INPUT)
        diag_error(
            wirer->diag, port->at, "the input '%s' has no pin on the %s; give it %d with %s%s",
            name, wirer->board->title, port->width, way,
            headers.count ? text_format(wirer->arena, ", where a PIN may be a header's, as %s.%d",
                                        headers.items->name, headers.items->numbers.items[0])
                          : "");
    else if (port->needed_for)
        diag_warning(wirer->diag, port->at,
                     "'%s' has no pin on the %s, and %s; place it with %s, or write [] for the "
                     "pins if that is meant",
                     name, wirer->board->title, port->needed_for, way);
    else if (port->wants_pin)
        diag_note(wirer->diag, port->at,
                  "'%s' has no pin on the %s, so it stays inside the wrapper; %s places it", name,
                  wirer->board->title, way);
}

/* The wrapper lists its ports in the core's order, and then those that only the board has. */
static void sort_pads(Wiring *wiring) {
    Pads sorted = {0};
    FOR_EACH (port, wiring->design->ports)
        FOR_EACH (pad, wiring->pads)
            if (pad->port == *port)
                LIST_PUSH(wiring->arena, sorted, *pad);
    FOR_EACH (pad, wiring->pads)
        if (!pad->port)
            LIST_PUSH(wiring->arena, sorted, *pad);
    wiring->pads = sorted;
}

const Wiring *wiring_plan(const Plan *plan) {
    const Design *design = plan->design;
    Wiring *wiring = NEW(plan->arena, Wiring);
    *wiring = (Wiring){.arena = plan->arena, .design = design};
    Wirer wirer = {plan->arena, plan->diag, design, design->board, .wiring = wiring};
    int errors = plan->diag->errors;
    FOR_EACH (named, design->pins)
        place_named(&wirer, named);
    if (plan->diag->errors > errors)
        return NULL;
    wirer_use_board(&wirer);
    FOR_EACH (name, design->active_low)
        invert_named(&wirer, *name);
    if (plan->diag->errors > errors)
        return NULL;
    FOR_EACH (pad, wiring->pads) {
        if (board_check_pins(plan->diag, wirer.board, pad->pins))
            check_clashes(&wirer, pad);
        if (design_pins(design, pad->name)) {
            note_board_polarity(&wirer, pad);
            note_missing_pull(&wirer, pad);
        }
    }
    bool has_socket = wirer_check_socket(&wirer);
    FOR_EACH (port, design->ports)
        if (has_socket || !port_needs_socket(*port))
            check_placed(&wirer, *port);
    sort_pads(wiring);
    return wiring;
}
