/* How a memory is cut into banks, and what that costs in RAM blocks. `board` may be NULL. */
#pragma once

#include "plan/memory.h"

typedef LIST(int) BankDepths;

/* Depths that together hold the memory, largest first. For block RAM they are powers of two, as
 * some tools round any other depth up to one. */
BankDepths banking_plan(Arena *arena, const Board *board, const MemoryShape *shape);

/* These count RAM blocks, or halves where the family's blocks split in two. */

/* For one bank that is written. */
int banking_blocks(const Board *board, int words, int bits);
/* For a block memory that is yet to be built, whatever its contents. */
int banking_estimate(Arena *arena, const Board *board, const MemoryShape *shape);

typedef struct {
    int likely;
    int fewest; /* if the tool is told to save blocks */
} BlockCount;

/* For a memory of a finished plan. */
BlockCount banking_count(const Board *board, const Memory *memory);
