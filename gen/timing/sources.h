/* The three places that a timing comes from. */
#pragma once

#include "timing/timing.h"

typedef struct {
    int width, height;
    double refresh_hz;
    bool reduced; /* blanking */
} ModeRequest;

/* As in "1920x1200@60 rb". */
const char *mode_request_name(Arena *arena, ModeRequest request);

/* False if neither VESA DMT nor CTA-861 has the mode. */
bool standard_mode_find(Arena *arena, ModeRequest request, Timing *timing, const char **note);

/* NULL if IBM's VGA has no such mode at 70 Hz. */
const Timing *ibm_mode_find(ModeRequest request);

bool cvt_compute(Arena *arena, ModeRequest request, Timing *timing, const char **error);

bool modeline_is_meant(Arena *arena, const char *text);
bool modeline_parse(Arena *arena, const char *text, Timing *timing, const char **note,
                    const char **error);

#define INTERLACE_REFUSAL "interlaced modes are not supported; use a progressive one"
#define DOUBLESCAN_REFUSAL                                                                         \
    "doublescan modes are not supported; use a mode of twice the size, with 'scale: 2' on its "    \
    "layers"
