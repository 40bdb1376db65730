/* Every rig, and the kind whose outside world it plays. */
#pragma once

#include "check/bench.h"

extern const RigRow all_rigs[];
