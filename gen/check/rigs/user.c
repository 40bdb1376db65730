#include "check/rigs/user.h"

#include <inttypes.h>

#include "emit/hdl.h"

Pin user_pin(const Bench *bench, const UserModule *module, const UserPort *port) {
    return bench_pin(bench, user_probe(bench->plan, module, port)->name);
}

Subject *user_subject(const Plan *plan, const UserModule *module) {
    Arena *arena = plan->arena;
    Subject *subject = NEW(arena, Subject);
    const Circuit *shell = user_shell(arena, module, SHELL_NAME);
    *subject = (Subject){.unit = module->name,
                         .at = module->at,
                         .is_users = true,
                         .has_clock = true,
                         .shell = hdl_module(shell, shell->top, (TextList){0}, VHDL)};
    FOR_EACH (port, module->ports) {
        if (port->absent || port->is_open || port->feed == FEED_CLOCK)
            continue;
        const Net *probe = user_probe(plan, module, port);
        LIST_PUSH(arena, subject->ports,
                  (SubjectPort){.name = port->name,
                                .pin = probe ? probe->name : NULL,
                                .is_input = port->direction == INPUT,
                                .is_vector = true,
                                .width = port->width,
                                .in_shell = user_shell_port(arena, module, port)});
        subject->has_reset |= port->feed == FEED_RESET || port->resets;
    }
    return subject;
}

Follower user_follow(Bench *bench, const UserModule *module, const char *owner) {
    Arena *arena = bench->arena;
    Follower follower = {module, owner, .subject = user_subject(bench->plan, module)};
    LIST_PUSH(arena, bench->subjects, follower.subject);
    FOR_EACH (port, module->ports) {
        if (!port->signal && port->feed != FEED_NUMBER && port->feed != FEED_SIGNAL)
            continue;
        Tap tap = {port, user_pin(bench, module, port)};
        if (port->signal)
            LIST_PUSH(arena, follower.outputs, tap);
        else if (port->live || port->feed == FEED_NUMBER)
            LIST_PUSH(arena, follower.live_inputs, tap);
        else
            LIST_PUSH(arena, follower.sampled_inputs, tap);
    }
    user_read_outputs(bench, &follower);
    return follower;
}

/* The model cannot know them, so they are read off the HDL. */
void user_read_outputs(Bench *bench, void *follower) {
    FOR_EACH (tap, ((const Follower *)follower)->outputs)
        bench->now[tap->port->signal->index] = pin_get(tap->pin);
}

void user_inputs_changed(Bench *bench, void *follower) {
    bench->failed |= !simulator_settle(bench->simulator);
    user_read_outputs(bench, follower);
}

void user_check_live_inputs(Bench *bench, void *follower) {
    const Follower *own = follower;
    FOR_EACH (tap, own->live_inputs) {
        const UserPort *port = tap->port;
        uint64_t due = port->source ? bench_value(bench, port->source)
                                    : (uint64_t)port->number & low_mask(port->width);
        if (pin_get(tap->pin) != due)
            bench_fail(bench, "port '%s' of '%s' is given %" PRIu64 ", but %s is %" PRIu64,
                       port->name, own->owner, pin_get(tap->pin),
                       port->source ? port->source->text : "its number", due);
    }
}

void user_check_sampled_inputs(Bench *bench, const Follower *follower) {
    FOR_EACH (tap, follower->sampled_inputs)
        if (pin_get(tap->pin) != scene_value(&bench->scene, tap->port->source))
            bench_fail(bench, "port '%s' of '%s' is not %s as sampled", tap->port->name,
                       follower->owner, tap->port->source->text);
}
