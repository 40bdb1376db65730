/* The search for the wanted columns, and for the row at which their samples start. Every message
 * goes after the file's name. */
#pragma once

#include "csv/rows.h"

typedef struct {
    CsvRow row;     /* no later row is longer */
    bool has_names; /* else `row` is the first of samples */
    int *columns;   /* of each wanted name */
    CsvCursor data; /* after the header, and any units and settings */
    TextList warnings;
} CsvHeader;

/* Looks for one row with all the names, and failing that calls csv_find_columns(). */
bool csv_find_header(Arena *arena, const char *text, TextList wanted, CsvHeader *header,
                     CsvError *error);

/* Gives -1 if there is none. `*rival` is another column that matches as well, or -1. */
int csv_find_name(const CsvRow *row, const char *name, int *rival);
bool csv_refuse_rivals(const CsvRow *row, const char *name, int column, int rival, CsvError *error);
/* Joins a row of words into `columns` names, if its units or its spacing show how. */
void csv_join_words(CsvRow *row, int columns);

typedef struct {
    CsvCell name;
    int column;
} CsvSource;

/* The rows of numbers, as found with no regard to names. */
typedef struct {
    Arena *arena;
    CsvCursor top, start;    /* of the file, and of the samples */
    CsvRow first;            /* of line 0 if there are none within the limits */
    int key;                 /* the first column of numbers, or -1 */
    int width;               /* 0 if there are no samples */
    int numbered_line;       /* of a header whose names are numbers, as in "x-axis,1,2"; or 0 */
    LIST(CsvSource) sources; /* Tektronix's names, which stand beside the samples */
} CsvSamples;

CsvSamples csv_find_samples(Arena *arena, const char *text, const char *separators);
/* Moves on to the next row of samples, if there is one within the limits. */
CsvCursor csv_skip_settings(const CsvSamples *samples, CsvCursor cursor);
/* Whether it starts with a label such as "Probe =" or "Probe:". */
bool csv_is_setting(const CsvRow *row);
int csv_column_by_number(const CsvSamples *samples, const char *name); /* from 0, or -1 */

/* Takes each name from any row above the samples, or else as a number. `header` comes with the
 * row that is most like a header, if any, for the message. */
bool csv_find_columns(const CsvSamples *samples, TextList wanted, CsvHeader *header,
                      CsvError *error);
