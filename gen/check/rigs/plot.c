/* The model of a live plot: draws each batch of the solver's model, for the frame to come. */
#include "kinds/layers/plot/plot.h"
#include "base/numbers.h"
#include "check/rigs/oscillator.h"

/* Of one trace. */
typedef struct {
    const Plot *plot;
    const Quantity *y;
    const Batch *batch;
    TraceShape *trace;
    int count; /* points into the duration */
    Point before;
    bool joined, visible, full;
    int64_t wiped_from; /* the edge at which the last wipe began, or -1 for a reset's */
} Recorder;

typedef struct {
    int count;
    Recorder items[MAX_TRACES];
    TraceShape shapes[MAX_TRACES];
} Recorders;

static void clear(Recorder *recorder) {
    const Plot *plot = recorder->plot;
    Bitmap portrait = recorder->trace->portrait;
    if (portrait.bits)
        memset(portrait.bits, 0, (size_t)portrait.width * (size_t)portrait.height);
    for (int x = 0; recorder->trace->spans && x < plot->chart.area.width; x++)
        recorder->trace->spans[plot->chart.area.x + x] = NO_SPAN;
    recorder->joined = recorder->visible = recorder->full = false;
}

static void restart(Bench *bench, void *state) {
    (void)bench;
    FOR_EACH (recorder, *(Recorders *)state) {
        clear(recorder);
        recorder->count = 0;
        recorder->wiped_from = -1;
    }
}

static void *open_recorder(Bench *bench, const void *owner) {
    const Layer *layer = owner;
    const Plot *plot = layer->settings;
    const void *solver = plot->live ? bench_rig(bench, plot->part) : NULL;
    if (!solver)
        return NULL;
    Recorders *all = NEW(bench->arena, Recorders);
    all->count = plot->y.count;
    for (int i = 0; i < all->count; i++) {
        all->items[i] = (Recorder){plot, &plot->y.items[i], oscillator_batch(solver),
                                   &all->shapes[i], .wiped_from = -1};
        if (plot->x.name)
            all->shapes[i].portrait = bitmap_new(bench->arena, layer->place.size);
        else
            all->shapes[i].spans = chart_empty_spans(bench->arena, layer->place.size.width);
    }
    bench->scene.layer_states[layer->index] = all->shapes;
    return all;
}

/* A point falls in one column, and is held through any that come before the next point's. */
static void sweep(Recorder *recorder, int row) {
    const Plot *plot = recorder->plot;
    if (!recorder->count) {
        clear(recorder);
        recorder->before.y = row;
    }
    int first = (int)((int64_t)recorder->count * plot->chart.area.width / plot->sample_count),
        next = (int)((int64_t)(recorder->count + 1) * plot->chart.area.width / plot->sample_count);
    RowSpan *spans = recorder->trace->spans + plot->chart.area.x;
    chart_cover(&spans[first], recorder->before.y);
    for (int x = first; x < max_int(next, first + 1); x++)
        chart_cover(&spans[x], row);
    recorder->before.y = row;
}

static void draw_point(Recorder *recorder, Point point) {
    const Plot *plot = recorder->plot;
    if (!recorder->visible || recorder->full)
        return;
    point = (Point){plot->chart.area.x + point.x, plot->chart.area.y + point.y};
    bitmap_line(recorder->trace->portrait, point, recorder->joined ? recorder->before : point,
                plot_reach(plot));
    recorder->before = point;
    recorder->joined = true;
    recorder->full = recorder->count == plot->sample_count - 1;
}

/* A wipe takes a clock for each pixel, and the portrait is hidden until the batch after that. */
static void prepare_canvas(const Bench *bench, Recorder *recorder) {
    Rect area = recorder->plot->chart.area;
    int64_t edge = bench->clock + 1;
    if (recorder->full) {
        clear(recorder);
        recorder->wiped_from = edge;
    }
    int64_t began = recorder->wiped_from < 0 ? bench->started_at : recorder->wiped_from;
    recorder->visible = edge > began + (int64_t)area.width * area.height;
}

static void record_batch(const Bench *bench, Recorder *recorder) {
    const Plot *plot = recorder->plot;
    if (plot->x.name)
        prepare_canvas(bench, recorder);
    const int64_t *results = recorder->batch->results;
    for (int i = 0; i < recorder->batch->count;
         i++, results += plot->live->program->operations.count) {
        int row = (int)results[recorder->y->in_pixels->place];
        if (plot->x.name)
            draw_point(recorder, (Point){(int)results[plot->x.in_pixels->place], row});
        else
            sweep(recorder, row);
        recorder->count = (recorder->count + 1) % plot->sample_count;
    }
}

static void before_tick(Bench *bench, void *state) {
    FOR_EACH (recorder, *(Recorders *)state)
        if (recorder->batch->launched)
            record_batch(bench, recorder);
}

const RigKind plot_rig = {.open = open_recorder, .before_tick = before_tick, .reset = restart};
