/* Names that are legal in both Verilog and VHDL. */
#pragma once

#include "base/text.h"

enum { IDENTIFIER_MAX_LENGTH = 48 };

/* Whether, in any letter case, it is a keyword of Verilog, SystemVerilog, VHDL or the C++ that
 * Verilator writes, or a name from the VHDL libraries that generated code relies on. */
bool identifier_is_reserved(const char *name);

/* Why `name` cannot be used, as in "is a reserved word in VHDL", or NULL if it can. */
const char *identifier_problem(const char *name);

/* The nearest usable name, which is `text` itself if that is usable. Accents are dropped, other
 * characters become underscores, and `filler` mends what is left: with "design", "2 my-file" gives
 * design_2_my_file, and "edge" gives edge_design. */
const char *identifier_from(Arena *arena, const char *text, const char *filler);
/* As `rst_n`, `aresetn` and `nReset` are, but not `reset_btn`. */
bool identifier_is_low_reset(Arena *arena, const char *name);
