#include <stdlib.h>

#include "base/numbers.h"
#include "formula/formula.h"

static uint64_t listed_value(const void *list, int place) {
    return ((const uint64_t *)list)[place];
}

/* Every step must stay within the range that was worked out for it. */
static void check_ranges(const FormulaStep *step, OperandValues operands) {
    uint64_t least = wide_bits(step->range.least);
    if (step_value(step, operands) - least > wide_bits(step->range.most) - least)
        abort();
    for (int i = 0; i < step_parts(step); i++)
        check_ranges(step->part[i], operands);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_new();
    FormulaError error;
    Formula *formula = formula_parse(arena, text_copy(arena, (const char *)data, size), &error);
    uint64_t operands[FORMULA_MAX_STEPS];
    /* A name's first letter gives its width, and its last its value. */
    for (int i = 0; formula && i < formula->operands.count; i++) {
        FormulaOperand *operand = &formula->operands.items[i];
        uint64_t letter = (uint64_t)operand->name[strlen(operand->name) - 1];
        operand->width = 1 + *operand->name % 32;
        operand->range = bounds_between(0, low_mask(operand->width));
        operands[i] =
            (letter % 3 ? letter * 0x9E3779B9 : 0 - letter % 2) & low_mask(operand->width);
    }
    if (formula && formula_measure(formula, &error))
        check_ranges(formula->root, (OperandValues){listed_value, operands});
    else if (!*error.message || error.offset < 0 || (size_t)error.offset > size)
        abort();
    arena_free(arena);
    return 0;
}
