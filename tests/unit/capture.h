/* Collects what a Diag prints. */
#pragma once

#include <stdlib.h>

#include "base/diag.h"
#include "base/text.h"

typedef struct {
    Diag diag;
    char *text;
    size_t size;
} Capture;

static inline Diag *capture_start(Capture *capture) {
    *capture = (Capture){0};
    capture->diag.stream = open_memstream(&capture->text, &capture->size);
    return &capture->diag;
}

static inline const char *capture_end(Arena *arena, Capture *capture) {
    fclose(capture->diag.stream);
    const char *text = text_copy(arena, capture->text, capture->size);
    free(capture->text);
    return text;
}
