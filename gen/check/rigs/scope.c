/* The model of a scope, clock for clock, and the samples, levels and holds that try it. */
#include "kinds/layers/scope/scope.h"

#include <math.h>

#include "check/rigs/press.h"
#include "check/spare.h"

enum { MOST_MORE_SWEEPS = 24, LEAD_IN_SAMPLES = 12, FEW = 4, LONGEST_FEED = 2 * SPARE_CLOCKS };

typedef struct {
    const Layer *layer;
    const Scope *scope;
    /* The sweep being taken, the last that a frame's end took over, and the one on the screen. */
    TraceShape taking[MAX_TRACES], whole[MAX_TRACES], shown[MAX_TRACES];
    int rows[MAX_TRACES]; /* of the last sample */
    int64_t turn;         /* valid samples since the last that was kept */
    int count;            /* of samples in `taking` */
    bool armed;
    uint64_t seed;
    int sweeps, given_up;
} Recorder;

static void clear(const Recorder *recorder, TraceShape *shapes) {
    for (int i = 0; i < recorder->scope->signals.count; i++)
        for (int x = 0; x < recorder->layer->place.size.width; x++)
            shapes[i].spans[x] = NO_SPAN;
}

static void copy(const Recorder *recorder, TraceShape *to, const TraceShape *from) {
    for (int i = 0; i < recorder->scope->signals.count; i++)
        memcpy(to[i].spans, from[i].spans,
               (size_t)recorder->layer->place.size.width * sizeof(RowSpan));
}

static void *open_recorder(Bench *bench, const void *owner) {
    const Layer *layer = owner;
    if (!bench->checking)
        return NULL;
    Recorder *recorder = NEW(bench->arena, Recorder);
    *recorder = (Recorder){layer, layer->settings, .seed = (uint64_t)layer->index};
    TraceShape *sets[] = {recorder->taking, recorder->whole, recorder->shown};
    for (int set = 0; set < COUNT_OF(sets); set++)
        for (int i = 0; i < recorder->scope->signals.count; i++)
            sets[set][i].spans = chart_empty_spans(bench->arena, layer->place.size.width);
    bench->scene.layer_states[layer->index] = recorder->shown;
    return recorder;
}

static double value_now(const Bench *bench, const Reading *reading) {
    return reading_value(reading, reading_code(reading, bench->now));
}

static double level_now(const Bench *bench, const Scope *scope) {
    const Level *level = &scope->trigger.level;
    return level->reading.use ? value_now(bench, &level->reading) : level->number;
}

static bool is_full(const Recorder *recorder) {
    return recorder->count == recorder->scope->chart.area.width;
}

static bool keeps_sample(const Bench *bench, Recorder *recorder) {
    const Scope *scope = recorder->scope;
    Amount every = scope->every;
    if (scope->valid && !bench_value(bench, scope->valid))
        return false;
    if (++recorder->turn <
        (every.signal ? (int64_t)bench_value(bench, every.signal) : every.number))
        return false;
    recorder->turn = 0;
    return true;
}

static bool triggers(const Bench *bench, Recorder *recorder) {
    const Scope *scope = recorder->scope;
    bool was_armed = recorder->armed,
         below = value_now(bench, &scope->readings[0]) < level_now(bench, scope);
    recorder->armed = below == (scope->trigger.edge == EDGE_RISING);
    return !scope->is_triggered || (was_armed && !recorder->armed);
}

static void add_column(const Bench *bench, Recorder *recorder) {
    const Scope *scope = recorder->scope;
    for (int i = 0; i < scope->signals.count; i++) {
        int row = row_scale_row(&scope->scales[i], reading_code(&scope->readings[i], bench->now));
        RowSpan *span = &recorder->taking[i].spans[scope->chart.area.x + recorder->count];
        *span = (RowSpan){row, row};
        if (recorder->count)
            chart_cover(span, recorder->rows[i]);
        recorder->rows[i] = row;
    }
    recorder->count++;
}

static void before_tick(Bench *bench, void *state) {
    Recorder *recorder = state;
    const Scope *scope = recorder->scope;
    if (bench->in_reset) {
        clear(recorder, recorder->whole);
        recorder->turn = recorder->count = 0;
        recorder->armed = false;
        return;
    }
    bool kept = keeps_sample(bench, recorder), starts = kept && triggers(bench, recorder);
    if (is_full(recorder)) {
        if (!bench->now[bench->design->frame->index])
            return;
        copy(recorder, recorder->whole, recorder->taking);
        recorder->count = 0;
        recorder->sweeps++;
    } else if (scope->hold && bench_value(bench, scope->hold)) {
        recorder->given_up += recorder->count > 0;
        recorder->count = 0;
    } else if (recorder->count ? kept : starts) {
        add_column(bench, recorder);
    }
}

static void sample(Bench *bench, void *state) {
    (void)bench;
    Recorder *recorder = state;
    copy(recorder, recorder->shown, recorder->whole);
}

static void drive_code(Bench *bench, const Reading *reading, double code) {
    code = fmin(fmax(code, (double)reading->least), (double)reading->most);
    bench_press(bench, reading->use, (uint64_t)((int64_t)code ^ reading->flip));
}

static double random_share(Recorder *recorder) {
    return ldexp(bench_random(&recorder->seed), -32);
}

/* Mostly within the range; else at one of its ends or just past, or any that the signal has. */
static double random_code(Recorder *recorder, const Reading *reading) {
    Range range = recorder->scope->chart.range.y;
    double low = floor(reading_place(reading, range.low)),
           high = floor(reading_place(reading, range.high));
    int way = bench_below(&recorder->seed, 8);
    if (way < 2)
        return (way ? high : low) - 1 + bench_below(&recorder->seed, 3);
    if (way == 2)
        low = (double)reading->least, high = (double)reading->most;
    return low + floor(random_share(recorder) * (high - low + 1));
}

/* The two codes on either side of the level, and now and then the next ones. */
static double code_near_level(const Bench *bench, Recorder *recorder, bool crossed) {
    const Scope *scope = recorder->scope;
    double at = ceil(reading_place(&scope->readings[0], level_now(bench, scope)));
    int further = bench_below(&recorder->seed, FEW) == 0;
    return crossed == (scope->trigger.edge == EDGE_RISING) ? at + further : at - 1 - further;
}

/* One clock, or as long as contacts take. `lead_in` keeps the first signal past the level, where
 * it must not start a sweep. */
static void feed_sample(Bench *bench, Recorder *recorder, bool lead_in) {
    const Scope *scope = recorder->scope;
    for (int i = scope->signals.count - 1; i >= 0; i--)
        drive_code(bench, &scope->readings[i], random_code(recorder, &scope->readings[i]));
    if (scope->is_triggered && !recorder->count)
        drive_code(bench, &scope->readings[0],
                   code_near_level(bench, recorder, lead_in || recorder->armed));
    bench_press(bench, scope->valid, bench_below(&recorder->seed, FEW) > 0);
    bench_settle(bench);
    bench_run(bench, 1);
}

/* Until the sweep has this many samples, or for as long as that should take. */
static void feed(Bench *bench, Recorder *recorder, int samples) {
    const Scope *scope = recorder->scope;
    int64_t every = scope->every.signal ? FEW : scope->every.number,
            clocks = 2 * (samples + LEAD_IN_SAMPLES) * every * (bench->settling_clocks + 1) +
                     bench->frame_clocks,
            end = bench->clock + (clocks < LONGEST_FEED ? clocks : LONGEST_FEED);
    for (int i = 0; recorder->count < samples && bench->clock < end && !bench->failed; i++)
        feed_sample(bench, recorder, i < LEAD_IN_SAMPLES);
    bench_press(bench, scope->valid, 0);
}

static void set_hold(Bench *bench, const Scope *scope, bool held) {
    if (bench_press(bench, scope->hold, held))
        bench_settle(bench);
}

/* A new level and pace. It returns as the scope is ready for a sweep, just after a frame. */
static void set_controls(Bench *bench, Recorder *recorder) {
    const Scope *scope = recorder->scope;
    const Reading *level = &scope->trigger.level.reading;
    Range range = scope->chart.range.y;
    if (level->use)
        drive_code(bench, level,
                   reading_place(level, range.low + (range.high - range.low) *
                                                        (1 + 6 * random_share(recorder)) / 8));
    bench_press(bench, scope->every.signal, (uint64_t)bench_below(&recorder->seed, FEW));
    set_hold(bench, scope, false);
    bench_settle(bench);
    for (int64_t left = 2 * bench->frame_clocks; left && is_full(recorder); left--)
        bench_run(bench, 1);
}

static void take_sweep(Bench *bench, Recorder *recorder) {
    feed(bench, recorder, recorder->scope->chart.area.width);
    bench_look(bench);
}

static bool can_drive(const SignalUse *use) {
    return use && use_follows_inputs(use);
}

static bool can_feed(const Scope *scope) {
    FOR_EACH (use, scope->signals)
        if (can_drive(*use))
            return true;
    return can_drive(scope->valid);
}

/* Something to compare while the other inputs are varied. */
static void prime(Bench *bench, void *state) {
    if (!can_feed(((const Recorder *)state)->scope))
        return;
    bench_reveal(bench, ((const Recorder *)state)->layer);
    set_controls(bench, state);
    take_sweep(bench, state);
}

/* A hold cuts one sweep short at this many samples, and lasts through what would be the next. */
static void try_hold(Bench *bench, Recorder *recorder, int samples) {
    const Scope *scope = recorder->scope;
    int width = scope->chart.area.width;
    set_controls(bench, recorder);
    feed(bench, recorder, samples);
    /* The sample that comes with the hold must not count. */
    bench_press(bench, scope->every.signal, 1);
    bench_press(bench, scope->valid, 1);
    set_hold(bench, scope, true);
    bench_run(bench, 1);
    for (int i = spare_runs(bench, bench->settling_clocks + 1, 2 * FEW * width); i > 0; i--)
        feed_sample(bench, recorder, false);
    bench_look(bench);
    set_hold(bench, scope, false);
    take_sweep(bench, recorder);
}

static void exercise(Bench *bench, void *state) {
    Recorder *recorder = state;
    const Scope *scope = recorder->scope;
    int width = scope->chart.area.width;
    bench_reveal(bench, recorder->layer);
    if (can_drive(scope->valid)) {
        /* Half a sweep must not show, however long it stands. */
        set_controls(bench, recorder);
        feed(bench, recorder, width / 2);
        bench_look(bench);
    }
    if (can_drive(scope->hold))
        try_hold(bench, recorder, width / 2);
    else
        take_sweep(bench, recorder);
    /* Sweeps that end anywhere in a frame, and some that a reset or a hold cuts short. */
    int64_t clocks = 3 * bench->frame_clocks + width * bench->settling_clocks;
    for (int i = spare_runs(bench, clocks * bench->design->layers.count, MOST_MORE_SWEEPS); i > 0;
         i--) {
        set_controls(bench, recorder);
        bench_run(bench, bench_random(&recorder->seed) % bench->frame_clocks);
        if (i % FEW == 0) {
            feed(bench, recorder, width / 2);
            bench_reset(bench, 1);
        }
        if (i % FEW == 1 && can_drive(scope->hold))
            try_hold(bench, recorder, width - 1);
        else
            take_sweep(bench, recorder);
    }
}

static void close_recorder(Bench *bench, void *state) {
    const Recorder *recorder = state;
    const char *name = recorder->layer->name;
    if (!recorder->sweeps)
        bench_remark(bench, "'%s' never finished a sweep, so no trace of it was compared", name);
    else if (recorder->scope->hold)
        bench_remark(bench, "followed '%s' through %d sweeps, and %d that a hold cut short", name,
                     recorder->sweeps, recorder->given_up);
    else
        bench_remark(bench, "followed '%s' through %d sweeps", name, recorder->sweeps);
}

const RigKind scope_rig = {.open = open_recorder,
                           .close = close_recorder,
                           .before_tick = before_tick,
                           .sample = sample,
                           .prime = prime,
                           .exercise = exercise};
