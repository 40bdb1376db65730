/* Pipelined arithmetic with constants, from shifts and adds: one adder between registers. */
#pragma once

#include "circuit/circuit.h"

typedef struct {
    Expr *value; /* unsigned */
    int64_t weight;
    int64_t largest; /* of `value`; 0 stands for all ones */
} Term;

typedef struct {
    Expr *value; /* two's complement if `least` is negative */
    int64_t least, greatest;
    int latency; /* in enabled clocks */
} Sum;

/* `constant` plus every value times its weight. The last register is `name`; if that is red_sum,
 * those before it are red_part1 and the like. */
Sum arithmetic_sum(const char *name, const Term *terms, int count, int64_t constant, Expr *enable);
/* `value` / `divisor`, rounded down, for values up to `largest`. */
Sum arithmetic_divide(const char *name, Expr *value, int64_t largest, int divisor, Expr *enable);
/* The sum shifted right, then held between 0 and the largest number of `bits` bits. No register. */
Expr *arithmetic_saturate(Sum sum, int shift, int bits);
