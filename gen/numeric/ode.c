#include "numeric/ode.h"

#include <math.h>

typedef struct {
    Arena *arena;
    const OdeSystem *system;
    OdeError *error;
    double step, time;
    double *state;
    double *probe; /* where the slopes are taken: the variables, then the parameters */
    double *slopes, *weighted_slopes;
} Solver;

static bool stop(const Solver *solver, OdeFault fault, int variable, int offset) {
    const char *name = solver->system->names.items[variable];
    const char *message =
        fault == ODE_DIVERGED
            ? text_format(solver->arena,
                          "the system diverges: '%s' grows without bound by t = %g; check the "
                          "equations' signs, or try a smaller step or a shorter duration",
                          name, solver->time)
            : text_format(solver->arena,
                          "division by zero in the equation of '%s' at t = %g; change the initial "
                          "values or the parameters so that the divisor is never 0",
                          name, solver->time);
    *solver->error = (OdeError){fault, message, variable, solver->time, offset};
    return false;
}

static bool check_divisions(const Solver *solver) {
    for (int i = 0; i < solver->system->variable_count; i++) {
        const Expression *division =
            expression_zero_division(solver->system->derivatives[i], solver->probe);
        if (division)
            return stop(solver, ODE_DIVIDED_BY_ZERO, i, division->offset);
    }
    return true;
}

static bool take_slopes(const Solver *solver) {
    double sum = 0;
    for (int i = 0; i < solver->system->variable_count; i++) {
        solver->slopes[i] = expression_value(solver->system->derivatives[i], solver->probe);
        sum += solver->slopes[i];
    }
    return isfinite(sum) || check_divisions(solver);
}

/* Each stage takes the slopes at a point `reach` steps along those of the stage before. */
typedef struct {
    int stages;
    double reach[4], weight[4], total_weight;
} Method;

static const Method methods[] = {
    [ODE_RK4] = {4, {0, 0.5, 0.5, 1}, {1, 2, 2, 1}, 6},
    [ODE_EULER] = {1, {0}, {1}, 1},
};

static bool advance(const Solver *solver, const Method *method) {
    int count = solver->system->variable_count;
    for (int i = 0; i < count; i++)
        solver->weighted_slopes[i] = solver->slopes[i] = 0;
    for (int stage = 0; stage < method->stages; stage++) {
        double reach = method->reach[stage] * solver->step;
        for (int i = 0; i < count; i++)
            solver->probe[i] = solver->state[i] + reach * solver->slopes[i];
        if (!take_slopes(solver))
            return false;
        for (int i = 0; i < count; i++)
            solver->weighted_slopes[i] += method->weight[stage] * solver->slopes[i];
    }
    double scale = solver->step / method->total_weight;
    for (int i = 0; i < count; i++)
        solver->state[i] += scale * solver->weighted_slopes[i];
    return true;
}

static bool record(const Solver *solver, OdeSolution *solution) {
    for (int i = 0; i < solver->system->variable_count; i++) {
        if (!(fabs(solver->state[i]) <= ODE_MAX_MAGNITUDE))
            return stop(solver, ODE_DIVERGED, i, 0);
        solution->samples[i][solution->count] = solver->state[i];
    }
    solution->count++;
    return true;
}

bool ode_count_steps(Arena *arena, int variables, double step, double duration, int *steps,
                     const char **error) {
    if (!(step > 0 && duration > 0 && isfinite(step)))
        return fail(arena, error, "the step and the duration must be greater than 0");
    double wanted = round(duration / step);
    int most =
        variables > ODE_MAX_SAMPLES / ODE_MAX_STEPS ? ODE_MAX_SAMPLES / variables : ODE_MAX_STEPS;
    if (wanted < 1)
        return fail(arena, error, "the duration, %g, is less than one step of %g", duration, step);
    if (wanted > most)
        return fail(arena, error,
                    "duration / step is %.10g steps, and the limit is %d; use a step of at least "
                    "%.10g, or a duration of at most %.10g",
                    wanted, most, duration / most, step * most);
    *steps = (int)wanted;
    return true;
}

bool ode_solve(Arena *arena, const OdeSystem *system, OdeMethod method, double step,
               double duration, OdeSolution *solution, OdeError *error) {
    int count = system->variable_count, steps = 0;
    *error = (OdeError){.fault = ODE_BAD_STEPS};
    if (!ode_count_steps(arena, count, step, duration, &steps, &error->message))
        return false;
    size_t size = (size_t)system->names.count * sizeof(double);
    Solver solver = {.arena = arena,
                     .system = system,
                     .error = error,
                     .step = step,
                     .state = arena_copy(arena, system->values, size),
                     .probe = arena_copy(arena, system->values, size),
                     .slopes = NEW_ARRAY(arena, double, count),
                     .weighted_slopes = NEW_ARRAY(arena, double, count)};
    *solution = (OdeSolution){.samples = NEW_ARRAY(arena, double *, count)};
    for (int i = 0; i < count; i++)
        solution->samples[i] = NEW_ARRAY(arena, double, steps + 1);
    /* Finds a parameter of 0 even where its effect is finite, as in tanh(x / width). */
    if (!check_divisions(&solver))
        return false;
    while (record(&solver, solution)) {
        if (solution->count > steps)
            return true;
        if (!advance(&solver, &methods[method]))
            return false;
        solver.time = solution->count * step;
    }
    return false;
}
