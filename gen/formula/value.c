/* What a formula can come to, and what it does come to. */
#include "base/numbers.h"
#include "formula/formula.h"

#define SIGN_BIT ((uint64_t)1 << 63)

static ValueBounds range_of(const Formula *formula, const FormulaStep *step) {
    if (step->kind == STEP_NUMBER)
        return bounds_between(step->number, step->number);
    if (step->kind == STEP_OPERAND)
        return formula->operands.items[step->number].range;
    ValueBounds a = step->part[0]->range, b = step_parts(step) > 1 ? step->part[1]->range : a;
    switch (step->kind) {
    case STEP_INVERT:
        return bounds_between(step->number - a.most.size, step->number - a.least.size);
    case STEP_NEGATE:
        return bounds_negate(a);
    case STEP_MULTIPLY:
        return bounds_multiply(a, b);
    case STEP_ADD:
        return bounds_add(a, b);
    case STEP_SUBTRACT:
        return bounds_add(a, bounds_negate(b));
    case STEP_SHIFT_LEFT:
        return bounds_shift_left(a, b.most.size);
    case STEP_SHIFT_RIGHT:
        return bounds_shift_right(a, b.most.size);
    case STEP_BIT_AND:
        return bounds_bitwise('&', a, b);
    case STEP_BIT_XOR:
        return bounds_bitwise('^', a, b);
    case STEP_BIT_OR:
        return bounds_bitwise('|', a, b);
    case STEP_CHOOSE:
        return bounds_join(b, step->part[2]->range);
    default:
        return bounds_between(0, 1);
    }
}

static bool refuse(FormulaError *error, const FormulaStep *step, const char *message) {
    *error = (FormulaError){message, step->offset};
    return false;
}

static bool measure(const Formula *formula, FormulaStep *step, FormulaError *error) {
    for (int i = 0; i < step_parts(step); i++)
        if (!measure(formula, step->part[i], error))
            return false;
    const FormulaStep *first = step->part[0], *second = step->part[1];
    if (step->kind == STEP_INVERT)
        step->number = first->kind == STEP_INVERT
                           ? first->number
                           : low_mask(formula->operands.items[first->number].width);
    if ((step->kind == STEP_SHIFT_LEFT || step->kind == STEP_SHIFT_RIGHT) &&
        (!bounds_is_single(second->range) || second->range.least.negative))
        return refuse(error, step,
                      "a shift takes a fixed number of places, 0 or more, as in 'x << 2'");
    step->range = range_of(formula, step);
    if (bounds_width(step_is_comparison(step) ? step_compared(step) : step->range) > 64)
        return refuse(error, step,
                      "this step can take more than 64 bits; use slices, or shift right earlier");
    return true;
}

bool formula_measure(Formula *formula, FormulaError *error) {
    return measure(formula, formula->root, error);
}

bool step_compares(const FormulaStep *step, uint64_t left, uint64_t right) {
    if (step_compared(step).least.negative) {
        left ^= SIGN_BIT;
        right ^= SIGN_BIT;
    }
    if (left == right)
        return step->kind == STEP_EQUAL || step->kind == STEP_AT_MOST ||
               step->kind == STEP_AT_LEAST;
    if (left < right)
        return step->kind == STEP_UNEQUAL || step->kind == STEP_LESS || step->kind == STEP_AT_MOST;
    return step->kind == STEP_UNEQUAL || step->kind == STEP_GREATER || step->kind == STEP_AT_LEAST;
}

static uint64_t shifted_right(const FormulaStep *step, uint64_t value, uint64_t places) {
    uint64_t sign = step->range.least.negative && value & SIGN_BIT ? UINT64_MAX : 0;
    return places < 64 ? ((value ^ sign) >> places) ^ sign : sign;
}

/* No step leaves its range, so sums and products that wrap at 64 bits are exact. */
uint64_t step_value(const FormulaStep *step, OperandValues operands) {
    uint64_t a = step_parts(step) > 0 ? step_value(step->part[0], operands) : 0,
             b = step_parts(step) > 1 ? step_value(step->part[1], operands) : 0;
    switch (step->kind) {
    case STEP_NUMBER:
        return step->number;
    case STEP_OPERAND:
        return operands.value(operands.owner, (int)step->number);
    case STEP_INVERT:
        return a ^ step->number;
    case STEP_NEGATE:
        return 0 - a;
    case STEP_MULTIPLY:
        return a * b;
    case STEP_ADD:
        return a + b;
    case STEP_SUBTRACT:
        return a - b;
    case STEP_SHIFT_LEFT:
        return b < 64 ? a << b : 0;
    case STEP_SHIFT_RIGHT:
        return shifted_right(step, a, b);
    case STEP_BIT_AND:
        return a & b;
    case STEP_BIT_XOR:
        return a ^ b;
    case STEP_BIT_OR:
        return a | b;
    case STEP_CHOOSE:
        return a ? b : step_value(step->part[2], operands);
    case STEP_NOT:
        return !a;
    case STEP_AND:
        return a && b;
    case STEP_OR:
        return a || b;
    default:
        return step_compares(step, a, b);
    }
}
