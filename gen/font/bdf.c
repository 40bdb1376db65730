/* The Glyph Bitmap Distribution Format, version 2. */
#include <ctype.h>
#include <stdlib.h>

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
    const char *name, *registry, *encoding;
    Charset charset;
} BdfParser;

static bool next_line(BdfParser *parser) {
    if (!*parser->next)
        return false;
    parser->line = parser->next + strspn(parser->next, " \t");
    parser->next = text_next_line(parser->next);
    parser->line_number++;
    return true;
}

static bool take(BdfParser *parser, const char *keyword) {
    size_t size = strlen(keyword);
    if (strncmp(parser->line, keyword, size) != 0 || isgraph((unsigned char)parser->line[size]))
        return false;
    parser->line += size + strspn(parser->line + size, " \t\"");
    return true;
}

static bool complain(const BdfParser *parser, const char *problem) {
    return fail(parser->arena, parser->error, "line %d: %s", parser->line_number, problem);
}

static bool read_number(BdfParser *parser, int least, int most, int *number) {
    char *end;
    long value = strtol(parser->line, &end, 10);
    if (end == parser->line || end > parser->next || value < least || value > most)
        return complain(parser,
                        text_format(parser->arena, "expected a number from %d to %d", least, most));
    parser->line = end;
    *number = (int)value;
    return true;
}

static bool read_box(BdfParser *parser, Box *box) {
    return read_number(parser, 0, FONT_MAX_WIDTH, &box->width) &&
           read_number(parser, 0, FONT_MAX_HEIGHT, &box->height) &&
           read_number(parser, -FONT_MAX_WIDTH, FONT_MAX_WIDTH, &box->x) &&
           read_number(parser, -FONT_MAX_HEIGHT, FONT_MAX_HEIGHT, &box->y);
}

static bool line_opens_with(const BdfParser *parser, const char *text) {
    return text_starts_with_nocase(parser->line, text);
}

static const char *rest_of_line(const BdfParser *parser) {
    return text_copy(parser->arena, parser->line, strcspn(parser->line, "\"\n"));
}

static bool read_property(BdfParser *parser) {
    if (take(parser, "FONTBOUNDINGBOX"))
        return read_box(parser, &parser->box);
    if (take(parser, "FONT_ASCENT"))
        return read_number(parser, -FONT_MAX_HEIGHT, FONT_MAX_HEIGHT, &parser->ascent);
    if (take(parser, "FONT_DESCENT"))
        return read_number(parser, -FONT_MAX_HEIGHT, FONT_MAX_HEIGHT, &parser->descent);
    if (take(parser, "DWIDTH"))
        return read_number(parser, 0, FONT_MAX_WIDTH, &parser->advance);
    if (take(parser, "BITS_PER_PIXEL") && !line_opens_with(parser, "1"))
        return complain(parser, "grey BDF fonts are not supported; save it with one bit a pixel");
    if (take(parser, "FONT"))
        parser->name = rest_of_line(parser);
    else if (take(parser, "CHARSET_REGISTRY"))
        parser->registry = rest_of_line(parser);
    else if (take(parser, "CHARSET_ENCODING"))
        parser->encoding = rest_of_line(parser);
    return true;
}

/* From the properties, or else from the end of an X name: "-misc-fixed-...-iso8859-2". */
static const char *charset_name(const BdfParser *parser) {
    enum { X_NAME_PIECES = 15 };
    if (*parser->registry)
        return text_format(parser->arena, "%s-%s", parser->registry, parser->encoding);
    TextList pieces = text_split(parser->arena, parser->name, "-");
    if (pieces.count != X_NAME_PIECES)
        return "";
    return text_format(parser->arena, "%s-%s", pieces.items[X_NAME_PIECES - 2],
                       pieces.items[X_NAME_PIECES - 1]);
}

/* Stops after the first STARTCHAR. */
static bool read_header(BdfParser *parser) {
    do {
        if (!next_line(parser))
            return complain(parser, "the file ends before its first glyph");
        if (!read_property(parser))
            return false;
    } while (!take(parser, "STARTCHAR"));
    parser->charset = charset_named(parser->arena, charset_name(parser));
    /* Without the properties, a name that we do not know says nothing. */
    parser->charset.is_unicode |= !*parser->registry && !parser->charset.is_known;
    if (parser->ascent == UNSET)
        parser->ascent = parser->box.height + parser->box.y;
    if (parser->descent == UNSET)
        parser->descent = -parser->box.y;
    int height = parser->ascent + parser->descent;
    if (height < 1 || height > FONT_MAX_HEIGHT)
        return fail(parser->arena, parser->error,
                    "its height is %d, not 1 to %d; check FONTBOUNDINGBOX, FONT_ASCENT and "
                    "FONT_DESCENT",
                    height, FONT_MAX_HEIGHT);
    return true;
}

static int hex_value(char digit) {
    return digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10;
}

static bool read_rows(BdfParser *parser, FontBitmap *bitmap) {
    int row_bytes = font_row_bytes(bitmap->width);
    uint8_t *row = NEW_ARRAY(parser->arena, uint8_t, row_bytes * bitmap->height);
    bitmap->bits = row;
    for (int y = 0; row_bytes && y < bitmap->height; y++, row += row_bytes) {
        if (!next_line(parser))
            return complain(parser, "the file is cut short in a glyph");
        size_t digits = strspn(parser->line, "0123456789abcdefABCDEF");
        if (digits * 4 < (size_t)bitmap->width || isgraph((unsigned char)parser->line[digits]))
            return complain(parser, text_format(parser->arena,
                                                "expected row %d of %d, as %d hexadecimal digits",
                                                y + 1, bitmap->height, 2 * row_bytes));
        for (int i = 0; 4 * i < bitmap->width; i++)
            row[i / 2] |= (uint8_t)(hex_value(parser->line[i]) << (i % 2 ? 0 : 4));
    }
    return true;
}

static bool read_glyph(BdfParser *parser, Font *font) {
    int code = -1, advance = parser->advance;
    Box box = parser->box;
    while (!take(parser, "BITMAP") && !take(parser, "ENDCHAR")) {
        if (!next_line(parser))
            return complain(parser, "the file is cut short in a glyph");
        if ((take(parser, "ENCODING") && !read_number(parser, -1, INT32_MAX, &code)) ||
            (take(parser, "DWIDTH") && !read_number(parser, 0, FONT_MAX_WIDTH, &advance)) ||
            (take(parser, "BBX") && !read_box(parser, &box)))
            return false;
    }
    FontBitmap *bitmap = NEW(parser->arena, FontBitmap);
    *bitmap = (FontBitmap){.advance = advance == UNSET ? parser->box.width : advance,
                           .left = box.x,
                           .top = parser->ascent - box.y - box.height,
                           .width = box.width,
                           .height = box.height};
    uint32_t code_point = (uint32_t)code;
    if (code >= 0 && charset_to_unicode(&parser->charset, &code_point))
        font_add(font, code_point, bitmap);
    return read_rows(parser, bitmap);
}

Font *bdf_decode(Arena *arena, const char *text, const char **error) {
    BdfParser parser = {.arena = arena,
                        .error = error,
                        .line = text,
                        .next = text,
                        .name = "",
                        .registry = "",
                        .encoding = "",
                        .ascent = UNSET,
                        .descent = UNSET,
                        .advance = UNSET};
    if (!read_header(&parser))
        return NULL;
    Font *font = font_new(arena, parser.ascent + parser.descent, NULL);
    if (!parser.charset.is_unicode)
        font_set_code_page(font, (CodePage){text_for_comment(arena, charset_name(&parser), 40),
                                            parser.charset.is_known});
    if (!read_glyph(&parser, font))
        return NULL;
    while (next_line(&parser)) {
        if (take(&parser, "ENDFONT"))
            return font;
        if (take(&parser, "STARTCHAR") && !read_glyph(&parser, font))
            return NULL;
    }
    complain(&parser, "the file is cut short: it has no ENDFONT");
    return NULL;
}
