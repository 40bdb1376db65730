/* One-bit glyphs, from a built-in font or a user's file. All glyphs of a font have one height and
 * one baseline, so a line of text is its glyphs side by side, and lines stack with no gap. */
#pragma once

#include "base/text.h"

enum {
    FONT_MAX_FILE_BYTES = 64 << 20, /* after unpacking, too */
    FONT_MIN_PIXEL_HEIGHT = 4,      /* for outline fonts */
    FONT_MAX_HEIGHT = 512,
    FONT_MAX_WIDTH = 1024,
};

/* Lives in the arena that it was made with, as do its glyphs. */
typedef struct Font Font;

typedef struct {
    const uint8_t *ink; /* font_height() rows of `width` bytes, each 0 or 1 */
    int width;          /* the advance; 0 for a combining mark */
    bool is_cut;        /* it was drawn in pixels, and some lie outside the cell */
} Glyph;

/* "6x12" or "8x16", else NULL. Both are monospaced, and have ASCII, Latin-1, Greek and the signs of
 * equations. Capitals and digits fill rows 2 to 9 of 6x12 and rows 3 to 12 of 8x16. */
Font *font_builtin(Arena *arena, const char *name);
TextList font_builtin_names(Arena *arena);

/* Tells the format from the content:
 * - BDF, encoded as Unicode or as a set of gen/data/fonts/charsets.txt (else only ASCII is used);
 * - PSF 1 and 2 (without a Unicode table, only ASCII is used);
 * - TrueType and OpenType, or a collection's first font, drawn `pixel_height` high from ascender
 *   to descender, with no hinting or kerning. A pixel font is exact if that, or its em, is a whole
 *   multiple of its own. Other formats ignore `pixel_height`;
 * - any of those in gzip.
 * On failure gives NULL, and `*error` names the path, the cause and, for PCF or WOFF, a way out. */
Font *font_load(Arena *arena, const char *path, int pixel_height, const char **error);
/* The same from memory, which must outlive the font. `*error` has no path. */
Font *font_decode(Arena *arena, Bytes file, int pixel_height, const char **error);

/* An outline font at another height, within the limits above. It shares the file and the arena. */
Font *font_resized(const Font *font, int pixel_height);

/* The font, or a taller copy if this glyph's pixels reach past its ascent or descent. */
Font *font_fit(Font *font, uint32_t code_point);
/* The warning for a glyph with `is_cut`. */
const char *font_describe_cut(Arena *arena, Font *font, uint32_t code_point);
/* The same for the first such below `count`, or NULL. It serves cells that may not grow, since the
 * user's logic counts on their size. */
const char *font_find_cut(Arena *arena, Font *font, uint32_t count);

int font_height(const Font *font);
/* Whether `pixel_height` had any effect. */
bool font_is_outline(const Font *font);
/* For a pixel font that comes out uneven, the nearest `pixel_height` at which it would not; else 0.
 */
int font_better_height(const Font *font);

/* The character set of a BDF font that is in neither Unicode nor Latin-1. */
typedef struct {
    const char *name; /* NULL for any other font */
    bool is_known;    /* else it has only its ASCII */
} CodePage;

CodePage font_code_page(const Font *font);

/* Ink outside the cell is clipped, or in an outline font moved inside if it fits. If the font
 * lacks the character, or its outline is damaged, gives false and a box to show in its place. A
 * glyph is drawn once, so asking again is quick and gives the same `ink` pointer. */
bool font_glyph(Font *font, uint32_t code_point, Glyph *glyph);
