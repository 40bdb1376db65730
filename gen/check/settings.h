/* The values that `check` puts on a design's inputs. */
#pragma once

#include "check/bench.h"

/* A value for each signal; only the inputs' are used. */
typedef uint64_t *Setting;

typedef struct {
    LIST(Setting) list;
    int needed, missed; /* boundaries, and how many of them found no room */
} Settings;

/* Every condition on and off, the boundaries of every other use, then random values. There are
 * more of them if a frame is short. */
Settings settings_choose(const Bench *bench);
/* Random values, with every condition on and every layer in view. */
Setting setting_in_view(const Design *design, uint64_t *seed);
/* Random values, but positions and the like where something shows. */
Setting setting_at_random(const Design *design, uint64_t *seed);
void setting_drive(Bench *bench, Setting setting);
