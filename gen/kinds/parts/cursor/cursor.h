/* The cursor: a square on a framebuffer that buttons move, and that paints. */
#pragma once

#include "check/bench.h"
#include "kinds/layers/framebuffer/framebuffer.h"

typedef struct {
    SignalUse *up, *down, *left, *right, *paint;
    Paint color;
    Point start;
    int size, every;
    const char *layer_name;

    const Layer *layer;
    Point last;    /* the furthest that its corner goes */
    uint32_t word; /* of a fixed colour */

    /* Once built. */
    Expr *x, *y, *corner;
    const Net *written; /* high in a clock in which it writes a pixel */
} Cursor;

bool cursor_paints(const Part *part);
/* Whether the scan's pixel is under the cursor, `delay` ticks after the scan. */
Expr *cursor_cover(Plan *plan, const Part *part, const Scan *scan, Timed address, int delay);
/* `paint` in place of a `covered` word, while the cursor paints. */
Expr *cursor_wet_paint(Plan *plan, const Part *part, Expr *covered, Expr *paint, Expr *word);

/* The model: the stored word that it paints, and the cursor on its layer's picture. */
uint32_t cursor_word(const Cursor *cursor, const Scene *scene);
void cursor_draw(const Part *part, const Scene *scene, Image picture);

/* For `check`: turns the paint on, in a new colour, or off. False if no input does that. */
bool cursor_hold_paint(Bench *bench, const Part *part, bool on);

extern const BenchKind cursor_bench;
