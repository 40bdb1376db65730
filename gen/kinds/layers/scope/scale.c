/* From a signal's bits to a number, and from that to a row. */
#include <math.h>

#include "circuit/arithmetic.h"
#include "kinds/layers/scope/scope.h"

enum {
    MOST_KEPT_BITS = 24,
    PRODUCT_BITS = 60,
    /* A fixed-point value has no last digit that matters: a quarter of a row will do. */
    BITS_WITHIN_A_ROW = 2,
};

Reading reading_of(SignalUse *use, bool is_signed) {
    const Signal *signal = use->signal;
    int64_t half = (int64_t)1 << (use->width - 1), top = (int64_t)low_mask(use->width);
    if (signal_is_expression(use) && signal->derivation->formula->root->range.least.negative) {
        ValueBounds range = signal->derivation->formula->root->range;
        return (Reading){use,
                         half,
                         half,
                         0,
                         (int64_t)wide_bits(range.least) + half,
                         (int64_t)wide_bits(range.most) + half};
    }
    if (is_signed && signal->is_fixed_point && use->low + use->width == signal->width)
        return (Reading){use, 0, half, max_int(signal->fraction_bits - use->low, 0), 0, top};
    if (is_signed)
        return (Reading){use, half, half, 0, 0, top};
    ValueBounds range = signal_range(use);
    return (Reading){use, .least = (int64_t)range.least.size, .most = (int64_t)range.most.size};
}

int64_t reading_code(const Reading *reading, const uint64_t *values) {
    return (int64_t)signal_bits(values, reading->use) ^ reading->flip;
}

double reading_value(const Reading *reading, int64_t code) {
    return ldexp((double)(code - reading->zero), -reading->fraction);
}

double reading_place(const Reading *reading, double value) {
    return ldexp(value, reading->fraction) + (double)reading->zero;
}

Expr *reading_build(Plan *plan, const Reading *reading) {
    Expr *bits = plan_signal_now(plan, reading->use);
    if (!reading->flip)
        return bits;
    return ex_concat(ex_not(ex_top(bits, 1)),
                     bits->width > 1 ? ex_resize(bits, bits->width - 1) : NULL);
}

RowScale row_scale(const Reading *reading, Range range, Rect area) {
    int row_bits = bits_for(area.y + area.height - 1),
        kept = min_int(MOST_KEPT_BITS, (PRODUCT_BITS - row_bits) / 2);
    if (reading->fraction)
        kept = min_int(kept, row_bits + BITS_WITHIN_A_ROW + 1);
    RowScale scale = {.area = area};
    for (;; scale.dropped++) {
        scale.low = (int64_t)floor(ldexp(reading_place(reading, range.low), -scale.dropped));
        scale.high = (int64_t)floor(ldexp(reading_place(reading, range.high), -scale.dropped));
        scale.high += scale.high == scale.low;
        if (bits_for(scale.high - scale.low) <= kept)
            return scale;
    }
}

static int64_t clamped(int64_t value, int64_t low, int64_t high) {
    return value < low ? low : value > high ? high : value;
}

static int row_of_kept(const RowScale *scale, int64_t kept) {
    int64_t span = scale->high - scale->low, last = scale->area.height - 1,
            above = clamped(kept, scale->low, scale->high) - scale->low;
    return scale->area.y + (int)(last - (2 * above * last + span) / (2 * span));
}

int row_scale_row(const RowScale *scale, int64_t code) {
    return row_of_kept(scale, code >> scale->dropped);
}

/* The kept codes that the hardware meets, once it has clamped them. A depth counts down from `top`.
 */
typedef struct {
    const RowScale *scale;
    int64_t top, deepest;
} Reach;

/* row = (depth * factor + offset) >> shift */
typedef struct {
    int64_t factor, offset;
    int shift;
} Slope;

/* The least depth that lies below this row, or one past the deepest. */
static int64_t depth_below(Reach reach, int row) {
    int64_t low = 0, high = reach.deepest + 1;
    while (low < high) {
        int64_t middle = (low + high) / 2;
        if (row_of_kept(reach.scale, reach.top - middle) > row)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

/* Finds the roundest offset with which the first and last depth of every row fall in that row. */
static bool fit_offset(Reach reach, Slope *slope) {
    int64_t least = 0, most = INT64_MAX;
    for (int64_t first = 0, next; first <= reach.deepest && least <= most; first = next) {
        int64_t row = row_of_kept(reach.scale, reach.top - first);
        next = depth_below(reach, (int)row);
        least = clamped((row << slope->shift) - first * slope->factor, least, INT64_MAX);
        most =
            clamped(((row + 1) << slope->shift) - 1 - (next - 1) * slope->factor, INT64_MIN, most);
    }
    if (least > most)
        return false;
    slope->offset = most;
    while (slope->offset && (slope->offset & (slope->offset - 1)) >= least)
        slope->offset &= slope->offset - 1;
    return true;
}

/* The narrowest that is exact. Twice the span's bits, and one, are always enough. */
static Slope find_slope(Reach reach) {
    const RowScale *scale = reach.scale;
    for (int shift = 0;; shift++) {
        int64_t below = ((int64_t)(scale->area.height - 1) << shift) / (scale->high - scale->low);
        for (Slope slope = {below, 0, shift}; slope.factor <= below + 1; slope.factor++)
            if (fit_offset(reach, &slope))
                return slope;
    }
}

Timed row_scale_build(Plan *plan, const char *name, const RowScale *scale, const Reading *reading,
                      Expr *code) {
    int64_t least = reading->least >> scale->dropped, most = reading->most >> scale->dropped;
    int64_t top = clamped(scale->high, least, most), bottom = clamped(scale->low, least, most);
    Reach reach = {scale, top, top - bottom};
    Slope slope = find_slope(reach);
    circuit_section(
        plan->circuit,
        "The row of %s: (%lld depth + %lld) >> %d, where the depth is how far it lies "
        "below the top of the range%s.",
        reading->use->text, (long long)slope.factor, (long long)slope.offset, slope.shift,
        scale->dropped ? plan_name(plan, ", without its %d lowest bits", scale->dropped) : "");
    Expr *kept = ex_shift_right(code, scale->dropped);
    Expr *low_bits = ex_resize(kept, bits_for(reach.deepest));
    Expr *depth = ex_is(ex_like(low_bits, (uint64_t)top + 1), 0)
                      ? ex_not(low_bits)
                      : ex_subtract(ex_like(low_bits, (uint64_t)top), low_bits);
    if (top < most)
        depth = ex_mux(ex_below(kept, (uint64_t)top), depth, ex_like(depth, 0));
    if (bottom > least)
        depth = ex_mux(ex_below(kept, (uint64_t)bottom), ex_like(depth, (uint64_t)reach.deepest),
                       depth);
    depth = circuit_stage(plan_name(plan, "%s_depth", name), depth, NULL);
    Term term = {depth, slope.factor, reach.deepest};
    Sum sum = arithmetic_sum(plan_name(plan, "%s_sum", name), &term, 1, slope.offset, NULL);
    Expr *row = ex_shift_right(sum.value, slope.shift);
    return (Timed){circuit_wire(plan_name(plan, "%s_row", name), row), 1 + sum.latency};
}
