/* Video timings: the standard modes, CVT and X modelines. */
#pragma once

#include "base/text.h"

/* For the total of either axis. */
enum { TIMING_MAX_TOTAL = 16384 };
/* For the pixel clock. */
#define TIMING_SLOWEST_HZ 1e3
#define TIMING_FASTEST_HZ 2e9

/* In pixels or lines. A line or frame runs sync, back porch, active, front porch. */
typedef struct {
    int active, front, sync, back;
    bool positive; /* the sync pulse is high */
} Axis;

typedef struct Timing {
    double pixel_clock_hz;
    Axis h, v;
    const char *name; /* printable ASCII, as in "640x480@60" */
    /* "VESA DMT", "CTA-861", "IBM VGA", "CVT", "CVT-RB", "modeline" or "custom" */
    const char *origin;
    const struct Timing *ibm; /* IBM's mode, if the text that gave this one could mean it too */
} Timing;

static inline int axis_total(Axis axis) {
    return axis.active + axis.front + axis.sync + axis.back;
}

/* From the leading edge of sync to the first active pixel or line. */
static inline int axis_start(Axis axis) {
    return axis.sync + axis.back;
}

static inline double timing_refresh_hz(const Timing *timing) {
    return timing->pixel_clock_hz / axis_total(timing->h) / axis_total(timing->v);
}

/* Reads any string that `timing:` takes. `*note` is a remark for the user, or NULL. */
bool timing_parse(Arena *arena, const char *text, Timing *timing, const char **note,
                  const char **error);
/* The warning for a timing with `ibm`. */
const char *timing_doubt(Arena *arena, const Timing *timing);
/* Checks explicit figures: sizes, a sync of at least 1, and a plausible clock. */
bool timing_validate(Arena *arena, const Timing *timing, const char **error);

typedef LIST(Timing) TimingList;
/* Every built-in mode, each under a name that timing_parse() maps back to it. */
TimingList timing_standard_modes(Arena *arena);
TextList timing_standard_names(Arena *arena);
