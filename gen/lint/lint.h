/* Lint of a folder of HDL, with Verilator or GHDL. */
#pragma once

#include "base/diag.h"
#include "base/language.h"

/* `folder` holds the sources and files.f, and is left as it is. Any warning fails, as does a
 * missing .mem file. The user's own files are free in matters of style, and may leave unused the
 * ports that vgagen prescribes. */
Status lint_folder(Arena *arena, Diag *diag, Language language, const char *folder,
                   const char *top);
/* The same, but warnings about the user's own files are only shown. */
Status lint_folder_leniently(Arena *arena, Diag *diag, Language language, const char *folder,
                             const char *top);
