/* X pixmaps: sizes, colours and rows, each a string of C (version 3) or a line (version 2). */
#include <ctype.h>
#include <stdlib.h>

#include "image/read/decoder.h"

enum { LONGEST_KEY = 8, LONGEST_COLOR_LINE = 1000 };

typedef struct {
    uint64_t key;
    Pixel color;
} Entry;

typedef struct {
    Decoder *decoder;
    char *at; /* in a copy of the file, which is cut into its strings */
    bool has_quotes;
    int key_size, count;
    Entry *entries;
} Xpm;

/* NULL at the end of the file. */
static char *next_string(Xpm *xpm) {
    char *at = xpm->at;
    while (xpm->has_quotes && *at && *at != '"') {
        char *comment_end = at[0] == '/' && at[1] == '*' ? strstr(at + 2, "*/") : at;
        if (!comment_end)
            return NULL;
        at = comment_end + (comment_end == at ? 1 : 2);
    }
    at += xpm->has_quotes ? *at != '\0' : strspn(at, "\r\n");
    char *end = at + strcspn(at, xpm->has_quotes ? "\"" : "\r\n");
    if (xpm->has_quotes ? !*end : !*at)
        return NULL;
    xpm->at = end + (*end != '\0');
    *end = '\0';
    return at;
}

/* One to four digits a channel. */
static bool parse_hex(const char *digits, Pixel *color) {
    size_t count = strlen(digits), each = count / CHANNELS;
    if (strspn(digits, "0123456789abcdef") != count || count % CHANNELS || each < 1 || each > 4)
        return false;
    *color = pixel_gray(0);
    for (size_t i = 0; i < CHANNELS; i++) {
        const char top[] = {digits[i * each], digits[i * each + (each > 1)], '\0'};
        color->channel[i] = (uint8_t)strtol(top, NULL, 16);
    }
    return true;
}

/* X's names are those of CSS, but for a few, and for its greys from gray0 to gray100. */
static bool parse_color(const char *name, Pixel *color) {
    static const struct {
        const char *name;
        uint32_t rgb;
    } own[] = {{"gray", 0xbebebe},          {"green", 0x00ff00},          {"maroon", 0xb03060},
               {"purple", 0xa020f0},        {"navyblue", 0x000080},       {"violetred", 0xd02090},
               {"gray50", 0x7f7f7f},        {"lightgoldenrod", 0xeedd82}, {"gray90", 0xe5e5e5},
               {"lightslateblue", 0x8470ff}};
    *color = (Pixel){0};
    if (text_equal(name, "none") || text_equal(name, "transparent"))
        return true;
    for (int i = 0; i < COUNT_OF(own); i++) {
        if (text_equal(name, own[i].name)) {
            *color = pixel_unpack(own[i].rgb);
            return true;
        }
    }
    if (text_starts_with(name, "gray") && isdigit((unsigned char)name[4])) {
        char *end;
        long percent = strtol(name + 4, &end, 10);
        if (*end || percent > 100)
            return false;
        *color = pixel_gray((int)(percent * 255 + 50) / 100);
        return true;
    }
    return *name == '#' ? parse_hex(name + 1, color) : color_parse(name, color);
}

/* Of "s edge m black c light blue", the value for the richest display: "lightblue". */
static const char *color_name(Arena *arena, const char *line) {
    static const char *const displays[] = {"s", "m", "g4", "g", "c"};
    Buffer names[COUNT_OF(displays)] = {0};
    int current = 0;
    TextList words = text_split(arena, text_lower(arena, line), " \t");
    FOR_EACH (word, words) {
        int display = COUNT_OF(displays) - 1;
        while (display >= 0 && !text_equal(*word, displays[display]))
            display--;
        current = display >= 0 ? display : current;
        names[current].arena = arena;
        buffer_add(&names[current], display >= 0 ? "" : *word);
    }
    for (int i = COUNT_OF(displays) - 1; i > 0; i--)
        if (names[i].size)
            return text_replace(arena, buffer_text(&names[i]), "grey", "gray");
    return NULL;
}

static uint64_t key_at(const Xpm *xpm, const char *at) {
    uint64_t key = 0;
    for (int i = 0; i < xpm->key_size; i++)
        key = key << 8 | (uint8_t)at[i];
    return key;
}

static int compare_keys(const void *a, const void *b) {
    uint64_t first = ((const Entry *)a)->key, second = ((const Entry *)b)->key;
    return (first > second) - (first < second);
}

static bool read_color(Xpm *xpm, Arena *scratch, Entry *entry) {
    Decoder *decoder = xpm->decoder;
    const char *line = next_string(xpm);
    if (!line)
        return decoder_cut_short(decoder);
    bool fits = strlen(line) > (size_t)xpm->key_size && strlen(line) < LONGEST_COLOR_LINE;
    const char *name = fits ? color_name(scratch, line + xpm->key_size) : NULL;
    if (!name)
        return decoder_damaged(decoder, "an entry of its table gives no colour");
    entry->key = key_at(xpm, line);
    return parse_color(name, &entry->color) ||
           decoder_unsupported(decoder,
                               text_format(decoder->arena, "an XPM picture with the colour '%s'",
                                           text_for_comment(decoder->arena, name, 40)));
}

static bool read_colors(Xpm *xpm) {
    xpm->entries = NEW_ARRAY(xpm->decoder->arena, Entry, xpm->count);
    for (int i = 0; i < xpm->count; i++) {
        Arena *scratch = arena_new();
        bool done = read_color(xpm, scratch, &xpm->entries[i]);
        arena_free(scratch);
        if (!done)
            return false;
    }
    qsort(xpm->entries, (size_t)xpm->count, sizeof(Entry), compare_keys);
    for (int i = 1; i < xpm->count; i++)
        if (xpm->entries[i].key == xpm->entries[i - 1].key &&
            memcmp(&xpm->entries[i].color, &xpm->entries[i - 1].color, sizeof(Pixel)) != 0)
            return decoder_damaged(xpm->decoder, "its table gives one symbol two colours");
    return true;
}

static bool read_rows(Xpm *xpm) {
    Decoder *decoder = xpm->decoder;
    Image image = decoder->image = image_new(decoder->arena, decoder->width, decoder->height);
    for (int y = 0; y < image.height; y++) {
        const char *row = next_string(xpm);
        if (!row)
            return decoder_cut_short(decoder);
        if (strlen(row) < (size_t)image.width * (size_t)xpm->key_size)
            return decoder_damaged(decoder,
                                   text_format(decoder->arena, "row %d is too short", y + 1));
        for (int x = 0; x < image.width; x++, row += xpm->key_size) {
            const Entry *entry = bsearch(&(Entry){.key = key_at(xpm, row)}, xpm->entries,
                                         (size_t)xpm->count, sizeof(Entry), compare_keys);
            if (!entry)
                return decoder_damaged(
                    decoder,
                    text_format(decoder->arena, "row %d has a symbol with no colour", y + 1));
            *image_at(image, x, y) = entry->color;
        }
    }
    return true;
}

bool read_xpm(Decoder *decoder) {
    enum { WIDTH, HEIGHT, COLORS, KEY_SIZE, VALUES, SHORTEST_COLOR_LINE = 6 };
    char *text = text_copy(decoder->arena, (const char *)decoder->file.data, decoder->file.size);
    Xpm xpm = {decoder, text, .has_quotes = !text_starts_with(text, "! XPM2")};
    char *line = next_string(&xpm);
    while (line && *line == '!')
        line = next_string(&xpm);
    if (!line)
        return decoder_cut_short(decoder);
    int64_t values[VALUES];
    for (int i = 0; i < VALUES; i++)
        values[i] = strtoll(line, &line, 10);
    if (values[COLORS] < 1 || values[KEY_SIZE] < 1 || values[KEY_SIZE] > LONGEST_KEY)
        return decoder_damaged(decoder,
                               "it does not start with its sizes and its number of colours");
    if (values[COLORS] > (int64_t)decoder->file.size / SHORTEST_COLOR_LINE)
        return decoder_cut_short(decoder);
    xpm.count = (int)values[COLORS];
    xpm.key_size = (int)values[KEY_SIZE];
    return decoder_accept_size(decoder, values[WIDTH], values[HEIGHT], 1) && read_colors(&xpm) &&
           read_rows(&xpm);
}
