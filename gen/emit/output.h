/* Writes a design's folder without losing anything. */
#pragma once

#include "base/diag.h"
#include "base/text.h"

typedef struct {
    const char *path; /* inside the folder, as in "verilog/demo.v" */
    Bytes data;
} OutputFile;

typedef LIST(OutputFile) OutputFiles;

typedef struct {
    int written, unchanged, removed;
} OutputSummary;

/* Makes `folder` hold `files`, and removes those of an earlier run that are not among them. A
 * manifest in the folder tells which files are vgagen's; no other is overwritten or removed, and
 * one that has been edited is kept as FILE.bak. After a failure the folder is as it was. */
bool output_write(Arena *arena, Diag *diag, const char *folder, OutputFiles files,
                  OutputSummary *summary);
