#include "check/settings.h"

#include "check/boundaries.h"
#include "check/spare.h"
#include "check/steer.h"

enum {
    LEAST_RANDOM_SETTINGS = 4,
    MOST_RANDOM_SETTINGS = 64,
    MOST_NEEDED_SETTINGS = 48, /* for the boundaries that are tried however long a frame is */
    MOST_SPARE_SETTINGS = 256,
};

static bool is_tried(const SignalUse *use) {
    return use_follows_inputs(use) && !use->hint.needs_no_frame;
}

static bool is_condition(const SignalUse *use) {
    return is_tried(use) && use->width == 1;
}

static uint64_t random_in(ValueRange range, uint64_t *seed) {
    return (uint64_t)range.from + bench_random(seed) % (uint64_t)(range.to - range.from);
}

Setting setting_at_random(const Design *design, uint64_t *seed) {
    Setting setting = signals_initial(design->arena, design);
    FOR_EACH (signal, design->signals)
        if ((*signal)->origin != FROM_DESIGN)
            setting[(*signal)->index] = bench_random(seed) & low_mask((*signal)->width);
    FOR_EACH (use, design->signal_uses)
        if ((*use)->hint.layer)
            steer(design, setting, *use, random_in(use_showing_some(*use), seed));
    return setting;
}

/* Every condition makes its layer or filter take effect, or none does. */
static Setting condition_setting(const Design *design, uint64_t *seed, bool enabled) {
    Setting setting = setting_at_random(design, seed);
    FOR_EACH (use, design->signal_uses) {
        if ((*use)->hint.layer)
            steer(design, setting, *use, random_in(use_showing_most(*use), seed));
        else if (is_condition(*use))
            steer(design, setting, *use, enabled != text_equal((*use)->key, "unless"));
    }
    return setting;
}

Setting setting_in_view(const Design *design, uint64_t *seed) {
    return condition_setting(design, seed, true);
}

static bool is_first_use_of_bit(const Design *design, SignalUse *const *use) {
    for (SignalUse *const *earlier = design->signal_uses.items; earlier < use; earlier++)
        if (is_condition(*earlier) && (*earlier)->signal == (*use)->signal &&
            (*earlier)->low == (*use)->low)
            return false;
    return true;
}

static void flip_each_condition(const Design *design, Settings *settings, uint64_t *seed) {
    FOR_EACH (use, design->signal_uses) {
        for (int enabled = 0; enabled < 2 && is_condition(*use) && is_first_use_of_bit(design, use);
             enabled++) {
            Setting setting = condition_setting(design, seed, enabled);
            steer(design, setting, *use, !signal_bits(setting, *use));
            LIST_PUSH(design->arena, settings->list, setting);
        }
    }
}

static int count_needed(Boundaries boundaries) {
    int count = 0;
    FOR_EACH (boundary, boundaries)
        count += boundary->needed;
    return count;
}

static void try_boundaries(const Bench *bench, Settings *settings, uint64_t *seed) {
    const Design *design = bench->design;
    Boundaries left = boundaries_list(design);
    int spare =
        spare_runs(bench, bench->frame_clocks + bench->settling_clocks, MOST_SPARE_SETTINGS);
    settings->needed = count_needed(left);
    for (int i = 0; left.count && (i < spare || (left.items->needed && i < MOST_NEEDED_SETTINGS));
         i++) {
        Setting setting = setting_in_view(design, seed);
        boundaries_take(design, &left, setting);
        LIST_PUSH(design->arena, settings->list, setting);
    }
    settings->missed = count_needed(left);
}

Settings settings_choose(const Bench *bench) {
    const Design *design = bench->design;
    Arena *arena = design->arena;
    Settings settings = {0};
    uint64_t seed = 1;
    bool has_inputs = false, has_values = false;
    FOR_EACH (use, design->signal_uses) {
        has_inputs |= use_follows_inputs(*use);
        has_values |= is_tried(*use) && !is_condition(*use);
    }
    if (!has_inputs)
        return settings;
    flip_each_condition(design, &settings, &seed);
    try_boundaries(bench, &settings, &seed);
    int spare =
        spare_runs(bench, bench->frame_clocks + bench->settling_clocks, MOST_RANDOM_SETTINGS);
    for (int i = 0; i < max_int(spare, has_values ? LEAST_RANDOM_SETTINGS : 1); i++)
        LIST_PUSH(arena, settings.list,
                  i % 2 ? setting_at_random(design, &seed) : setting_in_view(design, &seed));
    size_t size = (size_t)design->signals.count * sizeof(uint64_t);
    LIST_PUSH(arena, settings.list, memset(arena_alloc(arena, 1, size), 0xFF, size));
    LIST_PUSH(arena, settings.list, arena_alloc(arena, 1, size));
    return settings;
}

void setting_drive(Bench *bench, Setting setting) {
    FOR_EACH (signal, bench->design->signals)
        if ((*signal)->origin != FROM_DESIGN)
            bench_drive(bench, *signal, setting[(*signal)->index]);
}
