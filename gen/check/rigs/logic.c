/* The model cannot know the outputs of the user's logic, so they are read off the HDL. */
#include <inttypes.h>

#include "check/rigs/user.h"

typedef struct {
    const UserPort *port;
    Pin pin;
} Tap;

typedef struct {
    const Part *part;
    const UserModule *module;
    Subject *subject;
    LIST(Tap) inputs, outputs;
} Follower;

static void read_outputs(Bench *bench, void *state) {
    const Follower *follower = state;
    FOR_EACH (tap, follower->outputs)
        bench->now[tap->port->signal->index] = pin_get(tap->pin);
}

static void *open_follower(Bench *bench, const void *owner) {
    if (!bench->checking)
        return NULL;
    const Part *part = owner;
    Follower *follower = NEW(bench->arena, Follower);
    const UserModule *module = part->settings;
    *follower = (Follower){.part = part, .module = module, .subject = user_subject(bench, module)};
    FOR_EACH (port, module->ports) {
        if (port->signal)
            LIST_PUSH(bench->arena, follower->outputs, (Tap){port, user_pin(bench, module, port)});
        else if (port->source)
            LIST_PUSH(bench->arena, follower->inputs, (Tap){port, user_pin(bench, module, port)});
    }
    read_outputs(bench, follower);
    return follower;
}

static void inputs_changed(Bench *bench, void *state) {
    bench->failed |= !simulator_settle(bench->simulator);
    read_outputs(bench, state);
}

static void before_tick(Bench *bench, void *state) {
    const Follower *follower = state;
    /* Until the picture has sampled them, its outputs only matter if they reach a pin. */
    follower->subject->matters = bench->samples > 0;
    FOR_EACH (tap, follower->inputs)
        if (pin_get(tap->pin) != bench_value(bench, tap->port->source))
            bench_fail(bench, "port '%s' of '%s' is given %" PRIu64 ", but %s is %" PRIu64,
                       tap->port->name, follower->part->name, pin_get(tap->pin),
                       tap->port->source->text, bench_value(bench, tap->port->source));
}

static void close_follower(Bench *bench, void *state) {
    const Follower *follower = state;
    bench_remark(bench,
                 "logic '%s' gets the right inputs, and the design follows its outputs as "
                 "simulated; not proved: that '%s' itself does what you mean",
                 follower->part->name, follower->module->name);
}

const RigKind logic_rig = {.open = open_follower,
                           .close = close_follower,
                           .inputs_changed = inputs_changed,
                           .before_tick = before_tick,
                           .tick = read_outputs};
