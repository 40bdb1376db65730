/* Verilator sets up a memory with one statement a word, which g++ takes minutes over. */
#pragma once

#include "base/text.h"

/* Turns each long run of such statements into one FILL of templates/sim/shim.cpp. */
const char *tables_gather(Arena *arena, const char *code);
