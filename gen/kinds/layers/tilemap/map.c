#include "kinds/layers/tilemap/map.h"

#include <limits.h>

#include "base/files.h"
#include "csv/grid.h"

/* Tiled marks a flipped or turned tile in the top four of 32 bits. */
enum { FIRST_FLIP_FLAG = 1 << 28 };
#define FLIP_ADVICE                                                                                \
    "Tiled writes such numbers for flipped and turned tiles, so draw those in the sheet"

static bool is_flipped(int64_t number) {
    return number < INT32_MIN / 16 || (number >= FIRST_FLIP_FLAG && number <= UINT32_MAX);
}

static const char *complaint(Arena *arena, int64_t number) {
    return text_format(arena, "%lld is no tile's number; %s", (long long)number,
                       is_flipped(number) ? FLIP_ADVICE
                                          : "they count from 0, and -1 shows nothing");
}

static int tile_of(int64_t number) {
    return number > INT_MAX ? INT_MAX : (int)number;
}

static bool take_grid(Reader *reader, Location at, const char *path, CsvGrid grid, Map *map) {
    int count = grid.columns * grid.rows;
    *map = (Map){{grid.columns, grid.rows}, NEW_ARRAY(reader->arena, int, count)};
    bool warned = false;
    for (int i = 0; i < count; i++) {
        int64_t number = grid.numbers[i];
        int line = grid.lines[i / grid.columns], cell = i % grid.columns + 1;
        if (number < NO_TILE)
            return diag_error(reader->diag, at, "%s, line %d, cell %d: %s", path, line, cell,
                              complaint(reader->arena, number));
        if (is_flipped(number) && !warned)
            diag_warning(reader->diag, at, "%s, line %d, cell %d shows nothing, as %s", path, line,
                         cell, complaint(reader->arena, number));
        warned |= is_flipped(number);
        map->tiles[i] = tile_of(number);
    }
    return true;
}

static bool read_file(Reader *reader, const Option *option, const Node *node, Map *map) {
    const char *path, *error;
    if (!option_read_value(reader, &(Option){.name = option->name, .type = &option_file}, node,
                           &path))
        return false;
    Arena *scratch = arena_new();
    CsvGrid grid;
    bool good = csv_grid_read(scratch, path, &grid, &error)
                    ? take_grid(reader, node->at, path, grid, map)
                    : diag_error(reader->diag, node->at, "%s%s", error,
                                 file_exists(path) ? ""
                                                   : "; name a CSV file, relative to the spec, or "
                                                     "list the rows, as in [[0, 1], [2, 3]]");
    arena_free(scratch);
    return good;
}

static bool read_row(Reader *reader, const Node *row, int columns, int *tiles) {
    if (!row->items.count)
        return diag_error(reader->diag, row->at,
                          "a row of 'map' is a list of tiles' numbers, as in [0, 1, -1]");
    if (row->items.count != columns)
        return diag_error(reader->diag, row->at,
                          "this row has %d cell%s, but the first has %d; all rows must be as long",
                          row->items.count, row->items.count > 1 ? "s" : "", columns);
    FOR_EACH (cell, row->items) {
        int64_t number;
        if ((*cell)->kind != NODE_SCALAR)
            return diag_error(
                reader->diag, (*cell)->at,
                "a cell of 'map' is one number; write the rows as in [[0, 1], [2, 3]]");
        if (!parse_integer((*cell)->text, &number))
            return diag_error(reader->diag, (*cell)->at,
                              "a cell of 'map' is a tile's number, or -1 for nothing, not '%.80s'",
                              (*cell)->text);
        if (number < NO_TILE)
            return diag_error(reader->diag, (*cell)->at, "%s", complaint(reader->arena, number));
        *tiles++ = tile_of(number);
    }
    return true;
}

static bool read_map(Reader *reader, const Option *option, const Node *node, void *slot) {
    Map *map = slot;
    if (node->kind == NODE_SCALAR)
        return read_file(reader, option, node, map);
    if (!node->items.count)
        return option_mismatch(reader, option, node);
    int columns = node->items.items[0]->items.count, cells = 0;
    FOR_EACH (row, node->items)
        cells += (*row)->items.count;
    int *tiles = NEW_ARRAY(reader->arena, int, cells);
    for (int y = 0; y < node->items.count; y++)
        if (!read_row(reader, node->items.items[y], columns, tiles + y * columns))
            return false;
    *map = (Map){{columns, node->items.count}, tiles};
    return true;
}

const OptionType option_map = {
    "a list of rows of numbers, or a CSV file",
    "{\"type\": [\"array\", \"string\"], \"items\": {\"type\": \"array\", \"items\": {\"type\": "
    "\"integer\", \"minimum\": -1}}}",
    read_map, false};
