/* VHDL as Verilog, by way of GHDL's synthesis and the scripts of templates/netlist/. */
#pragma once

#include "base/diag.h"

#define NETLIST_FILE "netlist.v"

/* Writes NETLIST_FILE into `scratch`, for the design that `folder` and its files.f hold. It loads
 * its memories from files beside it. `*module` is the top's name as the netlist spells it. */
Status netlist_from_vhdl(Arena *arena, Diag *diag, const char *folder, const char *top,
                         const char *scratch, const char **module);
