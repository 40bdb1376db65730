/* A map gives each cell's glyph, and a ROM each glyph's rows. A cell of a field names a slot
 * instead, which holds the glyph of that digit for this frame. */
#include "base/numbers.h"
#include "kinds/digits.h"
#include "kinds/layers/text/text.h"

enum { MOST_GLYPH_WORDS_IN_LOGIC = 64 };

/* The digits come first, so that a digit's value is its glyph's number. */
static Tileset glyphs_new(Arena *arena, const Text *text) {
    Size cell = text->cell;
    Tileset glyphs = {.arena = arena, .width = cell.width, .height = cell.height, .pixel_size = 1};
    for (int i = 0; i < text->digit_count; i++)
        tileset_add(&glyphs, (TileSheet){cell.width, cell.height, text->digit_ink[i]}, 0, 0);
    return glyphs;
}

typedef LIST(Expr *) Slots;

/* Puts slots' codes, which follow the glyphs' numbers, into the map. */
static Slots build_slots(Plan *plan, const Text *text, uint32_t *map, int stride, int glyph_count) {
    Slots slots = {0};

    FOR_EACH (field, text->fields) {
        if (field->row >= text->rows || field->column >= text->columns)
            continue;
        const char *name = plan_name(
            plan, "%s_digits", text_replace(plan->arena, field->signal->signal->name, ".", "_"));
        circuit_section(plan->circuit, "%s in %s.", field->signal->text,
                        field_has_spaces(field) ? "decimal, with spaces for leading zeros"
                        : field->base == 10     ? "decimal"
                                                : "hex");
        Digits digits = digits_build(plan, field->signal, field->base, field->digits, name);
        plan_warm_up(plan, digits_clocks(field->signal) + 1);
        for (int i = 0; i < field->digits && field->column + i < text->columns; i++) {
            int place = field->digits - 1 - i;
            uint32_t *cell = &map[field->row * stride + field->column + i];
            Expr *glyph = ex_resize(digits_pick(digits, place), bits_for(glyph_count - 1));
            if (field_has_spaces(field) && place > 0)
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

static Timed build_glyph_number(Plan *plan, const Layer *layer, const Scan *cells,
                                Tileset *glyphs) {
    const Text *text = layer->settings;
    int stride = text->rows > 1 ? next_power_of_two(text->columns) : text->columns;
    TileSheet grid = {text->columns * text->cell.width, text->rows * text->cell.height, text->ink};
    uint32_t *map = tile_map_words(plan->arena, tileset_cut(glyphs, grid), stride, false);
    int count = glyphs->tiles.count, words = stride * text->rows;
    Slots slots = build_slots(plan, text, map, stride, count);
    Timed address = scan_address(plan, cells, stride);
    circuit_section(
        plan->circuit, "Each cell's glyph%s.",
        slots.count ? plan_name(plan, "; codes from %d up stand for a value's digits", count) : "");
    bool in_logic = words <= MOST_WORDS_IN_A_TABLE || text->memory == MEMORY_LUT;
    Timed code = glyphs_read_rom(plan, layer, "cells",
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

Stream text_build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const Text *text = layer->settings;
    Cells cells = glyphs_cells(plan, scan, text->cell);
    Tileset glyphs = glyphs_new(plan->arena, text);
    Timed glyph = build_glyph_number(plan, layer, &cells.scan, &glyphs);
    bool in_logic = node_entry(layer->node, "memory")
                        ? text->memory == MEMORY_LUT
                        : glyphs_word_count(&glyphs) <= MOST_GLYPH_WORDS_IN_LOGIC;
    MemoryStyle memory = {.kind = in_logic ? MEMORY_LUT : MEMORY_BLOCK};
    Timed ink = glyphs_ink(plan, layer, &glyphs, memory, &cells, glyph);
    return glyphs_paint(plan, ink, text->color, text->background, need);
}
