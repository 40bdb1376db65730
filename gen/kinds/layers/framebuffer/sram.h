/* A framebuffer's memory in an outside asynchronous SRAM. */
#pragma once

#include "kinds/layers/framebuffer/framebuffer.h"

/* These report what cannot work. The first takes any framebuffer. */
bool sram_options_agree(Design *design, const Layer *layer);
void sram_prepare(Design *design, Layer *layer);
bool sram_windows(Design *design, const Layer *layer, WriteWindows *windows);

/* The word at `address`, with its delay from the scan. Drives `writer.ready`. */
Timed sram_build(Plan *plan, const Layer *layer, const Scan *scan, Timed address, Writer writer);

/* The chip's times in clocks. */
typedef struct {
    int read; /* also a write pulse */
    int turn; /* for its outputs to let go of the bus */
} SramClocks;

SramClocks sram_clocks(const Design *design, SramShape shape);

extern const BenchKind sram_bench;
