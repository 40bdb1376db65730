/* Whether the design's memories fit the board, and what to change if they do not. */
#pragma once

#include "plan/memory.h"

/* The blocks that the tools are likely to use; some families have halves. */
double capacity_ram_blocks(const Plan *plan);
void capacity_check(const Plan *plan);

/* Changes to the spec that were each planned and found to fit, as the end of a message. */
const char *capacity_advice(const Plan *plan, const Memory *largest, int excess_parts);
