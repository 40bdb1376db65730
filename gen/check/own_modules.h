/* The user's modules, as the simulator must know them. */
#pragma once

#include "plan/plan.h"
#include "sim/simulator.h"

void own_modules_describe(const Plan *plan, SimulatorRequest *request);
/* Whether this probe is the wire on one of their data ports, which nothing else shares. */
bool own_modules_have_wire(const Plan *plan, const Net *probe);
