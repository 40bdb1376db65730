#include "numeric/ticks.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "base/numbers.h"

enum { SHORT_LABEL = 6 };

/* Marks are worked out in whole numbers, so that no label shows a rounding error. */
typedef struct {
    int64_t digits;
    int exponent; /* of ten */
} Decimal;

typedef struct {
    Arena *arena;
    double low, high;
    TickRoom room;
} Axis;

static double decimal_value(Arena *arena, Decimal number) {
    return strtod(text_format(arena, "%" PRId64 "e%d", number.digits, number.exponent), NULL);
}

static const char *decimal_text(Arena *arena, Decimal number, bool scientific) {
    if (number.digits == 0)
        return "0";
    for (; number.digits % 10 == 0; number.digits /= 10)
        number.exponent++;
    const char *sign = number.digits < 0 ? "-" : "";
    const char *digits = text_format(arena, "%" PRId64, imaxabs(number.digits));
    int count = (int)strlen(digits), whole = count + number.exponent;
    if (scientific)
        return text_format(arena, "%s%c%s%se%d", sign, *digits, count > 1 ? "." : "", digits + 1,
                           whole - 1);
    if (number.exponent >= 0)
        return text_format(arena, "%s%s%.*d", sign, digits, number.exponent, 0);
    if (whole > 0)
        return text_format(arena, "%s%.*s.%s", sign, whole, digits, digits + whole);
    return text_format(arena, "%s0.%.*d%s", sign, -whole, 0, digits);
}

/* One notation for all: plain, unless that is long and the other is shorter. */
static bool is_better_in_scientific(Arena *arena, Decimal first, int stride, int count) {
    int widest[2] = {0};
    for (int i = 0; i < count; i++, first.digits += stride)
        for (int scientific = 0; scientific < 2; scientific++)
            widest[scientific] =
                max_int(widest[scientific], (int)strlen(decimal_text(arena, first, scientific)));
    return widest[false] > SHORT_LABEL && widest[true] < widest[false];
}

/* 0 unless the marks need more than six digits. */
static int64_t offset_for(int64_t first, int64_t last) {
    enum { LEAST_TO_SHORTEN = 1000000, ROUNDNESS = 1000 };
    int64_t middle = (first + last) / 2;
    if (imaxabs(middle) < LEAST_TO_SHORTEN)
        return 0;
    return (middle + (middle < 0 ? -ROUNDNESS : ROUNDNESS) / 2) / ROUNDNESS * ROUNDNESS;
}

int ticks_position(double value, double low, double high, int pixels) {
    value = value < low ? low : value > high ? high : value;
    /* A power of two changes no rounding, and keeps the widest range from overflowing. */
    double unit = high / 2 - low / 2 > 1e300 ? 0x1p-32 : 1;
    double distance = value * unit - low * unit, span = high * unit - low * unit;
    /* A decimal such as 0.285 may be stored a little too low, but as a half it must round up. */
    double error = 4 * DBL_EPSILON * (-low > high ? -low : high) * unit;
    double slack = fmin(error * (pixels - 1) / span, 1e-6);
    return min_int((int)(distance * (pixels - 1) / span + 0.5 + slack), pixels - 1);
}

static void add_mark(const Axis *axis, Ticks *ticks, double value, const char *label) {
    int position = ticks_position(value, axis->low, axis->high, axis->room.length);
    LIST_PUSH(axis->arena, ticks->marks, (Tick){value, position, label});
    ticks->widest = max_int(ticks->widest, (int)strlen(label));
}

static Ticks ticks_at(const Axis *axis, Decimal step) {
    Arena *arena = axis->arena;
    Ticks ticks = {.step = decimal_value(arena, step)};
    /* The slack keeps a mark at an end that misses it by a rounding error, as 0.1 + 0.2 does. */
    double slack = 1e-9 + fmin(0.01, 4e-16 * fabs(axis->low / ticks.step));
    int stride = (int)step.digits;
    int64_t first = (int64_t)ceil(axis->low / ticks.step - slack) * stride;
    int64_t last = (int64_t)floor(axis->high / ticks.step + slack) * stride;
    Decimal offset = {offset_for(first, last), step.exponent};
    if (offset.digits)
        ticks.offset_label =
            text_format(arena, "%s%s", offset.digits > 0 ? "+" : "",
                        decimal_text(arena, offset, is_better_in_scientific(arena, offset, 0, 1)));
    int count = (int)((last - first) / stride) + 1;
    Decimal shown = {first - offset.digits, step.exponent};
    bool scientific = is_better_in_scientific(arena, shown, stride, count);
    for (int i = 0; i < count; i++, shown.digits += stride)
        add_mark(axis, &ticks,
                 decimal_value(arena, (Decimal){shown.digits + offset.digits, step.exponent}),
                 decimal_text(arena, shown, scientific));
    return ticks;
}

static bool labels_fit(const Ticks *ticks, TickRoom room) {
    for (int i = 1; i < ticks->marks.count; i++) {
        const Tick *mark = &ticks->marks.items[i], *before = mark - 1;
        int characters = (int)(strlen(mark->label) + strlen(before->label));
        int needed = ceil_div(characters * room.per_character, 2) + room.per_label;
        if (mark->position - before->position < max_int(1, needed))
            return false;
    }
    return ticks->marks.count <= TICKS_MAX;
}

static Decimal coarser(Decimal step) {
    return step.digits == 5 ? (Decimal){1, step.exponent + 1}
                            : (Decimal){step.digits == 1 ? 2 : 5, step.exponent};
}

static Ticks only_middle_mark(const Axis *axis, Ticks crowded) {
    Ticks ticks = {.step = crowded.step, .offset_label = crowded.offset_label};
    if (crowded.marks.count) {
        Tick middle = crowded.marks.items[crowded.marks.count / 2];
        add_mark(axis, &ticks, middle.value, middle.label);
    } else {
        add_mark(axis, &ticks, axis->low, text_format(axis->arena, "%g", axis->low));
    }
    return ticks;
}

Ticks ticks_choose(Arena *arena, double low, double high, TickRoom room) {
    double half_span = high / 2 - low / 2;
    if (!isfinite(half_span) || half_span <= 0 || room.length < 2)
        return (Ticks){0};
    Axis axis = {arena, low, high, room};
    /* No finer than a double can tell apart. */
    double finest = fmax(fmax(half_span / TICKS_MAX, 1e-300), 1e-14 * fmax(fabs(low), fabs(high)));
    Ticks crowded = {0};
    for (Decimal step = {1, (int)floor(log10(finest))};; step = coarser(step)) {
        Ticks ticks = ticks_at(&axis, step);
        if (!isfinite(ticks.step) || !ticks.marks.count)
            return only_middle_mark(&axis, crowded.marks.count ? crowded : ticks);
        if (labels_fit(&ticks, room))
            return ticks;
        crowded = ticks;
    }
}
