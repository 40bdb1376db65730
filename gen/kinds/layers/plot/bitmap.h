/* One-bit pictures: drawn here, and kept in ROM as tiles if that saves RAM blocks. */
#pragma once

#include "plan/memory.h"

typedef struct {
    int width, height;
    uint8_t *bits; /* rows from the top, a byte a pixel */
} Bitmap;

Bitmap bitmap_new(Arena *arena, Size size);
/* Clipped to the bitmap. */
void bitmap_fill(Bitmap bitmap, Rect box);
/* At most `reach` pixels of the line, which lies inside the bitmap. It is the same line as
 * hdl/verilog/plot_line.v draws. */
void bitmap_line(Bitmap bitmap, Point from, Point to, int reach);

static inline uint8_t *bitmap_at(Bitmap bitmap, int x, int y) {
    return bitmap.bits + (size_t)y * (size_t)bitmap.width + (size_t)x;
}

/* Where a layer is being scanned, in its own pixels. */
typedef struct {
    const Scan *scan;
    Expr *x, *y;
} Beam;

/* The pixel under the beam. The bitmap has the layer's size. */
Timed bitmap_build(Plan *plan, const Layer *layer, const char *name, Bitmap bitmap, Beam beam);
