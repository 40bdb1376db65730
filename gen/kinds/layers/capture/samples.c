/* The picture that stands in for a source. */
#include <math.h>

#include "kinds/layers/capture/capture.h"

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
