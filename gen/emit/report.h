/* report.json. */
#pragma once

#include "plan/plan.h"
#include "template/value.h"

Value *report_timing(Arena *arena, const Timing *timing);
Value *report_design(const Plan *plan);
