/* A sum, a product or a bitwise step needs no more bits of its parts than it gives, so each step is
 * asked for just the low bits that matter, in two's complement. */
#include "plan/formula.h"

typedef struct {
    Plan *plan;
    const Signal *signal;
} Builder;

static Expr *build(const Builder *builder, const FormulaStep *step, int bits);

static const char *name_for(const Builder *builder, const char *role) {
    return plan_name(builder->plan, "%s_%s", builder->signal->net_name, role);
}

/* GHDL 2.0 synthesises a constant of 64 bits wrongly if its lower half is 0, so the upper half
 * becomes a wire. */
static Expr *without_half_constants(const Builder *builder, Expr *expr) {
    if (ex_is_constant(expr) && expr->width == 64 && expr->value && !(uint32_t)expr->value) {
        Expr *upper = circuit_declare(expr->circuit, name_for(builder, "upper_half"), 32);
        circuit_drive(upper, ex_top(expr, 32));
        return ex_shift_left(upper, 32);
    }
    for (int i = 0; i < COUNT_OF(expr->operand) && expr->operand[i]; i++)
        expr->operand[i] = without_half_constants(builder, expr->operand[i]);
    return expr;
}

static Expr *named(const Builder *builder, const char *role, Expr *value) {
    return value->op <= OP_SLICE
               ? value
               : circuit_wire(name_for(builder, role), without_half_constants(builder, value));
}

static int width_of(const FormulaStep *step) {
    return bounds_width(step->range);
}

static Expr *build_truth(const Builder *builder, const FormulaStep *step) {
    return ex_not(ex_equals(build(builder, step, width_of(step)), 0));
}

/* Linters warn of a comparison whose outcome is fixed. */
static bool is_decided(const FormulaStep *step, bool *outcome) {
    ValueBounds a = step->part[0]->range, b = step->part[1]->range;
    *outcome = step_compares(step, wide_bits(a.least), wide_bits(b.most));
    if (step->kind == STEP_EQUAL || step->kind == STEP_UNEQUAL)
        return wide_is_less(a.most, b.least) || wide_is_less(b.most, a.least);
    return *outcome == step_compares(step, wide_bits(a.most), wide_bits(b.least));
}

static Expr *build_comparison(const Builder *builder, const FormulaStep *step) {
    bool outcome;
    if (is_decided(step, &outcome))
        return ex_constant(builder->plan->circuit, 1, outcome);
    ValueBounds both = step_compared(step);
    Expr *a = build(builder, step->part[0], bounds_width(both));
    Expr *b = build(builder, step->part[1], bounds_width(both));
    if (step->kind == STEP_EQUAL || step->kind == STEP_UNEQUAL)
        return step->kind == STEP_EQUAL ? ex_equal(a, b) : ex_not(ex_equal(a, b));
    /* Both sides are raised until neither is negative. */
    if (both.least.negative) {
        a = ex_add(a, ex_like(a, both.least.size));
        b = ex_add(b, ex_like(b, both.least.size));
    }
    Expr *strictly =
        step->kind == STEP_LESS || step->kind == STEP_AT_LEAST ? ex_less(a, b) : ex_greater(a, b);
    return step->kind == STEP_LESS || step->kind == STEP_GREATER ? strictly : ex_not(strictly);
}

static Expr *build_test(const Builder *builder, const FormulaStep *step) {
    if (step_is_comparison(step))
        return build_comparison(builder, step);
    Expr *first = build_truth(builder, step->part[0]);
    if (step->kind == STEP_NOT)
        return ex_not(first);
    Expr *second = build_truth(builder, step->part[1]);
    return step->kind == STEP_AND ? ex_and(first, second) : ex_or(first, second);
}

static Expr *build_shift(const Builder *builder, const FormulaStep *step, int bits) {
    const FormulaStep *value = step->part[0];
    uint64_t size = step->part[1]->range.most.size;
    int places = size < 64 ? (int)size : 64, width = width_of(value);
    bool is_signed = value->range.least.negative;
    if (step->kind == STEP_SHIFT_LEFT)
        return places < bits ? ex_shift_left(build(builder, value, bits - places), places)
                             : ex_constant(builder->plan->circuit, bits, 0);
    places = min_int(places, width - 1);
    Expr *whole = build(builder, value, min_int(width, bits + places));
    Expr *kept = ex_shift_right(named(builder, "unshifted", whole), places);
    return is_signed ? ex_sign_extend(kept, bits) : ex_resize(kept, bits);
}

static Expr *build_choice(const Builder *builder, const FormulaStep *step, int bits) {
    Expr *condition = build_truth(builder, step->part[0]);
    /* A choice between single bits prints its condition twice. */
    if (bits == 1)
        condition = named(builder, "condition", condition);
    Expr *first = build(builder, step->part[1], bits);
    return ex_mux(condition, first, build(builder, step->part[2], bits));
}

static Expr *build_arithmetic(const Builder *builder, const FormulaStep *step, int bits) {
    static Expr *(*const operations[])(Expr *, Expr *) = {
        [STEP_MULTIPLY] = ex_times, [STEP_ADD] = ex_add,     [STEP_SUBTRACT] = ex_subtract,
        [STEP_BIT_AND] = ex_and,    [STEP_BIT_XOR] = ex_xor, [STEP_BIT_OR] = ex_or};
    Expr *first = build(builder, step->part[0], bits);
    if (step->kind == STEP_NEGATE)
        return ex_subtract(ex_like(first, 0), first);
    return operations[step->kind](first, build(builder, step->part[1], bits));
}

static Expr *build(const Builder *builder, const FormulaStep *step, int bits) {
    if (bounds_is_single(step->range)) {
        Expr *number = ex_constant(builder->plan->circuit, bits, wide_bits(step->range.least));
        number->in_hex = step->in_hex;
        return number;
    }
    if (step->kind >= STEP_EQUAL)
        return ex_resize(build_test(builder, step), bits);
    switch (step->kind) {
    case STEP_OPERAND:
        return ex_resize(
            plan_signal_now(builder->plan, &builder->signal->derivation->operands[step->number]),
            bits);
    case STEP_INVERT:
        return ex_resize(
            ex_not(build(builder, step->part[0], min_int(bits, bits_for((int64_t)step->number)))),
            bits);
    case STEP_SHIFT_LEFT:
    case STEP_SHIFT_RIGHT:
        return build_shift(builder, step, bits);
    case STEP_CHOOSE:
        return build_choice(builder, step, bits);
    default:
        return build_arithmetic(builder, step, bits);
    }
}

Expr *plan_formula(Plan *plan, const Signal *signal) {
    Builder builder = {plan, signal};
    return without_half_constants(
        &builder, build(&builder, signal->derivation->formula->root, signal->width));
}
