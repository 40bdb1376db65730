/* Sets a text's glyphs side by side, and its fields on whole cells. */
#include "base/numbers.h"
#include "kinds/digits.h"
#include "kinds/layers/text/text.h"

enum { TAB_CELLS = 4, MOST_MISSING_NAMED = 12, PLAIN_CELL_WIDTH = 8 };

static const char DIGITS[] = "0123456789ABCDEF";

typedef struct {
    Glyph glyph;
    Point at;
} Placed;

typedef struct {
    Arena *arena;
    Text *text;
    Font *font;
    LIST(Placed) placed;
    LIST(uint32_t) missing;
    uint32_t first_cut; /* a character that does not fit its cell, or 0 */
    Size extent;
} Setter;

static Glyph glyph_for(Setter *setter, uint32_t character) {
    Glyph glyph;
    bool known = font_glyph(setter->font, character, &glyph);
    if (glyph.is_cut && !setter->first_cut)
        setter->first_cut = character;
    FOR_EACH (missing, setter->missing)
        known |= *missing == character;
    if (!known && setter->missing.count <= MOST_MISSING_NAMED)
        LIST_PUSH(setter->arena, setter->missing, character);
    return glyph;
}

static const char *why_missing(const Setter *setter) {
    CodePage page = font_code_page(setter->font);
    if (!page.name)
        return ". 'font' may name any BDF, PSF or TrueType file";
    return text_format(setter->arena, ". It is in %s%s; use one in Unicode (ISO10646)", page.name,
                       page.is_known ? "" : ", of which vgagen knows only the ASCII");
}

static void warn_of_missing(const Setter *setter, Diag *diag, Location at) {
    Buffer names = {.arena = setter->arena};
    for (int i = 0; i < min_int(setter->missing.count, MOST_MISSING_NAMED); i++) {
        uint32_t character = setter->missing.items[i];
        buffer_add(&names, i ? ", " : "");
        if (character > ' ' && character != UTF8_INVALID &&
            (character < 0x7F || character > 0xA0)) {
            buffer_add_utf8(&names, character);
            buffer_add(&names, " ");
        }
        buffer_format(&names, "(U+%04X)", character == UTF8_INVALID ? 0xFFFD : character);
    }
    if (setter->missing.count)
        diag_warning(
            diag, at, "the font has no glyph for %s%s; a box shows instead%s", buffer_text(&names),
            setter->missing.count > MOST_MISSING_NAMED ? " and others" : "", why_missing(setter));
}

static void copy_glyph(uint8_t *ink, Size size, Glyph glyph, int height, Point at) {
    for (int y = 0; y < height && at.y + y < size.height; y++)
        for (int x = 0; x < glyph.width && at.x + x < size.width; x++)
            ink[(at.y + y) * size.width + at.x + x] |= glyph.ink[y * glyph.width + x];
}

/* A cell is as wide as the widest digit that can show, so values do not shift what follows. */
static void choose_cell(Setter *setter) {
    Text *text = setter->text;
    Glyph digits[HEX_DIGITS], sample;
    text->cell = (Size){0, font_height(setter->font)};
    for (int i = 0; i < text->digit_count; i++) {
        digits[i] = glyph_for(setter, (uint32_t)DIGITS[i]);
        text->cell.width = max_int(text->cell.width, digits[i].width);
    }
    if (!text->cell.width)
        text->cell.width = font_glyph(setter->font, '0', &sample) && sample.width
                               ? sample.width
                               : PLAIN_CELL_WIDTH;
    for (int i = 0; i < text->digit_count; i++) {
        text->digit_ink[i] =
            NEW_ARRAY(setter->arena, uint8_t, text->cell.width * text->cell.height);
        copy_glyph(text->digit_ink[i], text->cell, digits[i], text->cell.height,
                   (Point){(text->cell.width - digits[i].width) / 2, 0});
    }
}

/* Stops early once the text is past any size that a layer can have. */
static void place_pieces(Setter *setter) {
    Text *text = setter->text;
    Size cell = text->cell;
    Point pen = {0, 0};
    FOR_EACH (piece, text->pieces) {
        if (piece->field >= 0) {
            Field *field = &text->fields.items[piece->field];
            field->digits = max_int(digits_needed(field->signal, field->base), field->least_digits);
            field->column = ceil_div(pen.x, cell.width);
            field->row = pen.y / cell.height;
            pen.x = (field->column + field->digits) * cell.width;
        } else if (piece->character == '\n') {
            pen = (Point){0, pen.y + cell.height};
        } else if (piece->character == '\t') {
            pen.x = (pen.x / (TAB_CELLS * cell.width) + 1) * TAB_CELLS * cell.width;
        } else if (piece->character != '\r') {
            Glyph glyph = glyph_for(setter, piece->character);
            LIST_PUSH(setter->arena, setter->placed, (Placed){glyph, pen});
            pen.x += glyph.width;
        }
        setter->extent = (Size){max_int(setter->extent.width, pen.x), pen.y + cell.height};
        if (max_int(setter->extent.width, setter->extent.height) > MAX_LAYER_SIDE)
            return;
    }
}

/* Lines are as tall as the font says, unless a glyph of this text needs more. */
static Font *fit_font(const Text *text, Font *font) {
    FOR_EACH (piece, text->pieces)
        if (piece->field < 0 && piece->character >= ' ')
            font = font_fit(font, piece->character);
    for (int i = 0; i < text->digit_count; i++)
        font = font_fit(font, (uint32_t)DIGITS[i]);
    return font;
}

static Setter set_text(Arena *arena, Text *text, Font *font) {
    FOR_EACH (field, text->fields)
        text->digit_count = max_int(
            text->digit_count, field->signal->width < 4 ? 1 << field->signal->width : field->base);
    font = fit_font(text, font);
    Setter setter = {.arena = arena, .text = text, .font = font, .extent = {1, font_height(font)}};
    choose_cell(&setter);
    place_pieces(&setter);
    return setter;
}

static bool is_too_large(Size extent) {
    return max_int(extent.width, extent.height) > MAX_LAYER_SIDE ||
           extent.width * extent.height > MAX_LAYER_PIXELS;
}

Size text_measure(const Layer *layer, Font *font) {
    Arena *scratch = arena_new();
    Text trial = *(const Text *)layer->settings;
    Size extent = set_text(scratch, &trial, font).extent;
    arena_free(scratch);
    return is_too_large(extent) ? (Size){0} : extent;
}

void text_lay_out(Design *design, Layer *layer, Font *font) {
    Text *text = layer->settings;
    Location at = option_at(layer->node, "text");
    Setter setter = set_text(design->arena, text, font);
    warn_of_missing(&setter, design->diag, at);
    if (setter.first_cut)
        diag_warning(design->diag, at, "%s",
                     font_describe_cut(design->arena, setter.font, setter.first_cut));
    Size extent = setter.extent;
    if (is_too_large(extent)) {
        diag_error(design->diag, at,
                   "the text takes %dx%d pixels or more, past the limits of %d a side and %d in "
                   "all; shorten it, or use a smaller font",
                   extent.width, extent.height, MAX_LAYER_SIDE, MAX_LAYER_PIXELS);
        return;
    }
    if (!layer->place.size.width)
        layer->place.size = extent;
    text->columns = ceil_div(layer->place.size.width, text->cell.width);
    text->rows = ceil_div(layer->place.size.height, text->cell.height);
    Size grid = {text->columns * text->cell.width, text->rows * text->cell.height};
    text->ink = NEW_ARRAY(design->arena, uint8_t, grid.width * grid.height);
    FOR_EACH (placed, setter.placed)
        copy_glyph(text->ink, grid, placed->glyph, text->cell.height, placed->at);
}
