#include "kinds/parts/oscillator/program.h"

#include <math.h>
#include <stdlib.h>

#include "base/identifier.h"
#include "base/numbers.h"
#include "kinds/parts/oscillator/operations.h"

/* A state has room for at least this many times its peak in the trial run. */
#define HEADROOM 2.0
enum { WIDEST_STATE = 56 };

int signed_bits(int64_t least, int64_t greatest) {
    int64_t largest = -(least + 1) > greatest ? -(least + 1) : greatest;
    return largest > 0 ? bits_for(largest) + 1 : 1;
}

int64_t shifted(int64_t value, int shift) {
    if (shift >= 0)
        return value * ((int64_t)1 << shift);
    shift = min_int(-shift, 63);
    return value < 0 ? ~(~value >> shift) : value >> shift;
}

static bool varies(const Expression *node, int variable_count, const Dial *dials) {
    if (node && node->kind == EXPRESSION_NAME)
        return node->name < variable_count || dials[node->name - variable_count].bits;
    return node && (varies(node->left, variable_count, dials) ||
                    varies(node->right, variable_count, dials));
}

const Expression *program_cannot_do(const Expression *expression, int variable_count,
                                    const Dial *dials) {
    if (!varies(expression, variable_count, dials))
        return NULL;
    ExpressionKind kind = expression->kind;
    if (varies(expression_divisor(expression), variable_count, dials) ||
        (expression_function_name(kind) && kind != EXPRESSION_ABS && kind != EXPRESSION_SIGN))
        return expression;
    const Expression *found = program_cannot_do(expression->left, variable_count, dials);
    return found ? found : program_cannot_do(expression->right, variable_count, dials);
}

typedef struct {
    Program *program;
    const OdeSystem *system;
    const Dial *dials;
    const char *equation; /* the variable whose slope is being compiled */
    const Expression *slope;
} Compiler;

static const char *result_name(const Compiler *compiler, const char *what) {
    return text_format(compiler->program->arena, "%s_%s", compiler->equation, what);
}

/* As dy_r_minus_z; dy_slope for the sum that ends an equation. */
static const char *sum_name(const Compiler *compiler, const Expression *sum) {
    Arena *arena = compiler->program->arena;
    bool adds = sum->kind == EXPRESSION_ADD;
    if (sum == compiler->slope)
        return result_name(compiler, "slope");
    if (!sum->right || sum->left->kind != EXPRESSION_NAME || sum->right->kind != EXPRESSION_NAME)
        return result_name(compiler, adds ? "sum" : "difference");
    TextList names = compiler->system->names;
    const char *words = text_format(arena, "%s_%s_%s", names.items[sum->left->name],
                                    adds ? "plus" : "minus", names.items[sum->right->name]);
    return result_name(compiler, identifier_from(arena, words, "sum"));
}

static Scaled compile_name(const Compiler *compiler, int name) {
    Program *program = compiler->program;
    if (name < program->variable_count)
        return (Scaled){1, program->states[name]};
    int index = name - program->variable_count;
    Dial dial = compiler->dials[index];
    const char *label =
        identifier_from(program->arena, compiler->system->names.items[name], "dial");
    Format format = {0, 0, (int64_t)low_mask(dial.bits)};
    const Operation *input =
        operation_source(program, DO_INPUT, index, text_format(program->arena, "%s_setting", label),
                         format, (double)format.greatest);
    return scaled_add(program, label, (Scaled){dial.scale, dial.scale == 0 ? NULL : input},
                      (Scaled){dial.offset, NULL});
}

static Scaled compile_power(const Compiler *compiler, Scaled base, int exponent) {
    if (exponent <= 1)
        return exponent ? base : (Scaled){1, NULL};
    const char *name = result_name(compiler, "power");
    Scaled root = compile_power(compiler, base, exponent / 2);
    Scaled square = scaled_multiply(compiler->program, name, root, root);
    return exponent % 2 ? scaled_multiply(compiler->program, name, square, base) : square;
}

static Scaled compile(const Compiler *compiler, const Expression *node) {
    Program *program = compiler->program;
    if (!varies(node, program->variable_count, compiler->dials))
        return (Scaled){expression_value(node, compiler->system->values), NULL};
    if (node->kind == EXPRESSION_NAME)
        return compile_name(compiler, node->name);
    Scaled left = compile(compiler, node->left);
    Scaled right = node->right ? compile(compiler, node->right) : left;
    switch (node->kind) {
    case EXPRESSION_ADD:
        return scaled_add(program, sum_name(compiler, node), left, right);
    case EXPRESSION_SUBTRACT:
        return scaled_add(program, sum_name(compiler, node), left,
                          (Scaled){-right.factor, right.of});
    case EXPRESSION_MULTIPLY:
        return scaled_multiply(program, result_name(compiler, "product"), left, right);
    case EXPRESSION_DIVIDE:
        return (Scaled){left.factor / right.factor, left.of};
    case EXPRESSION_NEGATE:
        return (Scaled){-left.factor, left.of};
    case EXPRESSION_POWER:
        return compile_power(compiler, left, node->exponent);
    case EXPRESSION_ABS:
        return scaled_abs(program, result_name(compiler, "abs"), left);
    case EXPRESSION_SIGN:
        return scaled_sign(program, result_name(compiler, "sign"), left);
    default:
        internal_error("a live solver has no %s", expression_function_name(node->kind));
    }
}

static double peak_of(Extent extent) {
    double peak = fmax(fabs(extent.least), fabs(extent.greatest));
    return peak > 0 ? peak : 1;
}

/* With the sign. */
static int whole_bits(Extent extent) {
    return magnitude_bits(peak_of(extent) * HEADROOM) + 1;
}

/* The states share a binary point, far enough down that each one's steps keep their precision. */
static void choose_state_format(Program *program, const Extent *extents) {
    int whole = 1, least = 0, wanted = 0;
    for (int i = 0; i < program->variable_count; i++) {
        whole = max_int(whole, whole_bits(extents[i]));
        least = max_int(least, program->precision - whole_bits(extents[i]));
        if (extents[i].stride > 0)
            wanted = max_int(wanted, program->precision - 2 - magnitude_bits(extents[i].stride));
    }
    program->fraction = max_int(least, min_int(wanted, WIDEST_STATE - whole));
    program->width = whole + program->fraction;
    program->too_wide = program->width > WIDEST_STATE;
}

static Format state_format(const Program *program, Extent extent) {
    int64_t greatest = (int64_t)low_mask(whole_bits(extent) + program->fraction - 1);
    return (Format){program->fraction, -greatest - 1, greatest};
}

Program *program_compile(Arena *arena, const OdeSystem *system, const Dial *dials,
                         const Extent *extents, double step, int precision) {
    int count = system->variable_count;
    Program *program = NEW(arena, Program);
    *program = (Program){.arena = arena,
                         .precision = precision,
                         .variable_count = count,
                         .states = NEW_ARRAY(arena, const Operation *, count),
                         .next_states = NEW_ARRAY(arena, const Operation *, count),
                         .initial = NEW_ARRAY(arena, int64_t, count)};
    choose_state_format(program, extents);
    for (int i = 0; i < count && !program->too_wide; i++) {
        program->initial[i] = llround(ldexp(system->values[i], program->fraction));
        program->states[i] =
            operation_source(program, DO_STATE, i, system->names.items[i],
                             state_format(program, extents[i]), peak_of(extents[i]));
    }
    for (int i = 0; i < count && !program->too_wide; i++) {
        Compiler compiler = {program, system, dials,
                             text_format(arena, "d%s", system->names.items[i]),
                             system->derivatives[i]};
        Scaled slope = compile(&compiler, system->derivatives[i]);
        program->next_states[i] =
            scaled_settle(program, text_format(arena, "%s_next", system->names.items[i]),
                          (Scaled){1, program->states[i]}, (Scaled){slope.factor * step, slope.of},
                          state_format(program, extents[i]));
    }
    return program;
}

const Operation *program_add_gauge(Program *program, const char *name, Gauge gauge) {
    double slope = (gauge.last - gauge.first) / (gauge.to - gauge.from);
    Scaled value = {slope, slope == 0 ? NULL : program->next_states[gauge.variable]};
    Scaled distance = scaled_add(program, text_format(program->arena, "%s_distance", name), value,
                                 (Scaled){-slope * gauge.from, NULL});
    return scaled_settle(program, name, (Scaled){gauge.first + 0.5, NULL}, distance,
                         (Format){0, gauge.first, gauge.last});
}

static int64_t operand_value(Operand operand, const int64_t *results) {
    return operand.of ? shifted(results[operand.of->place], operand.shift) : 0;
}

static int64_t raw_result(const Operation *operation, const int64_t *state, const uint64_t *inputs,
                          const int64_t *results) {
    int64_t left = operand_value(operation->left, results),
            right = operand_value(operation->right, results);
    switch (operation->action) {
    case DO_STATE:
        return state[operation->index];
    case DO_INPUT:
        return (int64_t)inputs[operation->index];
    case DO_ADD:
        return left + right;
    case DO_SUBTRACT:
        return left - right;
    case DO_MULTIPLY:
        return left * right;
    case DO_ABS:
        return llabs(left);
    case DO_SIGN:
        return (left > 0) - (left < 0);
    default:
        return operation->least;
    }
}

void program_run(const Program *program, int64_t *state, const uint64_t *inputs, int64_t *results) {
    FOR_EACH (item, program->operations) {
        const Operation *operation = *item;
        int64_t value = shifted(raw_result(operation, state, inputs, results), -operation->dropped);
        results[operation->place] = value < operation->least      ? operation->least
                                    : value > operation->greatest ? operation->greatest
                                                                  : value;
    }
    for (int i = 0; i < program->variable_count; i++)
        state[i] = results[program->next_states[i]->place];
}
