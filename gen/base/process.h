/* Outside programs, started by argument vector. os/os.h has Process and process_run(). */
#pragma once

#include "os/os.h"

/* Sets `*path` to the program's absolute path, or reports how to install it. */
Status process_find(Arena *arena, Diag *diag, const char *name, const char **path);
/* On this system, for a tool, library or header that vgagen uses. */
const char *process_how_to_install(Arena *arena, const char *name);

#define PROCESS_ADD(arena, process, ...)                                                           \
    process_add(arena, process, (const char *const[]){__VA_ARGS__, NULL})
void process_add(Arena *arena, Process *process, const char *const *words);

/* Reports `what` as an error, followed by all that the process printed. */
Status process_report(Diag *diag, const Process *process, const char *what);
