#include "formula/bounds.h"

#include <inttypes.h>

#include "base/numbers.h"

static WideInt negated(WideInt number) {
    return (WideInt){number.size, !number.negative && number.size, number.too_large};
}

static WideInt from_bits(uint64_t bits, bool negative) {
    return (WideInt){negative ? 0 - bits : bits, negative, negative && !bits};
}

bool wide_is_less(WideInt a, WideInt b) {
    if (a.negative != b.negative)
        return a.negative;
    return a.negative ? a.size > b.size : a.size < b.size;
}

uint64_t wide_bits(WideInt number) {
    return number.negative ? 0 - number.size : number.size;
}

const char *wide_text(Arena *arena, WideInt number) {
    return text_format(arena, "%s%" PRIu64, number.negative ? "-" : "", number.size);
}

static WideInt sum(WideInt a, WideInt b) {
    if (a.negative == b.negative)
        return (WideInt){a.size + b.size, a.negative, a.size + b.size < a.size};
    if (a.size > b.size)
        return (WideInt){a.size - b.size, a.negative, false};
    return (WideInt){b.size - a.size, b.negative && b.size > a.size, false};
}

static WideInt product(WideInt a, WideInt b) {
    if (!a.size || !b.size)
        return (WideInt){0};
    return (WideInt){a.size * b.size, a.negative != b.negative,
                     a.too_large || b.too_large || a.size > UINT64_MAX / b.size};
}

/* Rounds down. */
static WideInt shifted_right(WideInt number, uint64_t places) {
    uint64_t size = number.size - number.negative;
    return (WideInt){(places < 64 ? size >> places : 0) + number.negative, number.negative, false};
}

static int width_of(WideInt number, bool with_sign) {
    uint64_t size = number.size - number.negative;
    return number.too_large ? 65 : (size ? 64 - __builtin_clzll(size) : 0) + with_sign;
}

static ValueBounds single(WideInt number) {
    return (ValueBounds){number, number};
}

ValueBounds bounds_between(uint64_t least, uint64_t most) {
    return (ValueBounds){{.size = least}, {.size = most}};
}

int bounds_width(ValueBounds bounds) {
    bool with_sign = bounds.least.negative;
    return max_int(max_int(width_of(bounds.least, with_sign), width_of(bounds.most, with_sign)), 1);
}

bool bounds_is_single(ValueBounds bounds) {
    return !wide_is_less(bounds.least, bounds.most);
}

ValueBounds bounds_join(ValueBounds a, ValueBounds b) {
    ValueBounds both = {wide_is_less(a.least, b.least) ? a.least : b.least,
                        wide_is_less(a.most, b.most) ? b.most : a.most};
    both.most.too_large =
        a.least.too_large || a.most.too_large || b.least.too_large || b.most.too_large;
    return both;
}

ValueBounds bounds_negate(ValueBounds a) {
    return (ValueBounds){negated(a.most), negated(a.least)};
}

ValueBounds bounds_add(ValueBounds a, ValueBounds b) {
    return (ValueBounds){sum(a.least, b.least), sum(a.most, b.most)};
}

ValueBounds bounds_multiply(ValueBounds a, ValueBounds b) {
    return bounds_join(
        bounds_join(single(product(a.least, b.least)), single(product(a.least, b.most))),
        bounds_join(single(product(a.most, b.least)), single(product(a.most, b.most))));
}

ValueBounds bounds_shift_left(ValueBounds a, uint64_t places) {
    WideInt factor = {.size = (uint64_t)1 << (places < 64 ? places : 0), .too_large = places >= 64};
    return bounds_multiply(a, single(factor));
}

ValueBounds bounds_shift_right(ValueBounds a, uint64_t places) {
    return (ValueBounds){shifted_right(a.least, places), shifted_right(a.most, places)};
}

/* The numbers that differ from `first` only in the low bits that `free` masks. */
typedef struct {
    uint64_t first, free;
    bool negative;
} Block;

enum { MOST_BLOCKS = 2 * 65 };

static int cut_into_blocks(ValueBounds bounds, Block *blocks) {
    uint64_t first = wide_bits(bounds.least), last = wide_bits(bounds.most);
    bool negative = bounds.least.negative;
    for (int count = 1;; count++) {
        int bits = 63;
        while (first & low_mask(bits) || low_mask(bits) > last - first)
            bits--;
        *blocks++ = (Block){first, low_mask(bits), negative};
        if (low_mask(bits) == last - first)
            return count;
        first += low_mask(bits) + 1;
        negative = negative && first;
    }
}

static ValueBounds combine_blocks(char symbol, Block a, Block b) {
    uint64_t free = a.free | b.free, least = (a.first ^ b.first) & ~free, most = least | free;
    bool negative = a.negative != b.negative;
    if (symbol == '&') {
        least = a.first & b.first;
        most = (a.first | a.free) & (b.first | b.free);
        negative = a.negative && b.negative;
    } else if (symbol == '|') {
        least = a.first | b.first;
        most = least | free;
        negative = a.negative || b.negative;
    }
    return (ValueBounds){from_bits(least, negative), from_bits(most, negative)};
}

ValueBounds bounds_bitwise(char symbol, ValueBounds a, ValueBounds b) {
    Block left[MOST_BLOCKS], right[MOST_BLOCKS];
    int lefts = cut_into_blocks(a, left), rights = cut_into_blocks(b, right);
    ValueBounds all = combine_blocks(symbol, *left, *right);
    for (int i = 0; i < lefts; i++)
        for (int j = 0; j < rights; j++)
            all = bounds_join(all, combine_blocks(symbol, left[i], right[j]));
    return all;
}
