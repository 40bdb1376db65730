/* The folder board/: a wrapper, constraints, a project and a Makefile. */
#pragma once

#include "emit/hdl.h"
#include "target/target.h"
#include "template/value.h"

/* Adds a wrapper for each language that has sources. The project takes the first of them. */
void board_emit(const Target *target, const HdlFiles hdl[LANGUAGES], OutputFiles *files);

/* Adds what templates/board/wrapper.* print. */
void board_wrapper_values(const Wiring *wiring, Value *values);
