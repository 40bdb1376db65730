#include "base/diag.h"

#include <stdio.h>

#include "base/text.h"

enum { MOST_SHOWN = 20, SHOWN_COLUMNS = 200, MOST_TOOL_LINES = 100, TOOL_COLUMNS = 400 };

/* Input must not steer the terminal. */
static const char *harmless(Arena *arena, const char *text, size_t size, char substitute) {
    char *copy = text_copy(arena, text, size);
    for (char *at = copy; *at; at++)
        if ((unsigned char)*at < ' ' && *at != '\n' && *at != '\t')
            *at = substitute;
    return copy;
}

static const char *skip_characters(const char *at, int count) {
    while (count-- > 0 && *at && *at != '\n')
        utf8_next(&at);
    return at;
}

static void add_excerpt(Arena *arena, const char *line, Diagnostic *record) {
    for (int number = 1; *line && number < record->line; number++)
        line = text_next_line(line);
    if (!*line)
        return;
    int hidden = record->column > SHOWN_COLUMNS ? record->column - SHOWN_COLUMNS / 2 : 0;
    line = skip_characters(line, hidden);
    record->excerpt =
        harmless(arena, line, (size_t)(skip_characters(line, SHOWN_COLUMNS) - line), '?');
    record->excerpt_column = record->column - hidden;
}

static void keep(Diag *diag, Diagnostic record) {
    LIST_PUSH(diag->arena, diag->records, record);
    if (diag->on_record)
        diag->on_record(diag->arena, &record);
}

static void PRINTF_LIKE(4, 0)
    report(Diag *diag, DiagLevel level, Location at, const char *format, va_list arguments) {
    Arena *arena = diag->arena;
    if (!arena)
        return;
    char message[8192];
    vsnprintf(message, sizeof message, format, arguments);
    Diagnostic record = {.level = level, .message = harmless(arena, message, strlen(message), '?')};
    if (at.source) {
        record.path = text_format(arena, "%s", at.source->path);
        record.line = at.line;
        record.column = at.column;
        if (level != DIAG_NOTE && at.line && at.source->text)
            add_excerpt(arena, at.source->text, &record);
    }
    keep(diag, record);
}

bool diag_is_full(const Diag *diag) {
    return diag->errors > MOST_SHOWN;
}

bool diag_error(Diag *diag, Location at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (++diag->errors <= MOST_SHOWN)
        report(diag, DIAG_ERROR, at, format, arguments);
    else if (diag->errors == MOST_SHOWN + 1)
        diag_note(diag, NOWHERE, "further errors are not shown");
    va_end(arguments);
    return false;
}

void diag_warning(Diag *diag, Location at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (++diag->warnings <= MOST_SHOWN)
        report(diag, DIAG_WARNING, at, format, arguments);
    va_end(arguments);
}

void diag_note(Diag *diag, Location at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(diag, DIAG_NOTE, at, format, arguments);
    va_end(arguments);
}

void diag_tool_output(Diag *diag, const char *output) {
    if (!diag->arena || !*output)
        return;
    TextList shown = {0};
    int lines = 0;
    for (const char *line = output; *line; line = text_next_line(line)) {
        size_t size = strcspn(line, "\n");
        if (++lines <= MOST_TOOL_LINES)
            LIST_PUSH(diag->arena, shown,
                      harmless(diag->arena, line, size < TOOL_COLUMNS ? size : TOOL_COLUMNS, ' '));
    }
    if (lines > MOST_TOOL_LINES)
        LIST_PUSH(diag->arena, shown,
                  text_format(diag->arena, "(%d more lines)", lines - MOST_TOOL_LINES));
    keep(diag,
         (Diagnostic){.level = DIAG_TOOL_OUTPUT, .message = text_join(diag->arena, shown, "\n")});
}

/* Tabs are kept, so that the caret stands under its character. */
static void print_excerpt(Buffer *out, const Diagnostic *record) {
    buffer_format(out, "%5d | %s\n      | ", record->line, record->excerpt);
    const char *at = record->excerpt;
    for (int column = 1; column < record->excerpt_column && *at; column++)
        buffer_add_byte(out, utf8_next(&at) == '\t' ? '\t' : ' ');
    buffer_add(out, "^\n");
}

const char *diagnostic_text(Arena *arena, const Diagnostic *record) {
    static const char *const levels[] = {
        [DIAG_ERROR] = "error", [DIAG_WARNING] = "warning", [DIAG_NOTE] = "note"};
    if (record->level == DIAG_TOOL_OUTPUT)
        return text_format(arena, "%s\n", record->message);
    Buffer out = {.arena = arena};
    buffer_add(&out, record->path ? record->path : "vgagen");
    if (record->line)
        buffer_format(&out, ":%d:%d", record->line, record->column);
    buffer_format(&out, ": %s: %s\n", levels[record->level], record->message);
    if (record->excerpt)
        print_excerpt(&out, record);
    return buffer_text(&out);
}

const char *location_words(Arena *arena, Location at) {
    return at.line ? text_format(arena, "on line %d", at.line) : "on the command line";
}
