/* Round values to mark on an axis, and their labels. */
#pragma once

#include "base/text.h"

/* A label takes `per_character * strlen(label) + per_label` pixels along the axis. With a 6x12
 * font, that is 6 and a gap of, say, 12 for an x axis, and 0 and 12 plus a gap for a y axis. */
typedef struct {
    int length; /* of the axis, in pixels */
    int per_character, per_label;
} TickRoom;

typedef struct {
    double value;
    int position;      /* by ticks_position() */
    const char *label; /* ASCII, as in "-20", "0.25" or "1.5e-9" */
} Tick;

typedef struct {
    LIST(Tick) marks; /* rising */
    double step;      /* 1, 2 or 5 times a power of ten */
    int widest;       /* the longest label, in characters */
    /* For a tiny span far from zero, labels count from a round offset, which the plot must show
     * once, as in "+1e6" or "-273.15". NULL otherwise. */
    const char *offset_label;
} Ticks;

enum { TICKS_MAX = 11 };

/* round((value - low) (pixels - 1) / (high - low)) of the clamped value; halves round up. */
int ticks_position(double value, double low, double high, int pixels);

/* The finest step whose labels do not overlap. Labels are centred on their marks, so the outer two
 * may overhang the axis. Where no two labels fit, there is one mark. There is none unless
 * low < high, both are finite, and the axis has two pixels. */
Ticks ticks_choose(Arena *arena, double low, double high, TickRoom room);
