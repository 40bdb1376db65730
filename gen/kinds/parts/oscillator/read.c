/* An oscillator's equations, parameters and initial state. */
#include <ctype.h>

#include "kinds/parts/oscillator/oscillator.h"

Location oscillator_equation_at(const Oscillator *oscillator, int variable, int offset) {
    return node_place(oscillator->equations->entries.items[variable].value, offset);
}

static const Expression *parse(Reader *reader, const Node *node, TextList names) {
    ExpressionError error;
    const Expression *expression = expression_parse(reader->arena, node->text, names, &error);
    if (expression)
        return expression;
    /* Finding a place takes a pass over the spec, and only the first errors are shown. */

    Location at = diag_is_full(reader->diag) ? node->at : node_place(node, error.offset);
    diag_error(reader->diag, at, "%s", error.message);
    return NULL;
}

static bool read_constant(Reader *reader, const Option *option, const Node *node, void *slot) {
    ExpressionError error;
    const Expression *expression =
        expression_parse(reader->arena, node->text, (TextList){0}, &error);
    if (expression)
        *(double *)slot = expression_value(expression, NULL);
    else if (strpbrk(node->text, "*/^("))
        return parse(reader, node, (TextList){0});
    return expression || option_number.read(reader, option, node, slot);
}

const OptionType option_constant = {"a number (or arithmetic, as in 8/3 or 2^-10)",
                                    "{\"type\": [\"number\", \"string\"]}", read_constant, false};

static bool read_number(Design *design, const Entry *entry, double *value) {
    Option option = {.name = entry->key->text, .type = &option_constant};
    return option_read_value(&design->reader, &option, entry->value, value);
}

static bool is_map(Design *design, const Part *part, const char *key, const Node *node, int most) {
    const Option *option = part->kind->info.options;
    while (!text_equal(option->name, key))
        option++;
    if (node && node->kind != NODE_MAP && !node->null)
        return option_mismatch(&design->reader, option, node);
    return !node || node->entries.count <= most ||
           diag_error(design->diag, node->at, "'%s' has %d entries; the limit is %d", key,
                      node->entries.count, most);
}

static int index_of(TextList names, int count, const char *name) {
    for (int i = 0; i < count; i++)
        if (text_equal(names.items[i], name))
            return i;
    return -1;
}

static void add_name(Design *design, OdeSystem *system, const Node *key) {
    TextList alone = {0};
    LIST_PUSH(design->arena, alone, key->text);
    ExpressionError error;
    const Expression *parsed = expression_parse(design->arena, key->text, alone, &error);
    if (!parsed || parsed->kind != EXPRESSION_NAME)
        diag_error(design->diag, key->at,
                   "'%.80s' cannot be a name in an equation; use a letter, then letters, digits or "
                   "_, as in 'x: y' for x' = y",
                   key->text);
    else if (index_of(system->names, system->names.count, key->text) >= 0)
        diag_error(design->diag, key->at, "'%s' is a variable already; rename the parameter",
                   key->text);
    LIST_PUSH(design->arena, system->names, key->text);
}

static void read_dial(Design *design, Oscillator *oscillator, const Entry *entry, int index) {
    typedef struct {
        SignalUse *signal;
        double scale, offset;
    } Setting;
    static const Option options[] = {
        {OPTION(Setting, signal, option_signal, ""), .required = true},
        {OPTION(Setting, scale, option_constant, ""), .fallback = "1"},
        {OPTION(Setting, offset, option_constant, ""), .fallback = "0"},
        {0},
    };
    Setting setting = {0};
    if (!oscillator->live)
        diag_error(design->diag, entry->value->at,
                   "only a live oscillator can follow a signal; add 'live: true', or give '%s' a "
                   "number",
                   entry->key->text);
    else
        options_read(&design->reader, entry->value, "a parameter", options, &setting);
    oscillator->signals[index] = setting.signal;
    oscillator->dials[index] = (Dial){.offset = setting.offset, .scale = setting.scale};
}

static void read_parameters(Design *design, Oscillator *oscillator) {
    int count = oscillator_parameter_count(oscillator);
    oscillator->dials = NEW_ARRAY(design->arena, Dial, count);
    oscillator->signals = NEW_ARRAY(design->arena, SignalUse *, count);
    for (int i = 0; i < count; i++) {
        const Entry *entry = &oscillator->parameters->entries.items[i];
        if (entry->value->kind == NODE_MAP)
            read_dial(design, oscillator, entry, i);
        else
            read_number(design, entry, &oscillator->dials[i].offset);
        oscillator->values[oscillator->system.variable_count + i] = oscillator->dials[i].offset;
    }
}

static void read_initial_state(Design *design, Oscillator *oscillator) {
    TextList variables = oscillator->system.names;
    variables.count = oscillator->system.variable_count;
    FOR_EACH (entry, oscillator->initial->entries) {
        int variable = index_of(variables, variables.count, entry->key->text);
        if (variable >= 0)
            read_number(design, entry, &oscillator->values[variable]);
        else
            diag_error(design->diag, entry->key->at, "'%.80s' has no equation%s", entry->key->text,
                       option_hint(design->arena, entry->key->text, variables));
    }
}

static void read_equations(Design *design, Oscillator *oscillator) {
    OdeSystem *system = &oscillator->system;
    const Expression **derivatives =
        NEW_ARRAY(design->arena, const Expression *, system->variable_count);
    for (int i = 0; i < system->variable_count; i++) {
        const Entry *entry = &oscillator->equations->entries.items[i];
        Option option = {.name = entry->key->text, .type = &option_text, .form = "an expression"};
        const char *text;
        if (option_read_value(&design->reader, &option, entry->value, &text))
            derivatives[i] = parse(&design->reader, entry->value, system->names);
    }
    system->derivatives = derivatives;
}

static bool read_names(Design *design, const Part *part) {
    Oscillator *oscillator = part->settings;
    int errors = design->diag->errors;
    if (!is_map(design, part, "equations", oscillator->equations, OSCILLATOR_MAX_VARIABLES) ||
        !is_map(design, part, "parameters", oscillator->parameters, OSCILLATOR_MAX_PARAMETERS) ||
        !is_map(design, part, "initial", oscillator->initial, OSCILLATOR_MAX_VARIABLES))
        return false;
    if (!oscillator->equations->entries.count)
        return diag_error(design->diag, oscillator->equations->at,
                          "'equations' is empty; give each variable's derivative, as in "
                          "{x: y, y: -x}");
    FOR_EACH (entry, oscillator->equations->entries)
        add_name(design, &oscillator->system, entry->key);
    oscillator->system.variable_count = oscillator->system.names.count;
    if (oscillator->parameters)
        FOR_EACH (entry, oscillator->parameters->entries)
            add_name(design, &oscillator->system, entry->key);
    return design->diag->errors == errors;
}

void oscillator_read(Design *design, Part *part) {
    Oscillator *oscillator = part->settings;
    if (!read_names(design, part))
        return;
    oscillator->values = NEW_ARRAY(design->arena, double, oscillator->system.names.count);
    oscillator->system.values = oscillator->values;
    const char *error;
    if (!ode_count_steps(design->arena, oscillator->system.variable_count, oscillator->step,
                         oscillator->duration, &oscillator->steps, &error))
        diag_error(design->diag, option_at(part->node, "step"), "%s", error);
    read_equations(design, oscillator);
    read_parameters(design, oscillator);
    if (oscillator->initial)
        read_initial_state(design, oscillator);
    if (!oscillator->live && node_entry(part->node, "steps_per_frame"))
        diag_warning(design->diag, option_at(part->node, "steps_per_frame"),
                     "'steps_per_frame' has no effect without 'live: true'");
}
