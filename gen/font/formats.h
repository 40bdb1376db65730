/* What the readers of each font format share. */
#pragma once

#include "base/bytes.h"
#include "font/font.h"

/* Packed rows, the leftmost pixel in the highest bit, and their place in the glyph's cell. */
typedef struct {
    int advance;
    int left, top, width, height;
    const uint8_t *bits;
} FontBitmap;

typedef struct OutlineFace OutlineFace;

Font *font_new(Arena *arena, int height, OutlineFace *outlines);
void font_set_code_page(Font *font, CodePage page);
/* Keeps the pointer. The first bitmap for a code point wins. */
void font_add(Font *font, uint32_t code_point, const FontBitmap *bitmap);
const FontBitmap *font_bitmap(const Font *font, uint32_t code_point); /* NULL if there is none */

static inline int font_row_bytes(int width) {
    return (width + 7) / 8;
}

enum { CHARSET_CODES = 128 }; /* above ASCII */

typedef struct {
    bool is_unicode, is_known;
    uint32_t upper_half[CHARSET_CODES]; /* 0 for a code that is unused, or of an unknown set */
} Charset;

/* As in "ISO8859-2" or "microsoft-cp1251". No name means Unicode. */
Charset charset_named(Arena *arena, const char *name);
bool charset_to_unicode(const Charset *charset, uint32_t *code);

Font *bdf_decode(Arena *arena, const char *text, const char **error);
Font *psf1_decode(Arena *arena, Bytes file, const char **error);
Font *psf2_decode(Arena *arena, Bytes file, const char **error);
Font *outline_decode(Arena *arena, Bytes file, int pixel_height, const char **error);
OutlineFace *outline_resized(Arena *arena, const OutlineFace *face, int pixel_height);
/* The height that was asked for, or more if a pixel font needs it. */
int outline_height(const OutlineFace *face);
/* Whether it is a pixel font, and every pixel comes out as it was drawn. */
bool outline_is_exact(const OutlineFace *face);
int outline_nearest_exact_height(const OutlineFace *face);
const FontBitmap *outline_draw(Arena *arena, const OutlineFace *face, uint32_t code_point);

bool gzip_unpack(Arena *arena, Bytes file, size_t limit, Bytes *content, const char **error);
