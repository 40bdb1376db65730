/* A grid of whole numbers with no header, as the Tiled map editor exports one. Its text, cells,
 * empty rows and comments are as in csv.h. */
#pragma once

#include "base/text.h"

enum { CSV_GRID_MAX_CELLS = 4 << 20 };

typedef struct {
    int columns, rows;
    int64_t *numbers; /* in reading order */
    int *lines;       /* of each row, in the file */
} CsvGrid;

/* `*error` starts with the path, as in "level.csv, line 7, cell 3: 'x' is not a whole number". */
bool csv_grid_read(Arena *arena, const char *path, CsvGrid *grid, const char **error);
/* The same from memory. */
bool csv_grid_parse(Arena *arena, const char *path, Bytes file, CsvGrid *grid, const char **error);
