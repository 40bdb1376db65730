/* Listens to what a camera is given: its clock, and a sensor's reset pin and SCCB. */
#include <inttypes.h>

#include "check/bench.h"
#include "kinds/layers/camera/camera.h"

/* Three bytes, each with a ninth bit that the camera may pull low; SCL rises once more to stop. */
enum { TRANSFER_BITS = 28 };

/* In seconds: SCCB at 400 kHz, the data sheet's wait after either reset, and the deadline. */
#define SHORTEST_HALF_BIT 1.25e-6
#define RESET_WAIT 1e-3
#define SETUP_TIME 0.4

typedef struct {
    const Layer *layer;
    const Camera *camera;
    Pin xclk, scl, sda, reset_n, power_down;
    bool xclk_was, scl_was, sda_was;
    int64_t xclk_changed_at, scl_changed_at, quiet_until;
    bool in_transfer, is_stale; /* a reset lets a transfer finish */
    int bit_count, written;
    uint32_t bits;
} Listener;

static Pin pin_of(Bench *bench, const Layer *layer, const char *pin) {
    return bench_pin(bench, camera_port_name(bench->arena, layer, pin));
}

static void *open_listener(Bench *bench, const void *owner) {
    if (!bench->checking)
        return NULL;
    const Layer *layer = owner;
    Listener *listener = NEW(bench->arena, Listener);
    *listener = (Listener){layer, layer->settings, pin_of(bench, layer, "xclk"), .scl_was = true,
                           .sda_was = true};
    if (listener->camera->sensor == SENSOR_NONE)
        return listener;
    listener->scl = pin_of(bench, layer, "scl");
    listener->sda = pin_of(bench, layer, "sda");
    listener->reset_n = pin_of(bench, layer, "reset_n");
    listener->power_down = pin_of(bench, layer, "power_down");
    return listener;
}

/* With no divisor it is `clk` itself, which the bench sees only at one level. */
static void watch_xclk(Bench *bench, Listener *listener) {
    int half = listener->camera->xclk_divisor / 2;
    bool changes = pin_get(listener->xclk) != listener->xclk_was;
    if (half && changes != (bench->clock - listener->xclk_changed_at == half))
        bench_fail(bench, "%s_xclk is not clk divided by %d", listener->layer->name, 2 * half);
    listener->xclk_was ^= changes;
    if (changes)
        listener->xclk_changed_at = bench->clock;
}

static void start_transfer(Bench *bench, Listener *listener) {
    if (listener->in_transfer || bench->clock < listener->quiet_until)
        bench_fail(bench, "an SCCB transfer to '%s' starts %s", listener->layer->name,
                   listener->in_transfer ? "inside another" : "within 1 ms of the camera's reset");
    listener->in_transfer = true;
    listener->bit_count = 0;
    listener->bits = 0;
}

static void end_transfer(Bench *bench, Listener *listener) {
    RegisterWrites setup = listener->camera->setup;
    const char *name = listener->layer->name;
    uint32_t bits = listener->bits, device = bits >> 20 & 0xFF,
             write = (bits >> 11 & 0xFF) << 8 | (bits >> 2 & 0xFF),
             ninths = 1 << 19 | 1 << 10 | 1 << 1;
    listener->in_transfer = false;
    if (listener->bit_count != TRANSFER_BITS || (bits & ninths) != ninths ||
        device != OV7670_ADDRESS << 1)
        bench_fail(bench, "an SCCB transfer to '%s' is not a write of three bytes to 0x%02X", name,
                   OV7670_ADDRESS << 1);
    if (listener->is_stale)
        return;
    if (listener->written == setup.count)
        bench_fail(bench, "'%s' gets more than its %d SCCB writes", name, setup.count);
    else if (write != setup.items[listener->written])
        bench_fail(bench, "SCCB write %d to '%s' is %04" PRIX32 ", but should be %04" PRIX32,
                   listener->written + 1, name, write, setup.items[listener->written]);
    if (!listener->written++)
        listener->quiet_until = bench->clock + design_clocks(bench->design, RESET_WAIT);
}

static void listen(Bench *bench, Listener *listener) {
    bool scl = pin_get(listener->scl), sda = pin_get(listener->sda);
    if (scl != listener->scl_was) {
        if (sda != listener->sda_was || !listener->in_transfer ||
            bench->clock - listener->scl_changed_at <
                design_clocks(bench->design, SHORTEST_HALF_BIT))
            bench_fail(bench, "%s_scl changes too soon, with SDA, or outside a transfer",
                       listener->layer->name);
        listener->scl_changed_at = bench->clock;
        listener->bit_count += scl;
        listener->bits = scl ? listener->bits << 1 | sda : listener->bits;
    } else if (scl && sda != listener->sda_was) {
        (sda ? end_transfer : start_transfer)(bench, listener);
    }
    listener->scl_was = scl;
    listener->sda_was = sda;
}

/* A transfer may also start in the first bit's time after a reset: it was under way inside. */
static void tick(Bench *bench, void *state) {
    Listener *listener = state;
    watch_xclk(bench, listener);
    if (listener->camera->sensor == SENSOR_NONE)
        return;
    if (pin_get(listener->reset_n) == bench->in_reset || pin_get(listener->power_down))
        bench_fail(bench, "%s_reset_n does not follow rst, or %s_power_down is high",
                   listener->layer->name, listener->layer->name);
    if (bench->in_reset) {
        listener->written = 0;
        listener->is_stale = true;
        listener->quiet_until = 0;
    } else if (listener->is_stale && !listener->in_transfer &&
               bench->clock > bench->started_at + design_clocks(bench->design, RESET_WAIT / 10)) {
        listener->is_stale = false;
        listener->quiet_until = bench->started_at + design_clocks(bench->design, RESET_WAIT);
    }
    listen(bench, listener);
}

static void run_to_writes(Bench *bench, const Listener *listener, int count) {
    int64_t deadline = bench->started_at + design_clocks(bench->design, SETUP_TIME);
    while (listener->written < count && !bench->failed) {
        bench_run(bench, 1);
        if (bench->clock > deadline)
            bench_fail(bench, "'%s' has had %d of its %d SCCB writes %g s after a reset",
                       listener->layer->name, listener->written, listener->camera->setup.count,
                       SETUP_TIME);
    }
}

/* All the writes, and no more; then a reset, and another in the middle of a write. */
static void exercise(Bench *bench, void *state) {
    Listener *listener = state;
    int count = listener->camera->setup.count;
    if (!count)
        return;
    run_to_writes(bench, listener, count);
    bench_run(bench, design_clocks(bench->design, 2 * RESET_WAIT));
    bench_reset(bench, 1);
    int64_t deadline = bench->clock + design_clocks(bench->design, SETUP_TIME);
    while (!(listener->in_transfer && listener->bit_count > TRANSFER_BITS / 2) && !bench->failed &&
           bench->clock < deadline)
        bench_run(bench, 1);
    bench_reset(bench, 1);
    run_to_writes(bench, listener, 1);
    bench_remark(bench, "heard the %d SCCB writes that set '%s' up, and reset it in one", count,
                 listener->layer->name);
}

const RigKind camera_sensor_rig = {.open = open_listener, .tick = tick, .exercise = exercise};
