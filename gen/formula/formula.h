/* Expressions on signals, in exact whole numbers: their text, their ranges and their values. */
#pragma once

#include "formula/bounds.h"

enum { FORMULA_MAX_NESTING = 64, FORMULA_MAX_STEPS = 1024 };

typedef enum {
    STEP_NUMBER,
    STEP_OPERAND,
    STEP_INVERT,
    STEP_NEGATE,
    STEP_MULTIPLY,
    STEP_ADD,
    STEP_SUBTRACT,
    STEP_SHIFT_LEFT,
    STEP_SHIFT_RIGHT,
    STEP_BIT_AND,
    STEP_BIT_XOR,
    STEP_BIT_OR,
    STEP_CHOOSE,
    /* The rest give 0 or 1. */
    STEP_EQUAL,
    STEP_UNEQUAL,
    STEP_LESS,
    STEP_AT_MOST,
    STEP_GREATER,
    STEP_AT_LEAST,
    STEP_NOT,
    STEP_AND,
    STEP_OR,
} StepKind;

/* A signal, or a slice of one. */
typedef struct {
    const char *name;
    int offset; /* in the formula's text */
    bool is_slice;
    int high, low;
    /* For the caller to fill in, before formula_measure(). */
    int width;
    ValueBounds range;
} FormulaOperand;

typedef struct FormulaStep {
    StepKind kind;
    int offset;
    uint64_t number; /* its value; an operand's place in the list; or the bits that `~` flips */
    bool in_hex;     /* how a number was written */
    struct FormulaStep *part[3];
    ValueBounds range; /* once measured, going by the range of each part alone */
} FormulaStep;

typedef struct {
    const char *text; /* on one line, with single spaces */
    FormulaStep *root;
    LIST(FormulaOperand) operands;
    bool is_bare; /* just a signal or a slice */
} Formula;

typedef struct {
    const char *message;
    int offset; /* in the text as it was given */
} FormulaError;

/* NULL after an error. */
Formula *formula_parse(Arena *arena, const char *text, FormulaError *error);
/* Has it give 1 for anything but 0. */
void formula_make_truth(Arena *arena, Formula *formula);
/* Works out every step's range, and refuses one of more than 64 bits. */
bool formula_measure(Formula *formula, FormulaError *error);

/* Gives the value of the operand at a place in the formula's list. */
typedef struct {
    uint64_t (*value)(const void *owner, int place);
    const void *owner;
} OperandValues;

/* The value of a measured step, in two's complement. */
uint64_t step_value(const FormulaStep *step, OperandValues operands);
/* The same for a comparison whose two sides are given. */
bool step_compares(const FormulaStep *step, uint64_t left, uint64_t right);

static inline int step_parts(const FormulaStep *step) {
    if (step->kind == STEP_NUMBER || step->kind == STEP_OPERAND)
        return 0;
    if (step->kind == STEP_INVERT || step->kind == STEP_NEGATE || step->kind == STEP_NOT)
        return 1;
    return step->kind == STEP_CHOOSE ? 3 : 2;
}

static inline bool step_is_comparison(const FormulaStep *step) {
    return step->kind >= STEP_EQUAL && step->kind <= STEP_AT_LEAST;
}

/* The values of both sides of a comparison. */
static inline ValueBounds step_compared(const FormulaStep *step) {
    return bounds_join(step->part[0]->range, step->part[1]->range);
}
