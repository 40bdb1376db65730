#include "check/scenario.h"

#include "check/settings.h"
#include "check/spare.h"

enum { MOST_RESETS = 48, MOST_FRAMES_A_RESET = 4 };

/* Inputs change while a picture is being shown, which must not disturb it. That picture is the
 * last setting's, so each costs one frame. */
static void try_settings(Bench *bench, Settings settings, int *steps) {
    FOR_EACH (setting, settings.list) {
        progress_draw(&bench->progress, ++*steps);
        bench_run(bench, bench->frame_clocks / 2);
        setting_drive(bench, *setting);
        bench_settle(bench);
        bench_run_to_sample(bench);
    }
    if (!settings.list.count)
        return;
    bench_look(bench);
    bench_remark(bench, "drove the inputs through %d settings, with every condition on and off",
                 settings.list.count);
    if (settings.needed)
        bench_remark(bench, "tried %d of the %d values at the inputs' main boundaries",
                     settings.needed - settings.missed, settings.needed);
}

/* In clocks after signals are sampled. Resets take turns: anywhere; soon after, as a frame's work
 * starts; just before the next sampling; and just before `frame`, a line earlier. */
static int64_t reset_point(const Bench *bench, int turn, uint64_t *seed) {
    int64_t frame = bench->frame_clocks, line = frame / axis_total(bench->design->timing.v);
    int64_t nth = turn / 4;
    const int64_t points[] = {bench_random(seed) % frame, nth + nth * nth * nth / 16,
                              frame - 1 - nth, frame - line - 1 - nth};
    return points[turn % COUNT_OF(points)];
}

/* One clock is too short for state that is not cleared to drain away. */
static void try_resets(Bench *bench) {
    int count = spare_runs(
        bench, 2 * MOST_FRAMES_A_RESET * bench->frame_clocks + bench->settling_clocks, MOST_RESETS);
    uint64_t seed = 3;
    for (int i = 0; i < count; i++) {
        setting_drive(bench, setting_in_view(bench->design, &seed));
        bench_settle(bench);
        bench_run(bench, bench_random(&seed) % MOST_FRAMES_A_RESET * bench->frame_clocks);
        bench_run_to_sample(bench);
        bench_run(bench, reset_point(bench, i, &seed));
        bench_reset(bench, 1);
        bench_look(bench);
    }
    if (!count)
        return;
    setting_drive(bench, NEW_ARRAY(bench->arena, uint64_t, bench->design->signals.count));
    bench_look(bench);
    bench_remark(bench, "reset it for one clock at %d point%s of a frame", count,
                 count > 1 ? "s" : "");
}

void scenario_run(Bench *bench) {
    Settings settings = settings_choose(bench);
    int steps = 0;
    bench->progress = progress_start(
        text_format(bench->arena, "simulating the %s", language_title(bench->request.language)),
        2 + settings.list.count + bench->rigs.count);
    /* From power-up with no reset, then after a reset in the middle of a picture. */
    bench_look(bench);
    progress_draw(&bench->progress, ++steps);
    bench_run(bench, bench->frame_clocks / 2 + 37);
    bench_reset(bench, 3);
    bench_look(bench);
    FOR_EACH (rig, bench->rigs)
        if (rig->kind->prime && !bench->failed)
            rig->kind->prime(bench, rig->state);
    try_settings(bench, settings, &steps);
    try_resets(bench);
    FOR_EACH (rig, bench->rigs) {
        progress_draw(&bench->progress, ++steps);
        if (rig->kind->exercise && !bench->failed)
            rig->kind->exercise(bench, rig->state);
    }
}
