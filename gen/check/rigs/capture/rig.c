#include "check/rigs/capture/rig.h"

#include <inttypes.h>

/* How far across a sample may be from its place, in input pixels. */
enum { TOLERANCE = 2 };

void capture_rig_expect(const Bench *bench, CaptureRig *rig, bool should_lock,
                        const char *playing) {
    rig->should_lock = should_lock;
    rig->playing = playing;
    rig->deadline = bench->clock + LOCK_FRAMES * rig_frame_clocks(rig);
}

void *capture_rig_open(Bench *bench, const void *owner) {
    const Layer *layer = owner;
    const Capture *capture = layer->settings;
    const CaptureProbes *probes = plan_find_record(bench->plan, capture);
    const InputMode *mode = capture->input.items;
    Size size = layer->place.size;
    CaptureRig *rig = NEW(bench->arena, CaptureRig);
    *rig = (CaptureRig){.layer = layer,
                        .capture = capture,
                        .cap_clk = bench_pin(bench, "cap_clk"),
                        .cap_hsync = bench_pin(bench, "cap_hsync"),
                        .cap_vsync = bench_pin(bench, "cap_vsync"),
                        .cap_data = bench_pin(bench, "cap_data"),
                        .locked = bench_pin(bench, probes->locked->name),
                        .take = bench_pin(bench, probes->take->name),
                        .write = bench_pin(bench, probes->write->name),
                        .address = bench_pin(bench, probes->address->name),
                        .data = bench_pin(bench, probes->data->name),
                        .stride = layout_stride(capture->memory.layout, size.width),
                        .source = {.timing = mode->timing, .line_clocks = mode->line_clocks},
                        .words = NEW_ARRAY(bench->arena, uint32_t, size.width * size.height)};
    bench->scene.layer_states[layer->index] = rig->words;
    capture_rig_expect(bench, rig, false, "no cable");
    return rig;
}

void capture_rig_reset(Bench *bench, void *state) {
    CaptureRig *rig = state;
    rig->is_locked = false;
    capture_rig_expect(bench, rig, rig->should_lock, rig->playing);
}

static void follow_adc_clock(Bench *bench, CaptureRig *rig) {
    bool high = pin_get(rig->cap_clk), rose = high && !rig->clock_was_high;
    int64_t period = bench->clock - rig->clock_rose_at;
    rig->clock_was_high = high;
    if (rose ? rig->clock_rose_at && period != rig->capture->divisor
             : period > rig->capture->divisor)
        bench_fail(bench, "cap_clk does not rise once in %d clocks", rig->capture->divisor);
    if (!rose)
        return;
    rig->clock_rose_at = bench->clock;
    pin_set(rig->cap_data, adc_convert(&rig->adc, &rig->source, rig->capture->adc.latency));
}

static void follow_lock(Bench *bench, CaptureRig *rig) {
    const Signal *signal = rig->capture->locked;
    bool locked = pin_get(rig->locked);
    bench->now[signal->index] = locked;
    if (locked != rig->is_locked && locked != rig->should_lock)
        bench_fail(bench, "%s %s, with %s", signal->name, locked ? "rises" : "falls", rig->playing);
    if (locked != rig->should_lock && bench->clock > rig->deadline)
        bench_fail(bench, "%s is still %d after %d frames of %s", signal->name, locked, LOCK_FRAMES,
                   rig->playing);
    int64_t played = bench->clock - rig->deadline + LOCK_FRAMES * rig_frame_clocks(rig);
    if (locked && !rig->is_locked &&
        played < rig_frame_clocks(rig) - 2 * (int64_t)rig->source.line_clocks)
        bench_fail(bench, "%s rises before a whole frame of %s", signal->name, rig->playing);
    if (locked && bench->in_reset)
        bench_fail(bench, "%s is 1 during reset", signal->name);
    if (!locked)
        rig->next_pixel = rig->pictures = 0;
    rig->is_locked = locked;
}

/* Whether a sample near enough to the pixel's place turns `old` into `word`. */
static bool is_plausible(const CaptureRig *rig, int x, int y, uint32_t old, uint32_t word) {
    Size size = rig->layer->place.size;
    Axis h = rig->source.timing.h, v = rig->source.timing.v;
    int line = capture_point(y, v.active, size.height) * h.active,
        place = capture_point(x, h.active, size.width);
    for (int near = place - TOLERANCE; near <= place + TOLERANCE; near++) {
        int sample = near >= 0 && near < h.active ? rig->source.samples[line + near] : 0;
        if (capture_store(rig->capture, old, sample) == word)
            return true;
    }
    return false;
}

static void check_pixel(Bench *bench, CaptureRig *rig, int x, int y, uint32_t old, uint32_t word) {
    Size size = rig->layer->place.size;
    if (y * size.width + x != rig->next_pixel)
        bench_fail(bench, "pixel (%d, %d) is captured in the turn of (%d, %d), with %s", x, y,
                   rig->next_pixel % size.width, rig->next_pixel / size.width, rig->playing);
    else if (!is_plausible(rig, x, y, old, word))
        bench_fail(bench,
                   "pixel (%d, %d) is captured as %" PRIu32 ", which no input pixel within %d of "
                   "its place gives, with %s",
                   x, y, word, TOLERANCE, rig->playing);
    rig->next_pixel = (rig->next_pixel + 1) % (size.width * size.height);
    rig->pictures += rig->next_pixel == 0;
}

static void follow_write(Bench *bench, CaptureRig *rig) {
    Size size = rig->layer->place.size;
    int address = (int)pin_get(rig->address), x = address % rig->stride, y = address / rig->stride;
    if (x >= size.width || y >= size.height) {
        bench_fail(bench, "a pixel is captured at address %d, outside the picture", address);
        return;
    }
    /* A pixel on its way as the lock ends still arrives. */
    if (!rig->is_locked && !bench->in_reset)
        bench_fail(bench, "a pixel is captured while nothing is locked, with %s", rig->playing);
    uint32_t *stored = &rig->words[y * size.width + x];
    uint32_t word = pin_get(rig->write) ? (uint32_t)pin_get(rig->data) : *stored;
    if (bench->checking && rig->should_lock && rig->is_locked)
        check_pixel(bench, rig, x, y, *stored, word);
    if (word != *stored)
        bench_blur(bench);
    *stored = word;
}

void capture_rig_tick(Bench *bench, void *state) {
    CaptureRig *rig = state;
    follow_adc_clock(bench, rig);
    if (pin_get(rig->take))
        follow_write(bench, rig);
    follow_lock(bench, rig);
    source_advance(&rig->source);
    pin_set(rig->cap_hsync, source_hsync(&rig->source));
    pin_set(rig->cap_vsync, source_vsync(&rig->source));
}
