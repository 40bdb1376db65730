/* A layer whose pixels come from the user's own module. Its Scene state is an Image of what the
 * module answered in simulation. */
#pragma once

#include "kinds/user/module.h"

typedef struct {
    UserModule module;
    int latency;

    const Net *strobes; /* a probe, with the bits below */
} Custom;

enum { STROBE_INSIDE = 1, STROBE_ROWS = 2, STROBE_TICK = 4 };

extern const BenchKind custom_bench;
