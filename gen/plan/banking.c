#include "plan/banking.h"

#include <limits.h>

#include "base/numbers.h"

/* Vivado refuses a larger variable. */
enum { MOST_BITS_IN_A_BANK = 1000000 };

/* With no board, assume the smallest blocks in common use. */
static const RamKind small_blocks = {.mapping = MAP_FEWEST_BLOCKS,
                                     .shapes = {{2048, 2}, {1024, 4}, {512, 8}, {256, 16}}};

static const RamKind *ram_of(const Board *board) {
    return board ? board->family->ram : &small_blocks;
}

static int blocks_in_shape(RamShape shape, int words, int bits) {
    return ceil_div(words, shape.depth) * ceil_div(bits, shape.width);
}

/* Yosys cuts a memory into rows of a shape's depth, and packs their columns side by side. Rows
 * that are written can share a block only where each gets write enables of its own. It takes the
 * shape that is cheapest with its multiplexers. */
static int yosys_blocks(const RamKind *ram, int words, int bits, bool writable) {
    int64_t least_cost = INT64_MAX;
    int blocks = 0;
    for (const RamShape *shape = ram->shapes; shape->depth; shape++) {
        int rows = ceil_div(words, shape->depth);
        bool masked = shape->width >= ram->yosys.masked_width;
        int grain = !writable ? 1 : masked ? ram->yosys.mask_bits : shape->width;
        int count = ceil_div(rows * ceil_div(bits, grain) * grain, shape->width);
        int64_t cost =
            (int64_t)count * ram->yosys.cost + (int64_t)(rows - 1) * bits + (writable ? rows : 0);
        if (cost < least_cost) {
            least_cost = cost;
            blocks = count;
        }
    }
    return blocks;
}

/* The vendors' tools prefer a shape that needs no multiplexer, even where parity bits would make a
 * shallower one smaller. */
static int vendor_blocks(const RamShape *shapes, int words, int bits) {
    const RamShape *shape = shapes;
    while (shape[1].depth && shape[1].depth >= words)
        shape++;
    return blocks_in_shape(*shape, words, bits);
}

static int fewest_blocks(const RamShape *shapes, int words, int bits) {
    int least = INT_MAX;
    for (const RamShape *shape = shapes; shape->depth; shape++)
        least = min_int(least, blocks_in_shape(*shape, words, bits));
    return least;
}

static int bank_blocks(const Board *board, int words, int bits, bool writable) {
    const RamKind *ram = ram_of(board);
    switch (ram->mapping) {
    case MAP_AS_YOSYS:
        return yosys_blocks(ram, words, bits, writable);
    case MAP_NO_MULTIPLEXER:
        return vendor_blocks(ram->shapes, words, bits);
    case MAP_FEWEST_BLOCKS:
        break;
    }
    return fewest_blocks(ram->shapes, words, bits);
}

int banking_blocks(const Board *board, int words, int bits) {
    return bank_blocks(board, words, bits, true);
}

/* Yosys drops a ROM's columns that are the same in every word. */
static int stored_bits(const Board *board, const MemoryShape *shape, const Bank *bank) {
    if (ram_of(board)->mapping != MAP_AS_YOSYS || shape->writable || !bank->contents)
        return shape->bits;
    uint32_t changing = 0;
    for (int i = 1; i < bank->words; i++)
        changing |= bank->contents[i] ^ bank->contents[0];
    return __builtin_popcount(changing);
}

BlockCount banking_count(const Board *board, const Memory *memory) {
    const MemoryShape *shape = &memory->shape;
    BlockCount count = {0};
    FOR_EACH (bank, memory->banks) {
        if (shape->kind != MEMORY_BLOCK || !memory_is_used(memory))
            continue;
        int bits = stored_bits(board, shape, bank);
        int likely = bank_blocks(board, bank->words, bits, shape->writable);
        count.likely += likely;
        count.fewest += min_int(likely, fewest_blocks(ram_of(board)->shapes, bank->words, bits));
    }
    return count;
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

static int total_blocks(const Board *board, BankDepths depths, const MemoryShape *shape) {
    int blocks = 0;
    FOR_EACH (depth, depths)
        blocks += bank_blocks(board, *depth, shape->bits, shape->writable);
    return blocks;
}

BankDepths banking_plan(Arena *arena, const Board *board, const MemoryShape *shape) {
    int largest = max_int(next_power_of_two(shape->words), 2);
    if (shape->kind == MEMORY_LUT) {
        BankDepths one = {0};
        LIST_PUSH(arena, one, shape->writable ? largest : shape->words);
        return one;
    }
    while (largest > 2 && (int64_t)largest * shape->bits > MOST_BITS_IN_A_BANK)
        largest /= 2;
    BankDepths best = split(arena, shape->words, largest, largest);
    for (int smallest = largest / 2; smallest >= 2; smallest /= 2) {
        BankDepths depths = split(arena, shape->words, largest, smallest);
        int now = total_blocks(board, best, shape),
            saved = now - total_blocks(board, depths, shape);
        /* A further bank costs a multiplexer. With no board to fit, it must save enough. */
        if (saved >= (board ? 1 : max_int(2, now / 32)))
            best = depths;
    }
    return best;
}

int banking_estimate(Arena *arena, const Board *board, const MemoryShape *shape) {
    return total_blocks(board, banking_plan(arena, board, shape), shape);
}
