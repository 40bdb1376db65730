#pragma once

#include "kinds/kind.h"

enum { SEGMENTS = 7, MOST_DIGITS = 16 };

typedef struct {
    SignalUse *value;
    int digits, base;
    enum { DIRECT, MULTIPLEXED } drive;
    double refresh;

    int digit_clocks; /* how long each digit is lit, when multiplexed */
} SevenSegment;

/* gfedcba, for 0 to F. */
extern const uint32_t segment_shapes[16];
