#include "plan/banking.h"

#include <limits.h>

#include "base/numbers.h"
#include "plan/target.h"

/* Vivado refuses a larger variable. */
enum { MOST_BITS_IN_A_BANK = 1000000 };

int banking_blocks(const Target *target, int words, int bits) {
    /* With no board, assume the smallest blocks in common use. */
    static const RamShape small_blocks[] = {{2048, 2}, {1024, 4}, {512, 8}, {256, 16}, {0}};
    const RamShape *shapes = target->board ? target->board->family->ram->shapes : small_blocks;
    int least = INT_MAX;
    for (int i = 0; shapes[i].depth; i++)
        least = min_int(least, ceil_div(words, shapes[i].depth) * ceil_div(bits, shapes[i].width));
    return least;
}

/* Powers of two that add up to `words`, rounded up to a multiple of `smallest`. */
static BankDepths split(Arena *arena, int words, int largest, int smallest) {
    BankDepths depths = {0};
    int rest = ceil_div(words, smallest) * smallest;
    for (int depth = largest; rest; depth /= 2)
        for (; rest >= depth; rest -= depth)
            LIST_PUSH(arena, depths, depth);
    return depths;
}

static int total_blocks(const Target *target, BankDepths depths, int bits) {
    int blocks = 0;
    FOR_EACH (depth, depths)
        blocks += banking_blocks(target, *depth, bits);
    return blocks;
}

BankDepths banking_plan(Arena *arena, const Target *target, const MemoryShape *shape) {
    int largest = max_int(next_power_of_two(shape->words), 2);
    if (shape->kind == MEMORY_LUT) {
        BankDepths one = {0};
        LIST_PUSH(arena, one, shape->writable ? largest : shape->words);
        return one;
    }
    while ((int64_t)largest * shape->bits > MOST_BITS_IN_A_BANK)
        largest /= 2;
    BankDepths best = split(arena, shape->words, largest, largest);
    for (int smallest = largest / 2; smallest >= 2; smallest /= 2) {
        BankDepths depths = split(arena, shape->words, largest, smallest);
        int now = total_blocks(target, best, shape->bits),
            saved = now - total_blocks(target, depths, shape->bits);
        /* A further bank costs a multiplexer. With no board to fit, it must save enough. */
        if (saved >= (target->board ? 1 : max_int(2, now / 32)))
            best = depths;
    }
    return best;
}
