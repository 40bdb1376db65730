/* VHDL as Verilog, by way of GHDL's synthesis. */
#pragma once

#include "base/diag.h"
#include "base/text.h"

/* One Verilog text for the design that `folder` and its files.f hold. With a `memory_folder`, the
 * contents of memories go there, as files that the text loads by bare name with $readmemh; tools
 * read those far faster. With NULL, the text stands alone. */
Status netlist_from_vhdl(Arena *arena, Diag *diag, const char *folder, const char *top,
                         const char *memory_folder, const char **verilog);
