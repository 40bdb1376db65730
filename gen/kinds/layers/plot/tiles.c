/* A bitmap in ROM. Axes and traces leave most of it empty, so it is cut into tiles, each distinct
 * one stored once, with a map that says which goes where. All addresses are bits of the counters.
 */
#include "base/hash.h"
#include "base/numbers.h"
#include "kinds/layers/plot/bitmap.h"
#include "plan/banking.h"

/* A tile has 2^n pixels. */
enum { LEAST_TILE_BITS = 4, MOST_TILE_BITS = 8, TILE_WORDS = (1 << MOST_TILE_BITS) / 64 };

typedef struct {
    uint64_t words[TILE_WORDS];
} Tile;

typedef struct {
    int x_bits, y_bits; /* of a position within a tile */
    int columns, rows;
    int *numbers; /* in reading order */
    LIST(Tile) tiles;
    bool by_columns; /* the map's order */
} Tiling;

static Tile cut_tile(Bitmap bitmap, const Tiling *tiling, int column, int row) {
    int left = column << tiling->x_bits, top = row << tiling->y_bits;
    int width = min_int(1 << tiling->x_bits, bitmap.width - left),
        height = min_int(1 << tiling->y_bits, bitmap.height - top);
    Tile tile = {{0}};
    for (int y = 0; y < height; y++) {
        const uint8_t *bits = bitmap_at(bitmap, left, top + y);
        for (int x = 0, bit = y << tiling->x_bits; x < width; x++, bit++)
            if (bits[x])
                tile.words[bit / 64] |= (uint64_t)1 << bit % 64;
    }
    return tile;
}

static Tiling cut_tiles(Arena *arena, Bitmap bitmap, int x_bits, int y_bits) {
    Tiling tiling = {.x_bits = x_bits,
                     .y_bits = y_bits,
                     .columns = ceil_div(bitmap.width, 1 << x_bits),
                     .rows = ceil_div(bitmap.height, 1 << y_bits)};
    int count = tiling.columns * tiling.rows;
    size_t mask = (size_t)next_power_of_two(2 * count + 2) - 1;
    int *known = NEW_ARRAY(arena, int, mask + 1); /* a hash table of tiles' numbers, plus 1 */
    tiling.numbers = NEW_ARRAY(arena, int, count);
    LIST_PUSH(arena, tiling.tiles, (Tile){{0}});
    known[hash_bytes(tiling.tiles.items, sizeof(Tile)) & mask] = 1;
    for (int i = 0; i < count; i++) {
        Tile tile = cut_tile(bitmap, &tiling, i % tiling.columns, i / tiling.columns);
        size_t slot = hash_bytes(&tile, sizeof tile) & mask;
        while (known[slot] && memcmp(&tiling.tiles.items[known[slot] - 1], &tile, sizeof tile) != 0)
            slot = (slot + 1) & mask;
        if (!known[slot]) {
            LIST_PUSH(arena, tiling.tiles, tile);
            known[slot] = tiling.tiles.count;
        }
        tiling.numbers[i] = known[slot] - 1;
    }
    return tiling;
}

/* Map entries from one row to the next, or one column to the next. */
static int map_stride(const Tiling *tiling) {
    return next_power_of_two(tiling->by_columns ? tiling->rows : tiling->columns);
}

static MemoryShape map_shape(const Tiling *tiling) {
    return (MemoryShape){.words = map_stride(tiling) *
                                  (tiling->by_columns ? tiling->columns : tiling->rows),
                         .bits = bits_for(tiling->tiles.count - 1)};
}

static MemoryShape tiles_shape(const Tiling *tiling) {
    return (MemoryShape){.words = tiling->tiles.count << (tiling->x_bits + tiling->y_bits),
                         .bits = 1};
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
    if (!best.columns)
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
    uint32_t *words = NEW_ARRAY(plan->arena, uint32_t, shape.words);
    for (int row = 0; row < tiling->rows; row++)
        for (int column = 0; column < tiling->columns; column++)
            words[tiling->by_columns ? column * stride + row : row * stride + column] =
                (uint32_t)tiling->numbers[row * tiling->columns + column];
    Expr *column = ex_shift_right(beam.x, tiling->x_bits),
         *row = ex_shift_right(beam.y, tiling->y_bits);
    Expr *low =
        stride > 1 ? ex_resize(tiling->by_columns ? row : column, bits_for(stride - 1)) : NULL;
    Timed address = {ex_concat(tiling->by_columns ? column : row, low), 0};
    return read_rom(plan, layer, plan_name(plan, "%s_map", name), shape, words, address);
}

Timed bitmap_build(Plan *plan, const Layer *layer, const char *name, Bitmap bitmap, Beam beam) {
    Tiling tiling = choose_tiling(plan, bitmap);
    if (!tiling.columns)
        return build_plain(plan, layer, name, bitmap, beam);
    circuit_section(plan->circuit, "The %s: a map picks one of %d tiles of %dx%d.", name,
                    tiling.tiles.count, 1 << tiling.x_bits, 1 << tiling.y_bits);
    Timed number = build_map(plan, layer, name, &tiling, beam);
    Expr *within = ex_concat(ex_resize(beam.y, tiling.y_bits), ex_resize(beam.x, tiling.x_bits));
    within = plan_delay(plan, plan_name(plan, "in_%s_tile", name), within, number.delay);

    MemoryShape shape = tiles_shape(&tiling);
    uint32_t *words = NEW_ARRAY(plan->arena, uint32_t, shape.words);
    for (int i = 0, pixels = 1 << within->width; i < shape.words; i++)
        words[i] = tiling.tiles.items[i / pixels].words[i % pixels / 64] >> i % pixels % 64 & 1;
    return read_rom(plan, layer, plan_name(plan, "%s_tiles", name), shape, words,
                    (Timed){ex_concat(number.value, within), number.delay});
}
