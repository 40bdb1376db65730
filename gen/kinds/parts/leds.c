#include "check/bench.h"
#include "kinds/kinds.h"

typedef struct {
    SignalUse *signal;
} Leds;

static const Option options[] = {
    {OPTION(Leds, signal, option_signal, "What they show, lowest bit first."), .required = true,
     .main = true},
    {0},
};

static void prepare(Design *design, Part *part) {
    const Leds *leds = part->settings;
    design_add_port(design, PORT_ASYNCHRONOUS,
                    (Port){"leds", OUTPUT, leds->signal->width, part->at, .connector = ON_LEDS,
                           .wants_pin = true});
}

static void build(Plan *plan, Part *part) {
    const Leds *leds = part->settings;
    circuit_section(plan->circuit, "The LEDs show %s.", leds->signal->text);
    circuit_drive(plan_port(plan, "leds"),
                  circuit_stage("leds_pin", plan_signal_now(plan, leds->signal), NULL));
    plan->circuit->top->section = NULL;
}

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

static const BenchKind leds_bench = {
    .open = open_watcher, .before_tick = before_tick, .tick = tick};

const PartKind leds_part = {
    .info = {.name = "leds",
             .help = "Drives the port `leds`, and the board's LEDs, from a signal.",
             KIND_SETTINGS(Leds, options)},
    .prepare = prepare,
    .build = build,
    .bench = &leds_bench,
};
