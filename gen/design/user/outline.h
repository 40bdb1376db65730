/* What a user's source defines and what it takes from other files, as far as its tokens show. */
#pragma once

#include "base/tokens.h"

typedef LIST(Token) Names;

typedef struct Outline {
    Names units; /* all that it defines, and the components that it binds by hand */
    Names modules, vhdl_packages; /* among those */
    bool may_hide_more;           /* the preprocessor has a say */
    Names macros;                 /* each with its backtick */
    Names needs;                  /* units and macros that must be compiled before it */
    Names instances; /* the modules, components and packages that it uses, unless under an `ifdef */
} Outline;

/* Adds to the outline, so that one can cover a file and those that it includes. */
void outline_add(Arena *arena, Tokens tokens, Outline *outline);
/* If a module or entity starts here, moves on to its name. */
bool outline_starts_module(Tokens *tokens);
/* Whether all of a Verilog file stands under an `ifndef, so that it may be read twice. */
bool outline_is_guarded(Tokens tokens);
/* Whether it has one of the usual constructs that VHDL-93 lacks. */
bool outline_needs_vhdl_2008(Arena *arena, Tokens tokens);
