/* Combinational expressions on unsigned vectors. They fold constants as they are built, so a
 * feature that is off leaves nothing behind. */
#pragma once

#include "base/text.h"

typedef struct Circuit Circuit;
typedef struct Net Net;

typedef enum {
    OP_CONSTANT,
    OP_NET,
    OP_SLICE,
    OP_CONCAT,
    OP_EXTEND,
    OP_SIGN_EXTEND,
    OP_NOT,
    OP_AND,
    OP_OR,
    OP_XOR,
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_TIMES,
    OP_EQUAL,
    OP_UNEQUAL,
    OP_LESS,
    OP_AT_LEAST,
    OP_GREATER,
    OP_AT_MOST,
    OP_MUX,
} Op;

/* A constant with a name. Each module that uses it declares it. */
typedef struct {
    const char *name;
    int width; /* of a pattern of bits; 0 for a number, which only parameters take */
    int64_t value;
    const char *note; /* a comment, or NULL */
} Constant;

typedef struct Expr {
    Circuit *circuit;
    Op op;
    int width;
    uint64_t value;        /* OP_CONSTANT; any bits above 64 are 0 */
    bool in_hex;           /* OP_CONSTANT, as the spec wrote it */
    Net *net;              /* OP_NET and OP_SLICE */
    const Constant *named; /* OP_CONSTANT, if it prints as bits of this */
    int low;               /* OP_SLICE, and within `named` */
    struct Expr *operand[3];
    const struct Expr *meaning; /* of a trick: the plain test, for a comment */
} Expr;

Expr *ex_constant(Circuit *circuit, int width, uint64_t value); /* keeps the low `width` bits */
Expr *ex_named(Circuit *circuit, Constant constant);
Expr *ex_true(Circuit *circuit);
Expr *ex_false(Circuit *circuit);
Expr *ex_like(const Expr *model, uint64_t value); /* a constant as wide as `model` */
Expr *ex_net(Circuit *circuit, Net *net);

bool ex_is_constant(const Expr *expr);
bool ex_is(const Expr *expr, uint64_t value);
bool ex_same(const Expr *a, const Expr *b);
/* More than wiring and inverters, so worth a register before further logic. */
bool ex_has_logic(const Expr *expr);

Expr *ex_slice(Expr *expr, int high, int low);
Expr *ex_bit(Expr *expr, int bit);
Expr *ex_top(Expr *expr, int bits);
Expr *ex_concat(Expr *high, Expr *low); /* either may be NULL */
Expr *ex_resize(Expr *expr, int width); /* adds zeros or drops the top bits */
Expr *ex_sign_extend(Expr *expr, int width);
Expr *ex_shift_left(Expr *expr, int bits);  /* grows */
Expr *ex_shift_right(Expr *expr, int bits); /* shrinks */

/* The narrower operand is extended with zeros. Sums and products wrap at the wider one's width. */
Expr *ex_not(Expr *expr);
Expr *ex_and(Expr *a, Expr *b);
Expr *ex_or(Expr *a, Expr *b);
Expr *ex_xor(Expr *a, Expr *b);
Expr *ex_add(Expr *a, Expr *b);
Expr *ex_subtract(Expr *a, Expr *b);
Expr *ex_times(Expr *a, Expr *b);
Expr *ex_plus(Expr *expr, int64_t amount);
/* Two's complement, as wide as both together. Takes a hardware multiplier. */
Expr *ex_multiply_signed(Expr *a, Expr *b);

Expr *ex_equal(Expr *a, Expr *b);
Expr *ex_less(Expr *a, Expr *b);
Expr *ex_greater(Expr *a, Expr *b);
Expr *ex_equals(Expr *expr, uint64_t value);
Expr *ex_below(Expr *expr, uint64_t limit);
/* Tests only the bits that are set in `value`. Counting up, that first holds at `value`. */
Expr *ex_reached(Expr *counter, uint64_t value);

Expr *ex_mux(Expr *condition, Expr *if_true, Expr *if_false);
