#include "kinds/parts/input.h"

#include "base/numbers.h"
#include "kinds/kinds.h"

#define BUTTON_DEBOUNCE_SECONDS 0.010

static const Option options[] = {
    {OPTION(Input, kind, option_choice,
            "A button or a switch is synchronised to `clk`; a port is in its domain already."),
     CHOICES("button", "switch", "port"), .required = true, .main = true},
    {OPTION(Input, width, option_int, "Its bits."), .fallback = "1", .least = 1,
     .most = SIGNAL_MAX_WIDTH},
    {OPTION(Input, debounce, option_time,
            "How long a new level must hold. Default: 10ms for a button, else 0."),
     .most = 1},
    {0},
};

static void declare(Design *design, Part *part) {
    static const Connector connectors[] = {
        [FROM_BUTTON] = ON_BUTTONS, [FROM_SWITCH] = ON_SWITCHES, [FROM_PORT] = ON_HEADER};
    Input *input = part->settings;
    signal_check_name(design, "an input", part->name, "in", part->at);
    if (input->kind == FROM_BUTTON && !node_entry(part->node, "debounce"))
        input->debounce = BUTTON_DEBOUNCE_SECONDS;
    if (input->kind == FROM_PORT && input->debounce > 0)
        diag_error(design->diag, option_at(part->node, "debounce"),
                   "a port is not debounced; make it a button or a switch");
    int64_t clocks = design_clocks(design, input->debounce);
    input->debounce_clocks = clocks > INT32_MAX ? INT32_MAX : (int)clocks;
    int errors = design->diag->errors;
    input->signal = signal_declare(design, part->name, input->width, input->kind, part->at);
    if (design->diag->errors == errors)
        design_add_port(design, input->kind == FROM_PORT ? PORT_TIMED : PORT_ASYNCHRONOUS,
                        (Port){part->name, INPUT, input->width, part->at,
                               .connector = connectors[input->kind]});
}

static Expr *debounced(Plan *plan, const Part *part, Expr *contacts) {
    const Input *input = part->settings;
    Expr *levels = NULL;
    for (int bit = 0; bit < input->width; bit++) {
        const char *name = input->width > 1 ? plan_name(plan, "%s%d", part->name, bit) : part->name;
        Instance *core =
            circuit_core(plan->circuit, "debounce", plan_name(plan, "%s_debounce", name));
        instance_parameter(core, "CLOCKS", input->debounce_clocks);
        instance_parameter(core, "COUNT_BITS", bits_for(input->debounce_clocks - 1));
        instance_bit_in(core, "contact", ex_bit(contacts, bit));
        levels =
            ex_concat(instance_bit_out(core, "level", plan_name(plan, "%s_level", name)), levels);
    }
    return levels;
}

static void build(Plan *plan, const Part *part) {
    const Input *input = part->settings;
    Expr *value = plan_port(plan, part->name);
    if (input->kind != FROM_PORT) {
        circuit_section(plan->circuit, "Input \"%s\" crosses into the clock's domain.", part->name);
        value = circuit_synchronise(part->name, value);
    }
    if (input->debounce_clocks) {
        circuit_section(plan->circuit, "A new level of \"%s\" must hold for %g ms.", part->name,
                        input->debounce * 1e3);
        value = debounced(plan, part, value);
    }
    plan->circuit->top->section = NULL;
    plan_provide(plan, input->signal, value);
}

const PartKind input_part = {
    .info = {.name = "inputs",
             .help = "Buttons, switches and ports. Each becomes an active-high port, and a signal, "
                     "of its own name.",
             KIND_SETTINGS(Input, options)},
    .named = true,
    .declare = declare,
    .build = build,
};
