#include "play/run.h"

#include <inttypes.h>
#include <math.h>
#include <signal.h>
#include <time.h>

enum { RESET_CLOCKS = 4, MOST_FRAMES_TO_WAIT = 8 };
static const double REST_SECONDS = 0.02, NANOSECONDS = 1e9;
static const int STOP_SIGNALS[] = {SIGINT, SIGTERM};

/* Blocked signals stay pending, where stop_requested() finds them between frames. */
static void hold_stop_signals(void) {
    sigset_t held;
    sigemptyset(&held);
    for (int i = 0; i < COUNT_OF(STOP_SIGNALS); i++)
        sigaddset(&held, STOP_SIGNALS[i]);
    sigprocmask(SIG_BLOCK, &held, NULL);
}

static bool stop_requested(void) {
    sigset_t pending;
    sigpending(&pending);
    for (int i = 0; i < COUNT_OF(STOP_SIGNALS); i++)
        if (sigismember(&pending, STOP_SIGNALS[i]))
            return true;
    return false;
}

static double cpu_seconds(void) {
    return (double)clock() / CLOCKS_PER_SEC;
}

static void sleep_for(double seconds) {
    struct timespec span = {(time_t)seconds, (long)(fmod(seconds, 1) * NANOSECONDS)};
    nanosleep(&span, NULL);
}

void run_start(Run *run, const uint64_t *inputs) {
    FOR_EACH (signal, run->bench->design->signals)
        if ((*signal)->origin != FROM_DESIGN)
            bench_drive(run->bench, *signal, inputs[(*signal)->index]);
    hold_stop_signals();
    run_reset(run);
    run_start_timing(run);
}

void run_start_timing(Run *run) {
    run->started = run->next_due = progress_now();
    run->started_cpu = cpu_seconds();
}

static bool any_input_is_high(const Bench *bench) {
    FOR_EACH (signal, bench->design->signals)
        if (bench->driven[(*signal)->index])
            return true;
    return false;
}

void run_reset(Run *run) {
    Bench *bench = run->bench;
    int64_t settled_at = bench->clock + (any_input_is_high(bench) ? bench->settling_clocks : 0);
    do
        bench_reset(bench, RESET_CLOCKS);
    while (bench->clock < settled_at + RESET_CLOCKS && !bench->failed);
    bench_run_to_sample(bench);
    run->in_step = false;
}

/* Time that was lost is not made up for, so a slow spell is never followed by a fast one. */
void run_keep_pace(Run *run) {
    double now = progress_now();
    run->next_due = fmax(run->next_due + 1 / run->bench->design->refresh_hz, now);
    if (run->next_due > now)
        sleep_for(run->next_due - now);
}

void run_frame(Run *run) {
    Bench *bench = run->bench;
    int64_t limit = bench->clock + MOST_FRAMES_TO_WAIT * bench->frame_clocks;
    int seen = bench->frames_seen;
    if (run->in_step)
        bench_run(bench, bench->frame_clocks);
    run->in_step = true;
    while (bench->frames_seen == seen && !bench->failed) {
        bench_run(bench, 1);
        if (bench->clock > limit)
            bench->failed = !diag_error(bench->diag, NOWHERE, "no picture comes out of the design");
    }
    run->frames += !bench->failed;
}

void run_rest(Run *run) {
    double before = progress_now();
    sleep_for(REST_SECONDS);
    run->paused_for += progress_now() - before;
}

bool run_is_over(const Run *run) {
    return run->bench->failed || (run->most_frames && run->frames >= run->most_frames) ||
           stop_requested();
}

const char *run_summary(const Run *run) {
    double frames = (double)run->frames, moment = 1 / NANOSECONDS;
    double elapsed = progress_now() - run->started - run->paused_for;
    return text_format(run->bench->arena,
                       "%" PRId64 " frame%s at %.1f frames a second (%.1f a second of processor "
                       "time; the hardware shows %.1f)",
                       run->frames, run->frames == 1 ? "" : "s", frames / fmax(elapsed, moment),
                       frames / fmax(cpu_seconds() - run->started_cpu, moment),
                       run->bench->design->refresh_hz);
}
