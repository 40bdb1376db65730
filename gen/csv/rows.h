/* A CSV file as rows of cells. */
#pragma once

#include "csv/csv.h"

/* Part of the file's text, without padding or the quotes around it. */
typedef struct {
    const char *text;
    size_t size;
} CsvCell;

typedef struct {
    const char *at;
    int line;
    char separator; /* a space stands for any run of them */
} CsvCursor;

/* Start one as `CsvRow row = {.arena = arena}`, and use it for row after row. */
typedef struct {
    Arena *arena;
    LIST(CsvCell) cells;
    int used; /* cells up to the last that is not empty */
    int line;
    const char *problem; /* why the row cannot be split, or NULL */
    bool is_comment;
    int steps; /* LTspice's "Step Information" lines that have been passed over */
} CsvRow;

void csv_split_row(CsvCursor *cursor, CsvRow *row);
/* The same, but passes over empty rows and comments. False at the end of the text. */
bool csv_next_row(CsvCursor *cursor, CsvRow *row);
/* The same, but gives comments too, split like any row. */
bool csv_next_row_or_comment(CsvCursor *cursor, CsvRow *row);

static inline CsvCell csv_cell(const CsvRow *row, int column) {
    return column < row->cells.count ? row->cells.items[column] : (CsvCell){"", 0};
}

static inline bool csv_cells_equal(CsvCell a, CsvCell b) {
    return a.size == b.size && memcmp(a.text, b.text, a.size) == 0;
}

/* Those to try: all, or the one that Excel's `sep=;` line names. */
const char *csv_separators(Arena *arena, const char *text);

/* The magnitude of a complex number as LTspice writes it: "(-3.01dB,-45°)" or "5e-1,-5e-1". */
bool csv_magnitude(CsvCell cell, double *value);
/* "inf", "-Infinity" or "∞", as instruments write a sample beyond their range. */
bool csv_infinity(CsvCell cell, double *value);
bool csv_is_number(CsvCell cell); /* with either decimal mark, complex or infinite */
/* As "3", "-.5", "12 V" and "2024-01-31" do, but not the unit "1/s". */
bool csv_starts_like_a_value(CsvCell cell);
int csv_whole_number(CsvCell cell); /* of up to five plain digits, else -1 */
bool csv_is_one_of(CsvCell cell, const char *const *words, int count); /* in any letter case */
/* Shortened and on one line, for a message. */
const char *csv_cell_text(Arena *arena, CsvCell cell);
