/* What the rig of a live oscillator gives those of its plots. */
#pragma once

#include "check/bench.h"

/* The steps that the bench's model has just given to the plots. */
typedef struct {
    bool launched; /* the coming edge starts a batch */
    int count;
    int64_t *results; /* for each step, those of the whole program */
} Batch;

/* `rig` is the state of that rig. */
const Batch *oscillator_batch(const void *rig);
