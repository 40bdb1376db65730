/* The user's module in the circuit. */
#include "kinds/user/module.h"

/* The module's record in the plan has a probe for each port. */
static void note_probe(Plan *plan, const UserModule *module, const UserPort *port, const Net *net) {
    const Net **probes =
        plan_record(plan, &module->ports, (size_t)module->ports.count * sizeof(Net *));
    probes[port - module->ports.items] = net;
}

const Net *user_probe(const Plan *plan, const UserModule *module, const UserPort *port) {
    const Net *const *probes = plan_find_record(plan, &module->ports);
    return probes ? probes[port - module->ports.items] : NULL;
}

Instance *user_instance(Plan *plan, const UserModule *module, const char *label) {
    Circuit *circuit = plan->circuit;
    Instance *instance = circuit_instance(circuit, UNIT_USER, module->name, label);
    instance->live = true;
    if (!user_port(module, "clk"))
        instance->connections.count = 0;
    const char *const names[] = {"rst", "ce", "frame"};
    Expr *const values[] = {circuit->rst, plan->ce, plan->frame};
    for (int i = 0; i < COUNT_OF(names); i++) {
        const UserPort *port = user_port(module, names[i]);
        if (!port || port->source || port->signal)
            continue;
        instance_bit_in(instance, names[i], values[i]);
        if (values[i]->net)
            note_probe(plan, module, port, circuit_watch(values[i]));
    }
    return instance;
}

/* The wire on the port is its own probe, so the check sees just what the module does. */
static Expr *connect(Plan *plan, Instance *instance, const UserModule *module,
                     const UserPort *port) {
    Circuit *circuit = plan->circuit;
    const char *name =
        text_format(circuit->arena, "%s_%s", instance->label + strlen("u_"), port->name);
    Expr *wire = circuit_declare(circuit, name, port->width);
    wire->net->type = port->width > 1 ? NET_LOGIC_VECTOR : NET_BIT;
    note_probe(plan, module, port, circuit_watch(wire));
    LIST_PUSH(circuit->arena, instance->connections,
              (Connection){port->name, port->direction, wire->net->type, wire,
                           port->direction == INPUT ? circuit->domain : NULL});
    return wire;
}

void user_connect_input(Plan *plan, Instance *instance, const UserModule *module,
                        const UserPort *port, Expr *value) {
    circuit_drive(connect(plan, instance, module, port), value);
}

Expr *user_connect_output(Plan *plan, Instance *instance, const UserModule *module,
                          const UserPort *port) {
    Expr *wire = connect(plan, instance, module, port);
    wire->net->instance = instance;
    return wire;
}
