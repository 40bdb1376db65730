/* What a table of measurements says besides its numbers. */
#pragma once

#include "csv/header.h"

/* Puts a column's highest or lowest sample in place of each infinity, with a warning. */
bool csv_clip_infinities(Arena *arena, TextList wanted, CsvTable *table, const char **error);
/* Volts or amperes with any prefix, as in "mV", from a row under the names, or the name; or "". */
const char *csv_unit(Arena *arena, const char *text, const CsvHeader *header, int column);
/* Whether a column "time" rises in steps so unequal that evenly spaced rows would mislead. */
bool csv_has_uneven_time(Arena *arena, const CsvHeader *header, char mark, int rows);
