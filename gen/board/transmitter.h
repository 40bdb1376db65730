/* What a DVI transmitter chip must be told over I2C. docs/vendor-tools.md has the sources. */
#pragma once

#include "board/board.h"

typedef struct {
    int address, value;
    const char *why; /* or NULL, for the reason of the one before */
} RegisterWrite;

typedef struct {
    const char *chip;
    int wait_ms; /* from power-up to the first write */
    const RegisterWrite *writes;
    int write_count;
} TransmitterSetup;

/* NULL for a chip that needs none. */
const TransmitterSetup *transmitter_setup(TransmitterChip chip);
