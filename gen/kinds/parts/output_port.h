/* An entry of `outputs`. */
#pragma once

#include "design/signal.h"

typedef struct {
    SignalUse *signal;
} OutputPort;
