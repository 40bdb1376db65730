/* `vgagen check`: lint, then simulation against the model. */
#pragma once

#include "check/bench.h"

/* Takes each of the languages in turn, and prints a summary of one that passes. The request's own
 * language does not count. */
Status check_design(const Plan *plan, const bool languages[LANGUAGES], BenchRequest request);
