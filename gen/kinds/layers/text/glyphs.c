#include "kinds/layers/text/glyphs.h"

#include "base/files.h"
#include "design/assets.h"

enum { WIDEST_WORD = 32, DEEPEST_BLOCK = 2048, LEAST_SAVING = 6 /* registers */ };

static Font *find_font(Design *design, const Layer *layer, FontChoice choice, Reader *reader) {
    Arena *arena = design->arena;
    Font *font = assets_builtin_font(design->assets, text_lower(arena, choice.name));
    const char *path, *error;
    if (font || !option_read_value(reader, &(Option){.name = "font", .type = &option_file},
                                   node_entry(layer->node, "font")->value, &path))
        return font;
    if (!(font = assets_font(design->assets, path, choice.size, &error)))
        diag_error(reader->diag, option_at(layer->node, "font"), "%s%s%s", error,
                   file_exists(path) ? "" : "; name a font file, or the built-in ",
                   file_exists(path) ? "" : text_choices(arena, font_builtin_names(arena)));
    return font;
}

Font *glyphs_open_font(Design *design, const Layer *layer, FontChoice choice, Reader *reader) {
    Font *font = find_font(design, layer, choice, reader);
    if (font && node_entry(layer->node, "font_size") && !font_is_outline(font))
        diag_warning(
            reader->diag, option_at(layer->node, "font_size"),
            "this font has a fixed size, so 'font_size' does nothing; 'scale' enlarges it");
    int better = font ? font_better_height(font) : 0;
    if (better)
        diag_note(reader->diag, option_at(layer->node, "font"),
                  "this font is drawn in pixels, which come out uneven at this size; it is exact "
                  "with 'font_size: %d'",
                  better);
    return font;
}

Cells glyphs_cells(Plan *plan, const Scan *scan, Size cell) {
    circuit_section(plan->circuit, "The position within a cell of %dx%d.", cell.width, cell.height);
    Scan cells = *scan;
    cells.x = track_divide(plan, scan->x, cell.width, "cell_x");
    cells.y = track_divide(plan, scan->y, cell.height, "cell_y");
    return (Cells){cells, scan->x};
}

Timed glyphs_read_rom(Plan *plan, const Layer *layer, const char *name, MemoryShape shape,
                      Expr *address) {
    if (shape.kind == MEMORY_LUT && shape.words <= MOST_WORDS_IN_A_TABLE)
        return (Timed){
            circuit_table(name, address, shape.contents, shape.words, shape.bits, plan->ce), 1};
    shape.name = plan_name(plan, "%s_%s", layer->name, name);
    shape.at = layer->node->at;
    Memory *rom = memory_new(plan, shape);
    return (Timed){memory_read(plan, rom, address, plan->ce), rom->latency};
}

int glyphs_word_count(const Tileset *glyphs) {
    return tileset_word_count(glyphs, WIDEST_WORD);
}

/* A tree of multiplexers, by halves, down to the `1 << bits` pixels that hold the one wanted. */
static Expr *select_pixels(Expr *word, Expr *index, int bits) {
    for (int bit = bits_for(word->width - 1) - 1; bit >= bits && word->width > 1; bit--)
        word = circuit_wire(
            bit ? text_format(word->circuit->arena, "row_%d_pixels", 1 << bit) : "row_pixel",
            ex_mux(ex_bit(index, bit), ex_resize(ex_shift_right(word, 1 << bit), 1 << bit),
                   ex_resize(word, 1 << bit)));
    return word;
}

/* The column within the cell, some ticks later. For a plain scan, counting it anew is smaller. */
static Expr *column_later(Plan *plan, const Cells *cells, int width, int ticks) {
    Track late = cells->pixels;
    Expr *column = cells->scan.x.phase;
    if (!ex_is_constant(late.step) || !ex_is_constant(late.first) ||
        (column->width - 1) * (ticks - 1) < LEAST_SAVING)
        return plan_delay(plan, "row_x", column, ticks);
    late.running = plan_delay(plan, "row_running", late.running, ticks);
    return track_divide(plan, late, width, "row_x").phase;
}

/* A word is one row of a glyph, or a part of a wide one, with the leftmost pixel in bit 0. */
Timed glyphs_ink(Plan *plan, const Layer *layer, const Tileset *glyphs, MemoryStyle memory,
                 const Cells *cells, Timed glyph) {
    circuit_section(plan->circuit, "The glyph's row, and this pixel of it.");
    Expr *address =
        ex_concat(glyph.value, glyphs->height > 1 ? scan_delay_row(plan, &cells->scan, "glyph_y",
                                                                   cells->scan.y.phase, glyph.delay)
                                                  : NULL);
    if (glyphs->width > WIDEST_WORD)
        address = ex_concat(
            address, plan_delay(plan, "glyph_part",
                                ex_shift_right(cells->scan.x.phase, bits_for(WIDEST_WORD - 1)),
                                glyph.delay));
    MemoryShape shape = {.kind = memory.kind,
                         .init = memory.init,
                         .words = glyphs_word_count(glyphs),
                         .bits = min_int(glyphs->width, WIDEST_WORD),
                         .contents = tileset_words(plan->arena, glyphs, WIDEST_WORD, 1)};
    shape.about = text_format(
        plan->arena,
        "Glyphs of %dx%d. The address is the glyph's number, then its row%s.\n"
        "A word has a bit for each pixel, with the leftmost in bit 0.",
        glyphs->width, glyphs->height, glyphs->width > WIDEST_WORD ? ", then which 32 pixels" : "");
    Timed row = glyphs_read_rom(plan, layer, "glyphs", shape, address);
    Expr *x = column_later(plan, cells, glyphs->width, glyph.delay + row.delay);
    /* A ROM that is deeper than a block has multiplexers of its own, so part of the tree waits. */
    int later = shape.words > DEEPEST_BLOCK && shape.bits > 4 ? 2 : 0;
    Expr *ink = select_pixels(circuit_in_hex(row.value), x, later);
    ink = plan_stage(plan, later ? "near_pixels" : "ink", ink);
    if (later)
        ink = select_pixels(ink, plan_stage(plan, "near_x", ex_resize(x, later)), 0);
    return (Timed){ink, glyph.delay + row.delay + 1};
}

Stream glyphs_paint(Plan *plan, Timed ink, Paint color, Paint background, Need need) {
    Stream stream = stream_paint(plan, "color", color);
    if (background.given)
        stream =
            stream_select(ink.value, stream, stream_paint(plan, "background", background), need);
    else
        stream.opaque = ink.value;
    stream.delay = ink.delay;
    return stream;
}
