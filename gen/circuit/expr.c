#include "circuit/expr.h"

#include "base/numbers.h"
#include "circuit/circuit.h"

static Expr *make(Expr expr) {
    if (expr.width < 1)
        internal_error("an expression has %d bits", expr.width);
    return arena_copy(expr.circuit->arena, &expr, sizeof expr);
}

static Expr *operation(Op op, int width, Expr *a, Expr *b) {
    return make((Expr){.circuit = a->circuit, .op = op, .width = width, .operand = {a, b}});
}

Expr *ex_constant(Circuit *circuit, int width, uint64_t value) {
    return make((Expr){
        .circuit = circuit, .op = OP_CONSTANT, .width = width, .value = value & low_mask(width)});
}

Expr *ex_named(Circuit *circuit, Constant constant) {
    Expr *expr = ex_constant(circuit, constant.width, (uint64_t)constant.value);
    expr->named = arena_copy(circuit->arena, &constant, sizeof constant);
    return expr;
}

Expr *ex_true(Circuit *circuit) {
    return ex_constant(circuit, 1, 1);
}

Expr *ex_false(Circuit *circuit) {
    return ex_constant(circuit, 1, 0);
}

Expr *ex_like(const Expr *model, uint64_t value) {
    return ex_constant(model->circuit, model->width, value);
}

Expr *ex_net(Circuit *circuit, Net *net) {
    return make((Expr){.circuit = circuit, .op = OP_NET, .width = net->width, .net = net});
}

bool ex_is_constant(const Expr *expr) {
    return expr->op == OP_CONSTANT;
}

bool ex_is(const Expr *expr, uint64_t value) {
    return ex_is_constant(expr) && expr->value == value;
}

/* A constant that arithmetic in 64 bits gets right. */
static bool folds(const Expr *expr) {
    return ex_is_constant(expr) && expr->width <= 64;
}

static bool is_all_ones(const Expr *expr) {
    return folds(expr) && expr->value == low_mask(expr->width);
}

bool ex_same(const Expr *a, const Expr *b) {
    if (a == b || !a || !b)
        return a == b;
    return a->op == b->op && a->width == b->width && a->value == b->value && a->net == b->net &&
           (ex_is_constant(a) || a->low == b->low) && ex_same(a->operand[0], b->operand[0]) &&
           ex_same(a->operand[1], b->operand[1]) && ex_same(a->operand[2], b->operand[2]);
}

bool ex_has_logic(const Expr *expr) {
    return expr &&
           (expr->op > OP_NOT || ex_has_logic(expr->operand[0]) || ex_has_logic(expr->operand[1]));
}

static Expr *slice_of_constant(const Expr *whole, int width, int low) {
    Expr *part = ex_constant(whole->circuit, width, low < 64 ? whole->value >> low : 0);
    part->named = whole->named;
    part->low = whole->low + low;
    return part;
}

static Expr *slice_of_concat(Expr *upper, Expr *lower, int high, int low) {
    int split = lower->width;
    return ex_concat(high >= split ? ex_slice(upper, high - split, max_int(low - split, 0)) : NULL,
                     low < split ? ex_slice(lower, min_int(high, split - 1), low) : NULL);
}

Expr *ex_slice(Expr *expr, int high, int low) {
    if (low < 0 || high < low || high >= expr->width)
        internal_error("bits %d to %d of %d", high, low, expr->width);
    int width = high - low + 1;
    Expr *const *operand = expr->operand;
    if (width == expr->width)
        return expr;
    switch (expr->op) {
    case OP_CONSTANT:
        return slice_of_constant(expr, width, low);
    case OP_NET:
    case OP_SLICE:
        return make((Expr){.circuit = expr->circuit,
                           .op = OP_SLICE,
                           .width = width,
                           .net = expr->net,
                           .low = expr->low + low});
    case OP_CONCAT:
        return slice_of_concat(operand[0], operand[1], high, low);
    case OP_EXTEND:
        return slice_of_concat(ex_constant(expr->circuit, expr->width - operand[0]->width, 0),
                               operand[0], high, low);
    case OP_SIGN_EXTEND:
        if (low >= operand[0]->width - 1)
            return ex_sign_extend(operand[1], width);
        return ex_sign_extend(ex_slice(operand[0], min_int(high, operand[0]->width - 1), low),
                              width);
    case OP_NOT:
        return ex_not(ex_slice(operand[0], high, low));
    case OP_AND:
    case OP_OR:
    case OP_XOR:
        return (expr->op == OP_AND ? ex_and
                : expr->op == OP_OR
                    ? ex_or
                    : ex_xor)(ex_slice(operand[0], high, low), ex_slice(operand[1], high, low));
    case OP_MUX:
        return ex_mux(operand[0], ex_slice(operand[1], high, low), ex_slice(operand[2], high, low));
    default: /* Verilog-2001 slices only names */
        return ex_slice(circuit_wire("whole", expr), high, low);
    }
}

Expr *ex_bit(Expr *expr, int bit) {
    return ex_slice(expr, bit, bit);
}

Expr *ex_top(Expr *expr, int bits) {
    return ex_slice(expr, expr->width - 1, expr->width - bits);
}

Expr *ex_concat(Expr *high, Expr *low) {
    if (!high || !low)
        return high ? high : low;
    int width = high->width + low->width;
    if (ex_is(high, 0))
        return ex_resize(low, width);
    if (ex_is_constant(high) && ex_is_constant(low) && width <= 64)
        return ex_constant(high->circuit, width, high->value << low->width | low->value);
    if (high->op == OP_SLICE && low->op == OP_SLICE && high->net == low->net &&
        high->low == low->low + low->width)
        return ex_slice(ex_net(high->circuit, high->net), low->low + width - 1, low->low);
    return operation(OP_CONCAT, width, high, low);
}

Expr *ex_resize(Expr *expr, int width) {
    if (width <= expr->width)
        return ex_slice(expr, width - 1, 0);
    if (ex_is_constant(expr))
        return ex_constant(expr->circuit, width, expr->value);
    return operation(OP_EXTEND, width, expr->op == OP_EXTEND ? expr->operand[0] : expr, NULL);
}

Expr *ex_sign_extend(Expr *expr, int width) {
    if (width <= expr->width)
        return ex_resize(expr, width);
    Expr *sign = ex_top(
        expr->op > OP_CONCAT && expr->width > 1 ? (expr = circuit_wire("narrow", expr)) : expr, 1);
    if (ex_is(sign, 0))
        return ex_resize(expr, width);
    if (ex_is(sign, 1))
        return ex_concat(ex_not(ex_constant(expr->circuit, width - expr->width, 0)), expr);
    return operation(OP_SIGN_EXTEND, width, expr, sign);
}

Expr *ex_shift_left(Expr *expr, int bits) {
    return bits ? ex_concat(expr, ex_constant(expr->circuit, bits, 0)) : expr;
}

Expr *ex_shift_right(Expr *expr, int bits) {
    return bits < expr->width ? ex_slice(expr, expr->width - 1, bits) : ex_false(expr->circuit);
}

Expr *ex_not(Expr *expr) {
    static const Op opposites[][2] = {
        {OP_EQUAL, OP_UNEQUAL}, {OP_LESS, OP_AT_LEAST}, {OP_GREATER, OP_AT_MOST}};
    if (folds(expr))
        return ex_like(expr, ~expr->value);
    if (expr->op == OP_NOT)
        return expr->operand[0];
    for (int i = 0; i < 2 * COUNT_OF(opposites); i++) {
        if (expr->op == opposites[i / 2][i % 2]) {
            Expr *opposite = make(*expr);
            opposite->op = opposites[i / 2][1 - i % 2];
            return opposite;
        }
    }
    return operation(OP_NOT, expr->width, expr, NULL);
}

static void match_widths(Expr **a, Expr **b) {
    int width = max_int((*a)->width, (*b)->width);
    *a = ex_resize(*a, width);
    *b = ex_resize(*b, width);
}

/* For operators whose order does not matter: a constant goes on the right. */
static void arrange(Expr **a, Expr **b) {
    match_widths(a, b);
    if (ex_is_constant(*a)) {
        Expr *constant = *a;
        *a = *b;
        *b = constant;
    }
}

Expr *ex_and(Expr *a, Expr *b) {
    arrange(&a, &b);
    if (ex_is_constant(a))
        return ex_like(a, a->value & b->value);
    return ex_is(b, 0) || ex_same(a, b) ? b
           : is_all_ones(b)             ? a
                                        : operation(OP_AND, a->width, a, b);
}

Expr *ex_or(Expr *a, Expr *b) {
    arrange(&a, &b);
    if (ex_is_constant(a))
        return ex_like(a, a->value | b->value);
    return ex_is(b, 0) || ex_same(a, b) ? a : is_all_ones(b) ? b : operation(OP_OR, a->width, a, b);
}

Expr *ex_xor(Expr *a, Expr *b) {
    arrange(&a, &b);
    if (ex_is_constant(a) || ex_same(a, b))
        return ex_like(a, a->value ^ b->value);
    return ex_is(b, 0) ? a : is_all_ones(b) ? ex_not(a) : operation(OP_XOR, a->width, a, b);
}

Expr *ex_add(Expr *a, Expr *b) {
    arrange(&a, &b);
    if (folds(a))
        return ex_like(a, a->value + b->value);
    if (a->width == 1)
        return ex_xor(a, b);
    return ex_is(b, 0) ? a : operation(OP_ADD, a->width, a, b);
}

Expr *ex_subtract(Expr *a, Expr *b) {
    match_widths(&a, &b);
    if ((folds(a) && folds(b)) || ex_same(a, b))
        return ex_like(a, a->value - b->value);
    if (a->width == 1)
        return ex_xor(a, b);
    return ex_is(b, 0) ? a : operation(OP_SUBTRACT, a->width, a, b);
}

Expr *ex_times(Expr *a, Expr *b) {
    arrange(&a, &b);
    if (folds(a))
        return ex_like(a, a->value * b->value);
    if (a->width == 1)
        return ex_and(a, b);
    return ex_is(b, 0) ? b : ex_is(b, 1) ? a : operation(OP_TIMES, a->width, a, b);
}

Expr *ex_plus(Expr *expr, int64_t amount) {
    return amount < 0 ? ex_subtract(expr, ex_like(expr, 0 - (uint64_t)amount))
                      : ex_add(expr, ex_like(expr, (uint64_t)amount));
}

Expr *ex_multiply_signed(Expr *a, Expr *b) {
    /* Inside a larger Verilog expression, an unsigned neighbour would make it unsigned. */
    return circuit_wire("product", operation(OP_MULTIPLY, a->width + b->width, a, b));
}

static uint64_t largest_value(const Expr *expr) {
    return ex_is_constant(expr)
               ? expr->value
               : low_mask(expr->op == OP_EXTEND ? expr->operand[0]->width : expr->width);
}

Expr *ex_equal(Expr *a, Expr *b) {
    arrange(&a, &b);
    if (ex_is_constant(a) || ex_same(a, b))
        return ex_constant(a->circuit, 1, a->value == b->value);
    if (a->op == OP_EXTEND && ex_is_constant(b))
        return ex_equals(a->operand[0], b->value);
    return a->width == 1 ? ex_not(ex_xor(a, b)) : operation(OP_EQUAL, 1, a, b);
}

/* Linters warn of a comparison whose outcome is fixed, so those must fold. */
Expr *ex_less(Expr *a, Expr *b) {
    match_widths(&a, &b);
    if (ex_is(b, 0) || ex_same(a, b) || (folds(a) && a->value >= largest_value(b)))
        return ex_false(a->circuit);
    if (folds(b) && largest_value(a) < b->value)
        return ex_true(a->circuit);
    return a->width == 1 ? ex_and(ex_not(a), b) : operation(OP_LESS, 1, a, b);
}

Expr *ex_greater(Expr *a, Expr *b) {
    Expr *less = ex_less(b, a);
    return less->op == OP_LESS ? operation(OP_GREATER, 1, less->operand[1], less->operand[0])
                               : less;
}

Expr *ex_equals(Expr *expr, uint64_t value) {
    return value > low_mask(expr->width) ? ex_false(expr->circuit)
                                         : ex_equal(expr, ex_like(expr, value));
}

Expr *ex_below(Expr *expr, uint64_t limit) {
    return limit > low_mask(expr->width) ? ex_true(expr->circuit)
                                         : ex_less(expr, ex_like(expr, limit));
}

Expr *ex_reached(Expr *counter, uint64_t value) {
    if (!value || value >= low_mask(counter->width))
        return value ? ex_equals(counter, value) : ex_true(counter->circuit);
    Expr *test = value & (value - 1) ? ex_equals(ex_and(counter, ex_like(counter, value)), value)
                                     : ex_bit(counter, __builtin_ctzll(value));
    test = make(*test);
    test->meaning = ex_equals(counter, value);
    return test;
}

Expr *ex_mux(Expr *condition, Expr *if_true, Expr *if_false) {
    if (condition->width != 1)
        internal_error("a condition has %d bits", condition->width);
    match_widths(&if_true, &if_false);
    if (ex_is_constant(condition) || ex_same(if_true, if_false))
        return ex_is(condition, 1) ? if_true : if_false;
    if (if_true->width == 1 && ex_is_constant(if_true))
        return if_true->value ? ex_or(condition, if_false) : ex_and(ex_not(condition), if_false);
    if (if_false->width == 1 && ex_is_constant(if_false))
        return if_false->value ? ex_or(ex_not(condition), if_true) : ex_and(condition, if_true);
    if (condition->op == OP_NOT)
        return ex_mux(condition->operand[0], if_false, if_true);
    return make((Expr){.circuit = condition->circuit,
                       .op = OP_MUX,
                       .width = if_true->width,
                       .operand = {condition, if_true, if_false}});
}
