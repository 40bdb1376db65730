/* The user's module in the circuit. */
#include "base/identifier.h"
#include "kinds/user/module.h"

/* The module's record in the plan has a probe for each port. */
static void note_probe(Plan *plan, const UserModule *module, const UserPort *port, Expr *net) {
    const Net **probes =
        plan_record(plan, &module->ports, (size_t)module->ports.count * sizeof(Net *));
    probes[port - module->ports.items] = circuit_watch(net);
}

const Net *user_probe(const Plan *plan, const UserModule *module, const UserPort *port) {
    const Net *const *probes = plan_find_record(plan, &module->ports);
    return probes ? probes[port - module->ports.items] : NULL;
}

static HdlType vhdl_type(const UserPort *port) {
    const Declared *in_verilog = port->declared[VERILOG];
    HdlType type = port->declared[VHDL] ? port->declared[VHDL]->type : (HdlType){0};
    /* A wire that is too narrow for an integer's sign has one only if the Verilog says so. */
    if (type.form == FORM_INTEGER && (port->width < type.width || !type.width))
        type.is_signed &= in_verilog && in_verilog->type.is_signed;
    return type;
}

static bool needs_adapter(const UserPort *port) {
    TypeForm form = vhdl_type(port).form;
    return !port->is_open && form != FORM_PLAIN && form != FORM_LOGIC &&
           form != FORM_LOGIC_VECTOR && form != FORM_UNSIGNED;
}

static Expr *declare_for(Circuit *circuit, const Instance *instance, const UserPort *port,
                         const char *suffix, int width) {
    const char *name =
        text_format(circuit->arena, "%s_%s%s", instance->label + strlen("u_"), port->name, suffix);
    return circuit_declare(circuit, identifier_from(circuit->arena, name, "port"), width);
}

/* `value` is NULL for an open port that needs no wire. */
static void attach(Circuit *circuit, Instance *instance, const UserModule *module,
                   const UserPort *port, Expr *value) {
    OwnPort own = {.type = vhdl_type(port), .direction = port->direction, .value = value};
    for (Language language = 0; language < LANGUAGES; language++)
        own.names[language] = port->declared[language]       ? port->declared[language]->name
                              : module->interfaces[language] ? NULL
                              : port->declared[!language]    ? port->declared[!language]->name
                                                             : port->name;
    if (needs_adapter(port)) {
        Net *adapter = declare_for(circuit, instance, port, "_port", port->width)->net;
        adapter->live = true;
        memset(adapter->bit_is_read, true, (size_t)port->width);
        own.adapter = adapter;
        adapter->adapts = arena_copy(circuit->arena, &own, sizeof own);
    }
    LIST_PUSH(circuit->arena, instance->own->ports, own);
    if (!value)
        return;
    bool is_data = port->direction == INPUT && port->feed != FEED_CLOCK;
    LIST_PUSH(circuit->arena, instance->connections,
              (Connection){port->name, port->direction, value->net ? value->net->type : NET_BIT,
                           value, is_data ? circuit->domain : NULL});
    if (port->direction == OUTPUT)
        value->net->instance = instance;
}

static Expr *attach_wire(Circuit *circuit, Instance *instance, const UserModule *module,
                         const UserPort *port) {
    HdlType type = vhdl_type(port);
    Expr *wire = declare_for(circuit, instance, port, "", port->width);
    wire->net->type = type.form == FORM_UNSIGNED || type.form == FORM_INTEGER ? NET_UNSIGNED
                      : type_is_array(type) || port->width > 1                ? NET_LOGIC_VECTOR
                                                                              : NET_BIT;
    attach(circuit, instance, module, port, wire);
    return wire;
}

/* Verilator wants a wire even there. */
static void leave_open(Circuit *circuit, Instance *instance, const UserModule *module,
                       const UserPort *port) {
    int width = port->declared[VERILOG] ? port->declared[VERILOG]->type.width : 0;
    attach(circuit, instance, module, port,
           width ? declare_for(circuit, instance, port, "", width) : NULL);
}

/* With its parameters, its clocks and its open ports. */
static Instance *start_instance(Circuit *circuit, const UserModule *module, const char *label) {
    Instance *instance = circuit_instance(circuit, UNIT_USER, module->name, label);
    instance->live = true;
    instance->connections.count = 0;
    instance->own = NEW(circuit->arena, OwnMap);
    FOR_EACH (parameter, module->parameters)
        LIST_PUSH(circuit->arena, instance->own->parameters, parameter->value);
    FOR_EACH (port, module->ports) {
        if (port->is_open)
            leave_open(circuit, instance, module, port);
        else if (port->feed == FEED_CLOCK && !port->absent)
            attach(circuit, instance, module, port, circuit->clk);
    }
    return instance;
}

/* The wire on the port is its own probe, so the check sees just what the module does. */
void user_connect_input(Plan *plan, Instance *instance, const UserModule *module,
                        const UserPort *port, Expr *value) {
    Expr *wire = attach_wire(plan->circuit, instance, module, port);
    note_probe(plan, module, port, wire);
    circuit_drive(wire, ex_resize(value, port->width));
}

Expr *user_connect_output(Plan *plan, Instance *instance, const UserModule *module,
                          const UserPort *port) {
    Expr *wire = attach_wire(plan->circuit, instance, module, port);
    note_probe(plan, module, port, wire);
    return wire;
}

/* In VHDL, an adapter makes a clock a delta cycle late, so all else must come later still. */
static bool has_late_clock(const UserModule *module) {
    FOR_EACH (port, module->ports)
        if (port->feed == FEED_CLOCK && !port->absent && needs_adapter(port))
            return true;
    return false;
}

static void connect_control(Plan *plan, Instance *instance, const UserModule *module,
                            const UserPort *port, Expr *value) {
    if (vhdl_type(port).form > FORM_LOGIC || has_late_clock(module) || value->op > OP_NET) {
        user_connect_input(plan, instance, module, port, value);
        return;
    }
    attach(plan->circuit, instance, module, port, value);
    if (value->net)
        note_probe(plan, module, port, value);
}

static void connect_feed(Plan *plan, Instance *instance, const UserModule *module,
                         const UserPort *port) {
    if (port->feed == FEED_NUMBER)
        user_connect_input(plan, instance, module, port,
                           ex_constant(plan->circuit, port->width, (uint64_t)port->number));
    else if (port->feed == FEED_SIGNAL)
        user_connect_input(plan, instance, module, port,
                           (port->live ? plan_signal_now : plan_signal)(plan, port->source));
    else
        connect_control(plan, instance, module, port,
                        port->feed == FEED_RESET   ? plan->circuit->rst
                        : port->feed == FEED_FRAME ? plan->frame
                                                   : plan->ce);
}

static const char INSTANCES; /* owns their record in the plan */

UserModules user_instances(const Plan *plan) {
    const UserModules *modules = plan_find_record(plan, &INSTANCES);
    return modules ? *modules : (UserModules){0};
}

Instance *user_instance(Plan *plan, const UserModule *module, const char *label) {
    UserModules *modules = PLAN_RECORD(plan, &INSTANCES, UserModules);
    LIST_PUSH(plan->arena, *modules, module);
    Instance *instance = start_instance(plan->circuit, module, label);
    FOR_EACH (port, module->ports) {
        if (port->signal)
            plan_provide(plan, port->signal, user_connect_output(plan, instance, module, port));
        else if (port->feed > FEED_CLOCK && !port->absent)
            connect_feed(plan, instance, module, port);
    }
    return instance;
}

const char *user_shell_port(Arena *arena, const UserModule *module, const UserPort *port) {
    return text_format(arena, "pin_%d", (int)(port - module->ports.items));
}

Circuit *user_shell(Arena *arena, const UserModule *module, const char *name) {
    Circuit *circuit = circuit_new(arena, name);
    circuit->top->ports.count = 1; /* a reset is a pin like any other */
    Instance *instance = start_instance(circuit, module, "own");
    FOR_EACH (port, module->ports) {
        if (port->absent || port->is_open || port->feed == FEED_CLOCK)
            continue;
        Expr *pin = circuit_port(circuit, user_shell_port(arena, module, port), port->direction,
                                 port->width, true);
        Expr *wire = attach_wire(circuit, instance, module, port);
        circuit_drive(port->direction == INPUT ? wire : pin, port->direction == INPUT ? pin : wire);
    }
    circuit_link(circuit);
    return circuit;
}
