#include "csv/grid.h"

#include <math.h>

#include "base/files.h"
#include "csv/rows.h"
#include "numeric/decimal.h"

#define LARGEST_NUMBER 1e15

/* As a `sep=;` line says, or the one that gives the first row most cells. */
static CsvCursor first_row(Arena *arena, const char *text) {
    static const char separators[] = ",;\t| ";
    if (text_starts_with_nocase(text, "sep=") && text[4] && text[5] == '\n')
        return (CsvCursor){text + 6, 2, text[4]};
    CsvCursor best = {text, 1, ','};
    CsvRow row = {.arena = arena};
    int most = 1;
    for (const char *separator = separators; *separator; separator++) {
        CsvCursor cursor = {text, 1, *separator};
        bool may_be_padding = *separator == ' ' && most > 1;
        if (!may_be_padding && csv_next_row(&cursor, &row) && row.cells.count > most) {
            most = row.cells.count;
            best.separator = *separator;
        }
    }
    return best;
}

static bool read_number(CsvCell cell, int64_t *number) {
    double value;
    /* With no header to count them by, "1 2" may be two cells. */
    if (memchr(cell.text, ' ', cell.size) || memchr(cell.text, ',', cell.size) ||
        !decimal_parse(cell.text, cell.size, '.', &value) || fabs(value) > LARGEST_NUMBER)
        return false;
    *number = (int64_t)value;
    return value == floor(value);
}

static bool refuse_cell(Arena *arena, const char *path, const CsvRow *row, int column,
                        const char **error) {
    CsvCell cell = row->cells.items[column];
    if (!cell.size)
        return fail(arena, error, "%s, line %d, cell %d is empty; write -1 where nothing shows",
                    path, row->line, column + 1);
    return fail(arena, error, "%s, line %d, cell %d: '%s' is not a whole number%s", path, row->line,
                column + 1, csv_cell_text(arena, cell),
                strchr("<{", *cell.text) ? "; in Tiled, export the map as CSV" : "");
}

bool csv_grid_parse(Arena *arena, const char *path, Bytes file, CsvGrid *grid, const char **error) {
    bool guessed;
    const char *text = text_decode(arena, file, &guessed);
    if (!text)
        return fail(arena, error, "%s is not a text file; export the map as CSV", path);
    CsvCursor cursor = first_row(arena, text);
    CsvRow row = {.arena = arena};
    LIST(int64_t) numbers = {0};
    LIST(int) lines = {0};
    int columns = 0;
    while (csv_next_row(&cursor, &row)) {
        if (row.problem)
            return fail(arena, error, "%s, line %d: %s", path, row.line, row.problem);
        if (numbers.count + row.used > CSV_GRID_MAX_CELLS)
            return fail(arena, error, "%s has more than %d cells, which is the limit", path,
                        CSV_GRID_MAX_CELLS);
        for (int i = 0; i < row.used; i++) {
            int64_t number;
            if (!read_number(row.cells.items[i], &number))
                return refuse_cell(arena, path, &row, i, error);
            LIST_PUSH(arena, numbers, number);
        }
        if (lines.count && row.used != columns)
            return fail(arena, error,
                        "%s, line %d has %d cell%s, but line %d has %d; all rows must be as long",
                        path, row.line, row.used, row.used > 1 ? "s" : "", lines.items[0], columns);
        columns = row.used;
        LIST_PUSH(arena, lines, row.line);
    }
    *grid = (CsvGrid){columns, lines.count, numbers.items, lines.items};
    return lines.count || fail(arena, error, "%s has no rows", path);
}

bool csv_grid_read(Arena *arena, const char *path, CsvGrid *grid, const char **error) {
    Bytes file;
    return file_read(arena, path, CSV_MAX_FILE_BYTES, &file, error) &&
           csv_grid_parse(arena, path, file, grid, error);
}
