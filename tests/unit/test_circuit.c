#include "unit.h"

#include "base/numbers.h"
#include "circuit/arithmetic.h"
#include "emit/expression_text.h"
#include "plan/banking.h"

/* The steady value, with every input at `input`. `*stages` counts the registers on the way, which
 * must be as many on every path. */
static uint64_t evaluate(const Expr *expr, uint64_t input, int *stages) {
    uint64_t part[3] = {0};
    *stages = -1;
    for (int i = 0, own; i < 3 && expr->operand[i]; i++) {
        part[i] = evaluate(expr->operand[i], input, &own);
        assert_true(own < 0 || *stages < 0 || own == *stages);
        *stages = max_int(*stages, own);
    }
    uint64_t value = expr->value;
    if (expr->net && expr->net->storage) {
        value = evaluate(expr->net->storage->clauses.items->value, input, stages) >> expr->low;
        ++*stages;
    } else if (expr->net) {
        value = input >> expr->low;
        *stages = 0;
    } else if (expr->operand[0]) {
        const uint64_t results[] = {
            [OP_EXTEND] = part[0],
            [OP_ADD] = part[0] + part[1],
            [OP_SUBTRACT] = part[0] - part[1],
            [OP_XOR] = part[0] ^ part[1],
            [OP_CONCAT] = expr->operand[1] ? part[0] << expr->operand[1]->width | part[1] : 0,
            [OP_MUX] = 0};
        value = results[expr->op];
    }
    return value & low_mask(expr->width);
}

static Expr *input_of(Arena *arena, int width) {
    return circuit_port(circuit_new(arena, "demo"), "a", INPUT, width, false);
}

static void division_is_exact(void **state) {
    for (int divisor = 1; divisor <= 20; divisor++) {
        Sum quotient = arithmetic_divide("q", input_of(*state, 10), 765, divisor, NULL);
        for (int value = 0, stages; value <= 765; value++) {
            assert_int_equal(evaluate(quotient.value, (uint64_t)value, &stages), value / divisor);
            assert_int_equal(stages, quotient.latency);
        }
    }
}

static void sums_take_any_weight(void **state) {
    for (int weight = -70; weight <= 70; weight += 3) {
        Expr *a = input_of(*state, 6);
        Term terms[] = {{ex_slice(a, 2, 0), weight, 0},
                        {ex_slice(a, 5, 3), -5, 0},
                        {ex_slice(a, 3, 2), weight, 0}};
        Sum sum = arithmetic_sum("s", terms, COUNT_OF(terms), 12, NULL);
        for (int value = 0, stages; value < 64; value++) {
            int wanted = weight * (value % 8 + value / 4 % 4) - 5 * (value / 8) + 12;
            assert_int_equal(evaluate(sum.value, (uint64_t)value, &stages),
                             (uint64_t)wanted & low_mask(sum.value->width));
            assert_true(stages == sum.latency && wanted >= sum.least && wanted <= sum.greatest);
        }
    }
}

static void fixed_outcomes_fold(void **state) {
    Expr *a = input_of(*state, 4);
    assert_true(ex_is(ex_below(a, 16), 1) && ex_is(ex_below(a, 0), 0));
    assert_true(ex_is(ex_equals(ex_resize(a, 8), 16), 0) &&
                ex_is(ex_greater(a, ex_like(a, 15)), 0));
    assert_true(ex_same(ex_concat(ex_slice(a, 3, 2), ex_slice(a, 1, 0)), a));
}

static void each_language_has_its_spelling(void **state) {
    Expr *a = input_of(*state, 4);
    Expr *test = ex_and(ex_not(ex_bit(a, 3)), ex_or(ex_below(ex_plus(a, 1), 9), ex_bit(a, 0)));
    HelperNames none = {0};
    Printer verilog = printer_new(*state, VERILOG, none), vhdl = printer_new(*state, VHDL, none);
    assert_string_equal(print_condition(&verilog, test), "!a[3] && (a + 4'd1 < 4'd9 || a[0])");
    assert_string_equal(print_condition(&vhdl, test),
                        "a(3) = '0' and (unsigned(a) + 1 < 9 or a(0) = '1')");
}

static void banks_are_powers_of_two_that_waste_little(void **state) {
    BankDepths depths = banking_plan(*state, NULL, &(MemoryShape){.words = 128 * 96, .bits = 8});
    assert_true(depths.count == 2 && depths.items[0] == 8192 && depths.items[1] == 4096);
    depths = banking_plan(*state, NULL, &(MemoryShape){.words = 640 * 480, .bits = 12});
    assert_int_equal(depths.items[0], 65536);
}

typedef enum {
    BARE,
    THROUGH_A_WIRE,
    AS_AN_ENABLE,
    INTO_A_CORE,
    AFTER_LOGIC,
    AFTER_JOINED_LOGIC,
    SYNCHRONISED
} Way;

/* Takes a register of another clock to an output, and says what the linker makes of it. */
static const char *cross(Arena *arena, Way way) {
    Circuit *circuit = circuit_new(arena, "demo");
    const Domain *other = circuit_domain(circuit_port(circuit, "other", INPUT, 1, false));
    circuit_enter_domain(circuit, other);
    Expr *toggle = circuit_register(circuit, "toggle", 1, NULL);
    register_reset(toggle, 0);
    register_otherwise(toggle, ex_not(toggle));
    Expr *earlier = circuit_stage("earlier", toggle, NULL), *taken;
    circuit_enter_domain(circuit, circuit->main);
    if (way == INTO_A_CORE) {
        Instance *core = circuit_core(circuit, "debounce", "taken");
        circuit_enter_domain(circuit, other);
        instance_bit_in(core, "contact", toggle);
        circuit_enter_domain(circuit, circuit->main);
        taken = instance_bit_out(core, "level", "level");
    } else if (way == AFTER_JOINED_LOGIC) {
        Expr *mixed = circuit_wire("mixed", ex_xor(toggle, earlier));
        taken = ex_bit(circuit_synchronise("taken", ex_concat(mixed, toggle)), 0);
    } else if (way >= AFTER_LOGIC) {
        taken = circuit_synchronise("taken", way == AFTER_LOGIC ? ex_xor(toggle, earlier) : toggle);
    } else if (way == AS_AN_ENABLE) {
        taken = circuit_stage("taken", circuit->rst, toggle);
    } else {
        taken = circuit_stage("taken", way == BARE ? toggle : circuit_wire("wire", toggle), NULL);
    }
    circuit_drive(circuit_port(circuit, "q", OUTPUT, 1, false), taken);
    return circuit_link(circuit);
}

static void only_a_guarded_crossing_links(void **state) {
    for (Way way = BARE; way < SYNCHRONISED; way++) {
        const char *problem = cross(*state, way);
        assert_non_null(problem);
        assert_contains(problem, "toggle, of other, reaches ");
        assert_contains(problem, "taken");
    }
    assert_null(cross(*state, SYNCHRONISED));
}

int main(void) {
    const struct CMUnitTest tests[] = {ARENA_TEST(only_a_guarded_crossing_links),
                                       ARENA_TEST(division_is_exact),
                                       ARENA_TEST(sums_take_any_weight),
                                       ARENA_TEST(fixed_outcomes_fold),
                                       ARENA_TEST(each_language_has_its_spelling),
                                       ARENA_TEST(banks_are_powers_of_two_that_waste_little)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
