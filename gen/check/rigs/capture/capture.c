/* What is played into a capture layer: its picture, each mode at both ends of the drift, broken
 * cables, and modes that are not its own. */
#include <math.h>

#include "check/rigs/capture/rig.h"
#include "check/spare.h"

typedef enum { CUT_CABLE, CUT_VSYNC, CUT_HSYNC, CUTS } Cut;

/* The cable goes in at any point of a frame. */
static void plug_in(Bench *bench, CaptureRig *rig, VgaSource source, bool should_lock,
                    const char *playing) {
    source.line = (int)(bench_random(&rig->seed) % (uint32_t)axis_total(source.timing.v));
    source.clock = fmod(bench_random(&rig->seed) / 256.0, source.line_clocks);
    source.plugged_in = true;
    rig->source = source;
    capture_rig_expect(bench, rig, should_lock, playing);
}

/* Runs until a whole picture has been stored and checked. */
static void run_to_picture(Bench *bench, CaptureRig *rig) {
    int64_t limit = rig->deadline + rig_frame_clocks(rig);
    while (!rig->pictures && !bench->failed && bench->clock < limit)
        bench_run(bench, 1);
    if (!rig->pictures)
        bench_fail(bench, "no whole picture was captured in %d frames of %s", LOCK_FRAMES + 1,
                   rig->playing);
}

static void cut(Bench *bench, CaptureRig *rig, Cut what) {
    static const char *const names[CUTS] = {"the cable pulled", "vsync lost", "hsync lost"};
    rig->source.h_is_cut = what == CUT_HSYNC;
    rig->source.v_is_cut = what == CUT_VSYNC;
    rig->source.plugged_in = what != CUT_CABLE;
    capture_rig_expect(bench, rig, false, names[what]);
    while (rig->is_locked && !bench->failed)
        bench_run(bench, 1);
    /* No trace of this source is left for the next. */
    rig->source.plugged_in = false;
    bench_run(bench, 4 * (int64_t)rig->capture->longest_line);
}

static void play_picture(Bench *bench, CaptureRig *rig, double line_clocks) {
    const Timing *timing = &rig->capture->input.items->timing;
    VgaSource source = {*timing, line_clocks,
                        .samples = capture_samples(bench->arena, rig->capture, timing)};
    plug_in(bench, rig, source, true, timing->name);
}

static void *open_rig(Bench *bench, const void *owner) {
    CaptureRig *rig = capture_rig_open(bench, owner);
    if (!bench->checking) {
        play_picture(bench, rig, rig->source.line_clocks);
        /* Just before vsync, for the quickest lock. */
        rig->source.line = axis_total(rig->source.timing.v) - 3;
    }
    return rig;
}

static void toggle_cable(Bench *bench, void *state) {
    (void)bench;
    CaptureRig *rig = state;
    rig->source.plugged_in = !rig->source.plugged_in;
}

/* With a whole number of samples in a line, every frame stores the same, so the screen stands still
 * and can be compared. A very short line may have no such length within the drift. */
static void prime(Bench *bench, void *state) {
    CaptureRig *rig = state;
    const InputMode *mode = rig->capture->input.items;
    int divisor = rig->capture->divisor;
    double samples = round(mode->line_clocks / divisor);
    samples += mode->line_clocks / (samples * divisor) > mode->top_speed;
    bool stands_still = fabs(mode->line_clocks / (samples * divisor) - 1) <= CAPTURE_DRIFT;
    play_picture(bench, rig, stands_still ? samples * divisor : mode->line_clocks);
    run_to_picture(bench, rig);
    if (!stands_still)
        cut(bench, rig, CUT_CABLE);
    bench_look(bench);
}

static void play_drifting(Bench *bench, CaptureRig *rig, const InputMode *mode, bool fast) {
    Arena *scratch = arena_new();
    double speed = fast ? fmin(1 + CAPTURE_DRIFT, mode->top_speed) : 1 - CAPTURE_DRIFT;
    VgaSource source = {mode->timing, mode->line_clocks / speed,
                        .samples = source_noise(scratch, rig->capture, &mode->timing, &rig->seed)};
    source.timing.h.positive ^= !fast && !mode->needs_h_polarity;
    source.timing.v.positive ^= !fast && !mode->needs_v_polarity;
    plug_in(bench, rig, source, true,
            text_format(bench->arena, "%s, %s", mode->timing.name,
                        fast ? "fast" : "slow and with its syncs inverted"));
    run_to_picture(bench, rig);
    /* In the middle of the next picture. */
    bench_run(bench, rig_frame_clocks(rig) / 2);
    cut(bench, rig, fast ? CUT_VSYNC : CUT_HSYNC);
    rig->source.samples = NULL;
    arena_free(scratch);
}

/* The first mode with its lines a little longer or shorter, or with more or fewer of them, until
 * it is none of the listed ones. False if there is no such mode. */
static bool find_stranger(const Capture *capture, int clocks, int lines, VgaSource *source) {
    const InputMode *mode = capture->input.items;
    *source = (VgaSource){.timing = mode->timing, .line_clocks = mode->line_clocks};
    Axis *v = &source->timing.v;
    while (capture_might_lock(capture, source->line_clocks, axis_total(*v))) {
        source->line_clocks += clocks;
        v->active += lines;
        if (v->active < 1 || source->line_clocks < mode->line_clocks / 2)
            return false;
    }
    return true;
}

/* The cable goes in at the start of line `first_line`, or anywhere if that is negative. */
static void play_stranger(Bench *bench, CaptureRig *rig, int clocks, int lines, int first_line) {
    VgaSource source;
    if (!find_stranger(rig->capture, clocks, lines, &source))
        return;
    plug_in(bench, rig, source, false,
            text_format(bench->arena, "a source of %d lines of %.1f clocks, which is not listed",
                        axis_total(source.timing.v), source.line_clocks));
    if (first_line >= 0) {
        rig->source.line = first_line % axis_total(source.timing.v);
        rig->source.clock = 0;
    }
    bench_run(bench, rig->deadline - bench->clock);
    /* Later in the frame, the cut itself could end one of a listed length. */
    while (rig->source.line != 1 && !bench->failed)
        bench_run(bench, 1);
    cut(bench, rig, CUT_CABLE);
}

/* Plugged in early in a frame, a source with more lines shows a first frame of a listed length. */
static void play_strangers(Bench *bench, CaptureRig *rig) {
    enum { MOST_FIRST_LINES = 8 };
    play_stranger(bench, rig, 1, 0, -1);
    play_stranger(bench, rig, 0, 1, -1);
    int spare = spare_runs(bench, (LOCK_FRAMES + 1) * rig_frame_clocks(rig), MOST_FIRST_LINES);
    if (!spare)
        return;
    play_stranger(bench, rig, -1, 0, -1);
    play_stranger(bench, rig, 0, -1, -1);
    for (int line = 0; line < spare; line++)
        play_stranger(bench, rig, 0, 1, line);
}

static void exercise(Bench *bench, void *state) {
    CaptureRig *rig = state;
    if (rig->should_lock) {
        bench_reset(bench, 2);
        run_to_picture(bench, rig);
        bench_look(bench);
        cut(bench, rig, CUT_CABLE);
    }
    FOR_EACH (mode, rig->capture->input) {
        play_drifting(bench, rig, mode, true);
        play_drifting(bench, rig, mode, false);
        bench_look(bench);
    }
    play_strangers(bench, rig);
    bench_remark(bench,
                 "captured %d mode%s fast and slow, lost each sync and the cable, and ignored "
                 "other modes",
                 rig->capture->input.count, rig->capture->input.count > 1 ? "s" : "");
}

const RigKind capture_rig = {.open = open_rig,
                             .tick = capture_rig_tick,
                             .reset = capture_rig_reset,
                             .prime = prime,
                             .exercise = exercise,
                             .key = "f6",
                             .key_help = "pull or plug the cable",
                             .press = toggle_cable};
