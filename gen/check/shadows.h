/* Finds what depends on values that the HDL leaves undefined. */
#pragma once

#include "check/bench.h"

/* It drives the simulator's shadows as the design is driven, and holds their subjects' outputs to
 * the design's. Its owner is the whole design's Subject. */
extern const RigKind shadows_rig;
