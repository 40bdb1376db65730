/* Holds what a custom layer's or filter's module is asked to the picture's place, and gives the
 * model the module's answers, from which it must then arrive at the picture on the pins. */
#include <inttypes.h>

#include "check/rigs/user.h"
#include "kinds/filters/custom.h"

enum { UNSTEADY_WINDOW = 2 }; /* no window has an even digest */

typedef struct {
    bool counts;
    int x, y;
    uint32_t window; /* a filter's digest */
} Question;

typedef struct {
    Follower follower;
    const PixelModule *pixels;
    const PixelRecord *record;
    Location latency_at;
    int lead;                   /* of its questions, in ticks */
    int tap_count;              /* 0 for a layer */
    Pin h, v, ce, x, y, opaque; /* those that it lacks have no storage */
    Pin color[CHANNELS], window[CHANNELS];

    bool sampled, counting; /* since the reset: signals were sampled, and then a pass began */
    int pass;
    Question *waiting; /* a ring, one longer than the latency */
    int newest;

    FilterRecording kept;          /* a layer has only the answers */
    int *answered_in, *excused_in; /* the last such pass, for each pixel */
    int64_t excused;
} Listener;

static Pin probe_of(const Bench *bench, const PixelModule *pixels, const char *name) {
    const UserPort *port = user_port(&pixels->module, name);
    return port ? user_pin(bench, &pixels->module, port) : (Pin){0};
}

static Listener *open_listener(Bench *bench, const PixelModule *pixels, const char *owner,
                               const Node *node) {
    Arena *arena = bench->arena;
    const PixelRecord *record = plan_find_record(bench->plan, pixels);
    Size size = record->chain->place.size;
    int area = size.width * size.height;
    Listener *listener = NEW(arena, Listener);
    *listener = (Listener){.follower = user_follow(bench, &pixels->module, owner),
                           .pixels = pixels,
                           .record = record,
                           .latency_at = option_at(node, "latency"),
                           .lead = chain_lead(record->chain) - record->delay,
                           .h = bench_pin(bench, record->h->name),
                           .v = bench_pin(bench, record->v->name),
                           .ce = record->ce ? bench_pin(bench, record->ce->name) : (Pin){0},
                           .x = probe_of(bench, pixels, "x"),
                           .y = probe_of(bench, pixels, "y"),
                           .waiting = NEW_ARRAY(arena, Question, record->ticks + 1),
                           .kept = {image_new(arena, size.width, size.height),
                                    .windows = NEW_ARRAY(arena, uint32_t, area)},
                           .answered_in = NEW_ARRAY(arena, int, area),
                           .excused_in = NEW_ARRAY(arena, int, area)};
    for (int i = 0; i < CHANNELS; i++)
        listener->color[i] = probe_of(bench, pixels, channel_names[i]);
    return listener;
}

static void *open_layer(Bench *bench, const void *owner) {
    const Layer *layer = owner;
    if (!bench->checking)
        return NULL;
    Listener *listener = open_listener(bench, layer->settings, layer->name, layer->node);
    listener->opaque = probe_of(bench, layer->settings, "opaque");
    bench->scene.layer_states[layer->index] = &listener->kept.answers;
    return listener;
}

static void *open_filter(Bench *bench, const void *owner) {
    const Filter *filter = owner;
    const CustomFilter *custom = filter->settings;
    if (!bench->checking)
        return NULL;
    Listener *listener =
        open_listener(bench, &custom->pixels, custom->pixels.module.name, filter->node);
    listener->tap_count = custom->window * custom->window;
    for (int i = 0; i < CHANNELS; i++)
        listener->window[i] = probe_of(bench, &custom->pixels, window_port_names[i]);
    bench->scene.filter_states[filter->index] = &listener->kept;
    return listener;
}

static void reset(Bench *bench, void *state) {
    (void)bench;
    Listener *listener = state;
    listener->sampled = listener->counting = false;
}

static void sample(Bench *bench, void *state) {
    (void)bench;
    Listener *listener = state;
    listener->sampled = true;
    listener->kept.differs = false;
}

static uint8_t pin_byte(Pin pin, int byte) {
    return (uint8_t)(pin.width <= 64 ? pin_get(pin) >> 8 * byte
                                     : ((const uint32_t *)pin.storage)[byte / 4] >> byte % 4 * 8);
}

static uint32_t read_window(const Listener *listener) {
    Pixel taps[MAX_TAPS] = {0};
    for (int tap = 0; tap < listener->tap_count; tap++)
        for (int i = 0; i < CHANNELS; i++)
            taps[tap].channel[i] = pin_byte(listener->window[i], listener->tap_count - 1 - tap);
    return custom_window_digest(taps, listener->tap_count);
}

static Question read_question(Bench *bench, const Listener *listener, int x, int y) {
    Size size = listener->record->chain->place.size;
    Question asked = {.x = listener->x.storage ? (int)pin_get(listener->x) : x,
                      .y = listener->y.storage ? (int)pin_get(listener->y) : y,
                      .window = read_window(listener)};
    asked.counts = asked.x >= 0 && asked.x < size.width && asked.y >= 0 && asked.y < size.height;
    if (!listener->counting)
        return asked;
    if (asked.x != x || asked.y != y)
        bench_fail(bench, "'%s' is asked for pixel (%d, %d) where (%d, %d) is due",
                   listener->pixels->module.name, asked.x, asked.y, x, y);
    user_check_sampled_inputs(bench, &listener->follower);
    return asked;
}

/* The place on the screen that the raster will reach after the lead; it may be in the blanking. */
static Point place_ahead(const Bench *bench, const Listener *listener) {
    const Timing *timing = &bench->design->timing;
    int line = axis_total(timing->h), across = (int)pin_get(listener->h) - 1 + listener->lead,
        down = (int)pin_get(listener->v) - 1 + floor_div(across, line);
    return (Point){floor_mod(across, line) - axis_start(timing->h),
                   floor_mod(down, axis_total(timing->v)) - axis_start(timing->v)};
}

static Question follow_raster(Bench *bench, Listener *listener) {
    Placement place = listener->record->chain->place;
    Size screen = bench->design->screen;
    Point at = place_ahead(bench, listener);
    int64_t x = at.x - scene_amount(&bench->scene, place.x),
            y = at.y - scene_amount(&bench->scene, place.y);
    if (at.x < 0 || at.x >= screen.width || x < 0 || x / place.scale >= place.size.width ||
        at.y < 0 || at.y >= screen.height || y < 0 || y / place.scale >= place.size.height)
        return (Question){0};
    bool is_first = (!at.x || !x) && (!at.y || !y);
    if (is_first) {
        listener->pass++;
        listener->counting = listener->sampled;
        memset(listener->kept.windows, 0, image_area(listener->kept.answers) * sizeof(uint32_t));
    }
    return read_question(bench, listener, (int)(x / place.scale), (int)(y / place.scale));
}

/* The model has one colour for each of a layer's pixels, so it cannot follow one that changes. */
static void excuse(Bench *bench, const Listener *listener, Question asked) {
    Placement place = listener->record->chain->place;
    int scale = place.scale, reach = listener->record->chain->lines;
    bench_excuse(bench, (Rect){(int)scene_amount(&bench->scene, place.x) + asked.x * scale - reach,
                               (int)scene_amount(&bench->scene, place.y) + asked.y * scale - reach,
                               scale + 2 * reach, scale + 2 * reach});
}

static uint8_t read_level(Pin pin) {
    int bits = min_int(pin.width, 8);
    return (uint8_t)channel_widen((int)(pin_get(pin) >> (pin.width - bits)), bits);
}

static void take_answer(Bench *bench, Listener *listener, Question asked) {
    Pixel answer = {.opaque = !listener->opaque.storage || pin_get(listener->opaque)};
    for (int i = 0; i < CHANNELS && answer.opaque; i++)
        answer.channel[i] = read_level(listener->color[i]);
    int index = asked.y * listener->kept.answers.width + asked.x;
    Pixel *kept = &listener->kept.answers.pixels[index];
    uint32_t *window = &listener->kept.windows[index];
    bool is_repeat = listener->counting && listener->answered_in[index] == listener->pass;
    *window = is_repeat && *window && *window != asked.window ? UNSTEADY_WINDOW : asked.window;
    if (is_repeat && *window != UNSTEADY_WINDOW && listener->excused_in[index] != listener->pass &&
        memcmp(kept, &answer, sizeof answer) != 0) {
        listener->excused_in[index] = listener->pass;
        listener->excused++;
        excuse(bench, listener, asked);
    }
    listener->answered_in[index] = listener->pass;
    *kept = answer;
}

static void before_tick(Bench *bench, void *state) {
    Listener *listener = state;
    int ring = listener->record->ticks + 1;
    user_check_live_inputs(bench, state);
    listener->follower.subject->matters = false;
    if (listener->ce.storage && !pin_get(listener->ce))
        return;
    listener->waiting[listener->newest] = follow_raster(bench, listener);
    listener->newest = (listener->newest + 1) % ring;
    Question oldest = listener->waiting[listener->newest];
    if (!oldest.counts)
        return;
    listener->follower.subject->matters = listener->counting;
    take_answer(bench, listener, oldest);
}

static void close_listener(Bench *bench, void *state) {
    const Listener *listener = state;
    const char *name = listener->pixels->module.name;
    int latency = listener->pixels->latency;
    bench_remark(bench,
                 "%s '%s' %s, and shows the answers in their place; not proved: the colours that "
                 "'%s' chooses, and that its latency is %d",
                 listener->tap_count ? "filter" : "layer", listener->follower.owner,
                 listener->tap_count ? "is given the right pixels" : "asks for the right x and y",
                 name, latency);
    if (listener->kept.differs && bench->failed)
        diag_note(bench->diag, NOWHERE, "'%s' was given the wrong input for its pixel (%d, %d)",
                  name, listener->kept.first_wrong.x, listener->kept.first_wrong.y);
    if (listener->excused && !bench->failed)
        diag_warning(bench->diag, listener->latency_at,
                     "%" PRId64 " times, '%s' gave two colours for one scaled pixel within a "
                     "frame, and those pixels were not compared; is its latency really %d?",
                     listener->excused, name, latency);
}

#define LISTENER_HOOKS                                                                             \
    .close = close_listener, .before_tick = before_tick, .reset = reset, .sample = sample

const RigKind custom_rig = {.open = open_layer,
                            .tick = user_read_outputs,
                            .inputs_changed = user_inputs_changed,
                            LISTENER_HOOKS};
const RigKind custom_filter_rig = {.open = open_filter, LISTENER_HOOKS};
