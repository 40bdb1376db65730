/* A system of differential equations: solved here for plots in ROM, or live in the design. */
#pragma once

#include "kinds/kind.h"
#include "kinds/parts/oscillator/program.h"

enum { OSCILLATOR_MAX_VARIABLES = 32, OSCILLATOR_MAX_PARAMETERS = 256 };

/* When a live solver runs, and when its plots are drawn.
 *
 * A batch of steps starts once a frame, as the signals are sampled. Plots take their points only
 * from then until the picture starts. A solver that is too slow for that runs on through the
 * picture, and its points wait in a buffer for the next blanking. */
typedef struct {
    int step_clocks;  /* from one step to the next */
    int point_clocks; /* from one point to the next */
    int window_ticks; /* in which the points are drawn */
    bool buffered;

    /* Set by the plots. */
    bool has_plots;
    int useful_point_clocks, needed_point_clocks;
} Pace;

/* A live solver's nets: the oscillator's record in the plan. */
typedef struct {
    Expr **results;          /* by place in the program */
    Expr *launch;            /* one clock: a batch starts */
    Expr *done, *step;       /* the results are ready; the number of this step in the batch */
    Expr *replay, *replayed; /* if buffered: read this step of the batch before */
    Expr *point;             /* one clock: the plots take a point */
    const Net *launch_probe;
} Solver;

typedef struct {
    const Node *equations, *parameters, *initial;
    double step, duration;
    bool live;
    int steps_per_frame;

    OdeSystem system;
    double *values;      /* the system's own, to be written */
    Dial *dials;         /* by parameter */
    SignalUse **signals; /* by parameter; NULL for a constant */
    int steps;           /* in `duration` */
    Extent *extents;     /* by variable */

    Headway solving;
    OdeSolution solution; /* unless it is live */
    Program *program;     /* this and the rest only if it is */
    Pace pace;
    const Signal *states[OSCILLATOR_MAX_VARIABLES], *valid;
} Oscillator;

/* A number, or arithmetic on numbers, as in 8/3. */
extern const OptionType option_constant; /* double */

/* Reads the equations, the parameters and the initial state. */
void oscillator_read(Design *design, Part *part);
/* The place of a character in a variable's equation. */
Location oscillator_equation_at(const Oscillator *oscillator, int variable, int offset);
static inline int oscillator_parameter_count(const Oscillator *oscillator) {
    return oscillator->system.names.count - oscillator->system.variable_count;
}

/* A signal is unsigned, so a state is raised by half its range. */
static inline uint64_t oscillator_signal_value(const Program *program, int64_t state) {
    return (uint64_t)state + ((uint64_t)1 << (program->width - 1));
}

/* Fills in `extents`, and the solution or the program. */
bool oscillator_solve(Design *design, Part *part);
/* Reports a program that is too wide, at this place. */
bool oscillator_check_width(Design *design, const Part *part, Location at);

/* For a plot: the clocks that it needs for each point, and the most that it can use. */
void oscillator_reserve_time(Design *design, const Part *part, int needed, int useful);
void oscillator_choose_pace(Design *design, Part *part);
void oscillator_build(Plan *plan, const Part *part);
/* For a plot's module: `results`, which is made of the solver's, as it is at `solver.point`. */
Expr *oscillator_deliver(Plan *plan, const Part *part, const Layer *layer, Expr *results);
