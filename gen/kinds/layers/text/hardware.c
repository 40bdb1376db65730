/* A map gives each cell's glyph, and a ROM each glyph's rows. A cell of a field names a slot
 * instead, which holds the glyph of that digit for this frame. */
#include "base/hash.h"
#include "base/numbers.h"
#include "kinds/digits.h"
#include "kinds/layers/text/text.h"

enum { WIDEST_WORD = 32, MOST_GLYPH_WORDS_IN_LOGIC = 64, MOST_CELLS_IN_LOGIC = 128 };

/* The distinct cells. The digits come first, so that a digit's value is its glyph's number. */
typedef struct {
    Arena *arena;
    size_t cell_bytes;
    LIST(const uint8_t *) inks;
    int *buckets; /* open addressing; a glyph's number plus one */
    size_t bucket_count;
} Glyphs;

static int glyph_number(Glyphs *glyphs, const uint8_t *ink) {
    size_t bucket = hash_bytes(ink, glyphs->cell_bytes) % glyphs->bucket_count;
    for (; glyphs->buckets[bucket]; bucket = (bucket + 1) % glyphs->bucket_count)
        if (!memcmp(glyphs->inks.items[glyphs->buckets[bucket] - 1], ink, glyphs->cell_bytes))
            return glyphs->buckets[bucket] - 1;
    LIST_PUSH(glyphs->arena, glyphs->inks, arena_copy(glyphs->arena, ink, glyphs->cell_bytes));
    return (glyphs->buckets[bucket] = glyphs->inks.count) - 1;
}

static Glyphs glyphs_new(Arena *arena, const Text *text) {
    Glyphs glyphs = {.arena = arena,
                     .cell_bytes = (size_t)(text->cell.width * text->cell.height),
                     .bucket_count = 2 * (size_t)(text->columns * text->rows) + 2};
    glyphs.buckets = NEW_ARRAY(arena, int, glyphs.bucket_count);
    for (int i = 0; i < text->digit_count; i++)
        LIST_PUSH(arena, glyphs.inks, text->digit_ink[i]);
    return glyphs;
}

static uint32_t *map_cells(Glyphs *glyphs, const Text *text, int stride) {
    Size cell = text->cell;
    uint32_t *map = NEW_ARRAY(glyphs->arena, uint32_t, stride * text->rows);
    uint8_t *ink = arena_alloc(glyphs->arena, glyphs->cell_bytes, 1);
    for (int row = 0; row < text->rows; row++) {
        for (int column = 0; column < text->columns; column++) {
            for (int y = 0; y < cell.height; y++)
                memcpy(ink + y * cell.width,
                       text->ink + ((row * cell.height + y) * text->columns + column) * cell.width,
                       (size_t)cell.width);
            map[row * stride + column] = (uint32_t)glyph_number(glyphs, ink);
        }
    }
    return map;
}

typedef LIST(Expr *) Slots;

/* Puts slots' codes, which follow the glyphs' numbers, into the map. */
static Slots build_slots(Plan *plan, const Text *text, uint32_t *map, int stride, int glyph_count) {
    Slots slots = {0};

    FOR_EACH (field, text->fields) {
        if (field->row >= text->rows || field->column >= text->columns)
            continue;
        const char *name = plan_name(plan, "value%d", (int)(field - text->fields.items) + 1);
        circuit_section(plan->circuit, "%s in %s.", field->signal->text,
                        field->base == 10 ? "decimal, with spaces for leading zeros" : "hex");
        Digits digits = digits_build(plan, field->signal, field->base, field->digits, name);
        plan_warm_up(plan, digits_clocks(field->signal) + 1);
        for (int i = 0; i < field->digits && field->column + i < text->columns; i++) {
            int place = field->digits - 1 - i;
            uint32_t *cell = &map[field->row * stride + field->column + i];
            Expr *glyph = ex_resize(digits_pick(digits, place), bits_for(glyph_count - 1));
            if (field->base == 10 && place > 0)
                glyph = circuit_stage(
                    plan_name(plan, "%s_glyph%d", name, place),
                    ex_mux(ex_equals(ex_shift_right(digits.value, DIGIT_BITS * place), 0),
                           ex_like(glyph, *cell), glyph),
                    NULL);
            *cell = (uint32_t)(glyph_count + slots.count);
            LIST_PUSH(plan->arena, slots, glyph);
        }
    }

    return slots;
}

static Timed read_rom(Plan *plan, const Layer *layer, const char *name, MemoryShape shape,
                      Expr *address) {
    if (shape.kind == MEMORY_LUT && shape.words <= MOST_CELLS_IN_LOGIC)
        return (Timed){
            circuit_table(name, address, shape.contents, shape.words, shape.bits, plan->ce), 1};
    shape.name = plan_name(plan, "%s_%s", layer->name, name);
    shape.at = layer->node->at;
    Memory *rom = memory_new(plan, shape);
    return (Timed){memory_read(plan, rom, address, plan->ce), rom->latency};
}

static Timed build_glyph_number(Plan *plan, const Layer *layer, const Scan *cells, Glyphs *glyphs) {
    const Text *text = layer->settings;
    int stride = text->rows > 1 ? next_power_of_two(text->columns) : text->columns;
    uint32_t *map = map_cells(glyphs, text, stride);
    int count = glyphs->inks.count, words = stride * text->rows;
    Slots slots = build_slots(plan, text, map, stride, count);
    Timed address = scan_address(plan, cells, stride);
    circuit_section(
        plan->circuit, "Each cell's glyph%s.",
        slots.count ? plan_name(plan, "; codes from %d up stand for a value's digits", count) : "");
    bool in_logic = words <= MOST_CELLS_IN_LOGIC || text->memory == MEMORY_LUT;
    Timed code = read_rom(plan, layer, "cells",
                          (MemoryShape){.kind = in_logic ? MEMORY_LUT : MEMORY_BLOCK,
                                        .words = words,
                                        .bits = bits_for(count + slots.count - 1),
                                        .contents = map},
                          address.value);
    code.delay += address.delay;
    if (!slots.count)
        return code;
    Expr *glyph = ex_resize(code.value, bits_for(count - 1));
    for (int i = slots.count - 1; i >= 0; i--)
        glyph = ex_mux(ex_equals(code.value, (uint64_t)count + (uint64_t)i), slots.items[i], glyph);
    return (Timed){plan_stage(plan, "glyph", glyph), code.delay + 1};
}

/* A word is one row of a glyph, or a part of a wide one, with the leftmost pixel in bit 0. */
static MemoryShape glyph_rom(Plan *plan, const Layer *layer, const Glyphs *glyphs) {
    const Text *text = layer->settings;
    Size cell = text->cell;
    int parts = next_power_of_two(ceil_div(cell.width, WIDEST_WORD)),
        rows = next_power_of_two(cell.height);
    int words = glyphs->inks.count * rows * parts;
    uint32_t *contents = NEW_ARRAY(plan->arena, uint32_t, words);
    for (int glyph = 0; glyph < glyphs->inks.count; glyph++)
        for (int y = 0; y < cell.height; y++)
            for (int x = 0; x < cell.width; x++)
                contents[(glyph * rows + y) * parts + x / WIDEST_WORD] |=
                    (uint32_t)glyphs->inks.items[glyph][y * cell.width + x] << x % WIDEST_WORD;
    bool in_logic = node_entry(layer->node, "memory") ? text->memory == MEMORY_LUT
                                                      : words <= MOST_GLYPH_WORDS_IN_LOGIC;
    return (MemoryShape){.kind = in_logic ? MEMORY_LUT : MEMORY_BLOCK,
                         .words = words,
                         .bits = min_int(cell.width, WIDEST_WORD),
                         .contents = contents};
}

/* A tree of multiplexers, by halves. */
static Expr *select_bit(Expr *word, Expr *index) {
    for (int bit = bits_for(word->width - 1) - 1; bit >= 0 && word->width > 1; bit--)
        word = circuit_wire(text_format(word->circuit->arena, "row_part_%d", 1 << bit),
                            ex_mux(ex_bit(index, bit),
                                   ex_resize(ex_shift_right(word, 1 << bit), 1 << bit),
                                   ex_resize(word, 1 << bit)));
    return word;
}

static Timed build_ink(Plan *plan, const Layer *layer, const Scan *scan) {
    const Text *text = layer->settings;
    circuit_section(plan->circuit, "The position within a cell of %dx%d.", text->cell.width,
                    text->cell.height);
    Scan cells = *scan;
    cells.x = track_divide(plan, scan->x, text->cell.width, "cell_x");
    cells.y = track_divide(plan, scan->y, text->cell.height, "cell_y");
    Glyphs glyphs = glyphs_new(plan->arena, text);
    Timed glyph = build_glyph_number(plan, layer, &cells, &glyphs);

    circuit_section(plan->circuit, "The glyph's row, and this pixel of it.");
    Expr *x = plan_delay(plan, "glyph_x", cells.x.phase, glyph.delay);
    Expr *address = ex_concat(
        glyph.value,
        text->cell.height > 1 ? plan_delay(plan, "glyph_y", cells.y.phase, glyph.delay) : NULL);
    if (text->cell.width > WIDEST_WORD)
        address = ex_concat(address, ex_shift_right(x, bits_for(WIDEST_WORD - 1)));
    Timed row = read_rom(plan, layer, "glyphs", glyph_rom(plan, layer, &glyphs), address);
    Expr *ink = select_bit(row.value, plan_delay(plan, "row_x", x, row.delay));
    return (Timed){plan_stage(plan, "ink", ink), glyph.delay + row.delay + 1};
}

Stream text_build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const Text *text = layer->settings;
    Timed ink = build_ink(plan, layer, scan);
    Stream stream = stream_paint(plan, text->color);
    if (text->background.given)
        stream = stream_select(ink.value, stream, stream_paint(plan, text->background), need);
    else
        stream.opaque = ink.value;
    stream.delay = ink.delay;
    return stream;
}
