/* Repairs the Verilog that GHDL's synthesis prints. */
#pragma once

#include "sim/pattern.h"

/* `vhdl` is the same netlist from --out=raw-vhdl, which has the values that the Verilog lacks.
 * NULL if the netlist is wrong beyond repair. */
const char *mend_netlist(Arena *arena, const char *verilog, const char *vhdl, const char **error);

/* Its first step: marks the signals that have lost their register, for the rules to find. */
bool mend_edges(Arena *arena, TextList lines, const char **error);
/* Rewrites one-hot selections in a form that simulates faster. */
void mend_selections(Arena *arena, TextList lines);
/* Its last step: makes names and constants legal in one line. */
void mend_words(Buffer *out, const char *line);
/* Whether the line declares the net that `name` has as <a>. */
bool mend_declares(const char *line, Captures name);
