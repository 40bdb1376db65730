/* The Glyph Bitmap Distribution Format, version 2. */
#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

#include "font/formats.h"

enum { UNSET = INT32_MIN };

/* (x, y) is the lower left corner, from the origin on the baseline; y runs up. */
typedef struct {
    int width, height, x, y;
} Box;

typedef struct {
    Arena *arena;
    const char **error;
    const char *line, *next; /* `line` is what is left of the current one */
    int line_number;
    Box box;
    int ascent, descent, advance;
    bool is_iso_8859, is_part_1, is_other_charset;
} Reader;

static bool next_line(Reader *reader) {
    if (!*reader->next)
        return false;
    reader->line = reader->next + strspn(reader->next, " \t");
    reader->next = text_next_line(reader->next);
    reader->line_number++;
    return true;
}

static bool take(Reader *reader, const char *keyword) {
    size_t size = strlen(keyword);
    if (strncmp(reader->line, keyword, size) != 0 || isgraph((unsigned char)reader->line[size]))
        return false;
    reader->line += size + strspn(reader->line + size, " \t\"");
    return true;
}

static bool complain(const Reader *reader, const char *problem) {
    return fail(reader->arena, reader->error, "line %d: %s", reader->line_number, problem);
}

static bool read_number(Reader *reader, int least, int most, int *number) {
    char *end;
    long value = strtol(reader->line, &end, 10);
    if (end == reader->line || end > reader->next || value < least || value > most)
        return complain(reader,
                        text_format(reader->arena, "expected a number from %d to %d", least, most));
    reader->line = end;
    *number = (int)value;
    return true;
}

static bool read_box(Reader *reader, Box *box) {
    return read_number(reader, 0, FONT_MAX_WIDTH, &box->width) &&
           read_number(reader, 0, FONT_MAX_HEIGHT, &box->height) &&
           read_number(reader, -FONT_MAX_WIDTH, FONT_MAX_WIDTH, &box->x) &&
           read_number(reader, -FONT_MAX_HEIGHT, FONT_MAX_HEIGHT, &box->y);
}

static bool line_opens_with(const Reader *reader, const char *text) {
    return strncasecmp(reader->line, text, strlen(text)) == 0;
}

static bool read_property(Reader *reader) {
    if (take(reader, "FONTBOUNDINGBOX"))
        return read_box(reader, &reader->box);
    if (take(reader, "FONT_ASCENT"))
        return read_number(reader, -FONT_MAX_HEIGHT, FONT_MAX_HEIGHT, &reader->ascent);
    if (take(reader, "FONT_DESCENT"))
        return read_number(reader, -FONT_MAX_HEIGHT, FONT_MAX_HEIGHT, &reader->descent);
    if (take(reader, "DWIDTH"))
        return read_number(reader, 0, FONT_MAX_WIDTH, &reader->advance);
    if (take(reader, "BITS_PER_PIXEL") && !line_opens_with(reader, "1"))
        return complain(reader, "grey BDF fonts are not supported; save it with one bit a pixel");
    if (take(reader, "CHARSET_REGISTRY")) {
        reader->is_iso_8859 = line_opens_with(reader, "ISO8859");
        reader->is_other_charset = !line_opens_with(reader, "ISO10646") &&
                                   !line_opens_with(reader, "Unicode") &&
                                   isalpha((unsigned char)*reader->line);
    } else if (take(reader, "CHARSET_ENCODING")) {
        reader->is_part_1 = strtol(reader->line, NULL, 10) == 1;
    }
    return true;
}

/* Stops after the first STARTCHAR. */
static bool read_header(Reader *reader) {
    do {
        if (!next_line(reader))
            return complain(reader, "the file ends before its first glyph");
        if (!read_property(reader))
            return false;
    } while (!take(reader, "STARTCHAR"));
    if (reader->ascent == UNSET)
        reader->ascent = reader->box.height + reader->box.y;
    if (reader->descent == UNSET)
        reader->descent = -reader->box.y;
    int height = reader->ascent + reader->descent;
    if (height < 1 || height > FONT_MAX_HEIGHT)
        return fail(reader->arena, reader->error,
                    "its height is %d, not 1 to %d; check FONTBOUNDINGBOX, FONT_ASCENT and "
                    "FONT_DESCENT",
                    height, FONT_MAX_HEIGHT);
    return true;
}

static int hex_value(char digit) {
    return digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10;
}

static bool read_rows(Reader *reader, FontBitmap *bitmap) {
    int row_bytes = font_row_bytes(bitmap->width);
    uint8_t *row = NEW_ARRAY(reader->arena, uint8_t, row_bytes * bitmap->height);
    bitmap->bits = row;
    for (int y = 0; row_bytes && y < bitmap->height; y++, row += row_bytes) {
        if (!next_line(reader))
            return complain(reader, "the file is cut short in a glyph");
        size_t digits = strspn(reader->line, "0123456789abcdefABCDEF");
        if (digits * 4 < (size_t)bitmap->width || isgraph((unsigned char)reader->line[digits]))
            return complain(reader, text_format(reader->arena,
                                                "expected row %d of %d, as %d hexadecimal digits",
                                                y + 1, bitmap->height, 2 * row_bytes));
        for (int i = 0; 4 * i < bitmap->width; i++)
            row[i / 2] |= (uint8_t)(hex_value(reader->line[i]) << (i % 2 ? 0 : 4));
    }
    return true;
}

static bool read_glyph(Reader *reader, Font *font) {
    int code = -1, advance = reader->advance;
    Box box = reader->box;
    while (!take(reader, "BITMAP") && !take(reader, "ENDCHAR")) {
        if (!next_line(reader))
            return complain(reader, "the file is cut short in a glyph");
        if ((take(reader, "ENCODING") && !read_number(reader, -1, INT32_MAX, &code)) ||
            (take(reader, "DWIDTH") && !read_number(reader, 0, FONT_MAX_WIDTH, &advance)) ||
            (take(reader, "BBX") && !read_box(reader, &box)))
            return false;
    }
    FontBitmap *bitmap = NEW(reader->arena, FontBitmap);
    *bitmap = (FontBitmap){.advance = advance == UNSET ? reader->box.width : advance,
                           .left = box.x,
                           .top = reader->ascent - box.y - box.height,
                           .width = box.width,
                           .height = box.height};
    bool is_unicode = !reader->is_other_charset || (reader->is_iso_8859 && reader->is_part_1);
    if (code >= 0 && (is_unicode || code < 0x80))
        font_add(font, (uint32_t)code, bitmap);
    return read_rows(reader, bitmap);
}

Font *bdf_decode(Arena *arena, const char *text, const char **error) {
    Reader reader = {.arena = arena,
                     .error = error,
                     .line = text,
                     .next = text,
                     .ascent = UNSET,
                     .descent = UNSET,
                     .advance = UNSET};
    if (!read_header(&reader))
        return NULL;
    Font *font = font_new(arena, reader.ascent + reader.descent, NULL);
    if (!read_glyph(&reader, font))
        return NULL;
    while (next_line(&reader)) {
        if (take(&reader, "ENDFONT"))
            return font;
        if (take(&reader, "STARTCHAR") && !read_glyph(&reader, font))
            return NULL;
    }
    complain(&reader, "the file is cut short: it has no ENDFONT");
    return NULL;
}
