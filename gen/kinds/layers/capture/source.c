#include "kinds/layers/capture/source.h"

#include <math.h>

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

/* A ring around a grey ramp, between two chequered bands. `x` and `y` run from 0 to 1. */
static int test_card(double x, double y, double aspect) {
    enum { SQUARES_ACROSS = 16, SQUARES_DOWN = 12 };
    int column = (int)(x * SQUARES_ACROSS), row = (int)(y * SQUARES_DOWN);
    double radius = hypot((x - 0.5) * aspect, y - 0.5);
    if (row == 0 || row == SQUARES_DOWN - 1)
        return (column + row) % 2 ? 0 : 255;
    if (radius < 0.3)
        return (int)(256 * x);
    if (radius < 0.36)
        return 255;
    return (int)(96 * y);
}

uint16_t *capture_samples(Arena *arena, const Capture *capture, const Timing *timing) {
    int width = timing->h.active, height = timing->v.active,
        largest = (int)low_mask(capture->adc.bits);
    uint16_t *samples = NEW_ARRAY(arena, uint16_t, width * height);
    Arena *scratch = arena_new();
    Image fitted = capture->picture.pixels ? image_fit(scratch, capture->picture, width, height,
                                                       FIT_CONTAIN, RESAMPLE_AREA)
                                           : capture->picture;
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            int luma = fitted.pixels ? pixel_luma(pixel_on_black(*image_at(fitted, x, y)))
                                     : test_card((x + 0.5) / width, (y + 0.5) / height,
                                                 fmin((double)width / height, 2));
            samples[y * width + x] = (uint16_t)((luma * largest + 127) / 255);
        }
    }
    arena_free(scratch);
    return samples;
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
