/* The spec's `pins` and `active_low`, and the checks on the finished wiring. */
#include "target/wiring.h"

#include "plan/stream.h"

/* Both of the core's SRAM data ports meet in this one of the wrapper's. */
#define SRAM_BUS "sram_data"

static const Pad *find_pad(const Wiring *wiring, const char *name) {
    FOR_EACH (pad, wiring->pads)
        if (text_equal_nocase(pad->name, name))
            return pad;
    return NULL;
}

const char *wiring_free_name(const Design *design, const Wiring *wiring, const char *name) {
    const char *free_name = name;
    for (int i = 2; design_find_port(design, free_name) || find_pad(wiring, free_name) ||
                    text_equal_nocase(free_name, design->name);
         i++)
        free_name = text_format(design->arena, "%s_%d", name, i);
    return free_name;
}

void wirer_add(Wirer *wirer, Pad pad) {
    if (!pad.pins.count)
        return;
    if (!pad.port || !text_equal(pad.name, pad.port->name))
        pad.name = wiring_free_name(wirer->design, wirer->wiring, pad.name);
    LIST_PUSH(wirer->design->arena, wirer->wiring->pads, pad);
}

const char *wirer_owner(const Wirer *wirer, const char *pin) {
    FOR_EACH (pad, wirer->wiring->pads)
        if (pins_include(pad->pins, pin))
            return pad->name;
    return NULL;
}

const Port *wirer_port(const Wirer *wirer, const char *name) {
    const Signal *signal = signal_find(wirer->design, name);
    return signal && signal->origin != FROM_DESIGN ? NULL : design_find_port(wirer->design, name);
}

bool wirer_is_open(const Wirer *wirer, const char *name) {
    return wirer_port(wirer, name) && !target_pins(wirer->design->target, name);
}

static bool is_own(const Wirer *wirer, const Port *port, const char *name) {
    return port == wirer_port(wirer, name);
}

static bool is_sram_data(const Wirer *wirer, const Port *port) {
    return is_own(wirer, port, "sram_din") || is_own(wirer, port, "sram_dout") ||
           is_own(wirer, port, "sram_drive");
}

/* The core's port behind a name in `pins` or `active_low`, or NULL after an error. */
static const Port *find_port(const Wirer *wirer, const char *name, Location at) {
    Design *design = wirer->design;
    const Port *port = design_find_port(design, name), *bus = wirer_port(wirer, "sram_din");
    if (!port && bus && text_equal_nocase(name, SRAM_BUS))
        return bus;
    if (port && !is_sram_data(wirer, port))
        return port;
    TextList names = {0};
    FOR_EACH (other, design->ports)
        if (other == bus || !is_sram_data(wirer, other))
            LIST_PUSH(design->arena, names, other == bus ? SRAM_BUS : other->name);
    if (port)
        diag_error(design->diag, at, "the wrapper joins '%s' into one bus; name '" SRAM_BUS "'",
                   port->name);
    else
        diag_error(design->diag, at, "the design has no port '%.80s'%s", name,
                   option_hint(design->arena, name, names));
    return NULL;
}

static PadRole role_of(const Wirer *wirer, const Port *port) {
    for (int i = 0; i < CHANNELS; i++)
        if (is_own(wirer, port, channel_names[i]))
            return PAD_COLOR;
    return is_own(wirer, port, "clk")        ? PAD_CLOCK
           : is_own(wirer, port, "rst")      ? PAD_RESET
           : is_own(wirer, port, "sram_din") ? PAD_SRAM_DATA
           : port->direction == INPUT        ? PAD_INPUT
                                             : PAD_OUTPUT;
}

static bool count_fits(const Wirer *wirer, const Pad *pad) {
    int count = pad->pins.count;
    if (count == 0)
        return pad->port->direction == OUTPUT || pad->role == PAD_RESET;
    return count == pad->port->width || pad->role == PAD_COLOR ||
           (count > pad->port->width && is_own(wirer, pad->port, "sram_addr"));
}

static void place_named(Wirer *wirer, const NamedPins *named) {
    Diag *diag = wirer->design->diag;
    const Port *port = find_port(wirer, named->name, named->at);
    if (!port)
        return;
    Pad pad = {.role = role_of(wirer, port), .port = port, .pins = named->pins};
    pad.name = pad.role == PAD_SRAM_DATA ? SRAM_BUS : port->name;
    if (target_pins(wirer->design->target, named->name) != named)
        diag_error(diag, named->at, "'%s' is placed twice; keep one", pad.name);
    else if (!count_fits(wirer, &pad))
        diag_error(diag, named->at, "'%s' has %d bit%s, so it takes as many pins, not %d", pad.name,
                   port->width, port->width > 1 ? "s" : "", pad.pins.count);
    else
        wirer_add(wirer, pad);
}

static void invert_named(Wirer *wirer, const Node *name) {
    const Port *port = find_port(wirer, name->text, name->at);
    if (!port)
        return;
    PadRole role = role_of(wirer, port);
    if (role == PAD_CLOCK || role == PAD_SRAM_DATA)
        diag_error(wirer->design->diag, name->at, "'%s' has no polarity to invert", name->text);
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
            diag_note(wirer->design->diag, pin.at,
                      "pin %s is active low on this board; you may want 'active_low: [%s]'",
                      pin.name, pad->name);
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
                diag_error(wirer->design->diag, pin.at, "pin %s is given twice for '%s'", pin.name,
                           pad->name);
            else
                diag_error(wirer->design->diag, pin.at,
                           "pin %s is wanted by both '%s' and '%s'; move one of them with 'pins'",
                           pin.name, pad->name, other->name);
            return;
        }
    }
}

static void check_placed(const Wirer *wirer, const Port *port) {
    static const char *const essential[] = {"hsync",     "vsync", "red",     "green",   "blue",
                                            "row",       "col",   "cap_clk", "uart_tx", "sram_addr",
                                            "sram_we_n", "leds",  "seg",     "digit"};
    Design *design = wirer->design;
    FOR_EACH (pad, wirer->wiring->pads)
        if (pad->port == port)
            return;
    if (is_own(wirer, port, "rst") || target_pins(design->target, port->name))
        return;
    const char *name = is_own(wirer, port, "sram_din") ? SRAM_BUS : port->name;
    const char *way =
        text_format(design->arena, "'pins: {%s: [PIN%s]}'", name, port->width > 1 ? ", ..." : "");
    if (port->direction == INPUT)
        diag_error(design->diag, port->at,
                   "the input '%s' has no pin on the %s; give it %d with %s", name,
                   wirer->board->title, port->width, way);
    for (int i = 0; i < COUNT_OF(essential); i++)
        if (is_own(wirer, port, essential[i]))
            diag_note(design->diag, port->at,
                      "'%s' has no pin on the %s, so it stays inside the wrapper; %s places it",
                      name, wirer->board->title, way);
}

/* The wrapper lists its ports in the core's order, and then those that only the board has. */
static void sort_pads(const Design *design, Wiring *wiring) {
    Wiring sorted = {0};
    FOR_EACH (port, design->ports)
        FOR_EACH (pad, wiring->pads)
            if (pad->port == port)
                LIST_PUSH(design->arena, sorted.pads, *pad);
    FOR_EACH (pad, wiring->pads)
        if (!pad->port)
            LIST_PUSH(design->arena, sorted.pads, *pad);
    *wiring = sorted;
}

const Wiring *wiring_plan(Design *design) {
    const Target *target = design->target;
    Wirer wirer = {.design = design, .board = target->board, .wiring = NEW(design->arena, Wiring)};
    int errors = design->diag->errors;
    FOR_EACH (named, target->pins)
        place_named(&wirer, named);
    if (design->diag->errors > errors)
        return NULL;
    wirer_use_board(&wirer);
    FOR_EACH (name, target->active_low)
        invert_named(&wirer, *name);
    if (design->diag->errors > errors)
        return NULL;
    FOR_EACH (pad, wirer.wiring->pads) {
        if (board_check_pins(design->diag, wirer.board, pad->pins))
            check_clashes(&wirer, pad);
        if (target_pins(target, pad->name))
            note_board_polarity(&wirer, pad);
    }
    FOR_EACH (port, design->ports)
        check_placed(&wirer, port);
    sort_pads(design, wirer.wiring);
    return wirer.wiring;
}
