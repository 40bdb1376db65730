/* The right-hand sides of equations: text to a tree, and the tree's value.
 *
 * From loosest to tightest: `+ -`, `* /`, a sign, `^` (or `**`). So -x^2 is -(x^2), and a^2^3 is
 * a^(2^3). An exponent is a whole constant, and may be negative. There are round brackets, numbers
 * (1, .5, 2e-3), `pi` and the functions sin, cos, abs, exp, tanh and sign. Pasted − × · ÷ π and
 * exponents such as x² work too. Names are case-sensitive, may hold Greek letters, and hide `pi`.
 */
#pragma once

#include "base/text.h"

enum {
    EXPRESSION_MAX_BYTES = 4000, /* which also bounds the depth of the tree */
    EXPRESSION_MAX_NESTING = 64,
    EXPRESSION_MAX_EXPONENT = 64,
};

typedef enum {
    EXPRESSION_NUMBER,
    EXPRESSION_NAME,
    /* These have `left` and `right`. */
    EXPRESSION_ADD,
    EXPRESSION_SUBTRACT,
    EXPRESSION_MULTIPLY,
    EXPRESSION_DIVIDE,
    /* These have only `left`. */
    EXPRESSION_NEGATE,
    EXPRESSION_POWER,
    EXPRESSION_SIN,
    EXPRESSION_COS,
    EXPRESSION_ABS,
    EXPRESSION_EXP,
    EXPRESSION_TANH,
    EXPRESSION_SIGN, /* -1, 0 or 1 */
} ExpressionKind;

/* A part that holds no name, such as 8/3, is already folded into one finite number. */
typedef struct Expression {
    ExpressionKind kind;
    int offset; /* characters before this number, name, operator or function in the text */
    const struct Expression *left, *right;
    double number; /* of a NUMBER */
    int name;      /* of a NAME: its index in `names` */
    int exponent;  /* of a POWER */
} Expression;

typedef struct {
    const char *message; /* the cause and the likely fix */
    int offset;          /* characters before the fault: add it to the text's column */
} ExpressionError;

/* `names` are the variables and parameters that the text may use. NULL on failure. */
const Expression *expression_parse(Arena *arena, const char *text, TextList names,
                                   ExpressionError *error);

/* `values[i]` is the value of `names[i]`. A division by zero gives an infinity or NaN. */
double expression_value(const Expression *expression, const double *values);
/* The operand that this node divides by, or NULL if it does not divide. */
const Expression *expression_divisor(const Expression *expression);
/* The DIVIDE, or the POWER with a negative exponent, that divides by zero there, or NULL. */
const Expression *expression_zero_division(const Expression *expression, const double *values);

/* As in "sin"; NULL if the kind is no function. */
const char *expression_function_name(ExpressionKind kind);
