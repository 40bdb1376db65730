/* Takes the output stream, at once in some frames and haltingly in others, and holds it to the
 * protocol and to its pace. */
#include <inttypes.h>

#include "check/rigs/axis/wire.h"

/* Clocks that a frame may lose where the raster looks for its sources' first words. */
enum { START_CLOCKS = 2 };

typedef struct {
    uint32_t data;
    bool first, last;
} Word;

typedef struct {
    const AxisOutput *output;
    AxisPins pins;
    Pin sample;
    int x, y;
    bool open;    /* signals have been sampled for a frame that is not yet whole */
    bool waiting; /* `offered` was not taken */
    Word offered;
    bool halting;
    int64_t sampled_at;
    int frames_since_reset; /* the first has a line more */
    int paced_frames;
    uint64_t seed;
} Sink;

static void restart(Bench *bench, void *state) {
    (void)bench;
    Sink *sink = state;
    sink->x = sink->y = 0;
    sink->open = sink->waiting = false;
    sink->frames_since_reset = 0;
}

static void *open_sink(Bench *bench, const void *owner) {
    const Timing *timing = &bench->design->timing;
    Sink *sink = NEW(bench->arena, Sink);
    sink->output = ((const Part *)owner)->settings;
    sink->pins = axis_pins(bench, AXIS_OUTPUT_NAME);
    const AxisNets *nets = plan_find_record(bench->plan, sink->output);
    sink->sample = bench_pin(bench, nets->sample->name);
    pin_set(sink->pins.tready, 1);
    restart(bench, sink);
    bench->frame_clocks = (int64_t)axis_total(timing->h) * axis_total(timing->v) + START_CLOCKS;
    return sink;
}

static void take(Bench *bench, Sink *sink, Word word) {
    ColorDepth depth = bench->design->depth;
    Size size = sink->output->size;
    bool first = !sink->x && !sink->y, last = sink->x == size.width - 1;
    if (!sink->open)
        bench_fail(bench, "a word comes out between frames");
    if (word.first != first || word.last != last)
        bench_fail(bench, "pixel (%d, %d) has tuser %d and tlast %d, but should have %d and %d",
                   sink->x, sink->y, word.first, word.last, first, last);
    if (word.data >> depth_bits(depth))
        bench_fail(bench, "the spare bits of out_tdata are not 0");
    *image_at(bench->seen, sink->x, sink->y) =
        color_fetch(axis_word_from_wire(word.data, depth, sink->output->order), depth);
    sink->x = last ? 0 : sink->x + 1;
    sink->y += last;
    if (sink->y < size.height)
        return;
    sink->y = 0;
    sink->open = false;
    bench_frame_seen(bench);
}

static void before_tick(Bench *bench, void *state) {
    Sink *sink = state;
    if (bench->in_reset)
        return;
    bool valid = pin_get(sink->pins.tvalid), ready = pin_get(sink->pins.tready);
    Word word = {(uint32_t)pin_get(sink->pins.tdata), pin_get(sink->pins.tuser),
                 pin_get(sink->pins.tlast)};
    if (sink->waiting && (!valid || word.data != sink->offered.data ||
                          word.first != sink->offered.first || word.last != sink->offered.last))
        bench_fail(bench, "pixel (%d, %d) was withdrawn before it was taken", sink->x, sink->y);
    sink->offered = word;
    sink->waiting = valid && !ready;
    if (valid && ready)
        take(bench, sink, word);
}

static void start_frame(Bench *bench, Sink *sink) {
    int64_t clocks = bench->clock - sink->sampled_at;
    if (sink->open)
        bench_fail(bench, "a frame ends at pixel (%d, %d)", sink->x, sink->y);
    if (sink->frames_since_reset++ > 1 && !sink->halting && !axis_source_has_paused(bench)) {
        sink->paced_frames++;
        if (clocks > bench->frame_clocks)
            bench_fail(bench,
                       "with nothing to wait for, a frame takes %" PRId64
                       " clocks, and not %" PRId64,
                       clocks, bench->frame_clocks);
    }
    sink->sampled_at = bench->clock;
    sink->open = true;
    sink->halting = bench->checking && bench->samples % 4 < 2;
    bench_sample_next(bench);
}

static void tick(Bench *bench, void *state) {
    Sink *sink = state;
    if (bench->in_reset && pin_get(sink->pins.tvalid))
        bench_fail(bench, "out_tvalid is high during a reset");
    if (pin_get(sink->sample))
        start_frame(bench, sink);
    bool stalled = !pin_get(sink->pins.tready);
    pin_set(sink->pins.tready, !(sink->halting && axis_stalls(&sink->seed, stalled)));
}

static void exercise(Bench *bench, void *state) {
    enum { MOST_FRAMES = 8 };
    const Sink *sink = state;
    for (int i = 0; i < MOST_FRAMES && !sink->paced_frames; i++)
        bench_look(bench);
    if (!sink->paced_frames)
        bench_fail(bench, "no frame went through at full pace");
    bench_remark(bench, "took the stream both haltingly and at a pixel a clock");
}

const RigKind axis_sink_rig = {.open = open_sink,
                               .reset = restart,
                               .before_tick = before_tick,
                               .tick = tick,
                               .exercise = exercise};
