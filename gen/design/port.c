#include "design/port.h"

#include "design/design.h"

const Port *design_find_port(const Design *design, const char *name) {
    FOR_EACH (port, design->ports)
        if (text_equal_nocase((*port)->name, name))
            return *port;
    return NULL;
}

const Port *design_port_on(const Design *design, Connector connector) {
    FOR_EACH (port, design->ports)
        if ((*port)->connector == connector)
            return *port;
    return NULL;
}

static void check_clocking(const Port *port) {
    bool is_clock = port->timing == PORT_CLOCK;
    if (is_clock && (port->direction != INPUT || port->width != 1))
        internal_error("the clock %s is not an input of one bit", port->name);
    if (port_is_own_clock(port) != (is_clock && port->connector != ON_OSCILLATOR))
        internal_error("%s needs a frequency if it is a clock of its own, and only then",
                       port->name);
    if (port->clock && !port_is_own_clock(port->clock))
        internal_error("%s belongs to %s, which is no clock of its own", port->name,
                       port->clock->name);
}

static void check_name(Design *design, const Port *port) {
    const Port *other = design_find_port(design, port->name);
    if (!other)
        return;
    /* Of the two, the one that the user named is the one to change. */
    const Signal *input = signal_find(design, port->name);
    if (input && input->origin == FROM_DESIGN)
        input = NULL;
    diag_error(design->diag, input ? input->at : port->at,
               "the design already has a port '%s'; choose another name",
               input && input->at.line != port->at.line ? port->name : other->name);
}

Port *design_add_port(Design *design, PortTiming timing, Port port) {
    port.timing = timing;
    port.vector |= port.width > 1;
    check_clocking(&port);
    check_name(design, &port);
    Port *added = arena_copy(design->arena, &port, sizeof port);
    LIST_PUSH(design->arena, design->ports, added);
    return added;
}

void design_add_tristate(Design *design, const char *name, Port *in, Port *out, Port *drive) {
    Tristate *tristate = NEW(design->arena, Tristate);
    *tristate = (Tristate){name, in, out, drive};
    in->tristate = out->tristate = drive->tristate = tristate;
}
