/* A filter whose work the user's own module does. */
#pragma once

#include "base/hash.h"
#include "kinds/user/pixels.h"

typedef struct {
    PixelModule pixels;
    int window;
} CustomFilter;

/* Its Scene state: what the module was given and answered in simulation, for each pixel. */
typedef struct {
    Image answers;
    uint32_t *windows; /* their digests; 0 for a pixel that was not asked for */
    bool differs;      /* the model has met a window other than the one given */
    Point first_wrong;
} FilterRecording;

/* Never 0. */
uint32_t custom_window_digest(const Pixel *taps, int count);
