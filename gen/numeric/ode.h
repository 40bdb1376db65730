/* Systems of ordinary differential equations, solved with a fixed step. */
#pragma once

#include "numeric/expression.h"

enum {
    ODE_MAX_STEPS = 10 * 1000 * 1000,
    ODE_MAX_SAMPLES = 40 * 1000 * 1000, /* steps times variables, of 8 bytes each */
};

/* A state of greater magnitude has diverged. */
#define ODE_MAX_MAGNITUDE 1e100

typedef enum { ODE_RK4, ODE_EULER } OdeMethod;

typedef struct {
    TextList names; /* as given to expression_parse(): the variables, then the parameters */
    int variable_count;
    const Expression *const *derivatives; /* one for each variable */
    const double *values; /* one for each name: the initial state, then the parameters */
} OdeSystem;

typedef struct {
    int count;        /* the initial state and each step */
    double **samples; /* samples[variable][i] is the state at time i * step */
} OdeSolution;

typedef enum { ODE_BAD_STEPS, ODE_DIVERGED, ODE_DIVIDED_BY_ZERO } OdeFault;

typedef struct {
    OdeFault fault;
    const char *message; /* names the variable, the time and the likely fix */
    /* The rest are not set for ODE_BAD_STEPS. */
    int variable;
    double time;
    int offset; /* of the division in that variable's equation; 0 for divergence */
} OdeError;

/* duration / step, rounded to the nearest whole number, if that is within the limits. */
bool ode_count_steps(Arena *arena, int variables, double step, double duration, int *steps,
                     const char **error);
/* The samples are large, so give a trial run an arena of its own. */
bool ode_solve(Arena *arena, const OdeSystem *system, OdeMethod method, double step,
               double duration, OdeSolution *solution, OdeError *error);
