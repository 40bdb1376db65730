/* A memory keeps only the bits of a colour that can reach the pins. */
#pragma once

#include "plan/stream.h"

/* The stored depth, less the bits that cannot reach the pins. */
ColorDepth picture_kept_depth(ColorDepth depth, Need need);
/* A word of `depth` as one of `kept`. */
uint32_t picture_keep_bits(uint32_t word, ColorDepth depth, ColorDepth kept);
