/* A picture as a set of tiles and a map of their numbers, and the words that hold each in ROM. */
#pragma once

#include "base/arena.h"

/* Rows from the top. */
typedef struct {
    int width, height;
    const void *pixels;
} TileSheet;

/* Fill in the first four fields to start one. */
typedef struct {
    Arena *arena;
    int width, height; /* of a tile */
    size_t pixel_size; /* here and in its sheets: 1 for uint8_t, or 4 for uint32_t */
    LIST(const uint8_t *) tiles;
    int *index; /* open addressing: a shared tile's number plus one */
    int index_size, shared_count;
    uint8_t *spare; /* room for the next tile */
} Tileset;

/* Both cut out the tile at this place in the sheet's grid, with zeros past the sheet's edge, and
 * give its number. An added tile always takes the next number, and is never shared. */
int tileset_add(Tileset *set, TileSheet sheet, int column, int row);
int tileset_share(Tileset *set, TileSheet sheet, int column, int row);

typedef struct {
    int columns, rows;
    int *numbers; /* in reading order */
} TileMap;

/* Shares every tile of the sheet. */
TileMap tileset_cut(Tileset *set, TileSheet sheet);

/* A word's address is the tile's number, the row, and the word within the row, side by side: each
 * part is padded to a power of two. A word's leftmost pixel is in its lowest bits. */
int tileset_word_count(const Tileset *set, int pixels_a_word);
uint32_t *tileset_words(Arena *arena, const Tileset *set, int pixels_a_word, int pixel_bits);

/* `stride` words go from one row to the next, or with `by_columns` from one column to the next. */
int tile_map_word_count(TileMap map, int stride, bool by_columns);
uint32_t *tile_map_words(Arena *arena, TileMap map, int stride, bool by_columns);
