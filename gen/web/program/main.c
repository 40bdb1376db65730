/* The program as the page runs it: the commands that need no other tool, and two of its own.
 * Standard error carries each diagnostic as JSON, after a record separator. */
#include "template/value.h"
#include "web/program/commands.h"

static const Command *const page_commands[] = {&generate_command, &rom_command,    &init_command,
                                               &boards_command,   &schema_command, &view_command,
                                               &text_command};

static void print_diagnostic(Arena *arena, const Diagnostic *record) {
    static const char *const levels[] = {[DIAG_ERROR] = "error",
                                         [DIAG_WARNING] = "warning",
                                         [DIAG_NOTE] = "note",
                                         [DIAG_TOOL_OUTPUT] = "note"};
    Value *entry = value_map(arena);
    value_add_text(entry, "level", levels[record->level]);
    value_add_text(entry, "path", record->path);
    value_add_int(entry, "line", record->line);
    value_add_int(entry, "column", record->column);
    value_add_text(entry, "message", record->message);
    value_add_text(entry, "excerpt", record->excerpt);
    fprintf(stderr, "\x1e%s\x1e", value_to_json(entry));
}

/* The first word is always a command's name, which is "" for the one that writes a design. */
int main(int argc, char **argv) {
    Arena *arena = arena_new();
    Diag diag = {.arena = arena, .on_record = print_diagnostic};
    for (int i = 0; i < COUNT_OF(page_commands) && argc > 1; i++)
        if (text_equal(argv[1], page_commands[i]->name))
            return (int)command_run(arena, &diag, page_commands[i], argc - 2, argv + 2);
    return STATUS_USAGE;
}
