#include "base/process.h"

#include "base/files.h"

Status process_find(Arena *arena, Diag *diag, const char *name, const char *package,
                    const char **path) {
    *path = os_find_program(arena, name);
    if (*path)
        return STATUS_OK;
    diag_error(diag, NOWHERE, "cannot find '%s' on PATH; on Debian or Ubuntu: sudo apt install %s",
               name, package);
    return STATUS_TOOL_MISSING;
}

void process_add(Arena *arena, Process *process, const char *const *words) {
    for (; *words; words++)
        LIST_PUSH(arena, process->arguments, *words);
}

Status process_report(Diag *diag, const Process *process, const char *what) {
    diag_error(diag, NOWHERE, "%s", what);
    diag_tool_output(diag, process->output);
    if (process->exit_status && !*process->output)
        diag_note(diag, NOWHERE, "%s ended with status %d and no message",
                  path_name(process->arguments.items[0]), process->exit_status);
    return STATUS_FAILED;
}
