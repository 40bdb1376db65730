/* Each scenario has cases that it always runs, and more that it runs if they are quick. */
#pragma once

#include "check/bench.h"

/* GHDL runs the user's modules through every case, and is far slower than Verilator. */
enum { SPARE_CLOCKS = 1000000, SPARE_CLOCKS_WITH_OWN_MODULES = 150000 };

/* How many of `most` further cases there is time for, if each takes `clocks`. */
static inline int spare_runs(const Bench *bench, int64_t clocks, int most) {
    int64_t spare =
        bench->design->user_modules.count ? SPARE_CLOCKS_WITH_OWN_MODULES : SPARE_CLOCKS;
    return spare / clocks < most ? (int)(spare / clocks) : most;
}
