/* What both protocols need to know of the design at the far end of the wire. */
#pragma once

#include "serial/baud.h"

/* The worst that the framebuffer's write port does for an upload. In every `period` clocks there
 * are `open` in a row during which a write takes `write_clocks`, counted from `wr_valid` to
 * `wr_ready` with both included; none is taken in the others. */
typedef struct {
    int write_clocks, open, period;
} WritePort;

#define WRITE_PORT_EVERY_CLOCK ((WritePort){1, 1, 1})

typedef struct {
    double clock_hz;
    UartFormat format;
    int width, height; /* in stored pixels */
    int depth;         /* bits a stored word, 1 to 24 */
    WritePort port;
} SerialLink;

/* The open clocks of a period that are sure to be of use: a write cannot straddle the end. */
static inline int write_port_usable(WritePort port) {
    return port.open >= port.period ? port.period : port.open - port.write_clocks + 1;
}

typedef struct {
    int column_bits;  /* COLUMN_BITS */
    int address_bits; /* ADDRESS_BITS */
} PictureAddressing;

/* For both loaders. `aligned` pads each row to a power of two. */
PictureAddressing picture_addressing(int width, int height, bool aligned);
