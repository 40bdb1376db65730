#include "check/rigs/capture/source.h"

#include "check/bench.h"

static int source_pixel(const VgaSource *source) {
    return (int)(source->clock * axis_total(source->timing.h) / source->line_clocks);
}

bool source_hsync(const VgaSource *source) {
    Axis h = source->timing.h;
    bool in_pulse = source->clock * axis_total(h) < h.sync * source->line_clocks;
    return source->plugged_in && (in_pulse && !source->h_is_cut) == h.positive;
}

bool source_vsync(const VgaSource *source) {
    Axis v = source->timing.v;
    return source->plugged_in && (source->line < v.sync && !source->v_is_cut) == v.positive;
}

uint16_t adc_convert(AdcModel *adc, const VgaSource *source, int latency) {
    Axis h = source->timing.h, v = source->timing.v;
    int x = source_pixel(source) - axis_start(h), y = source->line - axis_start(v);
    bool active =
        source->plugged_in && source->samples && x >= 0 && x < h.active && y >= 0 && y < v.active;
    adc->stages[++adc->taken % MAX_ADC_STAGES] = active ? source->samples[y * h.active + x] : 0;
    return adc->stages[(adc->taken - (unsigned)latency) % MAX_ADC_STAGES];
}

static uint16_t random_sample(const Capture *capture, uint64_t *seed) {
    uint32_t choice = bench_random(seed);
    if (choice & 1)
        return (uint16_t)(bench_random(seed) & low_mask(capture->adc.bits));
    int threshold = capture->level + (choice & 2 ? capture->hysteresis : -capture->hysteresis);
    return (uint16_t)(threshold + (choice & 4 ? 1 : 0));
}

uint16_t *source_noise(Arena *arena, const Capture *capture, const Timing *timing, uint64_t *seed) {
    enum { RUN = 6 };
    uint16_t *samples = NEW_ARRAY(arena, uint16_t, timing->h.active * timing->v.active);
    uint16_t *next = samples, sample = 0;
    for (int y = 0; y < timing->v.active; y++) {
        int offset = (int)(bench_random(seed) % RUN);
        for (int x = 0; x < timing->h.active; x++) {
            if (x == 0 || x % RUN == offset)
                sample = random_sample(capture, seed);
            *next++ = sample;
        }
    }
    return samples;
}
