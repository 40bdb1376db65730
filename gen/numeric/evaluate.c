#include <math.h>
#include <stdlib.h>

#include "numeric/expression.h"

/* By multiplying, which is quicker than pow() and the same on every machine. */
static double whole_power(double base, int exponent) {
    double result = 1;
    for (int left = abs(exponent); left; left >>= 1) {
        if (left & 1)
            result *= base;
        base *= base;
    }
    return exponent < 0 ? 1 / result : result;
}

static double operation_value(const Expression *node, const double *values);

/* Half of a tree is leaves, which this spares a call. */
static inline double value_of(const Expression *node, const double *values) {
    if (node->kind == EXPRESSION_NAME)
        return values[node->name];
    return node->kind == EXPRESSION_NUMBER ? node->number : operation_value(node, values);
}

static double operation_value(const Expression *node, const double *values) {
    double left = value_of(node->left, values);
    switch (node->kind) {
    case EXPRESSION_ADD:
        return left + value_of(node->right, values);
    case EXPRESSION_SUBTRACT:
        return left - value_of(node->right, values);
    case EXPRESSION_MULTIPLY:
        return left * value_of(node->right, values);
    case EXPRESSION_DIVIDE:
        return left / value_of(node->right, values);
    case EXPRESSION_NEGATE:
        return -left;
    case EXPRESSION_POWER:
        return whole_power(left, node->exponent);
    case EXPRESSION_SIN:
        return sin(left);
    case EXPRESSION_COS:
        return cos(left);
    case EXPRESSION_ABS:
        return fabs(left);
    case EXPRESSION_EXP:
        return exp(left);
    case EXPRESSION_TANH:
        return tanh(left);
    case EXPRESSION_SIGN:
        return isnan(left) ? left : (left > 0) - (left < 0);
    default:
        internal_error("expression kind %d is no operation", node->kind);
    }
}

double expression_value(const Expression *expression, const double *values) {
    return value_of(expression, values);
}

const Expression *expression_zero_division(const Expression *expression, const double *values) {
    if (!expression || !expression->left)
        return NULL;
    const Expression *found = expression_zero_division(expression->left, values);
    if (!found)
        found = expression_zero_division(expression->right, values);
    if (found)
        return found;
    const Expression *divisor = expression_divisor(expression);
    return divisor && value_of(divisor, values) == 0 ? expression : NULL;
}

const Expression *expression_divisor(const Expression *expression) {
    if (expression->kind == EXPRESSION_DIVIDE)
        return expression->right;
    bool inverts = expression->kind == EXPRESSION_POWER && expression->exponent < 0;
    return inverts ? expression->left : NULL;
}
