/* A store's memory in an outside asynchronous SRAM. */
#pragma once

#include "store/store.h"

/* These report what cannot work. */
void sram_prepare(Design *design, Store *store);
bool sram_windows(Design *design, const Store *store, WriteWindows *windows);

/* The word at `address`, with its delay from the scan. Drives `writer.ready`. */
Timed sram_build(Plan *plan, const Store *store, const Scan *scan, Timed address, Writer writer);

/* The chip's times in clocks. */
typedef struct {
    int read; /* also a write pulse */
    int turn; /* for its outputs to let go of the bus */
} SramClocks;

SramClocks sram_clocks(const Design *design, SramShape shape);
