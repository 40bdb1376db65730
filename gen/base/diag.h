/* Errors, warnings and notes for the user, with their place in a file. */
#pragma once

#include <stdio.h>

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

typedef struct {
    FILE *stream; /* NULL only counts */
    int errors, warnings;
} Diag;

/* Further errors would not be shown, so working them out is time lost. */
bool diag_is_full(const Diag *diag);

/* Returns false, so that a check can end with `return diag_error(...)`. */
bool diag_error(Diag *diag, Location at, const char *format, ...) PRINTF_LIKE(3, 4);
void diag_warning(Diag *diag, Location at, const char *format, ...) PRINTF_LIKE(3, 4);
void diag_note(Diag *diag, Location at, const char *format, ...) PRINTF_LIKE(3, 4);
