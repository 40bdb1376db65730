#include "unit.h"

#include <math.h>

#include "numeric/ode.h"

static TextList some_names(void) {
    static const char *names[] = {"x", "y", "sigma", "β"};
    return (TextList){names, COUNT_OF(names), COUNT_OF(names)};
}

static const Expression *parsed(Arena *arena, const char *text) {
    ExpressionError error = {.message = ""};
    const Expression *tree = expression_parse(arena, text, some_names(), &error);
    assert_string_equal(error.message, "");
    return tree;
}

static void values_follow_the_usual_precedence(void **state) {
    static const double values[] = {3, -2, 10, 0.5};
    static const struct {
        const char *text;
        double value;
    } cases[] = {{"sigma*(y - x)", -50},
                 {"1 + 2*x", 7},
                 {"x - y - 1", 4},
                 {"12/x/2", 2},
                 {"-x^2", -9},
                 {"(-x)**2", 9},
                 {"y^-2", 0.25},
                 {"y^3", -8},
                 {"2^3^2", 512},
                 {"x^0", 1},
                 {"x*-y", 6},
                 {"+.5e1", 5},
                 {"−x × y · β ÷ 2", 1.5},
                 {"-x²", -9},
                 {"y⁻¹", -0.5},
                 {"sin(pi*β)", 1},
                 {"cos(π)", -1},
                 {"abs(y)^3", 8},
                 {"exp(β*2)", M_E},
                 {"tanh(β)", 0.46211715726000974},
                 {"sign(y) + sign(x - 3)", -1}};
    for (int i = 0; i < COUNT_OF(cases); i++)
        assert_true(fabs(expression_value(parsed(*state, cases[i].text), values) - cases[i].value) <
                    1e-15);
}

static void constants_are_folded(void **state) {
    const Expression *tree = parsed(*state, "-(6/4)*y^2");
    assert_int_equal(tree->kind, EXPRESSION_MULTIPLY);
    assert_int_equal(tree->offset, 6);
    assert_true(tree->left->kind == EXPRESSION_NUMBER && tree->left->number == -1.5);
    assert_int_equal(tree->right->exponent, 2);
    assert_int_equal(tree->right->left->name, 1);
}

static void assert_refused(Arena *arena, const char *text, int offset, const char *part) {
    ExpressionError error;
    assert_null(expression_parse(arena, text, some_names(), &error));
    assert_contains(error.message, part);
    assert_int_equal(error.offset, offset);
}

static void errors_give_the_character_and_a_fix(void **state) {
    assert_refused(*state, "β*sigam", 2, "did you mean 'sigma'? Known are x, y, sigma, β");
    assert_refused(*state, "X", 0, "did you mean 'x'");
    assert_refused(*state, "k*x", 0, "unknown name 'k'; known are x, y");
    assert_refused(*state, "1 + xy", 4, "x*y");
    assert_refused(*state, "2x", 1, "missing '*'");
    assert_refused(*state, "0x10", 1, "missing '*'");
    assert_refused(*state, "sigma(y - x)", 5, "missing '*'");
    assert_refused(*state, "2*(x", 2, "never closed");
    assert_refused(*state, "x)", 1, "no '('");
    assert_refused(*state, "x/(2 - 2)", 1, "division by zero");
    assert_refused(*state, "0^-1", 1, "division by zero");
    assert_refused(*state, "x^0.5", 1, "whole number");
    assert_refused(*state, "x^y", 1, "whole number");
    assert_refused(*state, "x^65", 1, "-64 to 64");
    assert_refused(*state, "sqrt(x)", 0, "unknown function 'sqrt'");
    assert_refused(*state, "sin x", 0, "needs brackets");
    assert_refused(*state, "0,5*x", 1, "with a point");
    assert_refused(*state, "x +", 3, "ends here");
    assert_refused(*state, "exp(1000)", 0, "too large");
}

static void depth_and_length_are_limited(void **state) {
    char *text = NEW_ARRAY(*state, char, EXPRESSION_MAX_BYTES + 2);
    memset(text, '(', EXPRESSION_MAX_BYTES);
    assert_refused(*state, text, 65, "nested more than 64");
    text[EXPRESSION_MAX_BYTES] = 'x';
    assert_refused(*state, text, 0, "longer than 4000");
}

typedef struct {
    bool done;
    OdeSolution solution;
    OdeError error;
} Run;

/* From x = 1, y = 0, with sigma = 2 and β = 0. */
static Run solve(Arena *arena, const char *dx, const char *dy, OdeMethod method, double step,
                 double duration) {
    const Expression *derivatives[] = {parsed(arena, dx), parsed(arena, dy)};
    OdeSystem system = {some_names(), 2, derivatives, (const double[]){1, 0, 2, 0}};
    Run run = {0};
    run.done = ode_solve(arena, &system, method, step, duration, &run.solution, &run.error);
    return run;
}

static void euler_gives_the_start_and_every_step(void **state) {
    OdeSolution got = solve(*state, "y", "-sigma*x", ODE_EULER, 0.5, 1.5).solution;
    assert_int_equal(got.count, 4);
    assert_memory_equal(got.samples[0], ((double[]){1, 1, 0.5, -0.5}), 4 * sizeof(double));
    assert_memory_equal(got.samples[1], ((double[]){0, -1, -2, -2.5}), 4 * sizeof(double));
}

static void rk4_is_of_fourth_order(void **state) {
    OdeSolution got = solve(*state, "x", "0", ODE_RK4, 1, 1).solution;
    assert_true(fabs(got.samples[0][1] - (1 + 1 + 1 / 2. + 1 / 6. + 1 / 24.)) < 1e-15);
    got = solve(*state, "y", "-x", ODE_RK4, 0.01, 2.3).solution;
    assert_int_equal(got.count, 231);
    assert_true(hypot(got.samples[0][230] - cos(2.3), got.samples[1][230] + sin(2.3)) < 1e-9);
}

static void divergence_names_the_variable_and_time(void **state) {
    Run run = solve(*state, "0", "y^2 + 1", ODE_RK4, 0.001, 20);
    assert_true(!run.done && run.error.fault == ODE_DIVERGED);
    assert_contains(run.error.message, "diverges: 'y'");
    assert_true(fabs(run.error.time - M_PI_2) < 0.01);
}

static void division_by_zero_is_told_from_divergence(void **state) {
    Run run = solve(*state, "-1", "2 + 1/x", ODE_EULER, 0.25, 2);
    assert_true(!run.done && run.error.fault == ODE_DIVIDED_BY_ZERO);
    assert_contains(run.error.message, "'y' at t = 1;");
    assert_int_equal(run.error.offset, 5);
    assert_int_equal(solve(*state, "tanh(x/β)", "0", ODE_RK4, 1, 1).error.fault,
                     ODE_DIVIDED_BY_ZERO);
}

static void the_number_of_steps_is_checked(void **state) {
    assert_contains(solve(*state, "0", "0", ODE_RK4, 1e-9, 20).error.message, "at least 2e-06");
    assert_contains(solve(*state, "0", "0", ODE_RK4, 0, 20).error.message, "greater than 0");
    assert_contains(solve(*state, "0", "0", ODE_RK4, 1, 0.1).error.message, "less than one step");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(values_follow_the_usual_precedence),
        ARENA_TEST(constants_are_folded),
        ARENA_TEST(errors_give_the_character_and_a_fix),
        ARENA_TEST(depth_and_length_are_limited),
        ARENA_TEST(euler_gives_the_start_and_every_step),
        ARENA_TEST(rk4_is_of_fourth_order),
        ARENA_TEST(divergence_names_the_variable_and_time),
        ARENA_TEST(division_by_zero_is_told_from_divergence),
        ARENA_TEST(the_number_of_steps_is_checked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
