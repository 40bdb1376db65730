#include "font/sfnt.h"

enum { PADDING_BYTES = 1 << 20, GLYPH_HEADER_BYTES = 10, MAX_PARTS = 64, MAX_POINTS = 1 << 12 };

enum { ONE_MAP_BYTES = 12 }; /* cmap's header, if it lists one subtable */

static uint32_t read16(const Sfnt *sfnt, size_t at) {
    return (uint64_t)at + 2 <= sfnt->size ? (uint32_t)sfnt->data[at] << 8 | sfnt->data[at + 1] : 0;
}

static uint32_t read32(const Sfnt *sfnt, size_t at) {
    return read16(sfnt, at) << 16 | read16(sfnt, at + 2);
}

static bool read_directory(Arena *arena, Sfnt *sfnt, const char **error) {
    const struct {
        const char *tag;
        SfntTable *table;
        uint32_t least_size; /* 0 if it is optional */
    } known[] = {{"head", &sfnt->head, 54},
                 {"hhea", &sfnt->hhea, 36},
                 {"hmtx", &sfnt->hmtx, 4},
                 {"maxp", &sfnt->maxp, 6},
                 {"cmap", &sfnt->cmap, ONE_MAP_BYTES},
                 {"loca", &sfnt->loca, 0},
                 {"glyf", &sfnt->glyf, 0},
                 {"CFF ", &sfnt->cff, 0},
                 {"EBDT", &sfnt->bitmaps, 0}};
    size_t start = memcmp(sfnt->data, "ttcf", 4) == 0 ? read32(sfnt, 12) : 0;
    size_t end = start + 12 + 16 * (size_t)read16(sfnt, start + 4);
    sfnt->directory = (uint32_t)start;
    if (start > sfnt->size || end > sfnt->size)
        return fail(arena, error, "it is cut short in its list of tables");
    for (size_t entry = start + 12; entry < end; entry += 16) {
        SfntTable table = {read32(sfnt, entry + 8), read32(sfnt, entry + 12)};
        if ((uint64_t)table.start + table.size > sfnt->size)
            return fail(arena, error, "it is cut short or damaged: a table lies past its end");
        for (int i = 0; i < COUNT_OF(known); i++) {
            if (memcmp(sfnt->data + entry, known[i].tag, 4) != 0)
                continue;
            if (known[i].table->start || table.start < end)
                return fail(arena, error, "its list of tables is damaged at '%s'", known[i].tag);
            *known[i].table = table;
        }
    }
    for (int i = 0; i < COUNT_OF(known); i++)
        if (known[i].table->size < known[i].least_size)
            return fail(arena, error, "its '%s' table is missing or damaged", known[i].tag);
    if (sfnt->glyf.start ? !sfnt->glyf.size : !sfnt->cff.size)
        return fail(arena, error,
                    "it has no TrueType or CFF outlines; for a variable font use a static "
                    "instance, and for a bitmap font its BDF file");
    return true;
}

static bool groups_are_sound(const Sfnt *sfnt, size_t map) {
    uint64_t end = map + 16 + 12 * (uint64_t)read32(sfnt, map + 12);
    if (end > sfnt->size)
        return false;
    for (size_t at = map + 16; at < end; at += 4)
        if (read32(sfnt, at) > 0x10FFFF)
            return false;
    return true;
}

/* Prefers a map of all Unicode to one of its first plane, and that to a symbol font's. */
static bool choose_character_map(Sfnt *sfnt) {
    enum { UNICODE = 0, WINDOWS = 3 };
    int best = 0;
    for (size_t i = 0; i < read16(sfnt, sfnt->cmap.start + 2); i++) {
        size_t entry = sfnt->cmap.start + 4 + 8 * i;
        uint32_t platform = read16(sfnt, entry), encoding = read16(sfnt, entry + 2);
        uint32_t offset = read32(sfnt, entry + 4), map = sfnt->cmap.start + offset;
        uint32_t format =
            offset >= ONE_MAP_BYTES && offset < sfnt->cmap.size ? read16(sfnt, map) : UINT32_MAX;
        bool is_symbol = platform == WINDOWS && encoding == 0;
        bool is_unicode =
            platform == UNICODE || (platform == WINDOWS && (encoding == 1 || encoding == 10));
        bool is_known = format == 0 || format == 4 || format == 6 || format == 12;
        int rank = is_symbol ? 1 : format == 12 ? 3 : 2;
        if ((is_symbol || is_unicode) && is_known && rank > best) {
            best = rank;
            sfnt->character_map = map;
            sfnt->is_symbol_font = is_symbol;
        }
    }
    return best > 0 &&
           (read16(sfnt, sfnt->character_map) != 12 || groups_are_sound(sfnt, sfnt->character_map));
}

/* stb_truetype takes the last Unicode map, even of a format that it cannot read, and never a symbol
 * font's. So our copy of the file lists only the chosen one, as Unicode for Windows. */
static void list_only_chosen_map(Sfnt *sfnt) {
    static const uint8_t header[] = {0, 0, 0, 1, 0, 3, 0, 1};
    uint8_t *at = sfnt->data + sfnt->cmap.start;
    memcpy(at, header, sizeof header);
    for (size_t i = sizeof header; i < ONE_MAP_BYTES; i++)
        at[i] = (uint8_t)((sfnt->character_map - sfnt->cmap.start) >> 8 * (ONE_MAP_BYTES - 1 - i));
}

static uint32_t glyph_offset(const Sfnt *sfnt, size_t glyph) {
    return sfnt->has_long_offsets ? read32(sfnt, sfnt->loca.start + 4 * glyph)
                                  : 2 * read16(sfnt, sfnt->loca.start + 2 * glyph);
}

static bool contours_are_sound(const Sfnt *sfnt, size_t at, size_t end) {
    size_t contours = read16(sfnt, at), ends = at + GLYPH_HEADER_BYTES;
    if (ends + 2 * contours > end)
        return false;
    uint32_t points = 0;
    for (size_t i = 0; i < contours; i++) {
        if (read16(sfnt, ends + 2 * i) < points)
            return false;
        points = read16(sfnt, ends + 2 * i) + 1;
    }
    return points <= MAX_POINTS;
}

/* Counting down `parts_left` also catches a glyph that is made of itself. */
static bool glyph_is_sound(const Sfnt *sfnt, size_t glyph, int *parts_left) {
    enum { WIDE = 1, PLACED = 2, SCALE = 8, MORE = 0x20, TWO_SCALES = 0x40, MATRIX = 0x80 };
    if (glyph >= (size_t)sfnt->glyph_count || --*parts_left < 0)
        return false;
    size_t from = glyph_offset(sfnt, glyph), to = glyph_offset(sfnt, glyph + 1);
    if (from > to || to > sfnt->glyf.size)
        return false;
    size_t at = sfnt->glyf.start + from, end = sfnt->glyf.start + to;
    if (from == to || read16(sfnt, at) < 0x8000)
        return from == to || contours_are_sound(sfnt, at, end);
    at += GLYPH_HEADER_BYTES;
    for (uint32_t flags = MORE; flags & MORE;) {
        flags = read16(sfnt, at);
        /* stb_truetype loses its place after a part that is anchored by points. */
        bool is_readable = flags & PLACED || !(flags & MORE);
        if (at + 4 > end || !is_readable || !glyph_is_sound(sfnt, read16(sfnt, at + 2), parts_left))
            return false;
        at += flags & WIDE ? 8 : 6;
        at += flags & SCALE ? 2 : flags & TWO_SCALES ? 4 : flags & MATRIX ? 8 : 0;
    }
    return true;
}

bool sfnt_glyph_is_sound(const Sfnt *sfnt, int glyph) {
    int parts_left = MAX_PARTS;
    return glyph > 0 && glyph < sfnt->glyph_count &&
           (!sfnt->glyf.size || glyph_is_sound(sfnt, (size_t)glyph, &parts_left));
}

bool sfnt_open(Arena *arena, Bytes file, Sfnt *sfnt, const char **error) {
    *sfnt = (Sfnt){.data = NEW_ARRAY(arena, uint8_t, file.size + PADDING_BYTES), .size = file.size};
    memcpy(sfnt->data, file.data, file.size);
    if (!read_directory(arena, sfnt, error))
        return false;
    if (!choose_character_map(sfnt))
        return fail(arena, error, "it has no sound Unicode map in its 'cmap' table");
    list_only_chosen_map(sfnt);
    sfnt->units_per_em = (int)read16(sfnt, sfnt->head.start + 18);
    sfnt->glyph_count = (int)read16(sfnt, sfnt->maxp.start + 4);
    sfnt->has_long_offsets = read16(sfnt, sfnt->head.start + 50) != 0;
    if (read16(sfnt, sfnt->hhea.start + 34) == 0)
        return fail(arena, error, "its 'hhea' table is damaged");
    uint32_t offsets = sfnt->loca.size / (sfnt->has_long_offsets ? 4 : 2);
    if (sfnt->glyf.size && offsets <= (uint32_t)sfnt->glyph_count)
        return fail(arena, error, "its 'loca' table is missing or damaged");
    return sfnt->glyf.size ||
           cff_is_sound((Bytes){sfnt->data + sfnt->cff.start, sfnt->cff.size}, sfnt->glyph_count) ||
           fail(arena, error, "its 'CFF' table is damaged");
}
