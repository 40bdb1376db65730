/* A temporary folder that goes away however this program ends, Ctrl-C included. */
#pragma once

#include "base/diag.h"

typedef struct {
    const char *path; /* absolute */
    int sweeper, lifeline;
} Scratch;

bool scratch_open(Arena *arena, Diag *diag, Scratch *scratch);
void scratch_close(Scratch *scratch);
