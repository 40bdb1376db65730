/* A compressor for PNG that puts speed first. */
#pragma once

#include "base/text.h"

/* Adds `data` to `out` as a zlib stream (RFC 1950 and 1951). `period` is a distance at which the
 * data is likely to repeat, such as the length of a row. */
void deflate_append(Buffer *out, Bytes data, size_t period);
