/* The grid of an outline font that was drawn in pixels. A file does not state it, and its ascent
 * and descent need not lie on it. Lengths are in the font's units. */
#pragma once

#include "base/arena.h"

typedef struct {
    double unit;   /* a pixel's side; 0 if there is no grid */
    double origin; /* of any one of its lines */
} PixelGrid;

typedef struct {
    int x, y; /* x is from another corner of the same glyph */
} GridCorner;

typedef LIST(GridCorner) GridCorners;

/* The coarsest one that has all the corners. */
PixelGrid pixel_grid_find(GridCorners corners);
/* The number of the line that is nearest to `place`. */
int pixel_grid_line(PixelGrid grid, double place);
/* How many times its own size the font is, at a `height` that is meant for its line or its em; 0 if
 * that is no whole number. */
int pixel_grid_magnification(PixelGrid grid, int line, int em, int height);
