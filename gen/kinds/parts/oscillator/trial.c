/* Solves an oscillator: for good if it goes into ROM, and on trial if it is live. */
#include <math.h>

#include "base/numbers.h"
#include "kinds/parts/oscillator/oscillator.h"

enum {
    MOST_DIALS_IN_ALL_COMBINATIONS = 4,
    MOST_HALVINGS = 12, /* in search of a step that works */
    COMPARED_STEPS = 1024,
    FEWEST_FAITHFUL_STEPS = 64,
    LEAST_REFERENCE_STEPS = 1 << 15,
};

/* A run that goes this much further than one with a finer step is unstable. */
#define UNSTABLE_GROWTH 16.0
/* How far the fixed-point solver may stray in COMPARED_STEPS, as a part of a variable's swing. */
#define TOLERANCE (1.0 / 1024)

/* A value for each parameter's signal. */
typedef uint64_t *Setting;

typedef struct {
    Arena *arena;
    const Oscillator *oscillator;
    LIST(Setting) settings;
    Setting failed;
    OdeError error;
} Trial;

/* The n-th signal is at its top, or halfway there, if `high` has bit n % 64, and else at 0. */
static void add_setting(Trial *trial, uint64_t high, bool halfway) {
    int count = oscillator_parameter_count(trial->oscillator);
    Setting setting = NEW_ARRAY(trial->arena, uint64_t, count);
    for (int i = 0, number = 0; i < count; i++) {
        int bits = trial->oscillator->dials[i].bits;
        if (bits && high >> number++ % 64 & 1)
            setting[i] = low_mask(bits) >> halfway;
    }
    LIST_PUSH(trial->arena, trial->settings, setting);
}

/* Both ends of every signal, and their middle. */
static void choose_settings(Trial *trial) {
    int signals = 0;
    for (int i = 0; i < oscillator_parameter_count(trial->oscillator); i++)
        signals += trial->oscillator->dials[i].bits > 0;
    if (signals <= MOST_DIALS_IN_ALL_COMBINATIONS) {
        for (uint64_t high = 0; high < (uint64_t)1 << signals; high++)
            add_setting(trial, high, false);
    } else {
        add_setting(trial, 0, false);
        add_setting(trial, UINT64_MAX, false);
        for (int i = 0; i < min_int(signals, 64); i++)
            add_setting(trial, (uint64_t)1 << i, false);
    }
    if (signals)
        add_setting(trial, UINT64_MAX, true);
}

static double dial_value(const Oscillator *oscillator, const uint64_t *setting, int parameter) {
    Dial dial = oscillator->dials[parameter];
    return dial.offset + dial.scale * (double)setting[parameter];
}

static bool solve(Arena *arena, const Oscillator *oscillator, const uint64_t *setting, double step,
                  double duration, OdeSolution *solution, OdeError *error) {
    OdeSystem system = oscillator->system;
    double *values = arena_copy(arena, system.values, (size_t)system.names.count * sizeof *values);
    for (int i = 0; i < oscillator_parameter_count(oscillator); i++)
        values[system.variable_count + i] = dial_value(oscillator, setting, i);
    system.values = values;
    return ode_solve(arena, &system, oscillator->live ? ODE_EULER : ODE_RK4, step, duration,
                     solution, error);
}

static Extent widened(Extent extent, const double *samples, int count) {
    for (int i = 0; i < count; i++) {
        extent.least = fmin(extent.least, samples[i]);
        extent.greatest = fmax(extent.greatest, samples[i]);
        extent.stride = fmax(extent.stride, i ? fabs(samples[i] - samples[i - 1]) : 0);
    }
    return extent;
}

static Extent *initial_extents(Arena *arena, const OdeSystem *system) {
    Extent *extents = NEW_ARRAY(arena, Extent, system->variable_count);
    for (int i = 0; i < system->variable_count; i++)
        extents[i] = (Extent){system->values[i], system->values[i], 0};
    return extents;
}

/* The variables' extents over all settings, or NULL. */
static Extent *explore(Trial *trial, double step) {
    const Oscillator *oscillator = trial->oscillator;
    Extent *extents = initial_extents(trial->arena, &oscillator->system);
    FOR_EACH (setting, trial->settings) {
        Arena *scratch = arena_new();
        OdeSolution solution;
        bool solved = solve(scratch, oscillator, *setting, step, oscillator->duration, &solution,
                            &trial->error);
        for (int i = 0; solved && i < oscillator->system.variable_count; i++)
            extents[i] = widened(extents[i], solution.samples[i], solution.count);
        if (!solved)
            trial->error.message = text_format(trial->arena, "%s", trial->error.message);
        arena_free(scratch);
        trial->failed = solved ? NULL : *setting;
        if (!solved)
            return NULL;
    }
    return extents;
}

static double peak_of(const Extent *extents, int count) {
    double peak = 0;
    for (int i = 0; i < count; i++)
        peak = fmax(peak, fmax(-extents[i].least, extents[i].greatest));
    return peak;
}

/* The same, and NULL also for a step that is unstable, though it stays finite for `duration`. */
static Extent *explore_stable(Trial *trial, double step) {
    int count = trial->oscillator->system.variable_count;
    Extent *extents = explore(trial, step);
    Trial finer = *trial;
    double fine_step = fmin(step / 2, trial->oscillator->duration / LEAST_REFERENCE_STEPS);
    const Extent *reference = extents ? explore(&finer, fine_step) : NULL;
    if (!reference || peak_of(extents, count) <= UNSTABLE_GROWTH * peak_of(reference, count))
        return extents;
    trial->error = (OdeError){.fault = ODE_DIVERGED};
    return NULL;
}

/* As in " with r = 28". */
static const char *setting_text(const Trial *trial) {
    const Oscillator *oscillator = trial->oscillator;
    const char *const *names = oscillator->system.names.items + oscillator->system.variable_count;
    Buffer text = {.arena = trial->arena};
    for (int i = 0; trial->failed && i < oscillator_parameter_count(oscillator); i++)
        if (oscillator->dials[i].bits)
            buffer_format(&text, "%s%s = %g", text.size ? ", " : " with ", names[i],
                          dial_value(oscillator, trial->failed, i));
    return buffer_text(&text);
}

/* A power of two, as that needs no multiplication. Returns false if none works. */
static bool report_smaller_step(Design *design, const Part *part, const Trial *failed) {
    const Oscillator *oscillator = part->settings;
    Trial trial = *failed;
    int first = ilogb(nextafter(oscillator->step, 0));
    for (int exponent = first;
         exponent > first - MOST_HALVINGS && trial.error.fault == ODE_DIVERGED; exponent--) {
        if (!explore_stable(&trial, ldexp(1, exponent)))
            continue;
        diag_error(
            design->diag, option_at(part->node, "step"),
            "Euler's method diverges at a step of %g%s; a step of 2^%d (%.17g) holds for the "
            "whole duration",
            oscillator->step, setting_text(failed), exponent, ldexp(1, exponent));
        return true;
    }
    return false;
}

static bool report_failure(Design *design, const Part *part, const Trial *trial) {
    const Oscillator *oscillator = part->settings;
    OdeError error = trial->error;
    if (error.fault == ODE_DIVERGED && oscillator->live && report_smaller_step(design, part, trial))
        return false;
    const char *setting = setting_text(trial);
    return diag_error(
        design->diag, oscillator_equation_at(oscillator, error.variable, error.offset), "%s%s%s",
        *setting ? setting + 1 : "", *setting ? ", " : "",
        error.message ? error.message : "the system diverges; check the equations' signs");
}

static bool equations_can_be_live(Design *design, const Oscillator *oscillator) {
    int errors = design->diag->errors, count = oscillator->system.variable_count;
    for (int i = 0; i < count; i++) {
        const Expression *node =
            program_cannot_do(oscillator->system.derivatives[i], count, oscillator->dials);
        const char *function = node ? expression_function_name(node->kind) : NULL;
        if (node)
            diag_error(
                design->diag, oscillator_equation_at(oscillator, i, node->offset),
                "a live solver %s; it has polynomials, abs and sign, so rewrite the equation "
                "with those, or remove 'live: true'",
                function ? text_format(design->arena, "has no %s", function)
                         : "can divide only by a constant");
    }
    return design->diag->errors == errors;
}

/* For how many steps the program follows Euler's method in floating point, up to COMPARED_STEPS.
 * Later, chaos parts any two. */
static int faithful_steps(Arena *scratch, const Oscillator *oscillator, const Program *program,
                          const uint64_t *setting) {
    int count = program->variable_count;
    OdeSolution exact;
    OdeError error;
    if (!solve(scratch, oscillator, setting, oscillator->step,
               min_int(oscillator->steps, COMPARED_STEPS) * oscillator->step, &exact, &error))
        return 0;
    int64_t *state = arena_copy(scratch, program->initial, (size_t)count * sizeof *state);
    int64_t *results = NEW_ARRAY(scratch, int64_t, program->operations.count);
    Extent *swings = initial_extents(scratch, &oscillator->system);
    for (int i = 0; i < count; i++)
        swings[i] = widened(swings[i], exact.samples[i], exact.count);
    for (int step = 1; step < exact.count; step++) {
        program_run(program, state, setting, results);
        for (int i = 0; i < count; i++) {
            double strayed = ldexp((double)state[i], -program->fraction) - exact.samples[i][step],
                   swing = swings[i].greatest - swings[i].least;
            if (swing > 0 && fabs(strayed) > TOLERANCE * swing)
                return step - 1;
        }
    }
    return COMPARED_STEPS;
}

/* The narrowest multiplier that will do, or else that does best. DSP blocks take 18 to 27 bits. */
static Program *choose_program(const Trial *trial, int *followed) {
    static const int precisions[] = {18, 21, 24, 27, 31};
    const Oscillator *oscillator = trial->oscillator;
    Program *best = NULL;
    *followed = -1;
    for (int i = 0; i < COUNT_OF(precisions) && *followed < COMPARED_STEPS; i++) {
        Program *program = program_compile(trial->arena, &oscillator->system, oscillator->dials,
                                           oscillator->extents, oscillator->step, precisions[i]);
        if (program->too_wide)
            return best ? best : program;
        int steps = COMPARED_STEPS;
        Arena *scratch = arena_new();
        FOR_EACH (setting, trial->settings)
            steps = min_int(steps, faithful_steps(scratch, oscillator, program, *setting));
        arena_free(scratch);
        best = steps > *followed ? program : best;
        *followed = max_int(*followed, steps);
    }
    return best;
}

bool oscillator_check_width(Design *design, const Part *part, Location at) {
    const Oscillator *oscillator = part->settings;
    return !oscillator->program->too_wide ||
           diag_error(design->diag, at,
                      "the values of '%s' reach %g, and fixed point would need more than %d bits "
                      "for them; scale the variables nearer to 1, or shorten a duration over which "
                      "they diverge",
                      part->name, peak_of(oscillator->extents, oscillator->system.variable_count),
                      PROGRAM_MAX_WIDTH);
}

static bool solve_for_rom(Design *design, const Part *part, Trial *trial) {
    Oscillator *oscillator = part->settings;
    return solve(design->arena, oscillator, trial->settings.items[0], oscillator->step,
                 oscillator->duration, &oscillator->solution, &trial->error) ||
           report_failure(design, part, trial);
}

bool oscillator_solve(Design *design, Part *part) {
    Oscillator *oscillator = part->settings;
    for (int i = 0; i < oscillator_parameter_count(oscillator); i++)
        oscillator->dials[i].bits = oscillator->signals[i] ? oscillator->signals[i]->width : 0;
    Trial trial = {.arena = design->arena, .oscillator = oscillator};
    choose_settings(&trial);
    if (!oscillator->live)
        return solve_for_rom(design, part, &trial);
    if (!equations_can_be_live(design, oscillator))
        return false;
    oscillator->extents = explore_stable(&trial, oscillator->step);
    if (!oscillator->extents)
        return report_failure(design, part, &trial);
    int followed;
    oscillator->program = choose_program(&trial, &followed);
    if (!oscillator->program->too_wide && followed < FEWEST_FAITHFUL_STEPS)
        diag_warning(design->diag, oscillator->equations->at,
                     "in fixed point, '%s' strays from Euler's method after %d steps; scale its "
                     "variables to a like size, near 0",
                     part->name, followed);
    return oscillator_check_width(design, part, oscillator->equations->at);
}
