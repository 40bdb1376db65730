/* The files that Verilog reads with $readmemh and $readmemb. */
#pragma once

#include "base/diag.h"

typedef struct {
    const char *name;
    Location at;
} DataFile;

typedef LIST(DataFile) DataFiles;

/* Those that `source` names and `folder` lacks. A name that is not a plain string, or that stands
 * under an `ifdef, is passed over. */
DataFiles data_files_missing(Arena *arena, const char *folder, const char *source);
