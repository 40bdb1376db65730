/* An image stored as its different tiles, and a map that says which lies where. */
#include "base/numbers.h"
#include "kinds/layers/image/image.h"
#include "plan/pipeline.h"

enum { SIDE_BITS = 3, SIDE = 1 << SIDE_BITS };
/* Above any colour. What pads a tile at the edge is zero, and so calls for no bit of opacity. */
enum { HOLE = 1 << 24 };

/* Tiles are compared by the bits that reach the pins. */
static TileSheet sheet_of_frames(Arena *arena, const ImageSettings *image, ColorDepth kept) {
    Size size = image->size;
    int padded = ceil_div(size.height, SIDE) * SIDE;
    uint32_t *pixels = NEW_ARRAY(arena, uint32_t, size.width * padded * image->frames);
    for (int y = 0, i = 0; y < size.height * image->frames; y++) {
        int start = (y / size.height * padded + y % size.height) * size.width;
        for (int x = 0; x < size.width; x++, i++)
            pixels[start + x] = image->rom.shown.pixels[i].opaque
                                    ? picture_keep_bits(image->rom.words[i], image->rom.depth, kept)
                                    : HOLE;
    }
    return (TileSheet){size.width, padded * image->frames, pixels};
}

static void fill_rom(Arena *arena, PictureRom *rom, const Tileset *set) {
    int count = tileset_word_count(set, 1);
    rom->words = tileset_words(arena, set, 1, 0);
    rom->shown = image_fetch(arena, rom->words, SIDE, count / SIDE, rom->depth, &rom->palette);
    for (int i = 0; i < count; i++) {
        rom->shown.pixels[i].opaque = rom->words[i] != HOLE;
        rom->words[i] %= HOLE;
    }
}

static int tile_count(const ImageSettings *image) {
    return image->tiles.shown.height / SIDE;
}

static void warn_if_larger(Design *design, const Layer *layer) {
    const ImageSettings *image = layer->settings;
    int64_t bits = depth_bits(image->tiles.depth);
    int count = tile_count(image), cells = image->map.columns * image->map.rows;
    int64_t packed = (int64_t)image_area(image->rom.shown) * bits;
    int64_t tiled = (int64_t)count * SIDE * SIDE * bits + (int64_t)cells * bits_for(count - 1);
    if (tiled > packed && !layer->copy_of)
        diag_warning(design->diag, option_at(layer->node, "memory"),
                     "%d of this picture's %d tiles are different, so 'tiles' takes more memory "
                     "than 'packed'; it suits flat or repeating pictures",
                     count, cells);
}

void tiles_prepare(Design *design, Layer *layer) {
    ImageSettings *image = layer->settings;
    Arena *scratch = arena_new();
    image->tiles = image->rom;
    image->tiles.piece_height = SIDE;
    image->tiles.depth = picture_kept_depth(image->rom.depth, layer_need(design, layer));
    Tileset set = {.arena = scratch, .width = SIDE, .height = SIDE, .pixel_size = sizeof(uint32_t)};
    TileMap map = tileset_cut(&set, sheet_of_frames(scratch, image, image->tiles.depth));
    image->map = map;
    image->map.numbers =
        arena_copy(design->arena, map.numbers, sizeof(int) * (size_t)(map.columns * map.rows));
    fill_rom(design->arena, &image->tiles, &set);
    arena_free(scratch);
    layer->detail = text_format(design->arena, "%s, %d different tile%s", layer->detail,
                                tile_count(image), tile_count(image) == 1 ? "" : "s");
    warn_if_larger(design, layer);
}

/* The column or row of the map that has this one of the picture's. */
static Expr *cell_of(Expr *pixel, int cells) {
    return cells > 1
               ? ex_top(ex_resize(pixel, bits_for(cells - 1) + SIDE_BITS), bits_for(cells - 1))
               : ex_false(pixel->circuit);
}

static Timed tile_number(Plan *plan, const Layer *layer, Spot spot, Expr *enable) {
    const ImageSettings *image = layer->settings;
    TileMap map = image->map;
    Size grid = {map.columns, map.rows / image->frames};
    circuit_section(plan->circuit, "A map of %dx%d says which of %d tiles of %dx%d lies there.",
                    grid.width, grid.height, tile_count(image), SIDE, SIDE);
    Spot cell = {.frame = spot.frame};
    cell.x = cell_of(spot.x, grid.width);
    cell.y = cell_of(spot.y, grid.height);
    Timed address = grid_address("map_address", grid, image->frames, cell, enable);
    const char *about = text_format(
        plan->arena, "A map of %dx%d. The address is %s * %d + x.\nA word is a tile's number.",
        grid.width, grid.height,
        image->frames > 1 ? text_format(plan->arena, "(frame * %d + y)", grid.height) : "y",
        grid.width);
    Memory *memory = memory_new(
        plan, (MemoryShape){.name = plan_name(plan, "%s_map", layer->name),
                            .about = about,
                            .kind = image->style.memory.kind,
                            .init = image->style.memory.init,
                            .words = tile_map_word_count(map, map.columns, false),
                            .bits = bits_for(tile_count(image) - 1),
                            .contents = tile_map_words(plan->arena, map, map.columns, false),
                            .layer = layer,
                            .at = layer->node->at});
    Expr *number = memory_read(plan, memory, address.value, enable);
    return (Timed){number, address.delay + memory->latency};
}

Timed tiles_address(Plan *plan, const Layer *layer, Spot spot, Expr *enable) {
    Timed number =
        tile_count(layer->settings) > 1 ? tile_number(plan, layer, spot, enable) : (Timed){0};
    Expr *y = circuit_delay("row_in_tile", ex_resize(spot.y, SIDE_BITS), number.delay, enable);
    Expr *x = circuit_delay("column_in_tile", ex_resize(spot.x, SIDE_BITS), number.delay, enable);
    return (Timed){circuit_wire("address", ex_concat(ex_concat(number.value, y), x)), number.delay};
}
