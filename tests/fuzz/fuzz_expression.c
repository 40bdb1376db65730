#include <math.h>
#include <stdlib.h>

#include "numeric/ode.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *names[] = {"x", "y", "rho"};
    const double values[] = {1, 0, -2.5};
    Arena *arena = arena_new();
    OdeSystem system = {.names = {names, 3, 3}, .variable_count = 1, .values = values};
    ExpressionError error;
    const Expression *tree =
        expression_parse(arena, text_copy(arena, (const char *)data, size), system.names, &error);
    if (!tree && (!*error.message || error.offset < 0 || (size_t)error.offset > size))
        abort();
    system.derivatives = &tree;
    OdeSolution solution;
    OdeError fault;
    if (tree && ode_solve(arena, &system, ODE_RK4, 0.25, 1, &solution, &fault) &&
        !isfinite(solution.samples[0][4]))
        abort();
    arena_free(arena);
    return 0;
}
