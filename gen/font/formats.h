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
/* Keeps the pointer. The first bitmap for a code point wins. */
void font_add(Font *font, uint32_t code_point, const FontBitmap *bitmap);
const FontBitmap *font_bitmap(const Font *font, uint32_t code_point); /* NULL if there is none */

static inline int font_row_bytes(int width) {
    return (width + 7) / 8;
}

Font *bdf_decode(Arena *arena, const char *text, const char **error);
Font *psf1_decode(Arena *arena, Bytes file, const char **error);
Font *psf2_decode(Arena *arena, Bytes file, const char **error);
Font *outline_decode(Arena *arena, Bytes file, int pixel_height, const char **error);
OutlineFace *outline_resized(Arena *arena, const OutlineFace *face, int pixel_height);
const FontBitmap *outline_draw(Arena *arena, const OutlineFace *face, uint32_t code_point);

bool gzip_unpack(Arena *arena, Bytes file, size_t limit, Bytes *content, const char **error);
