/* The user's modules, as the simulator must know them. */
#pragma once

#include "plan/plan.h"
#include "sim/simulator.h"

void own_modules_describe(const Plan *plan, SimulatorRequest *request);
