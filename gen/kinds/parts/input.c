#include "kinds/parts/input.h"

#include "base/numbers.h"
#include "kinds/kinds.h"

#define BUTTON_DEBOUNCE_SECONDS 0.010

static bool read_word(Reader *reader, const Option *option, const Node *node, void *slot) {
    int64_t *word = slot;
    return (parse_integer(node->text, word) && *word >= 0) || option_mismatch(reader, option, node);
}

static const OptionType option_word = {"a whole number, 0 or more",
                                       "{\"type\": [\"integer\", \"string\"]}", read_word, false};

static const Option options[] = {
    {OPTION(Input, kind, option_choice,
            "A button or a switch is synchronised to `clk`; a port is in its domain already; "
            "a register has no port, and is written over the `bus`."),
     CHOICES("button", "switch", "port", "register"), .required = true, .main = true},
    {OPTION(Input, width, option_int, "Its bits."), .fallback = "1", .least = 1,
     .most = SIGNAL_MAX_WIDTH},
    {OPTION(Input, debounce, option_time,
            "How long a button's or a switch's new level must hold. Default: 10ms for a button, "
            "else 0."),
     .most = 1},
    {OPTION(Input, initial, option_word,
            "A register's value at power-up and after `rst`. Default: 0.")},
    {0},
};

static void declare_register(Design *design, const Part *part) {
    Input *input = part->settings;
    if (!node_entry(design->root, "bus"))
        diag_error(design->diag, part->at,
                   "only a bus can write the register '%s'; add 'bus: wishbone', 'avalon' or "
                   "'axi4-lite', or make it a port",
                   part->name);
    if ((uint64_t)input->initial > low_mask(input->width))
        diag_error(design->diag, option_at(part->node, "initial"),
                   "this takes %d bits, but '%s' has %d; raise its 'width', which goes up to %d",
                   bits_for(input->initial), part->name, input->width, SIGNAL_MAX_WIDTH);
    Signal *signal = signal_declare(design, part->name, input->width, FROM_REGISTER, part->at);
    signal->initial = (uint64_t)input->initial;
    input->signal = signal;
}

static void declare(Design *design, Part *part) {
    static const Connector connectors[] = {
        [FROM_BUTTON] = ON_BUTTONS, [FROM_SWITCH] = ON_SWITCHES, [FROM_PORT] = ON_HEADER};
    Input *input = part->settings;
    signal_check_name(design, "an input", part->name, "in", part->at);
    if (input->kind == FROM_BUTTON && !node_entry(part->node, "debounce"))
        input->debounce = BUTTON_DEBOUNCE_SECONDS;
    if (!origin_is_contact(input->kind) && input->debounce > 0)
        diag_error(design->diag, option_at(part->node, "debounce"),
                   "a %s is not debounced; make it a button or a switch",
                   options->choices[input->kind]);
    if (input->kind == FROM_REGISTER) {
        declare_register(design, part);
        return;
    }
    if (node_entry(part->node, "initial"))
        diag_error(design->diag, option_at(part->node, "initial"),
                   "only a register has an 'initial'; a %s follows its pins",
                   options->choices[input->kind]);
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
    if (input->kind == FROM_REGISTER)
        return;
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
             .help = "Buttons, switches, ports and registers. Each becomes a signal of its own "
                     "name, and all but a register an active-high port too.",
             KIND_SETTINGS(Input, options)},
    .named = true,
    .declare = declare,
    .build = build,
};
