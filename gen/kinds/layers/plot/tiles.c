/* A bitmap in ROM. Axes and traces leave most of it empty, so it is cut into tiles, each distinct
 * one stored once, with a map that says which goes where. All addresses are bits of the counters.
 */
#include "image/tiles.h"
#include "base/numbers.h"
#include "kinds/layers/plot/bitmap.h"
#include "plan/banking.h"

/* A tile has 2^n pixels. */
enum { LEAST_TILE_BITS = 4, MOST_TILE_BITS = 8 };

typedef struct {
    int x_bits, y_bits; /* of a position within a tile */
    Tileset set;
    TileMap map;
    bool by_columns; /* the map's order */
} Tiling;

static Tiling cut_tiles(Arena *arena, Bitmap bitmap, int x_bits, int y_bits) {
    Tileset set = {.arena = arena, .width = 1 << x_bits, .height = 1 << y_bits, .pixel_size = 1};
    /* Tile 0 is blank, as is the map's padding. */
    tileset_share(&set, (TileSheet){0}, 0, 0);
    TileMap map = tileset_cut(&set, (TileSheet){bitmap.width, bitmap.height, bitmap.bits});
    return (Tiling){.x_bits = x_bits, .y_bits = y_bits, .set = set, .map = map};
}

/* Map entries from one row to the next, or one column to the next. */
static int map_stride(const Tiling *tiling) {
    return next_power_of_two(tiling->by_columns ? tiling->map.rows : tiling->map.columns);
}

static MemoryShape map_shape(const Tiling *tiling) {
    return (MemoryShape){
        .words = tile_map_word_count(tiling->map, map_stride(tiling), tiling->by_columns),
        .bits = bits_for(tiling->set.tiles.count - 1)};
}

static MemoryShape tiles_shape(const Tiling *tiling) {
    return (MemoryShape){.words = tileset_word_count(&tiling->set, 1), .bits = 1};
}

/* RAM blocks count first, then the multiplexers between banks. */
static int cost_of(Arena *arena, const Board *board, MemoryShape shape) {
    enum { BLOCK_COST = 64 };
    BankDepths depths = banking_plan(arena, board, &shape);
    int cost = (depths.count - 1) * shape.bits;
    FOR_EACH (depth, depths)
        cost += BLOCK_COST * banking_blocks(board, *depth, shape.bits);
    return cost;
}

/* It has no columns if the plain bitmap is as small. */
static Tiling choose_tiling(Plan *plan, Bitmap bitmap) {
    const Board *board = plan->design->board;
    int least = cost_of(plan->arena, board,
                        (MemoryShape){.words = bitmap.width * bitmap.height, .bits = 1});
    Tiling best = {0};
    for (int bits = LEAST_TILE_BITS; bits <= MOST_TILE_BITS; bits++) {
        for (int x_bits = 1; x_bits < bits; x_bits++) {
            Arena *scratch = arena_new();
            Tiling tiling = cut_tiles(scratch, bitmap, x_bits, bits - x_bits);
            for (int order = 0; order < 2; order++) {
                tiling.by_columns = order;
                int cost = cost_of(scratch, board, map_shape(&tiling)) +
                           cost_of(scratch, board, tiles_shape(&tiling));
                best = cost < least ? tiling : best;
                least = min_int(cost, least);
            }
            arena_free(scratch);
        }
    }
    if (!best.map.columns)
        return best;
    Tiling kept = cut_tiles(plan->arena, bitmap, best.x_bits, best.y_bits);
    kept.by_columns = best.by_columns;
    return kept;
}

static Timed read_rom(Plan *plan, const Layer *layer, const char *name, MemoryShape shape,
                      const uint32_t *contents, Timed address) {
    shape.name = plan_name(plan, "%s_%s", layer->name, name);
    shape.contents = contents;
    shape.layer = layer;
    shape.at = layer->node->at;
    Memory *rom = memory_new(plan, shape);
    return (Timed){memory_read(plan, rom, address.value, plan->ce), address.delay + rom->latency};
}

static Timed build_plain(Plan *plan, const Layer *layer, const char *name, Bitmap bitmap,
                         Beam beam) {
    MemoryShape shape = {.words = bitmap.width * bitmap.height, .bits = 1};
    uint32_t *words = NEW_ARRAY(plan->arena, uint32_t, shape.words);
    for (int i = 0; i < shape.words; i++)
        words[i] = bitmap.bits[i];
    Timed address = scan_address(plan, beam.scan, bitmap.width);
    circuit_section(plan->circuit, "The %s, one bit a pixel.", name);
    return read_rom(plan, layer, name, shape, words, address);
}

static Timed build_map(Plan *plan, const Layer *layer, const char *name, const Tiling *tiling,
                       Beam beam) {
    MemoryShape shape = map_shape(tiling);
    int stride = map_stride(tiling);
    uint32_t *words = tile_map_words(plan->arena, tiling->map, stride, tiling->by_columns);
    Expr *column = ex_shift_right(beam.x, tiling->x_bits),
         *row = ex_shift_right(beam.y, tiling->y_bits);
    Expr *low =
        stride > 1 ? ex_resize(tiling->by_columns ? row : column, bits_for(stride - 1)) : NULL;
    Timed address = {ex_concat(tiling->by_columns ? column : row, low), 0};
    return read_rom(plan, layer, plan_name(plan, "%s_map", name), shape, words, address);
}

Timed bitmap_build(Plan *plan, const Layer *layer, const char *name, Bitmap bitmap, Beam beam) {
    Tiling tiling = choose_tiling(plan, bitmap);
    if (!tiling.map.columns)
        return build_plain(plan, layer, name, bitmap, beam);
    circuit_section(plan->circuit, "The %s: a map picks one of %d tiles of %dx%d.", name,
                    tiling.set.tiles.count, 1 << tiling.x_bits, 1 << tiling.y_bits);
    Timed number = build_map(plan, layer, name, &tiling, beam);
    Expr *within = ex_concat(ex_resize(beam.y, tiling.y_bits), ex_resize(beam.x, tiling.x_bits));
    within = plan_delay(plan, plan_name(plan, "in_%s_tile", name), within, number.delay);

    MemoryShape shape = tiles_shape(&tiling);
    uint32_t *words = tileset_words(plan->arena, &tiling.set, 1, 1);
    return read_rom(plan, layer, plan_name(plan, "%s_tiles", name), shape, words,
                    (Timed){ex_concat(number.value, within), number.delay});
}
