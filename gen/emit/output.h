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

bool output_write(Arena *arena, Diag *diag, const char *folder, OutputFiles files,
                  OutputSummary *summary);
