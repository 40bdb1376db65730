/* Finds the nearest colour of a palette without trying them all. */
#pragma once

#include "image/image.h"

typedef struct Nearest Nearest;

Nearest *nearest_new(Arena *arena, const Palette *palette);
/* By squared distance in RGB; the lowest index wins a tie. */
int nearest_index(Nearest *nearest, Pixel color);
