#include "play/run.h"

#include <inttypes.h>
#include <math.h>
#include <time.h>

#include "os/os.h"

enum { RESET_CLOCKS = 4, MOST_FRAMES_TO_WAIT = 8 };
/* A frame may end this much before the bench expects, as a stream's does. */
enum { EARLY_CLOCKS = 64 };
static const double REST_SECONDS = 0.02, NANOSECONDS = 1e9;

static double cpu_seconds(void) {
    return (double)clock() / CLOCKS_PER_SEC;
}

void run_start(Run *run) {
    schedule_start(&run->schedule, run->bench);
    os_defer_stop();
    run_reset(run);
    run_start_timing(run);
}

void run_start_timing(Run *run) {
    run->started = run->next_due = os_now();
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
    schedule_resume(&run->schedule, bench, run->frames + 1);
    run->in_step = false;
}

/* Time that was lost is not made up for, so a slow spell is never followed by a fast one. */
void run_keep_pace(Run *run) {
    double now = os_now();
    run->next_due = fmax(run->next_due + 1 / run->bench->design->refresh_hz, now);
    if (run->next_due > now)
        os_sleep(run->next_due - now);
}

void run_frame(Run *run) {
    Bench *bench = run->bench;
    int64_t limit = bench->clock + MOST_FRAMES_TO_WAIT * bench->frame_clocks;
    int seen = bench->frames_seen;
    if (run->in_step)
        bench_run(bench, bench->frame_clocks - EARLY_CLOCKS);
    run->in_step = true;
    while (bench->frames_seen == seen && !bench->failed) {
        bench_run(bench, 1);
        if (bench->clock > limit)
            bench->failed = !diag_error(bench->diag, NOWHERE, "no picture comes out of the design");
    }
    if (bench->failed)
        return;
    run->frames++;
    bench->failed = !film_save(&run->film, bench->diag, run->frames, bench->seen);
}

void run_rest(Run *run) {
    double before = os_now();
    os_sleep(REST_SECONDS);
    run->paused_for += os_now() - before;
}

bool run_is_over(const Run *run) {
    return run->bench->failed || (run->most_frames && run->frames >= run->most_frames) ||
           os_stop_is_requested();
}

const char *run_summary(const Run *run) {
    double frames = (double)run->frames, moment = 1 / NANOSECONDS;
    double elapsed = os_now() - run->started - run->paused_for;
    return text_format(run->bench->arena,
                       "%" PRId64 " frame%s at %.1f frames a second (%.1f a second of processor "
                       "time; the hardware shows %.1f)",
                       run->frames, run->frames == 1 ? "" : "s", frames / fmax(elapsed, moment),
                       frames / fmax(cpu_seconds() - run->started_cpu, moment),
                       run->bench->design->refresh_hz);
}
