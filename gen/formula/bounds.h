/* The values that a step of a formula can take. Each fits 64 bits, with or without a sign. */
#pragma once

#include "base/text.h"

/* Wider than int64_t and uint64_t together. Zero is not negative. */
typedef struct {
    uint64_t size;
    bool negative;
    bool too_large; /* `size` has overflowed */
} WideInt;

typedef struct {
    WideInt least, most;
} ValueBounds;

bool wide_is_less(WideInt a, WideInt b);
/* In two's complement. */
uint64_t wide_bits(WideInt number);
const char *wide_text(Arena *arena, WideInt number);

ValueBounds bounds_between(uint64_t least, uint64_t most);
/* The bits that hold all its values, with a sign if any is negative. It may be more than 64. */
int bounds_width(ValueBounds bounds);
bool bounds_is_single(ValueBounds bounds);

ValueBounds bounds_join(ValueBounds a, ValueBounds b);
ValueBounds bounds_negate(ValueBounds a);
ValueBounds bounds_add(ValueBounds a, ValueBounds b);
ValueBounds bounds_multiply(ValueBounds a, ValueBounds b);
ValueBounds bounds_shift_left(ValueBounds a, uint64_t places);
ValueBounds bounds_shift_right(ValueBounds a, uint64_t places);
/* `symbol` is '&', '|' or '^'. */
ValueBounds bounds_bitwise(char symbol, ValueBounds a, ValueBounds b);
