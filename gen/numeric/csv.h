/* Columns of numbers from a table with a header, as spreadsheets and instruments save it.
 *
 * - Text: UTF-8, UTF-16 or Windows-1252, with any line ends.
 * - Cells: split by commas, semicolons, tabs, bars or runs of spaces, or as a `sep=;` line says;
 *   quoted or padded; with trailing separators.
 * - Rows: the header is the first row that has all wanted names. Up to 1000 lines above it, a row
 *   of units below it, empty rows, repeats of the header, `#` comments and a bare Markdown fence
 *   are passed over. A line with the header's shape is no comment if it starts with a cell of
 *   "###", or if every row starts with `#`.
 * - Names: an exact match wins; then letter case, and a unit as in "volts (V)", are ignored.
 * - Numbers: a decimal point or comma, an exponent, a Unicode minus, and thousands set off by
 *   commas, points, spaces or apostrophes. "1,234" takes its meaning from the other numbers.
 *
 * Anything else in a wanted column is an error, an empty cell too, and so is a "Total" row. Other
 * columns may hold text. */
#pragma once

#include "base/text.h"

enum {
    CSV_MAX_FILE_BYTES = 200 << 20,
    CSV_MAX_LINES = 10 * 1000 * 1000 + 1000, /* an oscilloscope's long record, and its header */
    CSV_MAX_LINE_BYTES = 1 << 20,
    CSV_MAX_COLUMNS = 16384,
};

typedef struct {
    int rows;          /* at least 1 */
    double **columns;  /* columns[i][row] for the i-th wanted name; all finite */
    int doubtful_line; /* the first that was passed over as a comment but could be a row, or 0 */
} CsvTable;

typedef struct {
    const char *message; /* as in "scope.csv, line 7, column 'volts': 'n/a' is not a number" */
    int missing;         /* the index of the wanted name that is not there, else -1 */
} CsvError;

/* `wanted` has at least one name, and may repeat one. */
bool csv_read(Arena *arena, const char *path, TextList wanted, CsvTable *table, CsvError *error);
/* The same from memory; `path` is only for messages. */
bool csv_parse(Arena *arena, const char *path, Bytes file, TextList wanted, CsvTable *table,
               CsvError *error);
