#include "image/tiles.h"

#include "base/hash.h"
#include "base/numbers.h"

static size_t bytes_of(const Tileset *set, int width, int height) {
    return (size_t)width * (size_t)height * set->pixel_size;
}

static void cut_into_spare(Tileset *set, TileSheet sheet, int column, int row) {
    size_t size = bytes_of(set, set->width, set->height);
    set->spare = set->spare ? memset(set->spare, 0, size) : arena_alloc(set->arena, size, 1);
    int left = column * set->width, top = row * set->height;
    int width = min_int(set->width, sheet.width - left);
    for (int y = 0; y < min_int(set->height, sheet.height - top) && width > 0; y++) {
        const uint8_t *line = (const uint8_t *)sheet.pixels + bytes_of(set, sheet.width, top + y);
        memcpy(set->spare + bytes_of(set, set->width, y), line + bytes_of(set, left, 1),
               bytes_of(set, width, 1));
    }
}

static int keep_spare(Tileset *set) {
    LIST_PUSH(set->arena, set->tiles, set->spare);
    set->spare = NULL;
    return set->tiles.count - 1;
}

/* The entry of the index that has this tile, or the empty one where it belongs. */
static int *find_entry(const Tileset *set, const uint8_t *tile) {
    size_t size = bytes_of(set, set->width, set->height);
    for (uint64_t at = hash_bytes(tile, size);; at++) {
        int *entry = &set->index[at & (uint64_t)(set->index_size - 1)];
        if (!*entry || memcmp(set->tiles.items[*entry - 1], tile, size) == 0)
            return entry;
    }
}

static void grow_index(Tileset *set) {
    const int *old = set->index;
    int old_size = set->index_size;
    set->index_size = max_int(2 * old_size, 64);
    set->index = NEW_ARRAY(set->arena, int, set->index_size);
    for (int i = 0; i < old_size; i++)
        if (old[i])
            *find_entry(set, set->tiles.items[old[i] - 1]) = old[i];
}

int tileset_add(Tileset *set, TileSheet sheet, int column, int row) {
    cut_into_spare(set, sheet, column, row);
    return keep_spare(set);
}

int tileset_share(Tileset *set, TileSheet sheet, int column, int row) {
    if (2 * set->shared_count >= set->index_size)
        grow_index(set);
    cut_into_spare(set, sheet, column, row);
    int *entry = find_entry(set, set->spare);
    if (!*entry) {
        *entry = keep_spare(set) + 1;
        set->shared_count++;
    }
    return *entry - 1;
}

TileMap tileset_cut(Tileset *set, TileSheet sheet) {
    TileMap map = {ceil_div(sheet.width, set->width), ceil_div(sheet.height, set->height), NULL};
    map.numbers = NEW_ARRAY(set->arena, int, map.columns *map.rows);
    for (int i = 0; i < map.columns * map.rows; i++)
        map.numbers[i] = tileset_share(set, sheet, i % map.columns, i / map.columns);
    return map;
}

static int words_a_row(const Tileset *set, int pixels_a_word) {
    return next_power_of_two(ceil_div(set->width, pixels_a_word));
}

int tileset_word_count(const Tileset *set, int pixels_a_word) {
    return set->tiles.count * next_power_of_two(set->height) * words_a_row(set, pixels_a_word);
}

static uint32_t pixel_at(const Tileset *set, int number, int x, int y) {
    const void *tile = set->tiles.items[number];
    int at = y * set->width + x;
    return set->pixel_size == 1 ? ((const uint8_t *)tile)[at] : ((const uint32_t *)tile)[at];
}

uint32_t *tileset_words(Arena *arena, const Tileset *set, int pixels_a_word, int pixel_bits) {
    uint32_t *words = NEW_ARRAY(arena, uint32_t, tileset_word_count(set, pixels_a_word));
    int rows = next_power_of_two(set->height), parts = words_a_row(set, pixels_a_word);
    for (int number = 0; number < set->tiles.count; number++)
        for (int y = 0; y < set->height; y++)
            for (int x = 0; x < set->width; x++)
                words[(number * rows + y) * parts + x / pixels_a_word] |=
                    pixel_at(set, number, x, y) << x % pixels_a_word * pixel_bits;
    return words;
}

int tile_map_word_count(TileMap map, int stride, bool by_columns) {
    return stride * (by_columns ? map.columns : map.rows);
}

uint32_t *tile_map_words(Arena *arena, TileMap map, int stride, bool by_columns) {
    uint32_t *words = NEW_ARRAY(arena, uint32_t, tile_map_word_count(map, stride, by_columns));
    for (int row = 0; row < map.rows; row++)
        for (int column = 0; column < map.columns; column++)
            words[by_columns ? column * stride + row : row * stride + column] =
                (uint32_t)map.numbers[row * map.columns + column];
    return words;
}
