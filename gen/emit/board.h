/* The folder board/: a wrapper, constraints, a project and a Makefile. */
#pragma once

#include "emit/output.h"
#include "target/target.h"
#include "template/value.h"

/* Adds a wrapper for each language, whose folder must be in `files` already. The project takes the
 * first of them. */
void board_emit(const Target *target, const bool languages[LANGUAGES], OutputFiles *files);

/* Adds what templates/board/wrapper.* print. */
void board_wrapper_values(const Wiring *wiring, Value *values);
