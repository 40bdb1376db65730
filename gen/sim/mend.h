/* Repairs the Verilog that GHDL's synthesis prints. */
#pragma once

#include "base/text.h"

/* `vhdl` is the same netlist from --out=raw-vhdl, which has the values that the Verilog lacks. */
const char *mend_netlist(Arena *arena, const char *verilog, const char *vhdl);

/* The last step of that: makes names and constants legal in one line. */
void mend_words(Buffer *out, const char *line);
