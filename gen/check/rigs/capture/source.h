/* The world outside a capture layer: a VGA source on a clock of its own, and the ADC. */
#pragma once

#include "kinds/layers/capture/capture.h"

enum { MAX_ADC_STAGES = 128 };

typedef struct {
    Timing timing;
    double line_clocks;
    const uint16_t *samples; /* of the active pixels; NULL plays black */
    bool plugged_in;         /* if not, both syncs and the picture are low */
    bool h_is_cut, v_is_cut; /* that sync has no pulses */

    int line;     /* from the leading edge of vsync */
    double clock; /* from that of hsync */
} VgaSource;

typedef struct {
    uint16_t stages[MAX_ADC_STAGES];
    unsigned taken;
} AdcModel;

/* Moves on by one of the design's clocks. */
static inline void source_advance(VgaSource *source) {
    if (++source->clock < source->line_clocks)
        return;
    source->clock -= source->line_clocks;
    source->line = (source->line + 1) % axis_total(source->timing.v);
}

bool source_hsync(const VgaSource *source);
bool source_vsync(const VgaSource *source);
/* Takes a sample of the source, and returns the one from `latency` calls before. */
uint16_t adc_convert(AdcModel *adc, const VgaSource *source, int latency);

/* Runs of random samples, different on every line, so that one from the wrong place shows. Half of
 * them lie next to a threshold. */
uint16_t *source_noise(Arena *arena, const Capture *capture, const Timing *timing, uint64_t *seed);
