#include "numeric/csv_rows.h"

#include "numeric/decimal.h"

/* 0x1A ends a file from DOS. */
static bool is_padding(char c) {
    return c == ' ' || c == '\t' || c == 0x1A;
}

static const char *skip_padding(const char *at, char separator) {
    while (is_padding(*at) && (*at != separator || separator == ' '))
        at++;
    return at;
}

static bool is_no_break_space(const char *at) {
    return at[0] == '\xC2' && at[1] == '\xA0';
}

static CsvCell trimmed(const char *from, const char *to) {
    while (from < to && (is_padding(*from) || is_no_break_space(from)))
        from += is_padding(*from) ? 1 : 2;
    while (from < to && (is_padding(to[-1]) || (to - from >= 2 && is_no_break_space(to - 2))))
        to -= is_padding(to[-1]) ? 1 : 2;
    return (CsvCell){from, (size_t)(to - from)};
}

static bool ends_cell(char c, char separator) {
    return c == separator || c == '\n' || c == '\0' || (c == '\t' && separator == ' ');
}

/* False, with nothing taken, if the closing quote is missing or does not end the cell. */
static bool take_quoted(CsvCursor *cursor, CsvCell *cell) {
    const char *start = cursor->at + 1, *at = start;
    int lines = 0;
    for (; *at && (*at != '"' || at[1] == '"'); at += *at == '"' ? 2 : 1)
        lines += *at == '\n';
    if (!*at)
        return false;
    const char *after = cursor->separator == ' ' ? at + 1 : skip_padding(at + 1, cursor->separator);
    if (!ends_cell(*after, cursor->separator))
        return false;
    *cell = trimmed(start, at);
    cursor->at = after;
    cursor->line += lines;
    return true;
}

static CsvCell take_cell(CsvCursor *cursor, CsvRow *row) {
    char separator = cursor->separator;
    const char *start = cursor->at = skip_padding(cursor->at, separator), *at = start;
    if (*start == '"') {
        CsvCell cell;
        if (take_quoted(cursor, &cell))
            return cell;
        row->problem = "a quote is not closed at the end of its cell";
    }
    at += strcspn(at, (const char[]){separator, '\n', separator == ' ' ? '\t' : '\0', '\0'});
    cursor->at = at;
    return trimmed(start, at);
}

void csv_split_row(CsvCursor *cursor, CsvRow *row) {
    row->cells.count = row->used = 0;
    row->line = cursor->line;
    row->problem = NULL;
    row->is_comment = false;
    for (;; cursor->at++) {
        CsvCell cell = take_cell(cursor, row);
        LIST_PUSH(row->arena, row->cells, cell);
        if (cell.size)
            row->used = row->cells.count;
        if (*cursor->at == '\n' || !*cursor->at)
            break;
        if (row->cells.count == CSV_MAX_COLUMNS) {
            row->problem = text_format(row->arena, "a row may have %d cells", CSV_MAX_COLUMNS);
            cursor->at += strcspn(cursor->at, "\n");
            break;
        }
    }
    cursor->at += *cursor->at == '\n';
    cursor->line++;
}

/* A spreadsheet's error value is a cell, however much it looks like a comment. */
static bool is_comment(const char *line) {
    static const char *const errors[] = {"#N/A",  "#DIV/0!", "#VALUE!", "#REF!",
                                         "#NUM!", "#NAME?",  "#NULL!"};
    if (*line != '#')
        return false;
    for (int i = 0; i < COUNT_OF(errors); i++)
        if (text_starts_with(line, errors[i]))
            return false;
    return true;
}

/* As ends a table that was copied from a Markdown page. */
static bool is_fence(const char *line) {
    size_t marks = *line == '`' ? strspn(line, "`") : 0;
    return marks >= 3 && ends_cell(*skip_padding(line + marks, ' '), '\n');
}

static bool next_row(CsvCursor *cursor, CsvRow *row, bool with_comments) {
    while (*cursor->at) {
        CsvCursor start = *cursor;
        const char *line = skip_padding(cursor->at, cursor->separator);
        if (is_comment(line) || is_fence(line))
            cursor->at += strcspn(cursor->at, "\n");
        csv_split_row(cursor, row);
        if (with_comments && is_comment(line)) {
            csv_split_row(&start, row);
            row->is_comment = true;
        }
        if (row->used || row->problem)
            return true;
    }
    return false;
}

bool csv_next_row(CsvCursor *cursor, CsvRow *row) {
    return next_row(cursor, row, false);
}

bool csv_next_row_or_comment(CsvCursor *cursor, CsvRow *row) {
    return next_row(cursor, row, true);
}

bool csv_is_number(CsvCell cell) {
    double value;
    return decimal_parse(cell.text, cell.size, '.', &value) ||
           decimal_parse(cell.text, cell.size, ',', &value);
}

bool csv_is_one_of(CsvCell cell, const char *const *words, int count) {
    for (int i = 0; i < count; i++)
        if (strlen(words[i]) == cell.size &&
            text_compare_nocase(cell.text, words[i], cell.size) == 0)
            return true;
    return false;
}

const char *csv_cell_text(Arena *arena, CsvCell cell) {
    enum { LONGEST = 60 };
    size_t size = cell.size < LONGEST ? cell.size : LONGEST;
    while (size < cell.size && (cell.text[size] & 0xC0) == 0x80)
        size++;
    char *text = text_format(arena, "%.*s%s", (int)size, cell.text, size < cell.size ? "..." : "");
    for (char *at = text; *at; at++)
        if ((unsigned char)*at < ' ')
            *at = ' ';
    return text;
}
