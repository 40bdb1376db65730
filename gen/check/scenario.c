#include "check/scenario.h"

enum { RANDOM_SETTINGS = 6 };

/* A value for each signal; only the inputs' are used. */
typedef uint64_t *Setting;
typedef LIST(Setting) Settings;

static bool is_input(const SignalUse *use) {
    return use->signal->origin != FROM_DESIGN;
}

static bool is_condition(const SignalUse *use) {
    return is_input(use) && use->width == 1;
}

/* Random values, but positions and the like mostly where something shows. */
static Setting random_setting(const Design *design, uint64_t *seed) {
    Setting setting = NEW_ARRAY(design->arena, uint64_t, design->signals.count);
    FOR_EACH (signal, design->signals)
        setting[(*signal)->index] = bench_random(seed);
    FOR_EACH (use, design->signal_uses)
        if ((*use)->useful_to)
            signal_set_bits(setting, *use, bench_random(seed) % (uint64_t)(*use)->useful_to);
    return setting;
}

/* Every condition makes its layer or filter take effect, or none does; then one is flipped. */
static Setting condition_setting(const Design *design, uint64_t *seed, bool enabled,
                                 const SignalUse *flipped) {
    Setting setting = random_setting(design, seed);
    FOR_EACH (use, design->signal_uses)
        if (is_condition(*use))
            signal_set_bits(setting, *use, enabled != text_equal((*use)->key, "unless"));
    if (flipped)
        setting[flipped->signal->index] ^= (uint64_t)1 << flipped->low;
    return setting;
}

static bool is_first_use_of_bit(const Design *design, SignalUse *const *use) {
    for (SignalUse *const *earlier = design->signal_uses.items; earlier < use; earlier++)
        if (is_condition(*earlier) && (*earlier)->signal == (*use)->signal &&
            (*earlier)->low == (*use)->low)
            return false;
    return true;
}

static Settings input_settings(const Design *design) {
    Arena *arena = design->arena;
    Settings settings = {0};
    uint64_t seed = 1;
    bool has_values = false, has_conditions = false;
    FOR_EACH (use, design->signal_uses) {
        has_values |= is_input(*use) && !is_condition(*use);
        has_conditions |= is_condition(*use);
        for (int enabled = 0; enabled < 2 && is_condition(*use) && is_first_use_of_bit(design, use);
             enabled++)
            LIST_PUSH(arena, settings, condition_setting(design, &seed, enabled, *use));
    }
    if (!has_values && !has_conditions)
        return settings;
    for (int i = 0; i < (has_values ? RANDOM_SETTINGS : 1); i++)
        LIST_PUSH(arena, settings,
                  i % 2 ? random_setting(design, &seed)
                        : condition_setting(design, &seed, true, NULL));
    size_t size = (size_t)design->signals.count * sizeof(uint64_t);
    LIST_PUSH(arena, settings, memset(arena_alloc(arena, 1, size), 0xFF, size));
    LIST_PUSH(arena, settings, arena_alloc(arena, 1, size));
    return settings;
}

void scenario_run(Bench *bench) {
    const Design *design = bench->design;
    Settings settings = input_settings(design);
    int steps = 0;
    bench->progress = progress_start(
        text_format(bench->arena, "simulating the %s", language_title(bench->request.language)),
        2 + settings.count + bench->rigs.count);
    /* From power-up with no reset, then after a reset in the middle of a picture. */
    bench_look(bench);
    progress_draw(&bench->progress, ++steps);
    bench_run(bench, bench->frame_clocks / 2 + 37);
    bench_reset(bench, 3);
    bench_look(bench);
    FOR_EACH (rig, bench->rigs)
        if (rig->kind->prime && !bench->failed)
            rig->kind->prime(bench, rig->state);
    FOR_EACH (setting, settings) {
        progress_draw(&bench->progress, ++steps);
        /* Inputs change while a picture is being shown, which must not disturb it. */
        bench_run(bench, bench->frame_clocks / 2);
        FOR_EACH (signal, design->signals)
            if ((*signal)->origin != FROM_DESIGN)
                bench_drive(bench, *signal, (*setting)[(*signal)->index]);
        bench_look(bench);
    }
    if (settings.count)
        bench_remark(bench, "drove the inputs through %d settings, with every condition on and off",
                     settings.count);
    FOR_EACH (rig, bench->rigs) {
        progress_draw(&bench->progress, ++steps);
        if (rig->kind->exercise && !bench->failed)
            rig->kind->exercise(bench, rig->state);
    }
}
