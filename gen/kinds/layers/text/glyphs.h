/* What layers of characters share: their font, and the way from a glyph's number to its ink. */
#pragma once

#include "font/font.h"
#include "image/tiles.h"
#include "kinds/kind.h"
#include "plan/memory.h"

enum { MOST_WORDS_IN_A_TABLE = 128 };

typedef struct {
    const char *name;
    int size;
} FontChoice;

/* Table rows for the FontChoice in field `font` of Struct. */
#define FONT_OPTIONS(Struct)                                                                       \
    {OPTION_AS("font", Struct, font.name, option_text,                                             \
               "`6x12` or `8x16`, which are built in, or a BDF, PSF or TrueType file."),           \
     .fallback = "6x12"},                                                                          \
    {                                                                                              \
        OPTION_AS("font_size", Struct, font.size, option_int,                                      \
                  "A TrueType font's line height, in pixels."),                                    \
            .fallback = "16", .least = FONT_MIN_PIXEL_HEIGHT, .most = FONT_MAX_HEIGHT              \
    }

/* NULL after an error, which goes to `reader`. */
Font *glyphs_open_font(Design *design, const Layer *layer, FontChoice choice, Reader *reader);

typedef struct {
    Scan scan;    /* in cells, with the position within one as its phases */
    Track pixels; /* across */
} Cells;

Cells glyphs_cells(Plan *plan, const Scan *scan, Size cell);
/* Reads a ROM that is named after the layer; a small one in logic becomes a table. */
Timed glyphs_read_rom(Plan *plan, const Layer *layer, const char *name, MemoryShape shape,
                      Expr *address);
/* Of the ROM that holds these glyphs. */
int glyphs_word_count(const Tileset *glyphs);
/* Whether the scan's pixel has ink in this glyph. Both delays count from the scan. */
Timed glyphs_ink(Plan *plan, const Layer *layer, const Tileset *glyphs, MemoryStyle memory,
                 const Cells *cells, Timed glyph);
/* `color` where there is ink, and elsewhere `background` if that is given. */
Stream glyphs_paint(Plan *plan, Timed ink, Paint color, Paint background, Need need);
