/* The list of an image's copies in hardware, which the painter goes through on every line. */
#pragma once

#include "kinds/layers/image/image.h"

/* Something that a copy has. If all have the same, it stands still, and takes no registers. */
typedef struct {
    Expr *value;
    bool is_shared;
} Trait;

Trait trait_stage(const char *name, Trait trait, Expr *enable);
Expr *trait_delay(const char *name, Trait trait, int clocks, Expr *enable);

/* Both distances wrap, but never so that a pixel seems to be on the screen or the copy. */
typedef struct {
    Expr *shown;
    Expr *left; /* its first pixel's x */
    Expr *down; /* of the line, from its top */
    Trait frame, flip_x, flip_y;
} NextCopy;

/* The first copy is there in the third tick after `start`. Each tick without `busy` moves on. */
NextCopy copy_list_build(Plan *plan, const Layer *layer, Track lines, Expr *start, Expr *tick,
                         Expr *busy);
