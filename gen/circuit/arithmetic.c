#include "circuit/arithmetic.h"

#include <inttypes.h>
#include <stdlib.h>

#include "base/numbers.h"

/* A partial sum is named by its terms, as gx_ne_2e_se, if they fit in this. Others are numbered. */
enum { LONGEST_TERMS_IN_A_NAME = 8 };

/* A partial sum: `value << shift`, there `ready` clocks after the terms. */
typedef struct {
    Expr *value;
    int shift, ready;
    int64_t largest;
    int64_t *weights; /* of each term in `value`, and last of the number 1 */
    const char *name;
} Partial;

typedef LIST(Partial) Partials;

typedef struct {
    Arena *arena;
    const char *stem; /* of the partial sums' names */
    Expr *enable;
    TextList labels; /* of the terms */
    int numbered;    /* partial sums so far */
    Partials made;   /* so that none is built twice */
} Tree;

static const char *net_name(const Expr *value) {
    return value->net ? value->net->name : value->operand[0] ? net_name(value->operand[0]) : "";
}

static bool has_word(Arena *arena, const char *name, const char *word) {
    return strstr(text_format(arena, "_%s_", name), text_format(arena, "_%s_", word)) != NULL;
}

/* The words of a term's name that tell it from the others: "red" among red_level and blue_level. */
static const char *label_of(Arena *arena, const Term *terms, int count, int index) {
    TextList words = text_split(arena, net_name(terms[index].value), "_"), telling = {0};
    FOR_EACH (word, words) {
        bool tells = false;
        for (int i = 0; i < count; i++)
            tells |= !ex_is_constant(terms[i].value) &&
                     !has_word(arena, net_name(terms[i].value), *word);
        if (tells)
            LIST_PUSH(arena, telling, *word);
    }
    return text_join(arena, telling.count ? telling : words, "_");
}

/* As "2 red + green - 128". */
static const char *formula_of(const Tree *tree, const int64_t *weights) {
    const char *text = "";
    for (int i = 0; i <= tree->labels.count; i++) {
        if (!weights[i])
            continue;
        const char *term = text_format(tree->arena, "%lld", llabs(weights[i]));
        if (i < tree->labels.count)
            term = llabs(weights[i]) == 1
                       ? tree->labels.items[i]
                       : text_format(tree->arena, "%s %s", term, tree->labels.items[i]);
        const char *sign = weights[i] < 0 ? (*text ? " - " : "-") : (*text ? " + " : "");
        text = text_format(tree->arena, "%s%s%s", text, sign, term);
    }
    return text;
}

static const char *name_of(Tree *tree, const int64_t *weights) {
    Arena *arena = tree->arena;
    if (tree->labels.count == 1 && !weights[1])
        return text_format(arena, "%s_times%" PRId64, tree->labels.items[0], weights[0]);
    const char *terms =
        text_replace(arena, text_replace(arena, formula_of(tree, weights), "+", "_"), " ", "");
    return strlen(terms) <= LONGEST_TERMS_IN_A_NAME
               ? text_format(arena, "%s_%s", tree->stem, terms)
               : text_format(arena, "%s_part%d", tree->stem, ++tree->numbered);
}

static Partial single(const Tree *tree, Expr *value, int64_t largest, int term, int64_t weight) {
    Partial partial = {.value = value,
                       .largest = largest,
                       .weights = NEW_ARRAY(tree->arena, int64_t, tree->labels.count + 1),
                       .name = tree->stem};
    partial.weights[term] = weight;
    if (term < tree->labels.count)
        partial.name = tree->labels.count == 1 ? tree->labels.items[term]
                                               : text_format(tree->arena, "%s_%s", tree->stem,
                                                             tree->labels.items[term]);
    return partial;
}

/* The partial sum at a later time, in a unit of `1 << shift`. */
static Expr *aligned(Tree *tree, Partial partial, int ready, int shift) {
    Expr *late = circuit_delay(partial.name, partial.value, ready - partial.ready, tree->enable);
    return ex_shift_left(late, partial.shift - shift);
}

static Partial add(Tree *tree, Partial a, Partial b) {
    int ready = max_int(a.ready, b.ready), shift = min_int(a.shift, b.shift);
    int64_t largest = (a.largest << (a.shift - shift)) + (b.largest << (b.shift - shift));
    Expr *left = ex_resize(aligned(tree, a, ready, shift), bits_for(largest));
    Expr *right = ex_resize(aligned(tree, b, ready, shift), bits_for(largest));
    Partial sum = {.shift = shift,
                   .ready = ready + 1,
                   .largest = largest,
                   .weights = NEW_ARRAY(tree->arena, int64_t, tree->labels.count + 1)};
    for (int i = 0; i <= tree->labels.count; i++)
        sum.weights[i] = (a.weights[i] << (a.shift - shift)) + (b.weights[i] << (b.shift - shift));
    FOR_EACH (twin, tree->made)
        if (twin->ready == sum.ready && twin->largest == largest &&
            !memcmp(twin->weights, sum.weights,
                    (size_t)(tree->labels.count + 1) * sizeof *sum.weights)) {
            sum.name = twin->name;
            sum.value = twin->value;
            return sum;
        }
    sum.name = name_of(tree, sum.weights);
    sum.value = circuit_stage(sum.name, ex_add(left, right), tree->enable);
    if (sum.value->net)
        sum.value->net->note = formula_of(tree, sum.weights);
    LIST_PUSH(tree->arena, tree->made, sum);
    return sum;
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
        return single(tree, ex_false(circuit), 0, 0, 0);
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
        LIST_PUSH(tree->arena, group, single(tree, terms[i].value, largest_of(terms[i]), i, 1));
    }
    spread(tree, total(tree, terms[first].value->circuit, group), terms[first].weight, sides);
}

/* "red" of red_sum. */
static const char *stem_of(Arena *arena, const char *name) {
    return text_ends_with(name, "_sum") ? text_copy(arena, name, strlen(name) - strlen("_sum"))
                                        : name;
}

static const char *formula_of_difference(const Tree *tree, Partial plus, Partial minus) {
    int64_t *weights = NEW_ARRAY(tree->arena, int64_t, tree->labels.count + 1);
    for (int i = 0; i <= tree->labels.count; i++)
        weights[i] = (plus.weights[i] << plus.shift) - (minus.weights[i] << minus.shift);
    return formula_of(tree, weights);
}

Sum arithmetic_sum(const char *name, const Term *terms, int count, int64_t constant, Expr *enable) {
    Circuit *circuit = terms[0].value->circuit;
    Tree tree = {.arena = circuit->arena, .stem = stem_of(circuit->arena, name), .enable = enable};
    for (int i = 0; i < count; i++)
        LIST_PUSH(tree.arena, tree.labels, label_of(tree.arena, terms, count, i));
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
        Partial partial =
            single(&tree, ex_constant(circuit, bits_for(odd), (uint64_t)odd), odd, count, odd);
        partial.shift = shift;
        LIST_PUSH(tree.arena, sides[constant < 0], partial);
    }
    int width = sum.least < 0 ? 1 + max_int(bits_for(sum.greatest), bits_for(-sum.least - 1))
                              : bits_for(sum.greatest);
    Partial plus = total(&tree, circuit, sides[0]), minus = total(&tree, circuit, sides[1]);
    sum.latency = max_int(plus.ready, minus.ready);
    sum.value = ex_resize(aligned(&tree, plus, sum.latency, 0), width);
    if (sides[1].count) {
        Expr *subtrahend = ex_resize(aligned(&tree, minus, sum.latency++, 0), width);
        sum.value = circuit_stage(name, ex_subtract(sum.value, subtrahend), enable);
        if (sum.value->net)
            sum.value->net->note = formula_of_difference(&tree, plus, minus);
    } else if (plus.ready && !plus.shift && plus.value->net) {
        plus.value->net->name = name;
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
