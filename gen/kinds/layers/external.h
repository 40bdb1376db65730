/* A layer whose pixels come from a module outside the design. */
#pragma once

#include "kinds/user/pixels.h"

typedef struct {
    int latency;
    const Port *x, *y, *ce, *color[CHANNELS], *opaque;
} External;
