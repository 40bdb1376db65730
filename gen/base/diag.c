#include "base/diag.h"

#include "base/text.h"

enum { MOST_SHOWN = 20, SHOWN_COLUMNS = 200 };

/* Input must not steer the terminal. */
static void put_harmless(FILE *stream, const char *text, const char *end) {
    for (; text < end; text++) {
        bool control = (unsigned char)*text < ' ' && *text != '\n' && *text != '\t';
        fputc(control ? '?' : *text, stream);
    }
}

static const char *skip_characters(const char *at, int count) {
    while (count-- > 0 && *at && *at != '\n')
        utf8_next(&at);
    return at;
}

static void show_line(FILE *stream, Location at) {
    const char *line = at.source->text;
    for (int number = 1; line && number < at.line; number++) {
        line = strchr(line, '\n');
        line = line ? line + 1 : NULL;
    }
    if (!line || !*line)
        return;
    int hidden = at.column > SHOWN_COLUMNS ? at.column - SHOWN_COLUMNS / 2 : 0;
    line = skip_characters(line, hidden);
    fprintf(stream, "%5d | ", at.line);
    put_harmless(stream, line, skip_characters(line, SHOWN_COLUMNS));
    fputs("\n      | ", stream);
    for (int column = hidden + 1; column < at.column && *line && *line != '\n'; column++)
        fputc(utf8_next(&line) == '\t' ? '\t' : ' ', stream);
    fputs("^\n", stream);
}

static void PRINTF_LIKE(5, 0) report(const Diag *diag, const char *level, bool quote, Location at,
                                     const char *format, va_list arguments) {
    if (!diag->stream)
        return;
    char message[8192];
    vsnprintf(message, sizeof message, format, arguments);
    if (at.source && at.line)
        fprintf(diag->stream, "%s:%d:%d: %s: ", at.source->path, at.line, at.column, level);
    else
        fprintf(diag->stream, "%s: %s: ", at.source ? at.source->path : "vgagen", level);
    put_harmless(diag->stream, message, message + strlen(message));
    fputc('\n', diag->stream);
    if (quote && at.source && at.line)
        show_line(diag->stream, at);
}

bool diag_is_full(const Diag *diag) {
    return diag->errors > MOST_SHOWN;
}

bool diag_error(Diag *diag, Location at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (++diag->errors <= MOST_SHOWN)
        report(diag, "error", true, at, format, arguments);
    else if (diag->errors == MOST_SHOWN + 1)
        diag_note(diag, NOWHERE, "further errors are not shown");
    va_end(arguments);
    return false;
}

void diag_warning(Diag *diag, Location at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (++diag->warnings <= MOST_SHOWN)
        report(diag, "warning", true, at, format, arguments);
    va_end(arguments);
}

void diag_note(Diag *diag, Location at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(diag, "note", false, at, format, arguments);
    va_end(arguments);
}
