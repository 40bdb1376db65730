/* One line that shows how far long work has come. It appears only on a terminal. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    FILE *stream; /* NULL if nothing is to be shown */
    const char *label;
    int64_t total;
    double started, drawn;
    bool visible;
} Progress;

/* On standard error. With a `total` of 0, the label alone is shown, at once. */
Progress progress_start(const char *label, int64_t total);
Progress progress_start_on(FILE *stream, const char *label, int64_t total);
/* Shows the share done and the time left. */
void progress_draw(Progress *progress, int64_t done);
/* Wipes the line. Call it before printing anything else; it may be drawn again later. */
void progress_finish(Progress *progress);
