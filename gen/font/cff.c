/* Checks the structure of a Compact Font Format table. stb_truetype takes every such table to be
 * 512 MB long, but keeps within each INDEX and DICT once it has found it. */
#include "font/sfnt.h"

enum { CHAR_STRINGS = 17, PRIVATE = 18, SUBROUTINES = 19, ESCAPE = 12, FIRST_OPERAND = 28 };
enum { FONT_DICTIONARIES = 0x100 | 36, FONT_SELECTOR = 0x100 | 37 };

typedef struct {
    Bytes table;
    bool is_damaged; /* from then on, every number reads as 0 */
} Cff;

typedef struct {
    int64_t start, end;
} Extent;

typedef struct {
    int64_t count, offsets, offset_bytes, end;
} Index;

static int64_t number_at(Cff *cff, int64_t at, int64_t bytes) {
    cff->is_damaged |= at < 0 || at + bytes > (int64_t)cff->table.size;
    int64_t number = 0;
    for (int64_t i = 0; i < bytes && !cff->is_damaged; i++)
        number = number << 8 | cff->table.data[at + i];
    return number;
}

static int64_t item_start(Cff *cff, Index index, int64_t item) {
    int64_t offset = number_at(cff, index.offsets + item * index.offset_bytes, index.offset_bytes);
    cff->is_damaged |= offset < 1;
    return index.offsets + (index.count + 1) * index.offset_bytes + offset - 1;
}

static Index index_at(Cff *cff, int64_t at) {
    Index index = {number_at(cff, at, 2), at + 3, .end = at + 2};
    if (!index.count)
        return index;
    index.offset_bytes = number_at(cff, at + 2, 1);
    cff->is_damaged |= index.offset_bytes < 1 || index.offset_bytes > 4;
    index.end = item_start(cff, index, index.count);
    cff->is_damaged |= index.end > (int64_t)cff->table.size;
    return index;
}

static Extent item_of(Cff *cff, Index index, int64_t item) {
    Extent extent = {item_start(cff, index, item), 0};
    extent.end = item_start(cff, index, item + 1);
    cff->is_damaged |= item >= index.count || extent.start > extent.end || extent.end > index.end;
    return extent;
}

/* Gives -1 for one that could be no offset or size. */
static int64_t take_operand(Cff *cff, int64_t *at) {
    enum { SHORT = 28, LONG = 29, REAL = 30 };
    int64_t first = number_at(cff, (*at)++, 1);
    if (first == REAL) {
        for (int64_t pair = 0; (pair & 15) != 15 && pair >> 4 != 15 && !cff->is_damaged;)
            pair = number_at(cff, (*at)++, 1);
        return -1;
    }
    int bytes = first == SHORT ? 2 : first == LONG ? 4 : first >= 247 && first <= 254;
    int64_t rest = number_at(cff, *at, bytes);
    *at += bytes;
    return first <= LONG                  ? rest
           : first >= 139 && first <= 246 ? first - 139
           : first >= 247 && first <= 250 ? (first - 247) * 256 + rest + 108
                                          : -1;
}

/* The key's operand of this number, or 0. */
static int64_t entry_of(Cff *cff, Extent dictionary, int key, int wanted) {
    int64_t value = 0;
    bool are_offsets = true;
    for (int64_t at = dictionary.start, count = 0; at < dictionary.end && !cff->is_damaged;) {
        int64_t byte = number_at(cff, at, 1);
        if (byte >= FIRST_OPERAND) {
            int64_t operand = take_operand(cff, &at);
            are_offsets &= operand >= 0;
            value = count++ == wanted ? operand : value;
            continue;
        }
        int64_t found = byte == ESCAPE ? 0x100 | number_at(cff, ++at, 1) : byte;
        cff->is_damaged |= ++at > dictionary.end || (found == key && !are_offsets);
        if (found == key)
            return value;
        value = count = 0;
        are_offsets = true;
    }
    return 0;
}

static void check_private_part(Cff *cff, Extent font) {
    enum { LARGEST = 1 << 16 };
    int64_t size = entry_of(cff, font, PRIVATE, 0), start = entry_of(cff, font, PRIVATE, 1);
    if (!size || !start)
        return;
    cff->is_damaged |= size > LARGEST || start + size > (int64_t)cff->table.size;
    int64_t subroutines = entry_of(cff, (Extent){start, start + size}, SUBROUTINES, 0);
    if (subroutines)
        index_at(cff, start + subroutines);
}

/* It must give every glyph one of the fonts. */
static void check_selector(Cff *cff, int64_t at, int64_t fonts, int glyph_count) {
    int64_t format = number_at(cff, at, 1);
    for (int i = 0; format == 0 && i < glyph_count; i++)
        if (number_at(cff, at + 1 + i, 1) >= fonts)
            cff->is_damaged = true;
    if (format == 0)
        return;
    int64_t ranges = number_at(cff, at + 1, 2), first = number_at(cff, at + 3, 2);
    cff->is_damaged |= format != 3 || first != 0;
    for (at += 5; ranges > 0; ranges--, at += 3) {
        int64_t font = number_at(cff, at, 1), next = number_at(cff, at + 1, 2);
        cff->is_damaged |= font >= fonts || next < first;
        first = next;
    }
    cff->is_damaged |= first < glyph_count;
}

bool cff_is_sound(Bytes table, int glyph_count) {
    enum { MOST_FONTS = 256 };
    Cff *cff = &(Cff){table, false};
    Index names = index_at(cff, number_at(cff, 2, 1)), tops = index_at(cff, names.end);
    Index strings = index_at(cff, tops.end);
    index_at(cff, strings.end); /* the global subroutines */
    Extent top = item_of(cff, tops, 0);
    check_private_part(cff, top);
    Index glyphs = index_at(cff, entry_of(cff, top, CHAR_STRINGS, 0));
    int64_t fonts_at = entry_of(cff, top, FONT_DICTIONARIES, 0);
    if (fonts_at) {
        Index fonts = index_at(cff, fonts_at);
        for (int64_t i = 0; i < fonts.count && i < MOST_FONTS; i++)
            check_private_part(cff, item_of(cff, fonts, i));
        check_selector(cff, entry_of(cff, top, FONT_SELECTOR, 0), fonts.count, glyph_count);
    }
    return !cff->is_damaged && glyphs.count >= glyph_count;
}
