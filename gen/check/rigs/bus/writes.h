/* A file of bus writes, for `vgagen sim --bus`. */
#pragma once

#include "design/design.h"

typedef struct {
    uint32_t address, word; /* the address counts words */
    int frames;             /* if it is not 0, this is a wait and no write */
} BusWrite;

typedef struct BusWrites {
    BusWrite *items;
    int count, capacity;
} BusWrites;

/* For a run of `frames`, or with 0 an endless one. NULL after an error. */
const BusWrites *bus_writes_read(const Design *design, const char *path, int64_t frames);
