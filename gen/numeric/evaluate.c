#include <math.h>
#include <stdlib.h>

#include "numeric/elementary.h"
#include "numeric/expression.h"

/* By multiplying, which unlike pow() is the same on every machine. */
static double whole_power(double base, int exponent) {
    double result = 1;
    for (int left = abs(exponent); left; left >>= 1) {
        if (left & 1)
            result *= base;
        base *= base;
    }
    return exponent < 0 ? 1 / result : result;
}

double expression_value(const Expression *expression, const double *values) {
    if (expression->kind == EXPRESSION_NAME)
        return values[expression->name];
    if (expression->kind == EXPRESSION_NUMBER)
        return expression->number;
    double left = expression_value(expression->left, values);
    switch (expression->kind) {
    case EXPRESSION_ADD:
        return left + expression_value(expression->right, values);
    case EXPRESSION_SUBTRACT:
        return left - expression_value(expression->right, values);
    case EXPRESSION_MULTIPLY:
        return left * expression_value(expression->right, values);
    case EXPRESSION_DIVIDE:
        return left / expression_value(expression->right, values);
    case EXPRESSION_NEGATE:
        return -left;
    case EXPRESSION_POWER:
        return whole_power(left, expression->exponent);
    case EXPRESSION_SIN:
        return elementary_sin(left);
    case EXPRESSION_COS:
        return elementary_cos(left);
    case EXPRESSION_ABS:
        return fabs(left);
    case EXPRESSION_EXP:
        return elementary_exp(left);
    case EXPRESSION_TANH:
        return elementary_tanh(left);
    case EXPRESSION_SIGN:
        return isnan(left) ? left : (left > 0) - (left < 0);
    default:
        internal_error("expression kind %d is no operation", expression->kind);
    }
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
    return divisor && expression_value(divisor, values) == 0 ? expression : NULL;
}

const Expression *expression_divisor(const Expression *expression) {
    if (expression->kind == EXPRESSION_DIVIDE)
        return expression->right;
    bool inverts = expression->kind == EXPRESSION_POWER && expression->exponent < 0;
    return inverts ? expression->left : NULL;
}
