/* Holds an entry of `outputs` to its signal in every clock, and takes it through many values. */
#include "kinds/parts/output_port.h"

#include <inttypes.h>

#include "check/rigs/press.h"
#include "check/settings.h"
#include "check/spare.h"

enum { LEAST_SETTINGS = 2, MOST_SETTINGS = 96 };

typedef struct {
    const char *name;
    const SignalUse *signal;
    Pin pin;
    bool is_stale; /* an input has changed since the last edge */
    bool has_changed;
    uint64_t first;
} Watcher;

static void *open_watcher(Bench *bench, const void *owner) {
    const Part *part = owner;
    if (!bench->checking)
        return NULL;
    Watcher *watcher = NEW(bench->arena, Watcher);
    *watcher = (Watcher){.name = part->name,
                         .signal = ((const OutputPort *)part->settings)->signal,
                         .pin = bench_pin(bench, part->name),
                         .is_stale = true};
    watcher->first = bench_value(bench, watcher->signal);
    return watcher;
}

static void inputs_changed(Bench *bench, void *state) {
    (void)bench;
    ((Watcher *)state)->is_stale = true;
}

static void before_tick(Bench *bench, void *state) {
    Watcher *watcher = state;
    if (watcher->is_stale)
        bench->failed |= !simulator_settle(bench->simulator);
    watcher->is_stale = false;
    uint64_t wanted = bench_value(bench, watcher->signal);
    watcher->has_changed |= wanted != watcher->first;
    if (pin_get(watcher->pin) != wanted)
        bench_fail(bench, "the output '%s' is %" PRIu64 ", but %s is %" PRIu64, watcher->name,
                   pin_get(watcher->pin), watcher->signal->text, wanted);
}

/* These need no frame, so there is time for far more than the picture gets. */
static void exercise(Bench *bench, void *state) {
    const SignalUse *signal = ((const Watcher *)state)->signal;
    if (!use_follows_inputs(signal))
        return;
    int64_t clocks = (2 * bench->settling_clocks + 2) * bench->design->parts.count;
    uint64_t seed = (uint64_t)bench->clock;
    for (int i = max_int(spare_runs(bench, clocks, MOST_SETTINGS), LEAST_SETTINGS); i > 0; i--) {
        setting_drive(bench, setting_at_random(bench->design, &seed));
        bench_settle(bench);
        bench_run(bench, 1);
        bench_press(bench, signal, bench_random(&seed) << 1 | (uint64_t)i % 2);
        bench_settle(bench);
        bench_run(bench, 1);
    }
}

static void close_watcher(Bench *bench, void *state) {
    const Watcher *watcher = state;
    if (!watcher->has_changed && !bounds_is_single(signal_range(watcher->signal)))
        bench_remark(bench, "the output '%s' was right, but never changed", watcher->name);
}

const RigKind output_port_rig = {.open = open_watcher,
                                 .close = close_watcher,
                                 .inputs_changed = inputs_changed,
                                 .before_tick = before_tick,
                                 .exercise = exercise};
