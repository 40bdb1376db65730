/* The pass that fits a plan to the design's board. It changes neither plan nor design. */
#pragma once

#include "target/wiring.h"

typedef struct {
    const Plan *plan;
    const Board *board; /* NULL if the spec names none; the rest is then empty */
    const Wiring *wiring;
    double ram_blocks; /* that the tools are likely to use; some families have halves */
} Target;

/* NULL after an error. */
const Target *target_fit(const Plan *plan);
