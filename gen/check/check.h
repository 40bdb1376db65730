/* `vgagen check`: lint, then simulation against the model. */
#pragma once

#include "check/bench.h"

/* Prints a summary if it passes. */
Status check_language(const Plan *plan, BenchRequest request);
