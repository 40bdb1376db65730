#include "check/rigs/user.h"

Pin user_pin(const Bench *bench, const UserModule *module, const UserPort *port) {
    return bench_pin(bench, user_probe(bench->plan, module, port)->name);
}

Subject *user_subject(Bench *bench, const UserModule *module) {
    Subject *subject = NEW(bench->arena, Subject);
    *subject = (Subject){.unit = module->name, .at = module->at, .is_users = true};
    FOR_EACH (port, module->ports) {
        const Net *probe = user_probe(bench->plan, module, port);
        if (port->absent)
            continue;
        if (!probe && text_equal(port->name, "clk"))
            subject->has_clock = true;
        else
            LIST_PUSH(bench->arena, subject->ports,
                      (SubjectPort){port->name, probe ? probe->name : NULL,
                                    port->direction == INPUT, port->width > 1, port->width, false});
        subject->has_reset |= probe == bench->plan->circuit->rst->net;
    }
    LIST_PUSH(bench->arena, bench->subjects, subject);
    return subject;
}
