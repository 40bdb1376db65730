/* Sends a stream layer its pictures: the played one in `sim`, and in `check` noise, with pauses,
 * and with frames that are damaged in each way. */
#include "check/rigs/axis/wire.h"

typedef enum { WHOLE, NO_START, SHORT_FRAME, LONG_FRAME, SHORT_LINE, LONG_LINE, DAMAGES } Damage;

enum { ENDLESS = -1, MOST_CLOCKS_A_WORD = 64 };

typedef struct {
    const Layer *layer;
    const AxisLayer *stream;
    AxisPins pins;
    Size size;
    /* Frames of words: in hand, the last whose first word was taken, and the model's. */
    uint32_t *sending, *started, *shown;
    bool started_damaged;
    Damage damage, next_damage;
    int frames_left; /* to start */
    bool busy, taken, halting, has_paused;
    int x, y;
    int unshown; /* frames whose first word was taken, and that the raster has not started */
    uint64_t seed;
} Sender;

static int area_of(const Sender *source) {
    return source->size.width * source->size.height;
}

static void copy_frame(const Sender *source, uint32_t *to, const uint32_t *from) {
    memcpy(to, from, (size_t)area_of(source) * sizeof *to);
}

static int row_length(const Sender *source) {
    int width = source->size.width;
    if (source->y != source->size.height / 2)
        return width;
    return source->damage == SHORT_LINE  ? width / 2 + 1
           : source->damage == LONG_LINE ? width + 3
                                         : width;
}

static int row_count(const Sender *source) {
    int height = source->size.height;
    return source->damage == SHORT_FRAME  ? height / 2 + 1
           : source->damage == LONG_FRAME ? height + 2
                                          : height;
}

static void start_frame(Bench *bench, Sender *source) {
    source->frames_left -= source->frames_left > 0;
    source->busy = true;
    source->damage = source->next_damage;
    source->next_damage = WHOLE;
    source->x = 0;
    source->y = source->damage == NO_START ? source->size.height / 2 : 0;
    uint32_t mask = (uint32_t)low_mask(depth_bits(source->stream->store.depth));
    for (int i = 0; i < area_of(source); i++)
        source->sending[i] =
            bench->checking ? bench_random(&source->seed) & mask : source->stream->played[i];
}

/* Bits that mean nothing carry noise. */
static void offer(Bench *bench, Sender *source) {
    ColorDepth depth = source->stream->store.depth;
    if (!source->busy && source->frames_left)
        start_frame(bench, source);
    bool pauses = source->halting && axis_stalls(&source->seed, !pin_get(source->pins.tvalid));
    bool valid = source->busy && !pauses && !bench->in_reset;
    uint32_t noise = bench_random(&source->seed);
    uint32_t word = source->sending[(source->y * source->size.width + source->x) % area_of(source)];
    word = axis_word_to_wire(word, depth, source->stream->order);
    bool first = !source->x && !source->y && source->damage != NO_START;
    source->has_paused |= !valid || source->damage != WHOLE;
    pin_set(source->pins.tvalid, valid);
    pin_set(source->pins.tdata, valid ? word | noise << depth_bits(depth) : noise);
    pin_set(source->pins.tuser, valid ? first : noise >> 31);
    pin_set(source->pins.tlast, valid ? source->x == row_length(source) - 1 : noise >> 30 & 1);
}

static void *open_source(Bench *bench, const void *owner) {
    Sender *source = NEW(bench->arena, Sender);
    const Layer *layer = source->layer = owner;
    source->stream = layer->settings;
    source->pins = axis_pins(bench, layer->name);
    source->size = source->stream->store.size;
    source->seed = (uint64_t)layer->index;
    source->sending = NEW_ARRAY(bench->arena, uint32_t, area_of(source));
    source->started = NEW_ARRAY(bench->arena, uint32_t, area_of(source));
    source->frames_left = layer->store && bench->checking ? 0 : ENDLESS;
    if (layer->store)
        source->shown = store_words(bench->arena, &bench->scene, layer->store);
    else
        source->shown = bench->scene.layer_states[layer->index] =
            NEW_ARRAY(bench->arena, uint32_t, area_of(source));
    return source;
}

/* The source itself goes on, so a design comes out of a reset in the middle of a frame. */
static void reset(Bench *bench, void *state) {
    (void)bench;
    Sender *source = state;
    source->unshown = 0;
    pin_set(source->pins.tvalid, 0);
}

static void before_tick(Bench *bench, void *state) {
    (void)bench;
    Sender *source = state;
    source->taken = pin_get(source->pins.tvalid) && pin_get(source->pins.tready);
}

static void tick(Bench *bench, void *state) {
    Sender *source = state;
    if (source->taken && pin_get(source->pins.tuser)) {
        source->unshown++;
        source->started_damaged = source->damage != WHOLE;
        copy_frame(source, source->started, source->sending);
    }
    if (source->taken) {
        source->x = pin_get(source->pins.tlast) ? 0 : source->x + 1;
        source->y += !source->x;
        source->busy = source->y < row_count(source);
    }
    if (source->taken || !pin_get(source->pins.tvalid))
        offer(bench, source);
}

static void sample(Bench *bench, void *state) {
    Sender *source = state;
    source->has_paused = false;
    source->halting = bench->checking && bench->samples % 4 >= 2;
    if (source->layer->store || bench->in_reset)
        return;
    if (source->unshown != 1)
        bench_fail(bench, "a frame starts after %d frames of '%s' have", source->unshown,
                   source->layer->name);
    source->unshown = 0;
    copy_frame(source, source->shown, source->started);
    if (source->started_damaged)
        bench_blur(bench);
}

bool axis_source_has_paused(const Bench *bench) {
    FOR_EACH (rig, bench->rigs) {
        const Sender *source = rig->state;
        if (rig->kind == &axis_source_rig && !source->layer->store && source->has_paused)
            return true;
    }
    return false;
}

/* Ends the frame in hand, and sends `frames` more, of which the first has this damage. */
static void send(Bench *bench, Sender *source, int frames, Damage damage) {
    source->frames_left = frames;
    source->next_damage = damage;
    int64_t limit = bench->clock + (frames + 1) * (4 * bench->frame_clocks +
                                                   (int64_t)MOST_CLOCKS_A_WORD * area_of(source));
    while ((source->busy || source->frames_left) && !bench->failed) {
        if (source->layer->store)
            bench_blur(bench);
        bench_run(bench, 1);
        if (bench->clock > limit)
            bench_fail(bench, "'%s' takes no more words", source->layer->name);
    }
}

/* An SRAM takes the last word in a line's blanking. */
static void look_at_store(Bench *bench, Sender *source) {
    bench_run(bench, bench->frame_clocks / axis_total(bench->design->timing.v));
    bench_blur(bench);
    copy_frame(source, source->shown, source->sending);
    bench_look(bench);
}

static void prime(Bench *bench, void *state) {
    Sender *source = state;
    if (!source->layer->store)
        return;
    send(bench, source, 1, WHOLE);
    look_at_store(bench, source);
}

/* With no more input, the last frame comes out whole, and no other follows. */
static void expect_drained(Bench *bench, const Sender *source) {
    int seen = bench->frames_seen;
    bench_run(bench, 3 * bench->frame_clocks);
    if (source->unshown || bench->compared_sample != bench->samples ||
        bench->frames_seen > seen + 2)
        bench_fail(bench, "the last frame of '%s' does not come out whole with no more input",
                   source->layer->name);
}

static void exercise(Bench *bench, void *state) {
    Sender *source = state;
    bool stored = source->layer->store != NULL;
    for (Damage damage = NO_START; damage < DAMAGES; damage++) {
        send(bench, source, 2, damage);
        if (stored)
            look_at_store(bench, source);
    }
    if (stored) {
        send(bench, source, 1, LONG_FRAME);
        look_at_store(bench, source);
    } else {
        expect_drained(bench, source);
        source->frames_left = ENDLESS;
    }
    bench_remark(bench, "sent '%s' whole frames, with pauses, and after %d kinds of damage",
                 source->layer->name, DAMAGES - NO_START);
}

const RigKind axis_source_rig = {.open = open_source,
                                 .reset = reset,
                                 .before_tick = before_tick,
                                 .tick = tick,
                                 .sample = sample,
                                 .prime = prime,
                                 .exercise = exercise};
