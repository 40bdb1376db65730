/* The sources of a folder of HDL, as its files.f lists them. */
#pragma once

#include "base/process.h"

typedef struct {
    const char *folder, *top;
    TextList all, users; /* the latter are those that vgagen did not write */
} Sources;

bool sources_read(Arena *arena, Diag *diag, const char *folder, const char *top, Sources *sources);
/* Adds them all to a tool's arguments, and has the tool run in their folder. */
void sources_add(Arena *arena, const Sources *sources, Process *tool);
