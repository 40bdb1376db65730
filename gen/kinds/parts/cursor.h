/* The cursor: a square on a store's picture that buttons move, and that paints. Its state in a
 * Scene is the Point of its corner. */
#pragma once

#include "store/store.h"

typedef struct {
    SignalUse *up, *down, *left, *right, *paint;
    Paint color;
    Point start;
    int size, every;
    const char *layer_name;

    const Signal *x, *y;
    const Store *store;
    int writer;    /* its number in the store, if it paints */
    Point last;    /* the furthest that its corner goes */
    uint32_t word; /* of a fixed colour */
} Cursor;

/* Its record in the plan. */
typedef struct {
    Expr *x, *y, *corner, *word;
    const Net *written; /* high in a clock in which it writes a pixel */
} CursorNets;

/* The model: the stored word that it paints. */
uint32_t cursor_word(const Cursor *cursor, const Scene *scene);
