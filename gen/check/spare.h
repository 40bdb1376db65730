/* Each scenario has cases that it always runs, and more that it runs if they are quick. */
#pragma once

#include <stdint.h>

enum { SPARE_CLOCKS = 1000000 };

/* How many of `most` further cases there is time for, if each takes `clocks`. */
static inline int spare_runs(int64_t clocks, int most) {
    return SPARE_CLOCKS / clocks < most ? (int)(SPARE_CLOCKS / clocks) : most;
}
