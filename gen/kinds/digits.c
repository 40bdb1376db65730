#include "kinds/digits.h"

#include "base/numbers.h"

/* Up to here, a table is smaller than the converter. */
enum { WIDEST_TABLE = 5, START_AND_FINISH_CLOCKS = 3 };

int digits_clocks(const SignalUse *use) {
    return use->width + START_AND_FINISH_CLOCKS;
}

int digits_needed(const SignalUse *use, int base) {
    int count = 1;
    for (uint64_t largest = signal_range(use).most.size; largest >= (uint64_t)base;
         largest /= (uint64_t)base)
        count++;
    return count;
}

static Expr *decimal_table(Plan *plan, Expr *value, const char *name) {
    uint32_t *table = NEW_ARRAY(plan->arena, uint32_t, 1 << value->width);
    for (uint32_t number = 0; number < 1u << value->width; number++)
        table[number] = number / 10 << DIGIT_BITS | number % 10;
    return circuit_in_hex(circuit_table(name, value, table, 1 << value->width,
                                        bits_for(table[low_mask(value->width)]), NULL));
}

Digits digits_build(Plan *plan, const SignalUse *use, int base, int count, const char *name) {
    Digits digits = {plan_signal(plan, use), ex_true(plan->circuit)};
    int needed = min_int(count, digits_needed(use, base));
    if (base == 10 && use->width > WIDEST_TABLE) {
        Instance *core = circuit_core(plan->circuit, "decimal", name);
        instance_parameter(core, "BITS", use->width);
        instance_parameter(core, "DIGITS", needed);
        instance_bit_in(core, "start",
                        circuit_stage(plan_name(plan, "%s_start", name), plan->sample, NULL));
        instance_bus_in(core, "value", digits.value);
        digits.value = instance_bus_out(core, "result", name, DIGIT_BITS * needed);
        digits.valid = instance_bit_out(core, "done", plan_name(plan, "%s_done", name));
    } else if (base == 10 && digits_needed(use, base) > 1) {
        digits.value = decimal_table(plan, digits.value, name);
    }
    digits.value = ex_resize(digits.value, DIGIT_BITS * count);
    return digits;
}

Expr *digits_pick(Digits digits, int index) {
    return ex_slice(digits.value, DIGIT_BITS * (index + 1) - 1, DIGIT_BITS * index);
}
