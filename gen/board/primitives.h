/* The names that the vendors' tools keep for cells of their own. */
#pragma once

#include <stdbool.h>

/* Patterns, which end with NULL. '#' stands for a number, and a last '*' for any rest. */
extern const char *const intel_primitives[],
    *const xilinx_primitives[], *const ice40_primitives[], *const ecp5_primitives[],
                                                               *const gowin_primitives[];

/* In any letter case. */
bool primitives_include(const char *const *pattern, const char *name);
