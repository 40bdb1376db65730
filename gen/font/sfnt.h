/* The tables of a TrueType or OpenType file, checked so that stb_truetype, which trusts its input,
 * stays inside the file. */
#pragma once

#include "base/text.h"

typedef struct {
    uint32_t start, size; /* both 0 if the font has no such table */
} SfntTable;

typedef struct {
    uint8_t *data; /* the file, then more zeros than 16-bit counts and offsets can reach */
    size_t size;
    SfntTable head, hhea, hmtx, maxp, cmap, loca, glyf, cff, bitmaps;
    uint32_t directory; /* where the list of tables starts */
    int glyph_count, units_per_em;
    bool has_long_offsets;  /* in loca */
    uint32_t character_map; /* where the chosen subtable of cmap starts */
    bool is_symbol_font;    /* whose characters are at U+F000 and up */
} Sfnt;

bool sfnt_open(Arena *arena, Bytes file, Sfnt *sfnt, const char **error);
/* Whether every offset that stb_truetype follows in a CFF table stays inside it. */
bool cff_is_sound(Bytes table, int glyph_count);
/* Whether stb_truetype may be asked for its shape. False for glyph 0, the font's own box. */
bool sfnt_glyph_is_sound(const Sfnt *sfnt, int glyph);
