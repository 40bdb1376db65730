/* A design that runs freely, a frame at a time, for `vgagen sim`. */
#pragma once

#include "play/film.h"
#include "play/schedule.h"

typedef struct {
    Bench *bench;
    int64_t most_frames; /* 0: no limit */
    Schedule schedule;
    Film film;

    int64_t frames; /* shown so far; the last is in bench->seen */
    bool in_step;   /* that frame has only just ended, so the next ends a period later */
    double started, started_cpu, paused_for, next_due;
} Run;

/* Resets the design with the inputs of frame 1 on its pins. From here on, SIGINT and SIGTERM
 * end the run and not the program. */
void run_start(Run *run);
/* Leaves the time so far out of the speed. */
void run_start_timing(Run *run);
/* A short reset, which lasts until the inputs have come through their debouncers. */
void run_reset(Run *run);
void run_frame(Run *run);
/* Waits until the hardware would have shown that frame. */
void run_keep_pace(Run *run);
/* Lets a moment pass that does not count towards the speed. */
void run_rest(Run *run);
bool run_is_over(const Run *run);
/* "120 frames at 31.5 frames a second (...)" */
const char *run_summary(const Run *run);
