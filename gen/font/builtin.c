/* The fonts of gen/data/fonts/. Lines of data there start with a space; the others are comments. */
#include "base/embedded.h"
#include "font/formats.h"

/* At most 8 wide, so that a row is a byte. */
typedef struct {
    const char *name;
    int width, height;
} Builtin;

static const Builtin builtins[] = {{"6x12", 6, 12}, {"8x16", 8, 16}};

typedef struct {
    Arena *arena;
    Font *font;
    int width, height;
} Builder;

/* The next line of data from `line` on, or NULL. */
static const char *data_line(const char *line) {
    while (*line && *line != ' ')
        line = text_next_line(line);
    return *line ? line : NULL;
}

/* Moves to the line's next word, if it has one. */
static bool find_word(const char **at) {
    *at += strspn(*at, " ");
    return **at != '\n';
}

static uint8_t *add_blank(const Builder *builder, uint32_t code_point) {
    uint8_t *rows = NEW_ARRAY(builder->arena, uint8_t, builder->height);
    FontBitmap *bitmap = NEW(builder->arena, FontBitmap);
    *bitmap = (FontBitmap){builder->width, 0, 0, builder->width, builder->height, rows};
    font_add(builder->font, code_point, bitmap);
    return rows;
}

/* Gives the line after the strip. */
static const char *read_strip(const Builder *builder, const char *names) {
    const char *first_row = text_next_line(names), *row = first_row;
    for (size_t column = strspn(names, " "); find_word(&names);
         column += (size_t)builder->width + 1) {
        uint8_t *rows = add_blank(builder, utf8_next(&names));
        row = first_row;
        for (int y = 0; y < builder->height; y++, row = text_next_line(row))
            for (int x = 0; x < builder->width; x++)
                rows[y] |= (uint8_t)(row[column + (size_t)x] == '#' ? 0x80 >> x : 0);
    }
    return row;
}

static const uint8_t *rows_of(const Builder *builder, uint32_t code_point) {
    const FontBitmap *bitmap = font_bitmap(builder->font, code_point);
    if (!bitmap)
        internal_error("a built-in font lacks U+%04X", code_point);
    return bitmap->bits;
}

static int first_ink(const uint8_t *rows) {
    int y = 0;
    while (!rows[y])
        y++;
    return y;
}

/* Makes a letter one row shorter, where the most rows are alike. False if no two are. */
static bool squeeze(uint8_t *rows, int height) {
    int longest = 0, dropped = 0;
    for (int y = 1, run = 0; y < height; y++) {
        run = rows[y] && rows[y] == rows[y - 1] ? run + 1 : 0;
        if (run > longest) {
            longest = run;
            dropped = y;
        }
    }
    if (longest) {
        memmove(rows + 1, rows, (size_t)dropped);
        rows[0] = 0;
    }
    return longest > 0;
}

static void add_accent(uint8_t *rows, const uint8_t *accent, int height) {
    int from = first_ink(accent), size = 0;
    while (from + size < height && accent[from + size])
        size++;
    int to = from;
    if (from < height / 2) {
        while (first_ink(rows) <= size && squeeze(rows, height))
            continue;
        to = first_ink(rows) > size ? first_ink(rows) - size - 1 : 0;
    }
    for (int y = 0; y < size; y++)
        rows[to + y] |= accent[from + y];
}

/* Gives the next line. */
static const char *read_compositions(const Builder *builder, const char *at) {
    while (find_word(&at)) {
        uint8_t *rows = add_blank(builder, utf8_next(&at));
        at += strlen("=");
        memcpy(rows, rows_of(builder, utf8_next(&at)), (size_t)builder->height);
        if (*at != ' ' && *at != '\n')
            add_accent(rows, rows_of(builder, utf8_next(&at)), builder->height);
    }
    return at + 1;
}

static const char *data_file(Arena *arena, const char *stem) {
    return embedded_require(text_format(arena, "gen/data/fonts/%s.txt", stem))->data;
}

static Font *build(Arena *arena, const Builtin *builtin) {
    static const uint32_t spaces[] = {' ', 0xA0, 0x2009, 0x202F};
    Builder builder = {arena, font_new(arena, builtin->height, NULL), builtin->width,
                       builtin->height};
    for (int i = 0; i < COUNT_OF(spaces); i++)
        add_blank(&builder, spaces[i]);
    for (const char *line = data_line(data_file(arena, builtin->name)); line;)
        line = data_line(read_strip(&builder, line));
    for (const char *line = data_line(data_file(arena, "composed")); line;)
        line = data_line(read_compositions(&builder, line));
    return builder.font;
}

Font *font_builtin(Arena *arena, const char *name) {
    for (int i = 0; i < COUNT_OF(builtins); i++)
        if (text_equal(name, builtins[i].name))
            return build(arena, &builtins[i]);
    return NULL;
}

TextList font_builtin_names(Arena *arena) {
    TextList names = {0};
    for (int i = 0; i < COUNT_OF(builtins); i++)
        LIST_PUSH(arena, names, builtins[i].name);
    return names;
}
