/* The user's module in the circuit, and on the bench. */
#include "base/hash.h"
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
                                    port->direction == INPUT, port->width > 1, port->width});
        subject->has_reset |= port->probe == bench->plan->circuit->rst->net;
    }
    LIST_PUSH(bench->arena, bench->subjects, subject);
    return subject;
}

void user_digest(const Bench *bench, uint64_t *digest, uint64_t value) {
    if (bench->started_at)
        *digest = hash_mix(*digest, value);
}

void user_compare_languages(Bench *bench, UserModule *module, const uint64_t *digests) {
    bool same_run = module->digests_reset_first == bench->request.reset_first;
    const uint64_t *earlier = same_run ? module->digests : NULL;
    if (bench->failed)
        return;
    module->digests = digests;
    module->digests_reset_first = bench->request.reset_first;
    if (!earlier)
        return;
    TextList differing = {0};
    for (int i = 0; i < module->ports.count; i++)
        if (digests[i] != earlier[i])
            LIST_PUSH(bench->arena, differing, module->ports.items[i].name);
    if (differing.count)
        diag_warning(bench->diag, module->at,
                     "given the same inputs, the Verilog and the VHDL of '%s' differ in: %s",
                     module->name, text_join(bench->arena, differing, ", "));
    else
        bench_remark(bench, "'%s' gave the same outputs in both languages after the reset",
                     module->name);
}
