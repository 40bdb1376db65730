/* The files of templates/, hdl/ and gen/data/, built into the program. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *path; /* from the project's root, as in "hdl/verilog/sync.v" */
    const char *data; /* followed by a NUL */
    size_t size;
} EmbeddedFile;

/* Sorted by path; the last entry's path is NULL. */
extern const EmbeddedFile embedded_files[];

const EmbeddedFile *embedded_find(const char *path); /* NULL if absent */
const EmbeddedFile *embedded_require(const char *path);
