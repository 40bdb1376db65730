/* Outside programs, started by argument vector. */
#pragma once

#include "base/diag.h"
#include "base/text.h"

/* Sets `*path` to the program's absolute path, or reports the Debian package that has it. */
Status process_find(Arena *arena, Diag *diag, const char *name, const char *package,
                    const char **path);

typedef struct {
    TextList arguments;      /* the first is a path from process_find */
    const char *folder;      /* where it runs; NULL is here */
    const char *output_file; /* takes standard output, if set */

    int exit_status;    /* 128 + N after signal N; 127 if it could not start */
    const char *output; /* standard error, and standard output unless that went to a file */
} Process;

#define PROCESS_ADD(arena, process, ...)                                                           \
    process_add(arena, process, (const char *const[]){__VA_ARGS__, NULL})
void process_add(Arena *arena, Process *process, const char *const *words);

/* Runs them all at once, with no input and a large stack. True if all exit with 0. If this program
 * is ended meanwhile, so are they and their children. */
bool process_run(Arena *arena, Process *processes, int count);

/* Reports `what` as an error, followed by all that the process printed. */
Status process_report(Diag *diag, const Process *process, const char *what);
