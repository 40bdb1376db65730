#include "base/process.h"

#include "base/files.h"

enum { MOST_LINES_SHOWN = 100, MOST_COLUMNS_SHOWN = 400 };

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

/* Tools quote the user's files, which must not steer the terminal. */
static void show_output(FILE *stream, const char *text) {
    int line = 0;
    for (; *text; line++) {
        size_t length = strcspn(text, "\n");
        if (line < MOST_LINES_SHOWN) {
            for (size_t i = 0; i < length && i < MOST_COLUMNS_SHOWN; i++)
                fputc((unsigned char)text[i] < ' ' && text[i] != '\t' ? ' ' : text[i], stream);
            fputc('\n', stream);
        }
        text += length + (text[length] == '\n');
    }
    if (line > MOST_LINES_SHOWN)
        fprintf(stream, "(%d more lines)\n", line - MOST_LINES_SHOWN);
}

Status process_report(Diag *diag, const Process *process, const char *what) {
    diag_error(diag, NOWHERE, "%s", what);
    if (diag->stream)
        show_output(diag->stream, process->output);
    if (process->exit_status && !*process->output)
        diag_note(diag, NOWHERE, "%s ended with status %d and no message",
                  path_name(process->arguments.items[0]), process->exit_status);
    return STATUS_FAILED;
}
