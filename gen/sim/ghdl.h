/* How GHDL is started. It cannot read back a library that has a path outside Latin-1 in it, so
 * every command starts from the sources, with an empty library. */
#pragma once

#include "base/process.h"

/* Whether its back end makes a program. The other, mcode, runs a design itself. */
bool ghdl_links(Arena *arena, const char *ghdl);
/* With the options under which a design is synthesised and simulated. */
Process ghdl_command(Arena *arena, const char *ghdl, const char *command, const char *library);
