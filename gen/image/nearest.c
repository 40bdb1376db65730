/* The colour cube is cut into coarse cells, and those into fine ones. On first use, a cell lists
 * the few palette entries that can be the nearest to some colour inside it. */
#include "image/nearest.h"

#include "base/numbers.h"

enum {
    COARSE_SIDE = 32,
    FINE_SIDE = 8,
    COARSE_CELLS = 256 / COARSE_SIDE,
    FINE_CELLS = 256 / FINE_SIDE
};

/* A run of the pool; empty until it is first used. */
typedef struct {
    int start, count;
} Cell;

typedef struct {
    uint8_t channel[CHANNELS], index;
} Entry;

struct Nearest {
    Arena *arena;
    LIST(Entry) pool;
    Cell whole;
    Cell coarse[COARSE_CELLS][COARSE_CELLS][COARSE_CELLS];
    Cell fine[FINE_CELLS][FINE_CELLS][FINE_CELLS];
};

Nearest *nearest_new(Arena *arena, const Palette *palette) {
    Nearest *nearest = NEW(arena, Nearest);
    nearest->arena = arena;
    for (int i = 0; i < palette->count; i++) {
        Entry entry = {.index = (uint8_t)i};
        memcpy(entry.channel, palette->colors[i].channel, CHANNELS);
        LIST_PUSH(arena, nearest->pool, entry);
    }
    nearest->whole.count = palette->count;
    return nearest;
}

static inline int distance(Entry entry, Pixel color) {
    int red = entry.channel[RED] - color.channel[RED];
    int green = entry.channel[GREEN] - color.channel[GREEN];
    int blue = entry.channel[BLUE] - color.channel[BLUE];
    return red * red + green * green + blue * blue;
}

static inline Entry search(const Nearest *nearest, Cell cell, Pixel color) {
    const Entry *entries = nearest->pool.items + cell.start;
    /* With the place below the distance in one number, the loop needs no branch. */
    int best = 1 << 30;
    for (int i = 0; i < cell.count; i++)
        best = min_int(best, distance(entries[i], color) << 8 | i);
    return entries[best & 255];
}

/* An entry is dropped if it loses to the favourite even in the corner that suits it best. */
static Cell narrow(Nearest *nearest, Cell outer, Pixel color, int side) {
    Pixel middle = color;
    for (int c = 0; c < CHANNELS; c++)
        middle.channel[c] = (uint8_t)((color.channel[c] & -side) + side / 2);
    Entry favourite = search(nearest, outer, middle);
    int start = nearest->pool.count;
    for (int i = 0; i < outer.count; i++) {
        Entry entry = nearest->pool.items[outer.start + i];
        Pixel corner = color;
        for (int c = 0; c < CHANNELS; c++)
            corner.channel[c] = (uint8_t)((color.channel[c] & -side) +
                                          (side - 1) * (entry.channel[c] > favourite.channel[c]));
        if (distance(entry, corner) <= distance(favourite, corner))
            LIST_PUSH(nearest->arena, nearest->pool, entry);
    }
    return (Cell){start, nearest->pool.count - start};
}

int nearest_index(Nearest *nearest, Pixel color) {
    int red = color.channel[RED], green = color.channel[GREEN], blue = color.channel[BLUE];
    Cell *fine = &nearest->fine[red / FINE_SIDE][green / FINE_SIDE][blue / FINE_SIDE];
    if (!fine->count) {
        Cell *coarse = &nearest->coarse[red / COARSE_SIDE][green / COARSE_SIDE][blue / COARSE_SIDE];
        if (!coarse->count)
            *coarse = narrow(nearest, nearest->whole, color, COARSE_SIDE);
        *fine = narrow(nearest, *coarse, color, FINE_SIDE);
    }
    return search(nearest, *fine, color).index;
}
