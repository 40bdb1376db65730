/* A store's memory in an outside asynchronous SRAM. */
#pragma once

#include "store/arbiter.h"

/* These report what cannot work. */
void sram_prepare(Design *design, Store *store);
bool sram_windows(Design *design, const Store *store, WriteWindows *windows);

/* `due` is high for one clock, in which `word` is what the last request read. */
typedef struct {
    Expr *due, *word;
} SramAnswer;

/* The word at `address` of buffer `shown` (NULL if there is only one), with its delay from the
 * scan. Drives `request.ready`. */
Timed sram_build(Plan *plan, const Store *store, const Scan *scan, Timed address, Request request,
                 Expr *shown, SramAnswer *answer);

/* The chip's times in clocks. */
typedef struct {
    int read; /* also a write pulse */
    int turn; /* for its outputs to let go of the bus */
} SramClocks;

SramClocks sram_clocks(const Design *design, SramShape shape);
