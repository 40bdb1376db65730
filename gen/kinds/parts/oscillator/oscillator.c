#include "kinds/parts/oscillator/oscillator.h"

#include "base/identifier.h"
#include "kinds/kinds.h"

#define NUMBER_TYPES "[\"number\", \"string\"]"
#define MAP_OF(schema) "{\"type\": \"object\", \"additionalProperties\": " schema "}"
#define MAP_OF_NUMBERS MAP_OF("{\"type\": " NUMBER_TYPES "}")
#define PARAMETER_SCHEMA                                                                           \
    "{\"type\": [\"number\", \"string\", \"object\"], \"required\": [\"signal\"], "                \
    "\"additionalProperties\": false, \"properties\": {\"signal\": {\"type\": \"string\"}, "       \
    "\"scale\": {\"type\": " NUMBER_TYPES "}, \"offset\": {\"type\": " NUMBER_TYPES "}}}"

static const Option options[] = {
    {OPTION(Oscillator, equations, option_node,
            "Each variable's derivative, written with `+ - * / ^`, brackets, numbers, `pi`, and "
            "`sin cos abs exp tanh sign`."),
     .required = true, .form = "a map from variables to expressions, as in {x: y, y: -x}",
     .schema = MAP_OF_NUMBERS},
    {OPTION(Oscillator, parameters, option_node,
            "Named constants. In a live oscillator, `{signal: S, scale: A, offset: B}` stands for "
            "B + A * S."),
     .form = "a map from names to numbers", .schema = MAP_OF(PARAMETER_SCHEMA)},
    {OPTION(Oscillator, initial, option_node,
            "The state at time 0. A variable that is left out starts at 0."),
     .form = "a map from variables to numbers", .schema = MAP_OF_NUMBERS},
    {OPTION(Oscillator, step, option_constant, "The time step."), .required = true},
    {OPTION(Oscillator, duration, option_constant,
            "How long to solve for. Live, it is the time of the trial run and of a plot's sweep."),
     .required = true},
    {OPTION(Oscillator, live, option_flag,
            "Puts a fixed-point Euler solver in the HDL, with the ports `NAME_VARIABLE` and "
            "`NAME_valid`, and the signals `NAME.VARIABLE` and `NAME.valid`. Otherwise vgagen "
            "solves the system with RK4."),
     .fallback = "false"},
    {OPTION(Oscillator, steps_per_frame, option_int, "The speed of a live solver."),
     .fallback = "64", .least = 1, .most = 1 << 15},
    {0},
};

static const char *port_name(Arena *arena, const Part *part, const char *suffix) {
    return text_format(arena, "%s_%s", part->name, suffix);
}

static void add_state_port(Design *design, const Part *part, const Node *variable, int width) {
    const char *name = port_name(design->arena, part, variable->text),
               *problem = identifier_problem(name);
    if (problem)
        diag_error(design->diag, variable->at,
                   "a live variable becomes a port, but the name '%s' %s; rename the variable",
                   name, problem);
    else if (design_find_port(design, name))
        diag_error(design->diag, variable->at,
                   "a live variable becomes a port, but '%s' clashes with the port '%s' (letter "
                   "case does not count); rename the variable",
                   name, design_find_port(design, name)->name);
    else
        design_add_port(design, PORT_TIMED,
                        (Port){name, OUTPUT, width, variable->at, .connector = ON_HEADER});
}

static bool solve_once(Design *design, Part *part) {
    Oscillator *oscillator = part->settings;
    if (oscillator->solving == NOT_BEGUN)
        oscillator->solving = oscillator_solve(design, part) ? SUCCEEDED : GIVEN_UP;
    return oscillator->solving == SUCCEEDED;
}

/* The state's width comes of the trial run, which takes the widths of the parameters' signals. */
static bool measure_state(Design *design, Signal *signal) {
    const Oscillator *oscillator = ((Part *)signal->owner)->settings;
    for (int i = 0; i < oscillator_parameter_count(oscillator); i++) {
        SignalUse *dial = oscillator->signals[i];
        if (dial && !dial->width && !signal_resolve(design, dial))
            return false;
    }
    if (!solve_once(design, signal->owner))
        return false;
    const Program *program = oscillator->program;
    signal->width = program->width;
    signal->is_fixed_point = true;
    signal->fraction_bits = program->fraction;
    signal->initial = oscillator_signal_value(
        program, program->initial[signal->index - oscillator->states[0]->index]);
    return true;
}

static Signal *offer(Design *design, const Part *part, const char *suffix, int width) {
    return signal_offer(design, text_format(design->arena, "%s.%s", part->name, suffix), width,
                        part->at);
}

static void declare(Design *design, Part *part) {
    Oscillator *oscillator = part->settings;
    oscillator_read(design, part);
    if (!oscillator->live)
        return;
    for (int i = 0; i < oscillator->system.variable_count; i++) {
        Signal *state = offer(design, part, oscillator->system.names.items[i], 0);
        state->measure = measure_state;
        state->owner = part;
        oscillator->states[i] = state;
    }
    Signal *valid = offer(design, part, "valid", 1);
    valid->is_pulse = true;
    oscillator->valid = valid;
}

static void prepare(Design *design, Part *part) {
    const Oscillator *oscillator = part->settings;
    if (!solve_once(design, part) || !oscillator->live)
        return;
    design_add_port(design, PORT_TIMED,
                    (Port){port_name(design->arena, part, "valid"), OUTPUT, 1, part->at,
                           .connector = ON_HEADER});
    FOR_EACH (entry, oscillator->equations->entries)
        add_state_port(design, part, entry->key, oscillator->program->width);
}

static void report(const Part *part, Value *entry) {
    const Oscillator *oscillator = part->settings;
    if (!oscillator->live)
        return;
    value_add_int(entry, "width", oscillator->program->width);
    value_add_int(entry, "fraction_bits", oscillator->program->fraction);
    value_add_int(entry, "multiplier_bits",
                  oscillator->program->multiplications ? oscillator->program->precision : 0);
    value_add_int(entry, "clocks_per_step", oscillator->pace.step_clocks);
}

const PartKind oscillator_part = {
    .info = {.name = "oscillators",
             .help = "Systems of differential equations, for `plot` layers to draw or, if live, as "
                     "signals.",
             KIND_SETTINGS(Oscillator, options)},
    .named = true,
    .declare = declare,
    .prepare = prepare,
    .connect = oscillator_choose_pace,
    .build = oscillator_build,
    .report = report,
};
