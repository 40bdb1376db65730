#pragma once

#include "kinds/kind.h"

typedef struct {
    SignalUse *signal;
} Leds;
