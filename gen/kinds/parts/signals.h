/* An entry of `signals`: a named expression, a toggle or a count. */
#pragma once

#include "circuit/circuit.h"
#include "design/signal.h"

typedef struct {
    const Node *value;
    SignalUse *toggle, *count, *down, *clear;
    int width, max;

    const Signal *signal;
    SignalUse *up; /* `toggle` or `count`, as a toggle is a count up to 1; NULL for a value */
    ValueBounds range;
} OwnSignal;

/* A count's record in the plan. */
typedef struct {
    const Net *probe;
} CountNets;
