/* A tile map's `map` option: rows in the spec, or a CSV file. */
#pragma once

#include "spec/option.h"

enum { NO_TILE = -1 };

typedef struct {
    Size size;  /* 0 if there is no map */
    int *tiles; /* in reading order; each is NO_TILE or more */
} Map;

extern const OptionType option_map;
