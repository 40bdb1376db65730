/* Matches the names of columns. */
#include <ctype.h>

#include "csv/header.h"

enum { MAX_NAME_BYTES = 256 };

typedef enum { NO_MATCH, MATCH_WITHOUT_UNIT, MATCH_LOOSELY, MATCH_EXACTLY } Match;

/* Lower case for ASCII and Latin-1, with every kind of gap as one space and no quotes. */
static void fold_name(CsvCell name, char folded[MAX_NAME_BYTES]) {
    size_t size = 0;
    for (const char *at = name.text; at < name.text + name.size && size < MAX_NAME_BYTES - 2;) {
        const char *start = at;
        uint32_t code = utf8_next(&at);
        if (code <= ' ' || code == '_' || code == 0xA0) {
            if (size && folded[size - 1] != ' ')
                folded[size++] = ' ';
        } else if (code >= 0xC0 && code <= 0xDE) {
            folded[size++] = start[0];
            folded[size++] = (char)(start[1] | 0x20);
        } else if (code != '"') {
            for (; start < at && size < MAX_NAME_BYTES - 1; start++)
                folded[size++] = (char)tolower((unsigned char)*start);
        }
    }
    folded[size] = '\0';
}

static Match match_name(CsvCell cell, const char *name) {
    if (cell.size == strlen(name) && memcmp(cell.text, name, cell.size) == 0)
        return cell.size ? MATCH_EXACTLY : NO_MATCH;
    char have[MAX_NAME_BYTES], want[MAX_NAME_BYTES];
    fold_name(cell, have);
    fold_name((CsvCell){name, strlen(name)}, want);
    if (!*want || !text_starts_with(have, want))
        return NO_MATCH;
    const char *rest = have + strlen(want);
    if (!*rest)
        return MATCH_LOOSELY;
    rest += *rest == ' ';
    if (rest[0] == '/' && rest[1] == ' ')
        return MATCH_WITHOUT_UNIT;
    const char *closing = *rest == '('   ? strchr(rest, ')')
                          : *rest == '[' ? strchr(rest, ']')
                                         : NULL;
    return closing && !closing[1] ? MATCH_WITHOUT_UNIT : NO_MATCH;
}

int csv_find_name(const CsvRow *row, const char *name, int *rival) {
    Match best = NO_MATCH;
    int column = *rival = -1;
    for (int i = 0; i < row->used; i++) {
        Match match = match_name(row->cells.items[i], name);
        if (match > best) {
            best = match;
            column = i;
            *rival = -1;
        } else if (match == best && best != NO_MATCH) {
            *rival = i;
        }
    }
    return column;
}

bool csv_refuse_rivals(const CsvRow *row, const char *name, int column, int rival,
                       CsvError *error) {
    return fail(row->arena, &error->message,
                ", line %d: '%s' could be column %d, '%s', or column %d, '%s'; %s", row->line, name,
                column + 1, csv_cell_text(row->arena, csv_cell(row, column)), rival + 1,
                csv_cell_text(row->arena, csv_cell(row, rival)),
                csv_cells_equal(csv_cell(row, column), csv_cell(row, rival))
                    ? "give the number of one"
                    : "name one exactly, or give its number");
}

static bool is_slash(CsvCell word) {
    return word.size == 1 && *word.text == '/';
}

static bool ends_unit(CsvCell word) {
    return word.size && strchr(")]", word.text[word.size - 1]);
}

/* As in "Time (s)", "Heat [deg C]" and "t / ms". */
static bool is_part_of_unit(CsvCell before, CsvCell word) {
    return *word.text == '(' || *word.text == '[' || is_slash(word) || is_slash(before) ||
           ((*before.text == '(' || *before.text == '[') && !ends_unit(before));
}

static bool is_one_space_after(CsvCell before, CsvCell word) {
    return before.text + before.size + 1 == word.text && word.text[-1] == ' ';
}

/* As in "Time (s) Channel A (V)", where a unit ends every name. */
static bool follows_no_unit(CsvCell before, CsvCell word) {
    return !ends_unit(before) || is_part_of_unit(before, word);
}

/* Only if that leaves `columns` names. */
static void join_if(CsvRow *row, int columns, bool (*belongs)(CsvCell before, CsvCell word)) {
    CsvCell *cells = row->cells.items;
    int names = 1;
    for (int i = 1; i < row->used; i++)
        names += !belongs(cells[i - 1], cells[i]);
    if (names != columns)
        return;
    CsvCell *name = cells, before = cells[0];
    for (int i = 1; i < row->used; i++) {
        CsvCell word = cells[i];
        if (belongs(before, word))
            name->size = (size_t)(word.text - name->text) + word.size;
        else
            *++name = word;
        before = word;
    }
    row->cells.count = row->used = names;
}

void csv_join_words(CsvRow *row, int columns) {
    if (row->used > columns)
        join_if(row, columns, is_part_of_unit);
    if (row->used > columns && columns > 1)
        join_if(row, columns, is_one_space_after);
    if (row->used > columns && columns > 1 && ends_unit(row->cells.items[row->used - 1]))
        join_if(row, columns, follows_no_unit);
}
