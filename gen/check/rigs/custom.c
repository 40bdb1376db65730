/* Holds the positions that a custom layer's module is asked for to the layer's place, and gives the
 * model the module's answers, from which it must then arrive at the picture on the pins. */
#include <inttypes.h>

#include "check/rigs/user.h"
#include "kinds/layers/custom.h"

typedef struct {
    bool counts;
    int x, y;
} Question;

typedef struct {
    const Layer *layer;
    const Custom *custom;
    Subject *subject;
    Pin strobes, x, y, color[CHANNELS], opaque;
    Pin *ports; /* of those that `inputs` lists */

    bool sampled, counting;       /* since the reset: signals were sampled, and then a pass began */
    int was_strobes, column, row; /* in screen pixels, from the first that shows */
    int pass;
    Question *waiting; /* a ring, one longer than the latency */
    int newest;

    Image answers;
    int *answered_in, *excused_in; /* the last such pass, for each pixel */
    int64_t excused;
} Listener;

static Pin probe_of(const Bench *bench, const Custom *custom, const char *port) {
    return user_pin(bench, &custom->module, user_port(&custom->module, port));
}

static void *open_listener(Bench *bench, const void *owner) {
    if (!bench->checking)
        return NULL;
    Arena *arena = bench->arena;
    const Layer *layer = owner;
    const Custom *custom = layer->settings;
    const Net *strobes = *(const Net *const *)plan_find_record(bench->plan, custom);
    UserPorts ports = custom->module.ports;
    Size size = layer->place.size;
    Listener *listener = NEW(arena, Listener);
    *listener = (Listener){.layer = layer,
                           .custom = custom,
                           .subject = user_subject(bench, &custom->module),
                           .strobes = bench_pin(bench, strobes->name),
                           .x = probe_of(bench, custom, "x"),
                           .y = probe_of(bench, custom, "y"),
                           .opaque = probe_of(bench, custom, "opaque"),
                           .ports = NEW_ARRAY(arena, Pin, ports.count),
                           .waiting = NEW_ARRAY(arena, Question, custom->latency + 1),
                           .answers = image_new(arena, size.width, size.height),
                           .answered_in = NEW_ARRAY(arena, int, size.width *size.height),
                           .excused_in = NEW_ARRAY(arena, int, size.width *size.height)};
    for (int i = 0; i < CHANNELS; i++)
        listener->color[i] = probe_of(bench, custom, channel_names[i]);
    for (int i = 0; i < ports.count; i++)
        if (ports.items[i].source)
            listener->ports[i] = user_pin(bench, &custom->module, &ports.items[i]);
    bench->scene.layer_states[layer->index] = &listener->answers;
    return listener;
}

static void reset(Bench *bench, void *state) {
    (void)bench;
    Listener *listener = state;
    listener->sampled = listener->counting = false;
}

static void sample(Bench *bench, void *state) {
    (void)bench;
    ((Listener *)state)->sampled = true;
}

/* The layer's own coordinate at the `shown`th screen pixel that it covers. */
static int own_coordinate(const Bench *bench, Amount corner, int shown, int scale) {
    int64_t at = scene_amount(&bench->scene, corner);
    return (shown + (at < 0 ? (int)-at : 0)) / scale;
}

static void check_inputs(Bench *bench, const Listener *listener) {
    UserPorts ports = listener->custom->module.ports;
    FOR_EACH (port, ports)
        if (port->source && pin_get(listener->ports[port - ports.items]) !=
                                scene_value(&bench->scene, port->source))
            bench_fail(bench, "port '%s' of layer '%s' is not %s as sampled", port->name,
                       listener->layer->name, port->source->text);
}

static void check_question(Bench *bench, const Listener *listener, Question asked) {
    Placement place = listener->layer->place;
    int x = own_coordinate(bench, place.x, listener->column, place.scale),
        y = own_coordinate(bench, place.y, listener->row, place.scale);
    if (asked.x != x || asked.y != y)
        bench_fail(bench, "'%s' is asked for pixel (%d, %d) where (%d, %d) is due",
                   listener->custom->module.name, asked.x, asked.y, x, y);
    check_inputs(bench, listener);
}

static Question follow_scan(Bench *bench, Listener *listener, int strobes) {
    int rose = strobes & ~listener->was_strobes, fell = ~strobes & listener->was_strobes;
    listener->was_strobes = strobes;
    if (fell & STROBE_INSIDE) {
        listener->column = 0;
        listener->row++;
    }
    if (rose & STROBE_ROWS) {
        listener->column = listener->row = 0;
        listener->pass++;
        listener->counting = listener->sampled;
    }
    Question asked = {.x = (int)pin_get(listener->x), .y = (int)pin_get(listener->y)};
    if (!(strobes & STROBE_INSIDE))
        return asked;
    if (listener->counting)
        check_question(bench, listener, asked);
    listener->column++;
    asked.counts = asked.x < listener->answers.width && asked.y < listener->answers.height;
    return asked;
}

/* The model has one colour for each of the layer's pixels, so it cannot follow one that changes. */
static void excuse(Bench *bench, const Listener *listener, Question asked) {
    const Layer *layer = listener->layer;
    int scale = layer->place.scale,
        reach = pipeline_radius(layer->pipeline) * scale + pipeline_radius(bench->design->pipeline);
    bench_excuse(bench,
                 (Rect){(int)scene_amount(&bench->scene, layer->place.x) + asked.x * scale - reach,
                        (int)scene_amount(&bench->scene, layer->place.y) + asked.y * scale - reach,
                        scale + 2 * reach, scale + 2 * reach});
}

static void take_answer(Bench *bench, Listener *listener, Question asked) {
    Pixel answer = {.opaque = (uint8_t)pin_get(listener->opaque)};
    for (int i = 0; i < CHANNELS && answer.opaque; i++)
        answer.channel[i] = (uint8_t)pin_get(listener->color[i]);
    int index = asked.y * listener->answers.width + asked.x;
    Pixel *kept = &listener->answers.pixels[index];
    if (listener->counting && listener->answered_in[index] == listener->pass &&
        listener->excused_in[index] != listener->pass &&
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
    int strobes = (int)pin_get(listener->strobes), ring = listener->custom->latency + 1;
    listener->subject->matters = false;
    if (!(strobes & STROBE_TICK))
        return;
    listener->waiting[listener->newest] = follow_scan(bench, listener, strobes);
    listener->newest = (listener->newest + 1) % ring;
    Question oldest = listener->waiting[listener->newest];
    if (!oldest.counts)
        return;
    listener->subject->matters = listener->counting;
    take_answer(bench, listener, oldest);
}

static void close_listener(Bench *bench, void *state) {
    const Listener *listener = state;
    const Custom *custom = listener->custom;
    bench_remark(bench,
                 "layer '%s' asks for the right x and y, and shows the answers in their place; not "
                 "proved: the colours that '%s' chooses, and that its latency is %d",
                 listener->layer->name, custom->module.name, custom->latency);
    if (listener->excused && !bench->failed)
        diag_warning(bench->diag, option_at(listener->layer->node, "latency"),
                     "%" PRId64 " times, '%s' gave two colours for one scaled pixel within a "
                     "frame, and those pixels were not compared; is its latency really %d?",
                     listener->excused, custom->module.name, custom->latency);
}

const RigKind custom_rig = {.open = open_listener,
                            .close = close_listener,
                            .before_tick = before_tick,
                            .reset = reset,
                            .sample = sample};
