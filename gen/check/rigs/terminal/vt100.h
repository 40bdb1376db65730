/* What a terminal should make of its bytes. It keeps the cursor, and says which cells change. */
#pragma once

#include "spec/option.h"

typedef enum { VT_TEXT, VT_ESCAPE, VT_CHARSET, VT_STRING, VT_SEQUENCE } VtState;

typedef struct {
    Arena *arena;
    Size size;
    Point cursor;
    bool wrap_due;
    int ink, paper;

    VtState state;
    LIST(int) numbers;
    bool is_foreign; /* the sequence has a sign in it */
    int lead, bytes_due;
} Vt100;

/* First every row moves up, if it `scrolls`. Then `count` cells change, in reading order from
 * `from`: the first to `word`, and the rest to blanks. */
typedef struct {
    bool scrolls;
    int from, count;
    uint32_t word;
} VtChange;

/* As it is after a reset. */
Vt100 vt100_new(Arena *arena, Size size);
VtChange vt100_feed(Vt100 *terminal, int byte);
