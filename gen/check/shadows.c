#include "check/shadows.h"

/* The shadow of ones runs to the end. The random one seldom finds more, and stops after this. */
enum { CLOCKS_OF_ALL_SHADOWS = 2000000 };

/* One pin, in the design and in each shadow. */
typedef struct {
    const char *name;
    const void *original;
    void *shadows[SHADOWS];
    size_t size;
} Mirror;

typedef LIST(Mirror) Mirrors;

typedef struct {
    Subject *whole;
    Simulator *copies[SHADOWS];
    Mirrors *outputs; /* by subject */
} Shadows;

static int running(const Bench *bench) {
    return bench->clock < CLOCKS_OF_ALL_SHADOWS ? SHADOWS : 1;
}

static Mirrors outputs_of(const Bench *bench, const Subject *subject) {
    Mirrors mirrors = {0};
    FOR_EACH (port, subject->ports) {
        if (port->is_input)
            continue;
        Pin pin = bench_pin(bench, port->pin);
        Mirror mirror = {.name = port->name, .original = pin.storage, .size = pin_size(pin)};
        for (int i = 0; i < SHADOWS; i++)
            mirror.shadows[i] =
                simulator_pin(simulator_shadow(bench->simulator, i), port->pin).storage;
        LIST_PUSH(bench->arena, mirrors, mirror);
    }
    return mirrors;
}

static void *open_shadows(Bench *bench, const void *owner) {
    Shadows *shadows = NEW(bench->arena, Shadows);
    shadows->whole = (Subject *)owner;
    for (int i = 0; i < SHADOWS; i++)
        shadows->copies[i] = simulator_shadow(bench->simulator, i);
    shadows->outputs = NEW_ARRAY(bench->arena, Mirrors, bench->subjects.count);
    for (int i = 0; i < bench->subjects.count; i++)
        shadows->outputs[i] = outputs_of(bench, bench->subjects.items[i]);
    return shadows;
}

/* True if the whole design's outputs are the same in all. */
static bool copy_inputs(const Bench *bench, const Shadows *shadows) {
    bool same = true;
    for (int i = 0, count = running(bench); i < count; i++)
        same &= simulator_follow(shadows->copies[i], bench->simulator);
    return same;
}

static void inputs_changed(Bench *bench, void *state) {
    copy_inputs(bench, state);
    for (int i = 0; i < running(bench); i++)
        simulator_settle(simulator_shadow(bench->simulator, i));
}

/* Most pins are one byte, which is not worth a call. */
static bool differs(const Mirror *mirror, int shadow) {
    return mirror->size == 1
               ? *(const uint8_t *)mirror->original != *(const uint8_t *)mirror->shadows[shadow]
               : memcmp(mirror->original, mirror->shadows[shadow], mirror->size) != 0;
}

static void compare(const Bench *bench, Subject *subject, Mirrors outputs) {
    FOR_EACH (mirror, outputs)
        for (int i = 0; i < running(bench) && !subject->finding.what; i++)
            if (differs(mirror, i))
                subject->finding =
                    (Finding){text_format(bench->arena, "'%s' is undefined", mirror->name),
                              bench->clock, true};
}

static void before_tick(Bench *bench, void *state) {
    const Shadows *shadows = state;
    bool pins_agree = copy_inputs(bench, shadows);
    /* The whole design is the last subject. */
    int doubtful = pins_agree ? bench->subjects.count - 1 : bench->subjects.count;
    for (int i = 0; i < doubtful; i++)
        if (bench->subjects.items[i]->matters)
            compare(bench, bench->subjects.items[i], shadows->outputs[i]);
    for (int i = 0, count = running(bench); i < count; i++)
        if (!simulator_tick(shadows->copies[i]) && !shadows->whole->finding.what)
            shadows->whole->finding =
                (Finding){"an undefined value stops the design", bench->clock, true};
}

static void before_edge(Bench *bench, void *state, const Port *clock) {
    copy_inputs(bench, state);
    for (int i = 0; i < running(bench); i++) {
        Simulator *shadow = simulator_shadow(bench->simulator, i);
        simulator_edge(shadow, simulator_pin(shadow, clock->name));
    }
}

const RigKind shadows_rig = {.open = open_shadows,
                             .inputs_changed = inputs_changed,
                             .before_tick = before_tick,
                             .before_edge = before_edge};
