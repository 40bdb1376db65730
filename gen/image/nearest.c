/* The colour cube is cut into cells. On first use, a cell lists the few palette entries that can
 * be the nearest to some colour inside it. */
#include "image/nearest.h"

#include <limits.h>

#include "base/numbers.h"

enum { CELL_SIDE = 16, CELLS_A_SIDE = 256 / CELL_SIDE };

typedef struct {
    const uint8_t *entries;
    int count;
} Cell;

struct Nearest {
    Arena *arena;
    const Palette *palette;
    Cell cells[CELLS_A_SIDE][CELLS_A_SIDE][CELLS_A_SIDE];
};

Nearest *nearest_new(Arena *arena, const Palette *palette) {
    Nearest *nearest = NEW(arena, Nearest);
    nearest->arena = arena;
    nearest->palette = palette;
    return nearest;
}

static int square(int value) {
    return value * value;
}

static Cell cell_around(Nearest *nearest, Pixel color) {
    const Palette *palette = nearest->palette;
    int least[COUNT_OF(palette->colors)] = {0}, bound = INT_MAX;
    for (int i = 0; i < palette->count; i++) {
        int most = 0;
        for (int c = 0; c < CHANNELS; c++) {
            int low = color.channel[c] / CELL_SIDE * CELL_SIDE, high = low + CELL_SIDE - 1;
            int value = palette->colors[i].channel[c];
            least[i] += square(value - clamp_int(value, low, high));
            most += square(max_int(value - low, high - value));
        }
        bound = min_int(bound, most);
    }
    uint8_t entries[COUNT_OF(least)];
    int count = 0;
    for (int i = 0; i < palette->count; i++)
        if (least[i] <= bound)
            entries[count++] = (uint8_t)i;
    return (Cell){arena_copy(nearest->arena, entries, (size_t)count), count};
}

int nearest_index(Nearest *nearest, Pixel color) {
    int red = color.channel[RED], green = color.channel[GREEN], blue = color.channel[BLUE];
    Cell *cell = &nearest->cells[red / CELL_SIDE][green / CELL_SIDE][blue / CELL_SIDE];
    if (!cell->entries)
        *cell = cell_around(nearest, color);
    /* With the index below the distance in one number, the search needs no branch. */
    int best = 1 << 30;
    for (int i = 0; i < cell->count; i++) {
        const uint8_t *entry = nearest->palette->colors[cell->entries[i]].channel;
        int distance =
            square(entry[RED] - red) + square(entry[GREEN] - green) + square(entry[BLUE] - blue);
        best = min_int(best, distance << 8 | cell->entries[i]);
    }
    return best & 255;
}
