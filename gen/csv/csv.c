/* Reads the rows under the header. */

#include <ctype.h>

#include "base/files.h"
#include "csv/decode.h"
#include "csv/measures.h"
#include "csv/spice.h"
#include "numeric/decimal.h"

typedef struct {
    Arena *arena;
    const char **error;
    TextList wanted;
    CsvHeader header;
    CsvRow row;
    char mark;     /* the decimal mark */
    int mark_line; /* where a number shows it */
    bool has_only_comments;
    int doubtful_line; /* the first comment that could be a row */
    bool starts_with_numbers;
    int footer_line; /* from which every row starts with a word, unlike the first; or 0 */
    int *gap_lines;  /* of each wanted column's first empty cell after a sample, or 0 */
} CsvParser;

/* As many cells as the header, and a number after the first if there are several. */
static bool is_shaped_like_a_row(const CsvParser *parser) {
    const CsvRow *row = &parser->row;
    if (row->problem || row->used != parser->header.row.used)
        return false;
    for (int i = 1; i < row->used; i++)
        if (csv_is_number(row->cells.items[i]))
            return true;
    return row->used == 1;
}

/* A spreadsheet fills a cell with '#' if its column is too narrow. */
static bool is_overflow(CsvCell cell) {
    return cell.size >= 3 && strspn(cell.text, "#") >= cell.size;
}

/* A line that starts with '#' may be a row all the same: "########,3", or "#17,3" among its like.
 * Among plain rows "#17,3" may as well be commented out, and a lone "########" a rule. */
static bool next_row(CsvParser *parser, CsvCursor *cursor) {
    CsvRow *row = &parser->row;
    while (csv_next_row_or_comment(cursor, row)) {
        if (!row->is_comment)
            return true;
        if (!is_shaped_like_a_row(parser))
            continue;
        bool overflows = is_overflow(row->cells.items[0]);
        if (row->used > 1 && (overflows || parser->has_only_comments))
            return true;
        if (!parser->doubtful_line && (row->used > 1 || overflows))
            parser->doubtful_line = row->line;
    }
    return false;
}

static const char *mark_name(char mark) {
    return mark == '.' ? "point" : "comma";
}

static char other_mark(char mark) {
    return mark == '.' ? ',' : '.';
}

static const char *column_name(const CsvParser *parser, int column) {
    CsvCell name = csv_cell(&parser->header.row, column);
    return parser->header.has_names && name.size
               ? text_format(parser->arena, "'%s'", csv_cell_text(parser->arena, name))
               : text_format(parser->arena, "%d", column + 1);
}

static bool refuse_cell(const CsvParser *parser, int line, int column, CsvCell cell,
                        const char *cause) {
    Arena *arena = parser->arena;
    return fail(
        arena, parser->error, ", line %d, column %s: %s %s", line, column_name(parser, column),
        cell.size ? text_format(arena, "'%s'", csv_cell_text(arena, cell)) : "the cell", cause);
}

/* The mark of a number such as 1,5 or 1.000,25; EITHER_MARK for one such as 1,234; else NO_MARK. */
enum { NO_MARK, EITHER_MARK };

static char mark_shown_by(CsvCell cell) {
    size_t at = 0;
    while (at < cell.size && cell.text[at] != '.' && cell.text[at] != ',')
        at++;
    if (at == cell.size)
        return NO_MARK;
    double value;
    bool point = decimal_parse(cell.text, cell.size, '.', &value) || csv_magnitude(cell, &value);
    bool comma = decimal_parse(cell.text, cell.size, ',', &value);
    return (char)(point && comma ? EITHER_MARK : point ? '.' : comma ? ',' : NO_MARK);
}

/* The first number that could be read both ways. */
typedef struct {
    CsvCell cell;
    int line, column;
} Doubt;

/* With nothing else to go by, the separator decides, but only in favour of its usual mark. */
static bool settle_by_separator(CsvParser *parser, Doubt doubt) {
    parser->mark = parser->header.data.separator == ';' ? ',' : '.';
    if (!doubt.line || memchr(doubt.cell.text, parser->mark, doubt.cell.size))
        return true;
    return refuse_cell(parser, doubt.line, doubt.column, doubt.cell,
                       "is ambiguous: it may have three decimals or a thousands separator; save "
                       "the file without thousands separators, or with one more decimal");
}

/* The wanted columns decide, and failing them the others. */
static bool choose_mark(CsvParser *parser) {
    CsvRow *row = &parser->row;
    Doubt doubts[2] = {0}; /* with a point, and with a comma */
    for (CsvCursor cursor = parser->header.data; next_row(parser, &cursor) && !row->problem;) {
        for (int i = 0; i < parser->wanted.count; i++) {
            CsvCell cell = csv_cell(row, parser->header.columns[i]);
            char mark = mark_shown_by(cell);
            if (mark == '.' || mark == ',') {
                parser->mark = mark;
                parser->mark_line = row->line;
                return true;
            }
            Doubt *doubt = mark ? &doubts[memchr(cell.text, ',', cell.size) != NULL] : NULL;
            if (doubt && !doubt->line)
                *doubt = (Doubt){cell, row->line, parser->header.columns[i]};
        }
        for (int i = 0; i < row->used && !parser->mark_line; i++) {
            CsvCell cell = row->cells.items[i];
            parser->mark = mark_shown_by(cell);
            /* Only a mark that is there counts: 192.168.100.200 says nothing of commas. */
            if (parser->mark > EITHER_MARK && memchr(cell.text, parser->mark, cell.size))
                parser->mark_line = row->line;
        }
    }
    return parser->mark_line ||
           (settle_by_separator(parser, doubts[0]) && settle_by_separator(parser, doubts[1]));
}

static bool refuse_value(const CsvParser *parser, int column) {
    CsvCell cell = csv_cell(&parser->row, column);
    const char *cause = "is not a number; correct it or remove the row";
    if (is_overflow(cell))
        cause = "is a number that did not fit its column; widen that, and export the sheet again";
    else if (csv_is_number(cell))
        cause = text_format(
            parser->arena, "has a decimal %s, but line %d has a decimal %s; use one throughout",
            mark_name(other_mark(parser->mark)), parser->mark_line, mark_name(parser->mark));
    return refuse_cell(parser, parser->row.line, column, cell, cause);
}

static bool repeats_header(const CsvParser *parser) {
    for (int column = 0; column < parser->header.row.used; column++) {
        if (!csv_cells_equal(csv_cell(&parser->row, column), csv_cell(&parser->header.row, column)))
            return false;
    }
    return parser->header.has_names;
}

/* Refuses a row whose numbers would be read without complaint, but wrongly. */
static bool check_shape(const CsvParser *parser) {
    static const char *const summaries[] = {"total", "totals", "sum", "mean", "average"};
    const CsvRow *row = &parser->row, *header = &parser->header.row;
    char separator = parser->header.data.separator;
    if (row->problem)
        return fail(parser->arena, parser->error, ", line %d: %s", row->line, row->problem);
    bool is_long = row->used > header->used && row->cells.count > header->cells.count;
    if (is_long || (separator == ' ' && row->used != header->used))
        return fail(parser->arena, parser->error,
                    ", line %d: the row has %d cells, but the %s on line %d has %d%s", row->line,
                    row->used, parser->header.has_names ? "header" : "row", header->line,
                    header->used,
                    separator == ',' ? "; if numbers have commas, separate cells with ';'" : "");
    CsvCell first = row->cells.items[0];
    if (*first.text > '9' && csv_is_one_of(first, summaries, COUNT_OF(summaries)))
        return refuse_cell(parser, row->line, 0, first, "marks a summary, not a sample; remove it");
    return true;
}

/* Gives the column that holds something other than a number, or -1. */
static int read_values(const CsvParser *parser, CsvTable *table) {
    for (int i = 0; i < parser->wanted.count; i++) {
        CsvCell cell = csv_cell(&parser->row, parser->header.columns[i]);
        double *value = &table->columns[i][table->rows];
        *value = 0;
        if (cell.size && !decimal_parse(cell.text, cell.size, parser->mark, value) &&
            !csv_magnitude(cell, value) && !csv_infinity(cell, value))
            return parser->header.columns[i];
    }
    return -1;
}

/* "Max,3" under rows of numbers is likely a summary, of a name that check_shape() does not know. */
static void watch_for_footer(CsvParser *parser, const CsvTable *table) {
    CsvCell first = parser->row.cells.items[0];
    if (!table->rows)
        parser->starts_with_numbers = csv_is_number(first);
    if (!parser->starts_with_numbers || !isalpha((unsigned char)*first.text))
        parser->footer_line = 0;
    else if (!parser->footer_line && csv_cell(&parser->row, parser->header.columns[0]).size)
        parser->footer_line = parser->row.line;
}

/* A column may start late and end early, but have no gap. */
static bool keep_row(CsvParser *parser, CsvTable *table) {
    for (int i = 0; i < parser->wanted.count; i++) {
        int column = parser->header.columns[i], *gap_line = &parser->gap_lines[i];
        CsvSpan *span = &table->spans[i];
        if (!csv_cell(&parser->row, column).size)
            *gap_line = *gap_line || !span->end ? *gap_line : parser->row.line;
        else if (*gap_line)
            return refuse_cell(parser, *gap_line, column, (CsvCell){"", 0},
                               "is empty, between two samples; fill it in or remove the row");
        else
            *span = (CsvSpan){span->end ? span->first : table->rows, table->rows + 1};
    }
    watch_for_footer(parser, table);
    if (table->run_starts)
        table->run_starts[table->rows] = parser->row.steps > table->runs;
    table->runs = parser->row.steps;
    table->rows++;
    return true;
}

static bool read_rows(CsvParser *parser, CsvTable *table) {
    parser->row.steps = 0;
    for (CsvCursor cursor = parser->header.data; next_row(parser, &cursor);) {
        if (!check_shape(parser))
            return false;
        int bad_column = read_values(parser, table);
        if (bad_column >= 0 && !repeats_header(parser))
            return refuse_value(parser, bad_column);
        if (bad_column < 0 && !keep_row(parser, table))
            return false;
    }
    if (!table->rows)
        return fail(parser->arena, parser->error, " has no rows under its header on line %d",
                    parser->header.row.line);
    for (int i = 0; i < parser->wanted.count; i++)
        if (!table->spans[i].end)
            return fail(parser->arena, parser->error,
                        " has only empty cells in column %s, from line %d on; name another, or "
                        "give its number",
                        column_name(parser, parser->header.columns[i]), parser->header.data.line);
    return true;
}

/* Everything but the table is put in `scratch`, the messages too. */
static bool parse(Arena *arena, Arena *scratch, Bytes file, TextList wanted, CsvTable *table,
                  CsvError *error) {
    int lines;
    const char *text;
    if (!csv_decode(scratch, file, &text, &lines, &error->message))
        return false;
    CsvParser parser = {scratch, &error->message, wanted, .row = {.arena = scratch}};
    if (!csv_join_listing(scratch, &text, wanted, &error->message) ||
        !csv_find_header(scratch, text, wanted, &parser.header, error))
        return false;
    *table = (CsvTable){.columns = NEW_ARRAY(arena, double *, wanted.count),
                        .spans = NEW_ARRAY(arena, CsvSpan, wanted.count)};
    parser.gap_lines = NEW_ARRAY(scratch, int, wanted.count);
    for (int i = 0; i < wanted.count; i++)
        table->columns[i] = NEW_ARRAY(arena, double, lines);
    CsvCursor first_row = parser.header.data;
    parser.has_only_comments = !csv_next_row(&first_row, &parser.row);
    table->run_starts = parser.row.steps ? NEW_ARRAY(arena, bool, lines) : NULL;
    if (!choose_mark(&parser) || !read_rows(&parser, table))
        return false;
    table->warnings = parser.header.warnings;
    if (!csv_clip_infinities(scratch, wanted, table, &error->message))
        return false;
    table->has_uneven_time = csv_has_uneven_time(scratch, &parser.header, parser.mark, table->rows);
    for (int i = 0; i < wanted.count; i++)
        LIST_PUSH(arena, table->units,
                  text_format(arena, "%s",
                              csv_unit(scratch, text, &parser.header, parser.header.columns[i])));
    if (parser.doubtful_line)
        LIST_PUSH(scratch, table->warnings,
                  text_format(scratch,
                              ", line %d looks like a row, but starts with '#', so it and any like "
                              "it are left out as comments; remove the line, or the '#'",
                              parser.doubtful_line));
    if (parser.footer_line)
        LIST_PUSH(scratch, table->warnings,
                  text_format(scratch,
                              ", line %d starts with a word, unlike earlier rows, but is read as a "
                              "sample; if it is a summary, remove it",
                              parser.footer_line));
    return true;
}

bool csv_parse(Arena *arena, const char *path, Bytes file, TextList wanted, CsvTable *table,
               CsvError *error) {
    Arena *scratch = arena_new();
    *error = (CsvError){.missing = -1};
    bool done = parse(arena, scratch, file, wanted, table, error);
    if (!done)
        error->message = text_format(arena, "%s%s", path, error->message);
    TextList warnings = {0};
    for (int i = 0; done && i < table->warnings.count; i++)
        LIST_PUSH(arena, warnings, text_format(arena, "%s%s", path, table->warnings.items[i]));
    table->warnings = warnings;
    arena_free(scratch);
    return done;
}

bool csv_read(Arena *arena, const char *path, TextList wanted, CsvTable *table, CsvError *error) {
    Arena *scratch = arena_new();
    Bytes file;
    const char *cause;
    bool done = file_read(scratch, path, CSV_MAX_FILE_BYTES, &file, &cause);
    if (done)
        done = csv_parse(arena, path, file, wanted, table, error);
    else
        *error = (CsvError){text_copy(arena, cause, strlen(cause)), -1};
    arena_free(scratch);
    return done;
}
