/* Columns of numbers from a table, as spreadsheets, instruments and simulators save it.
 *
 * - Text: UTF-8, UTF-16 or Windows-1252, with any line ends.
 * - Cells: split by commas, semicolons, tabs, bars or runs of spaces, or as a `sep=;` line says;
 *   quoted or padded; with trailing separators.
 * - Rows: titles, units and settings above the samples, empty rows, repeats of the header, `#`
 *   comments, a simulator's remarks and a bare Markdown fence are passed over. A line with the
 *   header's shape is no comment if it starts with a cell of "###", or if all rows have a `#`.
 *   ngspice's listings are first joined into one table.
 * - Names: from any row above the samples, or from Tektronix's settings beside them; else a name is
 *   a column's number, from 1. An exact match wins; then letter case, and a unit as in "volts (V)",
 *   are ignored.
 * - Numbers: a decimal point or comma, an exponent, a Unicode minus, and thousands set off by
 *   commas, points, spaces or apostrophes. "1,234" takes its meaning from the other numbers.
 *   A complex number gives its magnitude, and an infinity the column's highest or lowest sample.
 *
 * Anything else in a wanted column is an error, as are an empty cell between two samples and a
 * "Total" row. Other columns may hold text. */
#pragma once

#include "base/text.h"

enum {
    CSV_MAX_FILE_BYTES = 200 << 20,
    CSV_MAX_LINES = 10 * 1000 * 1000 + 1000, /* an oscilloscope's long record, and its header */
    CSV_MAX_LINE_BYTES = 1 << 20,
    CSV_MAX_HEADER_LINES = 1000,
    CSV_MAX_HEADER_BYTES = 1 << 20,
    CSV_MAX_COLUMNS = 16384,
};

/* The rows from `first` up to, but without, `end`. */
typedef struct {
    int first, end;
} CsvSpan;

typedef struct {
    int rows;         /* at least 1 */
    double **columns; /* columns[i][row] for the i-th wanted name; all finite */
    CsvSpan *spans;   /* where each has its samples, at least one; other cells are empty */
    int runs;         /* of a stepped simulation, which follow each other; else 0 */
    bool *run_starts; /* whether each row is the first of a run; NULL if there are no runs */
    TextList warnings;
    TextList units;       /* of each column: volts or amperes, as in "mV"; else "" */
    bool has_uneven_time; /* in a column "time", wanted or not */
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
