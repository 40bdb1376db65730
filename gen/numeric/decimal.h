/* Numbers as tables spell them. */
#pragma once

#include "base/text.h"

/* Reads all `size` bytes as one finite number, correctly rounded. `mark` is the decimal mark, '.'
 * or ','. The other one, a space or an apostrophe may set off thousands. */
bool decimal_parse(const char *text, size_t size, char mark, double *value);
