/* The user's own logic. */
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

static void connect(Design *design, Part *part) {
    user_check_names(design, part->settings);
}

static void build(Plan *plan, const Part *part) {
    const UserModule *module = part->settings;
    circuit_section(plan->circuit, "Logic \"%s\": your own module.", part->name);
    Instance *instance = user_instance(plan, module, part->name);
    FOR_EACH (port, module->ports) {
        if (port->source)
            user_connect_input(plan, instance, module, port, plan_signal_now(plan, port->source));
        else if (port->signal)
            plan_provide(plan, port->signal, user_connect_output(plan, instance, module, port));
    }
    plan->circuit->top->section = NULL;
}

const PartKind logic_part = {
    .info = {.name = "logic",
             .help = "Modules of your own, such as a game's rules. Each reads signals and makes "
                     "new ones.",
             KIND_SETTINGS(UserModule, options)},
    .named = true,
    .declare = declare,
    .prepare = prepare,
    .connect = connect,
    .build = build,
};
