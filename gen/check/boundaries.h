/* The values of each use of an input at which a fault is most likely to show. */
#pragma once

#include "design/design.h"

typedef struct {
    const SignalUse *use;
    int64_t value;
    bool needed; /* however long a frame is */
} Boundary;

typedef LIST(Boundary) Boundaries;

/* The needed ones come first. */
Boundaries boundaries_list(const Design *design);
/* Moves into `values`, which has an entry for each signal, the first boundary and all others that
 * neither undo nor hide one already taken. */
void boundaries_take(const Design *design, Boundaries *left, uint64_t *values);

/* The use's hint, cut to the values that it can have. Neither is empty. */
ValueRange use_showing_some(const SignalUse *use);
ValueRange use_showing_most(const SignalUse *use);
