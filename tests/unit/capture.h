/* What the command line would print of a Diag. */
#pragma once

#include "base/diag.h"
#include "base/text.h"

static inline const char *printed(const Diag *diag) {
    Buffer text = {.arena = diag->arena};
    FOR_EACH (record, diag->records)
        buffer_add(&text, diagnostic_text(diag->arena, record));
    return buffer_text(&text);
}

typedef struct {
    Diag diag;
} Capture;

static inline Diag *capture_start(Capture *capture) {
    *capture = (Capture){{.arena = arena_new()}};
    return &capture->diag;
}

static inline const char *capture_end(Arena *arena, Capture *capture) {
    const char *text = text_format(arena, "%s", printed(&capture->diag));
    arena_free(capture->diag.arena);
    return text;
}
