#include "circuit/arithmetic.h"

#include <stdlib.h>

#include "base/numbers.h"

/* A partial sum: `value << shift`, there `ready` clocks after the terms. */
typedef struct {
    Expr *value;
    int shift, ready;
    int64_t largest;
} Partial;

typedef LIST(Partial) Partials;

typedef struct {
    Arena *arena;
    const char *name;
    Expr *enable;
    int registers;
} Tree;

static Expr *stage(Tree *tree, Expr *value) {
    return circuit_stage(text_format(tree->arena, "%s_%d", tree->name, ++tree->registers), value,
                         tree->enable);
}

/* The partial sum at a later time, in a unit of `1 << shift`. */
static Expr *aligned(Tree *tree, Partial partial, int ready, int shift) {
    for (; partial.ready < ready; partial.ready++)
        partial.value = stage(tree, partial.value);
    return ex_shift_left(partial.value, partial.shift - shift);
}

static Partial add(Tree *tree, Partial a, Partial b) {
    int ready = max_int(a.ready, b.ready), shift = min_int(a.shift, b.shift);
    int64_t largest = (a.largest << (a.shift - shift)) + (b.largest << (b.shift - shift));
    Expr *left = ex_resize(aligned(tree, a, ready, shift), bits_for(largest));
    Expr *right = ex_resize(aligned(tree, b, ready, shift), bits_for(largest));
    return (Partial){stage(tree, ex_add(left, right)), shift, ready + 1, largest};
}

/* Adding the earliest first keeps the tree shallow, and like with like keeps adders narrow. */
static Partial take_earliest(Partials *partials) {
    Partial *best = partials->items;
    FOR_EACH (partial, *partials)
        if (partial->ready < best->ready ||
            (partial->ready == best->ready && partial->shift < best->shift))
            best = partial;
    Partial taken = *best;
    memmove(best, best + 1, (size_t)(partials->items + --partials->count - best) * sizeof *best);
    return taken;
}

static Partial total(Tree *tree, Circuit *circuit, Partials partials) {
    if (!partials.count)
        return (Partial){ex_false(circuit), 0, 0, 0};
    while (partials.count > 1) {
        Partial first = take_earliest(&partials), second = take_earliest(&partials);
        LIST_PUSH(tree->arena, partials, add(tree, first, second));
    }
    return partials.items[0];
}

/* Writes the weight with the fewest powers of two, as 7 = 8 - 1. */
static void spread(Tree *tree, Partial partial, int64_t weight, Partials sides[2]) {
    bool negative = weight < 0;
    for (weight = llabs(weight); weight; weight >>= 1, partial.shift++) {
        if (weight % 2 == 0)
            continue;
        bool borrow = weight % 4 == 3 && weight > 3;
        LIST_PUSH(tree->arena, sides[negative != borrow], partial);
        weight += borrow;
    }
}

static int64_t largest_of(Term term) {
    return term.largest ? term.largest : (int64_t)low_mask(term.value->width);
}

/* Terms of one weight are added first, so that the weight is applied once. */
static void add_terms_like(Tree *tree, const Term *terms, int count, int first, Partials sides[2]) {
    Partials group = {0};
    for (int i = 0; i < count; i++) {
        if (terms[i].weight != terms[first].weight || ex_is_constant(terms[i].value))
            continue;
        if (i < first)
            return;
        LIST_PUSH(tree->arena, group, (Partial){terms[i].value, 0, 0, largest_of(terms[i])});
    }
    spread(tree, total(tree, terms[first].value->circuit, group), terms[first].weight, sides);
}

Sum arithmetic_sum(const char *name, const Term *terms, int count, int64_t constant, Expr *enable) {
    Circuit *circuit = terms[0].value->circuit;
    Tree tree = {circuit->arena, name, enable, 0};
    Partials sides[2] = {{0}};
    Sum sum = {0};
    for (int i = 0; i < count; i++) {
        if (ex_is_constant(terms[i].value)) {
            constant += (int64_t)terms[i].value->value * terms[i].weight;
        } else if (terms[i].weight) {
            *(terms[i].weight < 0 ? &sum.least : &sum.greatest) +=
                largest_of(terms[i]) * terms[i].weight;
            add_terms_like(&tree, terms, count, i, sides);
        }
    }
    sum.least += constant;
    sum.greatest += constant;
    if (constant) {
        int shift = __builtin_ctzll((uint64_t)constant);
        int64_t odd = llabs(constant) >> shift;
        LIST_PUSH(tree.arena, sides[constant < 0],
                  (Partial){ex_constant(circuit, bits_for(odd), (uint64_t)odd), shift, 0, odd});
    }
    int width = sum.least < 0 ? 1 + max_int(bits_for(sum.greatest), bits_for(-sum.least - 1))
                              : bits_for(sum.greatest);
    Partial plus = total(&tree, circuit, sides[0]), minus = total(&tree, circuit, sides[1]);
    sum.latency = max_int(plus.ready, minus.ready);
    sum.value = ex_resize(aligned(&tree, plus, sum.latency, 0), width);
    if (sides[1].count) {
        Expr *subtrahend = ex_resize(aligned(&tree, minus, sum.latency++, 0), width);
        sum.value = circuit_stage(name, ex_subtract(sum.value, subtrahend), enable);
    }
    return sum;
}

Sum arithmetic_divide(const char *name, Expr *value, int64_t largest, int divisor, Expr *enable) {
    Sum quotient = {ex_false(value->circuit), 0, largest / divisor, 0};
    if (!quotient.greatest)
        return quotient;
    /* The rounded-up reciprocal is exact while its excess, times the value, stays below 1. */
    int shift = 0;
    int64_t factor = 1;
    while ((factor * divisor - ((int64_t)1 << shift)) * largest >= (int64_t)1 << shift)
        factor = (((int64_t)1 << ++shift) + divisor - 1) / divisor;
    Sum product = arithmetic_sum(name, &(Term){value, factor, largest}, 1, 0, enable);
    quotient.value = ex_resize(ex_shift_right(product.value, shift), bits_for(quotient.greatest));
    quotient.latency = product.latency;
    return quotient;
}

Expr *arithmetic_saturate(Sum sum, int shift, int bits) {
    Circuit *circuit = sum.value->circuit;
    if (sum.greatest <= 0)
        return ex_constant(circuit, bits, 0);
    Expr *magnitude = ex_shift_right(ex_resize(sum.value, bits_for(sum.greatest)), shift);
    Expr *result = ex_resize(magnitude, bits);
    if (magnitude->width > bits)
        result = ex_mux(ex_not(ex_equals(ex_shift_right(magnitude, bits), 0)),
                        ex_like(result, UINT64_MAX), result);
    return sum.least < 0 ? ex_mux(ex_top(sum.value, 1), ex_like(result, 0), result) : result;
}
