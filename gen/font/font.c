#include "base/numbers.h"
#include "font/formats.h"

enum { CODE_POINTS = 0x110000, PAGE_SLOTS = 256 };

typedef struct {
    const FontBitmap *bitmap;
    Glyph glyph; /* no ink until it is first asked for */
} Slot;

struct Font {
    Arena *arena;
    int height;
    OutlineFace *outlines;
    Font *source;   /* of the bitmaps, if this is a taller copy */
    int rows_added; /* above the source's */
    CodePage code_page;
    Glyph box;
    Slot *pages[CODE_POINTS / PAGE_SLOTS];
};

Font *font_new(Arena *arena, int height, OutlineFace *outlines) {
    Font *font = NEW(arena, Font);
    font->arena = arena;
    font->height = height;
    font->outlines = outlines;
    return font;
}

Font *font_resized(const Font *font, int pixel_height) {
    OutlineFace *face = outline_resized(font->arena, font->outlines, pixel_height);
    return font_new(font->arena, outline_height(face), face);
}

static Slot *slot_of(Font *font, uint32_t code_point) {
    Slot **page = &font->pages[code_point / PAGE_SLOTS];
    if (!*page)
        *page = NEW_ARRAY(font->arena, Slot, PAGE_SLOTS);
    return &(*page)[code_point % PAGE_SLOTS];
}

void font_add(Font *font, uint32_t code_point, const FontBitmap *bitmap) {
    if (code_point < CODE_POINTS && !font_bitmap(font, code_point))
        slot_of(font, code_point)->bitmap = bitmap;
}

const FontBitmap *font_bitmap(const Font *font, uint32_t code_point) {
    const Slot *page = code_point < CODE_POINTS ? font->pages[code_point / PAGE_SLOTS] : NULL;
    return page ? page[code_point % PAGE_SLOTS].bitmap : NULL;
}

int font_height(const Font *font) {
    return font->height;
}

bool font_is_outline(const Font *font) {
    return font->outlines != NULL;
}

int font_better_height(const Font *font) {
    return font->outlines ? outline_nearest_exact_height(font->outlines) : 0;
}

void font_set_code_page(Font *font, CodePage page) {
    font->code_page = page;
}

CodePage font_code_page(const Font *font) {
    return (font->source ? font->source : font)->code_page;
}

static bool has_ink(const FontBitmap *bitmap, int x, int y) {
    return bitmap->bits[y * font_row_bytes(bitmap->width) + x / 8] >> (7 - x % 8) & 1;
}

/* Other outlines overshoot their cell by design, and by rounding. */
static bool is_drawn_in_pixels(const Font *font) {
    return !font->outlines || outline_is_exact(font->outlines);
}

static Glyph unpack(const Font *font, const FontBitmap *bitmap) {
    uint8_t *ink = NEW_ARRAY(font->arena, uint8_t, bitmap->advance * font->height);
    bool is_cut = false;
    for (int row = 0; row < bitmap->height; row++) {
        for (int column = 0; column < bitmap->width; column++) {
            int x = bitmap->left + column, y = font->rows_added + bitmap->top + row;
            if (x >= 0 && x < bitmap->advance && y >= 0 && y < font->height)
                ink[y * bitmap->advance + x] = has_ink(bitmap, column, row);
            else
                is_cut |= has_ink(bitmap, column, row);
        }
    }
    return (Glyph){ink, bitmap->advance, is_cut && is_drawn_in_pixels(font)};
}

static const FontBitmap *find_or_draw(Font *font, uint32_t code_point) {
    font = font->source ? font->source : font;
    if (font->outlines && code_point < CODE_POINTS && !font_bitmap(font, code_point))
        font_add(font, code_point, outline_draw(font->arena, font->outlines, code_point));
    return font_bitmap(font, code_point);
}

Font *font_fit(Font *font, uint32_t code_point) {
    const FontBitmap *bitmap = is_drawn_in_pixels(font) ? find_or_draw(font, code_point) : NULL;
    int top = 0, bottom = font->height;
    for (int row = 0; bitmap && bitmap->advance && row < bitmap->height; row++) {
        int y = font->rows_added + bitmap->top + row;
        for (int column = 0; (y < top || y >= bottom) && column < bitmap->width; column++) {
            if (has_ink(bitmap, column, row)) {
                top = min_int(top, y);
                bottom = max_int(bottom, y + 1);
            }
        }
    }
    if (bottom - top == font->height || bottom - top > FONT_MAX_HEIGHT)
        return font;
    Font *taller = font_new(font->arena, bottom - top, font->outlines);
    taller->source = font->source ? font->source : font;
    taller->rows_added = font->rows_added - top;
    return taller;
}

const char *font_describe_cut(Arena *arena, Font *font, uint32_t code_point) {
    Font *taller = font_fit(font, code_point);
    int above = taller->rows_added - font->rows_added;
    int below = taller->height - font->height - above;
    const char *fix = font->outlines ? "use another font" : "raise its FONT_ASCENT or FONT_DESCENT";
    if (taller == font)
        return text_format(arena,
                           "the glyph for U+%04X reaches past its own width, as in a slanted font, "
                           "and is cut there; use an upright font",
                           code_point);
    return text_format(arena,
                       "the glyph for U+%04X is cut, as it reaches past the font's lines, by %d "
                       "above and %d below; to show it whole, %s",
                       code_point, above, below, fix);
}

const char *font_find_cut(Arena *arena, Font *font, uint32_t count) {
    Glyph glyph;
    for (uint32_t code = ' '; code < count; code++)
        if (font_glyph(font, code, &glyph) && glyph.width && glyph.is_cut)
            return font_describe_cut(arena, font, code);
    return NULL;
}

/* As wide as a digit, so that it keeps the columns of a monospaced font. */
static int usual_width(Font *font) {
    for (const char *sample = "0nA "; *sample; sample++) {
        const FontBitmap *bitmap = find_or_draw(font, (uint32_t)*sample);
        if (bitmap && bitmap->advance > 0)
            return bitmap->advance;
    }
    return max_int(3, font->height / 2);
}

static Glyph draw_box(Font *font) {
    int width = usual_width(font), right = max_int(0, width - 2);
    int top = font->height / 6, bottom = font->height - 1 - top;
    uint8_t *ink = NEW_ARRAY(font->arena, uint8_t, width * font->height);
    for (int y = top; y <= bottom; y++)
        for (int x = 0; x <= right; x++)
            ink[y * width + x] = y == top || y == bottom || x == 0 || x == right;
    return (Glyph){ink, width, false};
}

bool font_glyph(Font *font, uint32_t code_point, Glyph *glyph) {
    const FontBitmap *bitmap = find_or_draw(font, code_point);
    Glyph *kept = bitmap ? &slot_of(font, code_point)->glyph : &font->box;
    if (!kept->ink)
        *kept = bitmap ? unpack(font, bitmap) : draw_box(font);
    *glyph = *kept;
    return bitmap != NULL;
}
