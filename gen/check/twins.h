/* Whether the user's modules did the same in both languages. */
#pragma once

#include "check/bench.h"

/* Digests of what the pins of the user's modules did in one run. */
typedef struct History History;

/* Adds the rig that fills it. */
const History *twins_follow(Bench *bench);
/* Of two runs of one scenario. Warns of modules that differ, and prints a line for the others. */
void twins_compare(Arena *arena, Diag *diag, const History *verilog, const History *vhdl);
