/* What `check` puts a design through: resets, settings of its inputs, and each rig's exercise. */
#pragma once

#include "check/bench.h"

void scenario_run(Bench *bench);
