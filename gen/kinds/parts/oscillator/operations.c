#include "kinds/parts/oscillator/operations.h"

#include <math.h>

#include "base/numbers.h"

enum {
    /* A result saturates at this many bits above what the trial run could give. */
    SPARE_BITS = 4,
    /* Sums keep a little more than the multiplier takes, as they may cancel. */
    GUARD_BITS = 2,
    ROUNDING_BITS = 5,
};

int magnitude_bits(double magnitude) {
    int exponent;
    frexp(fmin(fmax(magnitude, 1e-300), 1e300), &exponent);
    return exponent;
}

static bool is_shift(double factor) {
    int exponent;
    return fabs(frexp(factor, &exponent)) == 0.5;
}

static bool same_operand(Operand a, Operand b) {
    return a.of == b.of && a.shift == b.shift;
}

static bool same_work(const Operation *a, const Operation *b) {
    bool in_order = same_operand(a->left, b->left) && same_operand(a->right, b->right),
         swapped = same_operand(a->left, b->right) && same_operand(a->right, b->left);
    return a->action == b->action && a->index == b->index && a->dropped == b->dropped &&
           a->fraction == b->fraction && a->least == b->least && a->greatest == b->greatest &&
           (in_order || (swapped && a->action == DO_MULTIPLY));
}

static int take_multiplier(Program *program, int clock) {
    for (;; clock++) {
        while (program->multiplier_taken.count <= clock)
            LIST_PUSH(program->arena, program->multiplier_taken, false);
        if (!program->multiplier_taken.items[clock])
            break;
    }
    program->multiplier_taken.items[clock] = true;
    program->multiplications++;
    return clock;
}

static const Operation *append(Program *program, Operation wanted) {
    FOR_EACH (other, program->operations)
        if (same_work(*other, &wanted))
            return *other;
    if (wanted.left.of) {
        int start = max_int(wanted.left.of->ready, wanted.right.of ? wanted.right.of->ready : 0);
        wanted.ready = wanted.action == DO_MULTIPLY
                           ? take_multiplier(program, start) + multiply_clocks(program)
                           : start + 1;
    }
    wanted.place = program->operations.count;
    program->length = max_int(program->length, wanted.ready);
    Operation *operation = arena_copy(program->arena, &wanted, sizeof wanted);
    LIST_PUSH(program->arena, program->operations, operation);
    return operation;
}

const Operation *operation_source(Program *program, Action action, int index, const char *name,
                                  Format format, double usual) {
    return append(program, (Operation){.action = action,
                                       .name = name,
                                       .index = index,
                                       .least = format.least,
                                       .greatest = format.greatest,
                                       .fraction = format.fraction,
                                       .usual = usual});
}

/* Rounded to the program's precision, and with no zeros at its low end. */
static const Operation *constant(Program *program, double number, int bits) {
    program->too_wide |= !isfinite(number);
    int fraction = bits - 1 - magnitude_bits(fabs(number));
    int64_t value = fabs(number) < 1e300 ? llround(ldexp(number, fraction)) : 0;
    for (; value && value % 2 == 0; value /= 2)
        fraction--;
    return operation_source(program, DO_CONSTANT, 0, "constant",
                            (Format){value ? fraction : 0, value, value}, fabs(number));
}

/* A result whose binary point has moved, and perhaps its sign. */
typedef struct {
    const Operation *of;
    int fraction;
    bool negative;
} View;

static double view_usual(View view) {
    return ldexp(view.of->usual, view.of->fraction - view.fraction);
}

static int whole_bits(View view) {
    return operation_width(view.of) - view.fraction;
}

static int64_t operand_least(Operand operand) {
    return shifted(operand.of->least, operand.shift);
}

static int64_t operand_greatest(Operand operand) {
    return shifted(operand.of->greatest, operand.shift);
}

static Operand align(Program *program, View view, int fraction) {
    Operand operand = {view.of, view.of->least || view.of->greatest ? fraction - view.fraction : 0};
    if (operand_width(operand) >= PROGRAM_MAX_WIDTH) {
        program->too_wide = true;
        operand.shift = -PROGRAM_MAX_WIDTH;
    }
    return operand;
}

/* Cuts an operation that still has its raw limits down to the bits worth keeping. */
static const Operation *trim(Program *program, Operation raw) {
    raw.raw_width = operation_width(&raw);
    int wanted = max_int(magnitude_bits(raw.usual) + raw.fraction + 1 + SPARE_BITS, 2);
    int top = min_int(raw.raw_width, wanted);
    raw.dropped = max_int(top - program->precision - GUARD_BITS, 0);
    raw.saturates = top < raw.raw_width;
    if (raw.saturates) {
        raw.greatest = (int64_t)low_mask(top - 1);
        raw.least = -raw.greatest - 1;
    }
    raw.least = shifted(raw.least, -raw.dropped);
    raw.greatest = shifted(raw.greatest, -raw.dropped);
    raw.fraction -= raw.dropped;
    return append(program, raw);
}

static Operand factor_of(const Program *program, const Operation *operation) {
    return (Operand){operation, min_int(program->precision - operation_width(operation), 0)};
}

static const Operation *multiply(Program *program, const char *name, const Operation *a,
                                 const Operation *b) {
    Operation raw = {.action = DO_MULTIPLY,
                     .name = name,
                     .left = factor_of(program, a),
                     .right = factor_of(program, b),
                     .usual = a->usual * b->usual};
    raw.fraction = a->fraction + raw.left.shift + b->fraction + raw.right.shift;
    for (int corner = 0; corner < 4; corner++) {
        int64_t product = (corner & 1 ? operand_least(raw.left) : operand_greatest(raw.left)) *
                          (corner & 2 ? operand_least(raw.right) : operand_greatest(raw.right));
        raw.least = product < raw.least ? product : raw.least;
        raw.greatest = product > raw.greatest ? product : raw.greatest;
    }
    return trim(program, raw);
}

/* Applies the factor, unless a shift and a sign will do. */
static View view_of(Program *program, const char *name, Scaled value) {
    if (value.of && is_shift(value.factor))
        return (View){value.of, value.of->fraction - ilogb(value.factor), value.factor < 0};
    const Operation *result = constant(program, fabs(value.factor),
                                       value.of ? program->precision : PROGRAM_MAX_WIDTH - 10);
    if (value.of)
        result = multiply(program, name, value.of, result);
    return (View){result, result->fraction, value.factor < 0};
}

/* `a`, whose sign is ignored, and `b`. */
static Operation raw_sum(Program *program, const char *name, View a, View b, int fraction) {
    Operation raw = {.action = b.negative ? DO_SUBTRACT : DO_ADD,
                     .name = name,
                     .fraction = fraction,
                     .usual = view_usual(a) + view_usual(b)};
    raw.left = align(program, a, fraction);
    raw.right = align(program, b, fraction);
    raw.least = operand_least(raw.left) +
                (b.negative ? -operand_greatest(raw.right) : operand_least(raw.right));
    raw.greatest = operand_greatest(raw.left) +
                   (b.negative ? -operand_least(raw.right) : operand_greatest(raw.right));
    return raw;
}

Scaled scaled_add(Program *program, const char *name, Scaled a, Scaled b) {
    if (a.of == b.of)
        return (Scaled){a.factor + b.factor, a.factor + b.factor == 0 ? NULL : a.of};
    if (a.factor == 0 || b.factor == 0)
        return a.factor == 0 ? b : a;
    if (!a.of || (b.of && is_shift(b.factor) && !is_shift(a.factor)))
        return scaled_add(program, name, b, a);
    View left = {a.of, a.of->fraction, false};
    View right = view_of(program, text_format(program->arena, "%s_term", name),
                         (Scaled){b.factor / a.factor, b.of});
    int room = program->precision + GUARD_BITS - max_int(whole_bits(left), whole_bits(right));
    int fraction = min_int(max_int(left.fraction, right.fraction), room);
    return (Scaled){a.factor, trim(program, raw_sum(program, name, left, right, fraction))};
}

Scaled scaled_multiply(Program *program, const char *name, Scaled a, Scaled b) {
    double factor = a.factor * b.factor;
    if (factor == 0)
        return (Scaled){0, NULL};
    return (Scaled){factor, a.of && b.of ? multiply(program, name, a.of, b.of)
                            : a.of       ? a.of
                                         : b.of};
}

Scaled scaled_abs(Program *program, const char *name, Scaled value) {
    const Operation *of = value.of;
    if (!of || of->least >= 0)
        return (Scaled){fabs(value.factor), of};
    Operation raw = {.action = DO_ABS,
                     .name = name,
                     .left = {of, 0},
                     .greatest = -of->least > of->greatest ? -of->least : of->greatest,
                     .fraction = of->fraction,
                     .usual = of->usual};
    return (Scaled){fabs(value.factor), trim(program, raw)};
}

Scaled scaled_sign(Program *program, const char *name, Scaled value) {
    double sign = (value.factor > 0) - (value.factor < 0);
    if (!value.of)
        return (Scaled){sign, NULL};
    Operation raw = {.action = DO_SIGN,
                     .name = name,
                     .left = {value.of, 0},
                     .least = -1,
                     .greatest = 1,
                     .usual = 1};
    return (Scaled){sign, trim(program, raw)};
}

const Operation *scaled_settle(Program *program, const char *name, Scaled base, Scaled change,
                               Format format) {
    View left = view_of(program, name, base);
    View right = view_of(program, text_format(program->arena, "%s_part", name), change);
    /* A number may have a half in it, to round the sum. */
    int fraction = format.fraction + (base.of ? 0 : ROUNDING_BITS);
    Operation raw = raw_sum(program, name, left, right, fraction);
    raw.raw_width = operation_width(&raw);
    raw.dropped = fraction - format.fraction;
    raw.saturates = shifted(raw.least, -raw.dropped) < format.least ||
                    shifted(raw.greatest, -raw.dropped) > format.greatest;
    raw.least = format.least;
    raw.greatest = format.greatest;
    raw.fraction = format.fraction;
    return append(program, raw);
}
