/* A board's Pmods and other headers, whose pins a spec may name, as in JA.1. */
#pragma once

#include "board/pins.h"

typedef struct {
    const char *name;
    Location at;
    Pins pins;         /* those that reach the FPGA */
    LIST(int) numbers; /* of each on the header */
    const char *io_standard, *note;
} Header;

typedef LIST(Header) Headers;

extern const OptionType option_pmods, option_headers; /* Headers */

bool header_name_is_legal(const char *name);
/* In any letter case; NULL if there is none. */
const Header *headers_find(Headers headers, const char *name);
