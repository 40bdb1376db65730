/* Buttons, switches and ports. */
#pragma once

#include "kinds/kind.h"

typedef struct {
    SignalOrigin kind;
    int width;
    double debounce;

    const Signal *signal;
    int debounce_clocks;
} Input;
