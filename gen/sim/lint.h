/* Lint of a folder of HDL, with Verilator or GHDL. */
#pragma once

#include "base/diag.h"
#include "base/language.h"

/* `folder` holds the sources and files.f, and is left as it is. Any warning fails. */
Status lint_folder(Arena *arena, Diag *diag, Language language, const char *folder,
                   const char *top);
