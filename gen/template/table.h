/* Memory contents as text. This is the bulk of the output, so it bypasses the general engine. */
#pragma once

#include "template/value.h"

typedef struct {
    /* {x} and {b} are the word in hex and binary; {a} and {A} its address in decimal and binary;
     * {w} and {W} the widths of the two; {n} the array's name, which must be short. */
    const char *format;
    const char *separator; /* between words; without its trailing spaces at a line's end */
    int per_line, indent;
} TableStyle;

void table_print(Buffer *out, Words words, TableStyle style);
