/* The files of testbench/: a plain bench in each language, and scripts that run it. */
#pragma once

#include "design/design.h"
#include "emit/hdl.h"

/* False after an error. */
bool testbench_emit(const Design *design, const HdlFiles hdl[LANGUAGES], OutputFiles *files);
