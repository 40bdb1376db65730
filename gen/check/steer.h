/* Finds inputs that give a signal or an expression the value that a scenario wants. */
#pragma once

#include "design/design.h"

/* Whether it is an input, or is derived from one. */
bool use_follows_inputs(const SignalUse *use);
/* Changes the inputs among `values`, which has an entry for each signal, to bring the use to
 * `value`, or as near as it can. A comparison is met, or missed, by the least margin. Returns
 * whether the use has that value. */
bool steer(const Design *design, uint64_t *values, const SignalUse *use, uint64_t value);
