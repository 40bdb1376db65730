/* The parts of the CSV reader: rows of cells, and the search for the header. */
#pragma once

#include "numeric/csv.h"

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
} CsvRow;

void csv_split_row(CsvCursor *cursor, CsvRow *row);
/* The same, but passes over empty rows and comments. False at the end of the text. */
bool csv_next_row(CsvCursor *cursor, CsvRow *row);
/* The same, but gives comments too, split like any row. */
bool csv_next_row_or_comment(CsvCursor *cursor, CsvRow *row);

static inline CsvCell csv_cell(const CsvRow *row, int column) {
    return column < row->cells.count ? row->cells.items[column] : (CsvCell){"", 0};
}

bool csv_is_number(CsvCell cell); /* with either decimal mark */
bool csv_is_one_of(CsvCell cell, const char *const *words, int count); /* in any letter case */
/* Shortened and on one line, for a message. */
const char *csv_cell_text(Arena *arena, CsvCell cell);

typedef struct {
    CsvRow row;
    int *columns;   /* of each wanted name */
    CsvCursor data; /* after the header and any units */
} CsvHeader;

/* The message goes after the file's name. */
bool csv_find_header(Arena *arena, const char *text, TextList wanted, CsvHeader *header,
                     CsvError *error);
