/* The files of testbench/: a plain bench in each language, and scripts that run it. */
#pragma once

#include "design/design.h"
#include "emit/output.h"

/* `files` must hold the HDL already. False after an error. */
bool testbench_emit(const Design *design, const bool languages[LANGUAGES], OutputFiles *files);
