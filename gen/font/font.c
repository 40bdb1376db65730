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
    return font_new(font->arena, pixel_height,
                    outline_resized(font->arena, font->outlines, pixel_height));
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

static Glyph unpack(const Font *font, const FontBitmap *bitmap) {
    uint8_t *ink = NEW_ARRAY(font->arena, uint8_t, bitmap->advance * font->height);
    int right = min_int(bitmap->advance, bitmap->left + bitmap->width);
    int bottom = min_int(font->height, bitmap->top + bitmap->height);
    for (int y = max_int(0, bitmap->top); y < bottom; y++) {
        const uint8_t *row = bitmap->bits + (y - bitmap->top) * font_row_bytes(bitmap->width);
        for (int x = max_int(0, bitmap->left); x < right; x++) {
            int column = x - bitmap->left;
            ink[y * bitmap->advance + x] = row[column / 8] >> (7 - column % 8) & 1;
        }
    }
    return (Glyph){bitmap->advance, ink};
}

static const FontBitmap *find_or_draw(Font *font, uint32_t code_point) {
    if (font->outlines && code_point < CODE_POINTS && !font_bitmap(font, code_point))
        font_add(font, code_point, outline_draw(font->arena, font->outlines, code_point));
    return font_bitmap(font, code_point);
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
    return (Glyph){width, ink};
}

bool font_glyph(Font *font, uint32_t code_point, Glyph *glyph) {
    const FontBitmap *bitmap = find_or_draw(font, code_point);
    Glyph *kept = bitmap ? &slot_of(font, code_point)->glyph : &font->box;
    if (!kept->ink)
        *kept = bitmap ? unpack(font, bitmap) : draw_box(font);
    *glyph = *kept;
    return bitmap != NULL;
}
