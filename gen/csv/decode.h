/* A file's bytes as text, if they are text and within the limits. */
#pragma once

#include "csv/csv.h"

/* `*lines` counts those that are not empty. `*error` goes after the file's name. */
bool csv_decode(Arena *arena, Bytes file, const char **text, int *lines, const char **error);
