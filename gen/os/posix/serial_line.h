/* A serial line's speed and format, which is where Linux and the BSDs differ. */
#pragma once

#include "serial/baud.h"

/* What the driver says afterwards. */
typedef struct {
    bool is_set, has_format;
    double baud;
} SerialLine;

/* Also makes it raw. `ninth_bit` goes in the parity bit's place, if the format has nine. */
SerialLine serial_line_set(int descriptor, UartFormat format, bool ninth_bit);
