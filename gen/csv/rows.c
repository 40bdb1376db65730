#include "csv/rows.h"

#include <ctype.h>
#include <math.h>

#include "numeric/decimal.h"

/* 0x1A ends a file from DOS, and a form feed parts the pages of a listing. */
static bool is_padding(char c) {
    return c == ' ' || c == '\t' || c == 0x1A || c == '\f';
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
            row->problem = text_format(row->arena,
                                       "the row has more than %d cells, which is the limit; put "
                                       "each sample in a row of its own",
                                       CSV_MAX_COLUMNS);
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

static bool is_step(const char *line) {
    return *line == 'S' && text_starts_with(line, "Step Information:");
}

/* What simulators write among their rows: LTspice's steps, ngspice's rules, Xyce's last line. */
static bool is_remark(const char *line) {
    return is_step(line) || (line[0] == '-' && line[1] == '-' && strspn(line, "-") >= 20) ||
           (*line == 'E' && text_starts_with(line, "End of Xyce"));
}

static bool next_row(CsvCursor *cursor, CsvRow *row, bool with_comments) {
    while (*cursor->at) {
        CsvCursor start = *cursor;
        const char *line = skip_padding(cursor->at, cursor->separator);
        row->steps += is_step(line);
        if (is_comment(line) || is_fence(line) || is_remark(line))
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

const char *csv_separators(Arena *arena, const char *text) {
    text += *text == '"';
    bool is_given = text_starts_with_nocase(text, "sep=") && text[4] && strchr("\t;,|: ", text[4]);
    return is_given ? text_copy(arena, text + 4, 1) : "\t;,| ";
}

bool csv_magnitude(CsvCell cell, double *value) {
    const char *comma = memchr(cell.text, ',', cell.size), *end = cell.text + cell.size;
    if (!comma)
        return false;
    size_t size = (size_t)(comma - cell.text);
    if (*cell.text == '(') {
        bool in_decibels = size > 2 && memcmp(comma - 2, "dB", 2) == 0;
        bool has_angle = end - comma > 3 && memcmp(end - 3, "°)", 3) == 0;
        return end[-1] == ')' && (in_decibels || has_angle) &&
               decimal_parse(cell.text + 1, size - (in_decibels ? 3 : 1), '.', value);
    }
    /* Only the exponent tells this from a decimal comma. */
    double real, imaginary;
    if (!memchr(cell.text, 'e', size) || !decimal_parse(cell.text, size, '.', &real) ||
        !decimal_parse(comma + 1, cell.size - size - 1, '.', &imaginary))
        return false;
    *value = sqrt(real * real + imaginary * imaginary);
    return isfinite(*value);
}

bool csv_infinity(CsvCell cell, double *value) {
    static const char *const words[] = {"inf", "infinity", "∞"};
    size_t sign = cell.size && (*cell.text == '-' || *cell.text == '+');
    if (!csv_is_one_of((CsvCell){cell.text + sign, cell.size - sign}, words, COUNT_OF(words)))
        return false;
    *value = *cell.text == '-' ? -INFINITY : INFINITY;
    return true;
}

bool csv_is_number(CsvCell cell) {
    double value;
    return decimal_parse(cell.text, cell.size, '.', &value) ||
           decimal_parse(cell.text, cell.size, ',', &value) || csv_magnitude(cell, &value) ||
           csv_infinity(cell, &value);
}

bool csv_starts_like_a_value(CsvCell cell) {
    static const char *const gaps[] = {"nan", "n/a", "#n/a", "null", "none"};
    size_t at = strspn(cell.text, "+-.");
    bool has_digit = at < cell.size && isdigit((unsigned char)cell.text[at]);
    bool is_rate = text_starts_with(cell.text, "1/") && isalpha((unsigned char)cell.text[2]);
    bool is_gap = csv_is_one_of(cell, gaps, COUNT_OF(gaps)) ||
                  (cell.size == 2 && text_starts_with(cell.text, "NA")) ||
                  (cell.size > 1 && *cell.text == '#');
    return (has_digit && !is_rate) || is_gap || csv_is_number(cell);
}

int csv_whole_number(CsvCell cell) {
    if (cell.size < 1 || cell.size > 5 || strspn(cell.text, "0123456789") < cell.size)
        return -1;
    int number = 0;
    for (size_t i = 0; i < cell.size; i++)
        number = 10 * number + cell.text[i] - '0';
    return number;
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
