/* The user's module in the circuit, and on the bench. */
#include "kinds/user/module.h"

Instance *user_instance(Plan *plan, const UserModule *module, const char *label) {
    Circuit *circuit = plan->circuit;
    user_check_names(plan->design, module);
    Instance *instance = circuit_instance(circuit, UNIT_USER, module->name, label);
    instance->live = true;
    if (!user_port(module, "clk"))
        instance->connections.count = 0;
    const char *const names[] = {"rst", "ce", "frame"};
    Expr *const values[] = {circuit->rst, plan->ce, plan->frame};
    for (int i = 0; i < COUNT_OF(names); i++) {
        UserPort *port = user_port(module, names[i]);
        if (!port || port->source || port->signal)
            continue;
        instance_bit_in(instance, names[i], values[i]);
        port->probe = values[i]->net;
        if (port->probe)
            circuit_watch(values[i]);
    }
    return instance;
}

/* The wire on the port is its own probe, so the check sees just what the module does. */
static Expr *connect(Circuit *circuit, Instance *instance, UserPort *port) {
    const char *name =
        text_format(circuit->arena, "%s_%s", instance->label + strlen("u_"), port->name);
    Expr *wire = circuit_declare(circuit, name, port->width);
    wire->net->type = port->width > 1 ? NET_LOGIC_VECTOR : NET_BIT;
    port->probe = circuit_watch(wire);
    LIST_PUSH(circuit->arena, instance->connections,
              (Connection){port->name, port->direction, wire->net->type, wire,
                           port->direction == INPUT ? circuit->domain : NULL});
    return wire;
}

void user_connect_input(Plan *plan, Instance *instance, UserPort *port, Expr *value) {
    circuit_drive(connect(plan->circuit, instance, port), value);
}

Expr *user_connect_output(Plan *plan, Instance *instance, UserPort *port) {
    Expr *wire = connect(plan->circuit, instance, port);
    wire->net->instance = instance;
    return wire;
}

Subject *user_subject(Bench *bench, const UserModule *module) {
    Subject *subject = NEW(bench->arena, Subject);
    *subject = (Subject){.unit = module->name, .at = module->at, .is_users = true};
    FOR_EACH (port, module->ports) {
        if (port->absent)
            continue;
        if (!port->probe && text_equal(port->name, "clk"))
            subject->has_clock = true;
        else
            LIST_PUSH(bench->arena, subject->ports,
                      (SubjectPort){port->name, port->probe ? port->probe->name : NULL,
                                    port->direction == INPUT, port->width > 1, port->width, false});
        subject->has_reset |= port->probe == bench->plan->circuit->rst->net;
    }
    LIST_PUSH(bench->arena, bench->subjects, subject);
    return subject;
}
