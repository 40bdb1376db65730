/* Holds the LEDs to their signal, a clock late. */
#include "kinds/parts/leds.h"
#include "check/bench.h"

typedef struct {
    const SignalUse *signal;
    Pin pin;
    uint64_t wanted;
} Watcher;

static void *open_watcher(Bench *bench, const void *owner) {
    const Leds *leds = ((const Part *)owner)->settings;
    Watcher *watcher = NEW(bench->arena, Watcher);
    *watcher = (Watcher){leds->signal, bench_pin(bench, "leds"), 0};
    return watcher;
}

static void before_tick(Bench *bench, void *state) {
    Watcher *watcher = state;
    watcher->wanted = bench_value(bench, watcher->signal);
}

static void tick(Bench *bench, void *state) {
    const Watcher *watcher = state;
    if (pin_get(watcher->pin) != watcher->wanted)
        bench_fail(bench, "leds is 0x%X, but %s is 0x%X", (unsigned)pin_get(watcher->pin),
                   watcher->signal->text, (unsigned)watcher->wanted);
}

const RigKind leds_rig = {.open = open_watcher, .before_tick = before_tick, .tick = tick};
