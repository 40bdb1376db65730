/* Errors, warnings and notes for the user, with their place in a file. They are collected as data;
 * a front end shows them. */
#pragma once

#include "base/arena.h"

typedef enum { STATUS_OK, STATUS_FAILED, STATUS_USAGE, STATUS_TOOL_MISSING } Status;

/* A failure outweighs a missing tool. */
static inline Status worse_status(Status a, Status b) {
    return a == STATUS_OK || b == STATUS_FAILED ? b : a;
}

typedef struct {
    const char *path;
    const char *text; /* UTF-8, or NULL if no line can be shown */
} Source;

/* Lines and columns count characters from 1. */
typedef struct {
    const Source *source;
    int line, column;
} Location;

#define NOWHERE ((Location){0})

/* For a message that names a second place: "on line 3", or "on the command line". */
const char *location_words(Arena *arena, Location at);

typedef enum { DIAG_ERROR, DIAG_WARNING, DIAG_NOTE, DIAG_TOOL_OUTPUT } DiagLevel;

/* Its texts are copies, so it outlives the source. Only `path` may hold control characters other
 * than tabs and line ends. */
typedef struct {
    DiagLevel level;
    const char *path; /* NULL if it is about no file */
    int line, column; /* 0 if it is about no line */
    const char *message;
    const char *excerpt; /* the source's line, or of a long one the part in question; or NULL */
    int excerpt_column;  /* where `column` is in it */
} Diagnostic;

typedef struct {
    Arena *arena; /* holds the records; with NULL, they are only counted */
    void (*on_record)(Arena *arena, const Diagnostic *record); /* optional: hears of each at once */
    LIST(Diagnostic) records;
    int errors, warnings; /* with those that were too many to record */
} Diag;

/* Further errors would not be shown, so working them out is time lost. */
bool diag_is_full(const Diag *diag);

/* Returns false, so that a check can end with `return diag_error(...)`. */
bool diag_error(Diag *diag, Location at, const char *format, ...) PRINTF_LIKE(3, 4);
void diag_warning(Diag *diag, Location at, const char *format, ...) PRINTF_LIKE(3, 4);
void diag_note(Diag *diag, Location at, const char *format, ...) PRINTF_LIKE(3, 4);
/* Whole lines that another program printed, to follow an error. */
void diag_tool_output(Diag *diag, const char *output);

/* As a compiler would print it, with its last line end. */
const char *diagnostic_text(Arena *arena, const Diagnostic *record);
