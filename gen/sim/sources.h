/* The sources of a folder of HDL, as its files.f lists them. */
#pragma once

#include "base/process.h"

/* Adds them to a tool's arguments, and has the tool run in `folder`. */
bool sources_add(Arena *arena, Diag *diag, const char *folder, Process *tool);
