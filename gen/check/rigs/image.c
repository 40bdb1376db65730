/* Counts the frames of an animation, and crowds an image's copies on to one line. */
#include "kinds/layers/image/image.h"

#include "check/settings.h"
#include "check/spare.h"
#include "check/steer.h"

enum { MOST_FRAMES = 4096, MOST_CROWDS = 12, LEAST_CROWDS = 2 };

typedef struct {
    const ImageSettings *image;
    int64_t elapsed, longest; /* in whole frames since a reset */
} Watcher;

/* A monitor's first frame comes before the first sampling, and a stream's after it. */
static void reset(Bench *bench, void *state) {
    ((Watcher *)state)->elapsed = bench->design->output_kind->waits ? -1 : 0;
}

static void *open_watcher(Bench *bench, const void *owner) {
    const Layer *layer = owner;
    const ImageSettings *image = layer->settings;
    if (!bench->checking || (!image->animate && !image->copies.count))
        return NULL;
    Watcher *watcher = NEW(bench->arena, Watcher);
    watcher->image = image;
    reset(bench, watcher);
    bench->scene.layer_states[layer->index] = &watcher->elapsed;
    return watcher;
}

static void sample(Bench *bench, void *state) {
    Watcher *watcher = state;
    watcher->elapsed += !bench->in_reset;
    if (watcher->elapsed > watcher->longest)
        watcher->longest = watcher->elapsed;
}

/* Every copy that inputs can move goes to `top`, so that the painter has the most to do. Side by
 * side, none of them hides another; else they fall at random. */
static bool crowd(Bench *bench, const ImageSettings *image, bool side_by_side, uint64_t *seed) {
    const Design *design = bench->design;
    Setting setting = setting_in_view(design, seed);
    int top = bench_below(seed, design->screen.height), nth = 0;
    bool moved = false;
    FOR_EACH (copy, image->copies) {
        Placement place = (*copy)->layer.place;
        int left = nth++ * design->screen.width / image->copies.count;
        if (side_by_side && place.x.signal && left >= place.x.number)
            steer(design, setting, place.x.signal, (uint64_t)(left - place.x.number));
        if (place.y.signal && use_follows_inputs(place.y.signal) && top >= place.y.number)
            moved |= steer(design, setting, place.y.signal, (uint64_t)(top - place.y.number));
    }
    if (moved) {
        setting_drive(bench, setting);
        bench_look(bench);
    }
    return moved;
}

static void watch_a_round(Bench *bench, const Watcher *watcher) {
    const ImageSettings *image = watcher->image;
    int64_t round = (int64_t)image->animate * image->frames;
    uint64_t seed = 7;
    int looks = spare_runs(bench, bench->frame_clocks, MOST_FRAMES);
    if (looks && watcher->longest <= round)
        setting_drive(bench, setting_in_view(bench->design, &seed));
    while (looks-- && watcher->longest <= round && !bench->failed)
        bench_run_to_sample(bench);
    if (watcher->longest > round)
        bench_remark(bench, "watched an animation go round its %d frames", image->frames);
    else
        bench_remark(bench, "watched %d of an animation's %d frames; a round takes too long",
                     (int)((watcher->longest - 1) / image->animate) + 1, image->frames);
}

static void exercise(Bench *bench, void *state) {
    const Watcher *watcher = state;
    const ImageSettings *image = watcher->image;
    uint64_t seed = 11;
    int tries = max_int(spare_runs(bench, 2 * bench->frame_clocks, MOST_CROWDS), LEAST_CROWDS);
    int crowds = 0;
    for (int i = 0; i < tries && image->copies.count; i++)
        crowds += crowd(bench, image, i % 2 == 0, &seed);
    if (crowds)
        bench_remark(bench, "crowded the copies on to one line %d time%s", crowds,
                     crowds > 1 ? "s" : "");
    if (image->animate && image->frames > 1)
        watch_a_round(bench, watcher);
}

const RigKind image_rig = {
    .open = open_watcher, .reset = reset, .sample = sample, .exercise = exercise};
