/* The logic of a derived signal. */
#pragma once

#include "plan/plan.h"

/* Its value, made of the signals as they are now. Any wires that it takes go into the current
 * section. */
Expr *plan_formula(Plan *plan, const Signal *signal);
/* For the net that holds a signal: its own name, unless that is taken. */
const char *plan_net_name(Plan *plan, const Signal *signal);
