/* A map of cells in a store, and the tiles that they name in ROM, one below the other. */
#include "base/files.h"
#include "circuit/arithmetic.h"
#include "csv/grid.h"
#include "kinds/kinds.h"
#include "kinds/layers/picture_rom.h"
#include "kinds/layers/tilemap/map.h"
#include "store/store.h"

enum { MAX_TILE_SIDE = 4096 };

typedef struct {
    PictureStyle style;
    Size tile, cells;
    Map map;
    Store store;

    int tile_count;
    PictureRom tiles;
} Tilemap;

static const Option options[] = {
    {OPTION_AS("file", Tilemap, style.file, option_file,
               "The sheet, which is cut into tiles, numbered from 0 in reading order."),
     .required = true},
    {OPTION(Tilemap, tile, option_size, "A tile's size in pixels. Default: [8, 8]."), .least = 1,
     .most = MAX_TILE_SIDE},
    {TRANSPARENT_OPTION(Tilemap)},
    {OPTION(Tilemap, map, option_map,
            "Each cell's tile at power-up; -1 shows nothing. Default: tile 0 everywhere.")},
    {OPTION(Tilemap, cells, option_size,
            "The map's size. Default: that of `map`, else enough to fill the layer."),
     .least = 1, .most = MAX_LAYER_SIDE},
    {SCROLL_OPTION(Tilemap, store.scroll)},
    {OPTION_AS("color_depth", Tilemap, style.color_depth, option_depth,
               "The bits of a pixel: rgbRGB, grayN or paletteN. Default: the top-level depth.")},
    {OPTION_AS("memory", Tilemap, style.memory, option_group,
               "Where and how the tiles and the map are stored."),
     .members = on_chip_memory_options},
    {OPTION_AS("dither", Tilemap, style.dither, option_choice,
               "How colours are reduced to the depth."),
     DITHER_CHOICES},
    STORE_OPTIONS(Tilemap),
    {0},
};

/* The divisor of `length` that is nearest to `wish`. */
static int nearest_divisor(int length, int wish) {
    for (int distance = 0;; distance++) {
        if (wish > distance && length % (wish - distance) == 0)
            return wish - distance;
        if (length % (wish + distance) == 0)
            return wish + distance;
    }
}

/* Sets the count of tiles, and with it the bits of a word. */
static bool count_tiles(Design *design, const Layer *layer, Image sheet) {
    Tilemap *tilemap = layer->settings;
    Size tile = tilemap->tile;
    if (sheet.width % tile.width || sheet.height % tile.height)
        return diag_error(
            design->diag, option_at(layer->node, node_entry(layer->node, "tile") ? "tile" : "file"),
            "the sheet is %dx%d, which tiles of %dx%d do not divide; give a 'tile' that does, such "
            "as [%d, %d], or save the sheet with no margin and no spacing",
            sheet.width, sheet.height, tile.width, tile.height,
            nearest_divisor(sheet.width, tile.width), nearest_divisor(sheet.height, tile.height));
    if (image_area(sheet) > MAX_LAYER_PIXELS)
        return diag_error(design->diag, option_at(layer->node, "file"),
                          "a sheet of %dx%d is past the limit of %d pixels", sheet.width,
                          sheet.height, MAX_LAYER_PIXELS);
    int count = tilemap->tile_count = sheet.width / tile.width * (sheet.height / tile.height);
    Map map = tilemap->map;
    bool has_gap = false;
    for (int i = 0; i < map.size.width * map.size.height; i++)
        has_gap |= map.tiles[i] == NO_TILE || map.tiles[i] >= count;
    tilemap->store.word_bits = bits_for(count - 1 + has_gap);
    return true;
}

static void declare(Design *design, Layer *layer) {
    Tilemap *tilemap = layer->settings;
    if (!tilemap->tile.width)
        tilemap->tile = (Size){8, 8};
    tilemap->store.is_open = true;
    tilemap->store.word_bits = 1;
    tilemap->store.meaning = "a tile's number";
    /* NAME.data is as wide as a word, so this cannot wait for `prepare`. */
    Image sheet;
    if (tilemap->store.port.read.enable &&
        picture_read_size(design, layer, tilemap->style.file, &sheet))
        count_tiles(design, layer, sheet);
    store_declare(design, layer, &tilemap->store);
}

static Size cells_of(const Design *design, const Layer *layer) {
    const Tilemap *tilemap = layer->settings;
    Size room = layer_size_or_screen(design, layer), tile = tilemap->tile;
    if (tilemap->cells.width)
        return tilemap->cells;
    if (tilemap->map.size.width)
        return tilemap->map.size;
    return (Size){ceil_div(room.width, tile.width), ceil_div(room.height, tile.height)};
}

static bool cells_are_allowed(Design *design, const Layer *layer, Size cells) {
    const Tilemap *tilemap = layer->settings;
    Size map = tilemap->map.size;
    Location at = option_at(layer->node, tilemap->cells.width ? "cells" : "map");
    if (map.width > cells.width || map.height > cells.height)
        return diag_error(design->diag, at,
                          "'map' has %dx%d cells, more than these; remove 'cells', and let 'size' "
                          "say how many pixels show",
                          map.width, map.height);
    if (max_int(cells.width, cells.height) > MAX_LAYER_SIDE ||
        cells.width * cells.height > CSV_GRID_MAX_CELLS)
        return diag_error(design->diag, at,
                          "a map of %dx%d is past the limits of %d a side and %d cells",
                          cells.width, cells.height, MAX_LAYER_SIDE, CSV_GRID_MAX_CELLS);
    return true;
}

static void store_tiles(Design *design, const Layer *layer, Image sheet) {
    Tilemap *tilemap = layer->settings;
    Arena *scratch = arena_new();
    sheet = picture_key_out(scratch, design, layer, tilemap->style.transparent, sheet);
    Size tile = tilemap->tile;
    tilemap->tiles.piece_height = tile.height;
    int across = sheet.width / tile.width;
    Image column = image_new(scratch, tile.width, tile.height * tilemap->tile_count);
    for (int y = 0; y < column.height; y++) {
        int number = y / tile.height;
        memcpy(image_at(column, 0, y),
               image_at(sheet, number % across * tile.width,
                        number / across * tile.height + y % tile.height),
               (size_t)tile.width * sizeof(Pixel));
    }
    picture_rom_fill(design, layer, &tilemap->tiles, tilemap->style, column);
    arena_free(scratch);
}

/* An empty cell holds the number after the last tile's. */
static const uint32_t *first_words(Arena *arena, const Tilemap *tilemap, Size cells) {
    Map map = tilemap->map;
    uint32_t *words = NEW_ARRAY(arena, uint32_t, cells.width * cells.height);
    for (int y = 0; y < map.size.height; y++) {
        for (int x = 0; x < map.size.width; x++) {
            int tile = map.tiles[y * map.size.width + x];
            words[y * cells.width + x] =
                (uint32_t)(tile == NO_TILE ? tilemap->tile_count
                                           : min_int(tile, tilemap->tile_count));
        }
    }
    return words;
}

static void prepare(Design *design, Layer *layer) {
    Tilemap *tilemap = layer->settings;
    Store *store = &tilemap->store;
    Size cells = cells_of(design, layer);
    Image sheet;
    if (tilemap->style.memory.kind == MEMORY_SRAM) {
        diag_error(design->diag, option_at(layer->node, "memory"),
                   "an SRAM is empty at power-up, so it cannot hold tiles; use 'block' or 'lut'");
        return;
    }
    if (!picture_load(design, layer, tilemap->style.file, &sheet) ||
        !count_tiles(design, layer, sheet) || !cells_are_allowed(design, layer, cells))
        return;
    store_tiles(design, layer, sheet);
    layer->extra_pixels = (int64_t)image_area(sheet) + (int64_t)cells.width * cells.height;
    store->memory = tilemap->style.memory;
    store->size = cells;
    store->cell = tilemap->tile;
    store->words = first_words(design->arena, tilemap, cells);
    if (!layer->place.size.width)
        layer->place.size = store_whole_size(store);
    layer->detail = text_format(design->arena, "%dx%d cells, %d tiles from %s", cells.width,
                                cells.height, tilemap->tile_count, path_name(tilemap->style.file));
    store_prepare(design, layer);
}

/* `outer` * `count` + `inner`, where `inner` is below `count` and has the delay of `outer`. */
static Timed nest(Plan *plan, const char *name, Timed outer, int count, Expr *inner) {
    if (count == 1)
        return outer;
    if (is_power_of_two(count))
        return (Timed){ex_concat(outer.value, ex_resize(inner, bits_for(count - 1))), outer.delay};
    Term terms[] = {{outer.value, count, 0}, {inner, 1, count - 1}};
    Sum sum = arithmetic_sum(name, terms, COUNT_OF(terms), 0, plan->ce);
    return (Timed){sum.value, outer.delay + sum.latency};
}

static Stream build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const Tilemap *tilemap = layer->settings;
    const Store *store = &tilemap->store;
    Size tile = tilemap->tile;
    Scan cells = scroll_scan(plan, scan, store->scroll, store_whole_size(store));
    circuit_section(plan->circuit, "The position within a tile of %dx%d.", tile.width, tile.height);
    cells.x = track_divide(plan, cells.x, tile.width, "tile_x");
    cells.y = track_divide(plan, cells.y, tile.height, "tile_y");
    Timed word = store_scan(plan, store, &cells, scan_address(plan, &cells, store->stride));

    circuit_section(plan->circuit, "The %d tiles lie one below the other.", tilemap->tile_count);
    Timed number = {ex_resize(word.value, bits_for(tilemap->tile_count - 1)), word.delay};
    Expr *y = scan_delay_row(plan, &cells, "row_in_tile", cells.y.phase, number.delay);
    Timed row = nest(plan, "sheet_row", number, tile.height, y);
    Expr *x = plan_delay(plan, "column_in_tile", cells.x.phase, row.delay);
    Timed address = nest(plan, "sheet_address", row, picture_rom_stride(&tilemap->tiles), x);
    MemoryShape shape = {.name = plan_name(plan, "%s_tiles", layer->name), .at = layer->node->at};
    Stream stream = picture_rom_read(plan, &tilemap->tiles, shape, address, need);
    stream.opaque =
        ex_and(stream.opaque,
               plan_delay(plan, "has_tile", ex_below(word.value, (uint64_t)tilemap->tile_count),
                          stream.delay - word.delay));
    return stream;
}

static void draw(const Layer *layer, const Scene *scene, Image picture) {
    const Tilemap *tilemap = layer->settings;
    const Store *store = &tilemap->store;
    const uint32_t *words = store_shown_words(scene, store);
    Size tile = tilemap->tile, whole = store_whole_size(store);
    Point corner = scroll_corner(scene, store->scroll, whole);
    for (int j = 0; j < picture.height; j++) {
        int y = (j + corner.y) % whole.height;
        for (int i = 0; i < picture.width; i++) {
            int x = (i + corner.x) % whole.width;
            int number = (int)words[y / tile.height * store->size.width + x / tile.width];
            if (number < tilemap->tile_count)
                *image_at(picture, i, j) = *image_at(tilemap->tiles.shown, x % tile.width,
                                                     number * tile.height + y % tile.height);
        }
    }
}

const LayerKind tilemap_layer = {
    .info = {.name = "tilemap",
             .help = "A grid of tiles from one sheet, which your logic may rewrite and scroll.",
             KIND_SETTINGS(Tilemap, options)},
    .declare = declare,
    .prepare = prepare,
    .connect = store_connect,
    .build = build,
    .draw = draw,
};
