/* How GHDL is started. It cannot read back a library that has a path outside Latin-1 in it, so
 * every command starts from the sources, with an empty library. */
#pragma once

#include "sim/sources.h"

typedef struct {
    Sources sources;
    const char *program;
    const char *version; /* all that it prints of it */
    bool links;          /* its back end makes a program; the other, mcode, runs a design itself */
    bool is_2008;        /* the user's files are not VHDL-93 */
} Ghdl;

Status ghdl_open(Arena *arena, Diag *diag, const char *folder, const char *top, Ghdl *ghdl);
/* With the options under which the design is synthesised and simulated. */
Process ghdl_command(Arena *arena, const Ghdl *ghdl, const char *command, const char *library);
/* Sets `*run` to the command that simulates the entity in the file `bench`, which is named after it
 * and stands in a scratch folder. */
bool ghdl_simulation(Arena *arena, Diag *diag, const Ghdl *ghdl, const char *bench, Process *run);
