/* Buttons, switches, ports, and the registers that a bus builds. */
#pragma once

#include "kinds/kind.h"

typedef struct {
    SignalOrigin kind;
    int width;
    double debounce;
    int64_t initial;

    const Signal *signal;
    int debounce_clocks;
} Input;
