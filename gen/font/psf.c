/* PC Screen Fonts, as the Linux console uses them. */
#include "font/formats.h"

enum { PSF1_HEADER_BYTES = 4, PSF2_HEADER_BYTES = 32, MAX_GLYPHS = 1 << 17 };

typedef struct {
    uint32_t start, count, glyph_bytes, width, height;
    enum { NO_TABLE, TABLE_UCS2, TABLE_UTF8 } table;
} Layout;

/* A glyph's entry in the table is its code points, then any sequences, then an end mark. */
enum { SEQUENCE_MARK = 0xFFFE, END_MARK = 0xFFFF };

static uint32_t next_code(const Layout *layout, const char **cursor) {
    const uint8_t *at = (const uint8_t *)*cursor;
    if (layout->table == TABLE_UCS2) {
        *cursor += 2;
        return (uint32_t)load_le16(at);
    }
    uint32_t code = utf8_next(cursor);
    return *at >= 0xFE ? 0xFF00u | *at : code;
}

static bool map_by_table(Arena *arena, Font *font, const Layout *layout, Bytes table,
                         const FontBitmap *bitmaps) {
    const char *at = text_copy(arena, (const char *)table.data, table.size), *end = at + table.size;
    for (uint32_t glyph = 0; glyph < layout->count; glyph++) {
        bool in_sequence = false;
        for (uint32_t code = 0; code != END_MARK;) {
            if (at >= end)
                return false;
            code = next_code(layout, &at);
            in_sequence |= code == SEQUENCE_MARK;
            if (!in_sequence && code != END_MARK)
                font_add(font, code, &bitmaps[glyph]);
        }
    }
    return true;
}

static bool check_layout(Arena *arena, const Layout *layout, size_t size, const char **error) {
    if (layout->width > FONT_MAX_WIDTH || layout->height > FONT_MAX_HEIGHT)
        return fail(arena, error, "its glyphs are %ux%u, and the limit is %dx%d", layout->width,
                    layout->height, FONT_MAX_WIDTH, FONT_MAX_HEIGHT);
    uint32_t needed = (uint32_t)font_row_bytes((int)layout->width) * layout->height;
    if (!needed || layout->glyph_bytes < needed || !layout->count || layout->count > MAX_GLYPHS)
        return fail(arena, error, "its PSF header is damaged");
    if (layout->start + (uint64_t)layout->count * layout->glyph_bytes > size)
        return fail(arena, error, "it is cut short: its %u glyphs are not all there",
                    layout->count);
    return true;
}

static Font *decode(Arena *arena, Bytes file, const Layout *layout, const char **error) {
    if (!check_layout(arena, layout, file.size, error))
        return NULL;
    int width = (int)layout->width, height = (int)layout->height;
    Font *font = font_new(arena, height, NULL);
    FontBitmap *bitmaps = NEW_ARRAY(arena, FontBitmap, layout->count);
    size_t at = layout->start;
    for (uint32_t i = 0; i < layout->count; i++, at += layout->glyph_bytes) {
        bitmaps[i] = (FontBitmap){width, 0, 0, width, height, file.data + at};
        /* Past ASCII, a font with no table could be in any code page. */
        if (layout->table == NO_TABLE && i < 0x80)
            font_add(font, i, &bitmaps[i]);
    }
    Bytes table = {file.data + at, file.size - at};
    if (layout->table == NO_TABLE || map_by_table(arena, font, layout, table, bitmaps))
        return font;
    *error = "it is cut short in its Unicode table";
    return NULL;
}

static Font *cut_header(const char **error) {
    *error = "it is cut short in its PSF header";
    return NULL;
}

Font *psf1_decode(Arena *arena, Bytes file, const char **error) {
    enum { HAS_512_GLYPHS = 1, HAS_TABLE = 2 | 4 };
    if (file.size < PSF1_HEADER_BYTES)
        return cut_header(error);
    Layout layout = {.start = PSF1_HEADER_BYTES,
                     .count = file.data[2] & HAS_512_GLYPHS ? 512 : 256,
                     .glyph_bytes = file.data[3],
                     .width = 8,
                     .height = file.data[3],
                     .table = file.data[2] & HAS_TABLE ? TABLE_UCS2 : NO_TABLE};
    return decode(arena, file, &layout, error);
}

Font *psf2_decode(Arena *arena, Bytes file, const char **error) {
    if (file.size < PSF2_HEADER_BYTES)
        return cut_header(error);
    Layout layout = {.start = load_le32(file.data + 8),
                     .table = file.data[12] & 1 ? TABLE_UTF8 : NO_TABLE,
                     .count = load_le32(file.data + 16),
                     .glyph_bytes = load_le32(file.data + 20),
                     .height = load_le32(file.data + 24),
                     .width = load_le32(file.data + 28)};
    return decode(arena, file, &layout, error);
}
