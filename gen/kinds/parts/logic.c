/* The user's own logic. The model cannot know its outputs, so the bench reads them off the HDL. */
#include <inttypes.h>

#include "kinds/kinds.h"
#include "kinds/user/module.h"

static const Option options[] = {
    USER_MODULE_OPTIONS,
    {OPTION(UserModule, inputs, option_user_inputs,
            "The signal on each of its inputs, beside `clk`, `rst` and `frame`.")},
    {OPTION(UserModule, outputs, option_user_outputs,
            "The width of each of its outputs, which gives the signal `NAME.PORT`.")},
    {0},
};

static void declare(Design *design, Part *part) {
    UserModule *module = part->settings;
    FOR_EACH (port, module->outputs)
        port->signal =
            signal_declare(design, text_format(design->arena, "%s.%s", part->name, port->name),
                           port->width, FROM_DESIGN, port->at);
}

static void prepare(Design *design, Part *part) {
    UserModule *module = part->settings;
    user_prescribe(design, module, "clk", INPUT, 1, PORT_USUAL);
    user_prescribe(design, module, "rst", INPUT, 1, PORT_USUAL);
    user_prescribe(design, module, "frame", INPUT, 1, PORT_USUAL);
    user_load(design, module, part->node);
    if (module->outputs.count)
        LIST_PUSH(design->arena, design->preview_notes,
                  text_format(design->arena,
                              "the preview does not run '%s': its outputs are 0 unless set, as by "
                              "'vgagen preview --input %s=1'; 'vgagen sim' runs it",
                              module->name, module->outputs.items[0].signal->name));
}

static void build(Plan *plan, Part *part) {
    UserModule *module = part->settings;
    circuit_section(plan->circuit, "Logic \"%s\": your own module.", part->name);
    Instance *instance = user_instance(plan, module, part->name);
    FOR_EACH (port, module->ports) {
        if (port->source)
            user_connect_input(plan, instance, port, plan_signal_now(plan, port->source));
        else if (port->signal)
            plan_provide(plan, port->signal, user_connect_output(plan, instance, port));
    }
    plan->circuit->top->section = NULL;
}

typedef struct {
    const UserPort *port;
    Pin pin;
} Tap;

typedef struct {
    const Part *part;
    UserModule *module;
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
    UserModule *module = part->settings;
    *follower = (Follower){.part = part, .module = module, .subject = user_subject(bench, module)};
    FOR_EACH (port, module->ports) {
        if (port->signal)
            LIST_PUSH(bench->arena, follower->outputs,
                      (Tap){port, bench_pin(bench, port->probe->name)});
        else if (port->source)
            LIST_PUSH(bench->arena, follower->inputs,
                      (Tap){port, bench_pin(bench, port->probe->name)});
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

static const BenchKind logic_bench = {.open = open_follower,
                                      .close = close_follower,
                                      .inputs_changed = inputs_changed,
                                      .before_tick = before_tick,
                                      .tick = read_outputs};

const PartKind logic_part = {
    .info = {.name = "logic",
             .help = "Modules of your own, such as a game's rules. Each reads signals and makes "
                     "new ones.",
             KIND_SETTINGS(UserModule, options)},
    .named = true,
    .declare = declare,
    .prepare = prepare,
    .build = build,
    .bench = &logic_bench,
};
