/* A layer whose pixels come from the user's own module. Its Scene state is an Image of what the
 * module answered in simulation. */
#pragma once

#include "kinds/user/module.h"

typedef struct {
    UserModule module;
    int latency;
} Custom;

/* Its record in the plan is a probe with these bits. */
enum { STROBE_INSIDE = 1, STROBE_ROWS = 2, STROBE_TICK = 4 };
