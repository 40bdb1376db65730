/* Plays the module outside an external layer: a pipeline of the stated latency, which turns the
 * position on the ports into a picture that the model knows. */
#include "kinds/layers/external.h"
#include "check/bench.h"

typedef struct {
    const Layer *layer;
    Pin x, y, ce, color[CHANNELS], opaque;
    Image picture;
    Pixel *stages; /* a ring, one longer than the latency */
    int newest;
} Outside;

/* Noise, with a hole in every eighth pixel or so. */
static Pixel noise(uint64_t *seed) {
    uint32_t bits = bench_random(seed);
    Pixel pixel = pixel_rgb((uint8_t)bits, (uint8_t)(bits >> 8), (uint8_t)(bits >> 16));
    pixel.opaque = bits >> 29 != 0;
    return pixel;
}

static void *open_outside(Bench *bench, const void *owner) {
    const Layer *layer = owner;
    const External *external = layer->settings;
    Size size = layer->place.size;
    Outside *outside = NEW(bench->arena, Outside);
    *outside = (Outside){.layer = layer,
                         .x = bench_pin(bench, external->x->name),
                         .y = bench_pin(bench, external->y->name),
                         .ce = bench_pin(bench, external->ce->name),
                         .opaque = bench_pin(bench, external->opaque->name),
                         .picture = image_new(bench->arena, size.width, size.height),
                         .stages = NEW_ARRAY(bench->arena, Pixel, external->latency + 1)};
    for (int i = 0; i < CHANNELS; i++)
        outside->color[i] = bench_pin(bench, external->color[i]->name);
    uint64_t seed = (uint64_t)layer->index;
    for (int y = 0; y < size.height; y++)
        for (int x = 0; x < size.width; x++)
            *image_at(outside->picture, x, y) =
                bench->checking ? noise(&seed) : pixels_stand_in(x, y);
    bench->scene.layer_states[layer->index] = &outside->picture;
    return outside;
}

static void before_tick(Bench *bench, void *state) {
    (void)bench;
    Outside *outside = state;
    int ring = ((const External *)outside->layer->settings)->latency + 1;
    int x = (int)pin_get(outside->x), y = (int)pin_get(outside->y);
    /* What lies outside the layer must not show. */
    outside->stages[outside->newest] = x < outside->picture.width && y < outside->picture.height
                                           ? *image_at(outside->picture, x, y)
                                           : pixel_rgb(255, 0, 255);
    int oldest = (outside->newest + 1) % ring;
    for (int i = 0; i < CHANNELS; i++)
        pin_set(outside->color[i], outside->stages[oldest].channel[i]);
    pin_set(outside->opaque, outside->stages[oldest].opaque);
    if (pin_get(outside->ce))
        outside->newest = oldest;
}

static void close_outside(Bench *bench, void *state) {
    const Layer *layer = ((const Outside *)state)->layer;
    bench_remark(bench, "layer '%s' shows the noise that a pipeline of latency %d answered with",
                 layer->name, ((const External *)layer->settings)->latency);
}

const RigKind external_rig = {
    .open = open_outside, .before_tick = before_tick, .close = close_outside};
