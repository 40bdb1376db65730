/* One step of Euler's method as fixed-point operations. The C model runs this list, and the
 * hardware is built from it, so the two agree to the bit. */
#pragma once

#include "numeric/ode.h"

/* Every raw result fits in this many bits, so that the model needs only int64_t. */
enum { PROGRAM_MAX_WIDTH = 62 };
/* A wider multiplier works on the two halves of a factor, and takes a clock to add the results. */
enum { WIDEST_WHOLE_FACTOR = 21 };

typedef enum {
    DO_CONSTANT, /* `least` */
    DO_STATE,    /* variable `index`, before the step */
    DO_INPUT,    /* the signal of parameter `index` */
    DO_ADD,
    DO_SUBTRACT,
    DO_MULTIPLY,
    DO_ABS,
    DO_SIGN,
} Action;

typedef struct Operation Operation;

/* A result, moved left by `shift` bits, or right (rounding down) if that is negative. */
typedef struct {
    const Operation *of;
    int shift;
} Operand;

/* Its raw result loses its `dropped` low bits, and is then held between `least` and `greatest`. */
struct Operation {
    Action action;
    const char *name;
    int place; /* in the program */
    int index;
    Operand left, right;
    int raw_width, dropped;
    int64_t least, greatest;
    bool saturates; /* whether it can pass those limits */
    int fraction;   /* the result counts units of 2^-fraction */
    double usual;   /* a bound on its magnitude while the states stay as in the trial run */
    int ready;      /* clocks into the step; the solver has one multiplier */
};

/* A parameter that is `offset` + `scale` times an unsigned signal. A constant has no bits. */
typedef struct {
    double offset, scale;
    int bits;
} Dial;

/* What a trial run saw of a variable. */
typedef struct {
    double least, greatest, stride; /* the last is the largest change in one step */
} Extent;

typedef struct {
    Arena *arena;
    int precision;       /* bits of a multiplier's operand */
    int width, fraction; /* of the states */
    LIST(Operation *) operations;
    int variable_count;
    const Operation **states, **next_states;
    int64_t *initial;
    int multiplications;
    LIST(bool) multiplier_taken; /* by clock */
    int length;                  /* the clock in which every result is ready */
    bool too_wide;               /* some value needs more than PROGRAM_MAX_WIDTH bits */
} Program;

/* A pixel's place for a variable: `first` at the value `from`, up to `last` at the value `to`. */
typedef struct {
    int variable;
    double from, to;
    int first, last;
} Gauge;

/* The equations may hold only what program_cannot_do() passes. `dials` has an entry for each
 * parameter, and `extents` one for each variable. */
Program *program_compile(Arena *arena, const OdeSystem *system, const Dial *dials,
                         const Extent *extents, double step, int precision);
/* The first node that a program cannot work out, or NULL. */
const Expression *program_cannot_do(const Expression *expression, int variable_count,
                                    const Dial *dials);
/* Its result follows the state after the step. */
const Operation *program_add_gauge(Program *program, const char *name, Gauge gauge);

/* Fills `results`, by place, and moves `state` on by a step. `inputs` is by parameter. */
void program_run(const Program *program, int64_t *state, const uint64_t *inputs, int64_t *results);

/* The bits of a two's complement number that holds both. */
int signed_bits(int64_t least, int64_t greatest);
int64_t shifted(int64_t value, int shift);

/* Into the multiplier's registers, through it, and out to the result's register. */
static inline int multiply_clocks(const Program *program) {
    return program->precision > WIDEST_WHOLE_FACTOR ? 4 : 3;
}

static inline int operation_width(const Operation *operation) {
    return signed_bits(operation->least, operation->greatest);
}

static inline int operand_width(Operand operand) {
    int width = operation_width(operand.of) + operand.shift;
    return width > 1 ? width : 1;
}
