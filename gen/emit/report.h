/* report.json. */
#pragma once

#include "target/target.h"
#include "template/value.h"

Value *report_timing(Arena *arena, const Timing *timing);
Value *report_design(const Target *target);
