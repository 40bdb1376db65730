/* The user's own logic. */
#include "kinds/kinds.h"
#include "kinds/user/module.h"

static const Option options[] = {
    USER_MODULE_OPTIONS,
    {OPTION(UserModule, inputs, option_logic_inputs,
            "What each of its inputs is given: `clk`, a number or a signal. Those named `clk`, "
            "`rst` and `frame` need no entry.")},
    {OPTION(UserModule, outputs, option_logic_outputs,
            "The width of each output that gives a signal `NAME.PORT`. Default: all.")},
    {0},
};

static void declare(Design *design, Part *part) {
    user_prescribe_controls(design, part->settings, false);
    user_load(design, part->settings, part->node, part->name);
}

static void prepare(Design *design, Part *part) {
    UserModule *module = part->settings;
    user_fit_inputs(design, module);
    FOR_EACH (port, module->ports) {
        if (!port->signal)
            continue;
        LIST_PUSH(design->arena, design->preview_notes,
                  text_format(design->arena,
                              "the preview does not run '%s': its outputs are 0 unless set, as by "
                              "'vgagen preview --input %s=1'; 'vgagen sim' runs it",
                              module->name, port->signal->name));
        return;
    }
}

static void connect(Design *design, Part *part) {
    user_check_names(design, part->settings);
}

static void build(Plan *plan, const Part *part) {
    circuit_section(plan->circuit, "Logic \"%s\": your own module.", part->name);
    user_instance(plan, part->settings, part->name);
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
