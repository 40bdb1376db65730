/* A picture that repeats without end, seen from some offset: pixel (i, j) shows pixel
 * ((i + x) mod w, (j + y) mod h). Only the scan's counters change, so nothing is stored twice. */
#pragma once

#include "model/model.h"

typedef struct {
    Amount x, y;
} Scroll;

extern const OptionType option_scroll;

/* The row of an option table for `field` of Struct. */
#define SCROLL_OPTION(Struct, field)                                                               \
    OPTION_AS("scroll", Struct, field, option_scroll,                                              \
              "The pixel of the picture that shows at the top left; what leaves one edge comes "   \
              "back at the other. x and y may each be a signal, or `{signal: S, offset: N}`.")

static inline bool scroll_moves(Amount offset) {
    return offset.signal || offset.number;
}

/* The scan of a picture of size `whole`, which need not be the layer's size. */
Scan scroll_scan(Plan *plan, const Scan *scan, Scroll scroll, Size whole);

/* The model: where in the whole picture the top left pixel is. */
Point scroll_corner(const Scene *scene, Scroll scroll, Size whole);
/* Scrolls a whole picture in place. */
void scroll_picture(const Scene *scene, Scroll scroll, Image picture);
