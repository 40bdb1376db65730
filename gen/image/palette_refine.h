/* Improves a palette for a picture, in whole numbers, so that every machine gets the same one. */
#pragma once

#include "image/image.h"

typedef struct {
    Pixel color;
    uint32_t uses;
} Shade;

/* A picture's distinct colours. */
typedef struct {
    Shade *items;
    size_t count;
} Shades;

/* Leaves only colours of the RGB depth `shown`, each the nearest to some shade. */
void palette_refine(Palette *palette, Shades shades, ColorDepth shown);
