/* How a memory is cut into banks, and what that costs in RAM blocks. */
#pragma once

#include "plan/memory.h"

typedef LIST(int) BankDepths;

/* Depths that together hold the memory, largest first. For block RAM they are powers of two, as
 * some tools round any other depth up to one. */
BankDepths banking_plan(Arena *arena, const Target *target, const MemoryShape *shape);
/* The RAM blocks that one bank takes. */
int banking_blocks(const Target *target, int words, int bits);
