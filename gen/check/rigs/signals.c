/* Follows a toggle or a count, clock for clock, and takes it through its values. */
#include "kinds/parts/signals.h"

#include <inttypes.h>

#include "check/rigs/press.h"
#include "check/settings.h"
#include "check/spare.h"
#include "kinds/kinds.h"

enum { LEAST_STEPS = 2, MOST_STEPS = 1100, MOST_LOOKS = 20, MOST_STEPS_TO_UNLOCK = 16 };

typedef struct {
    const OwnSignal *own;
    Pin pin;
    bool was_up, was_down;
    uint64_t next;
    int64_t steps;
    bool wrapped;
} Follower;

static bool is_high(const Bench *bench, const SignalUse *use) {
    return use && bench_value(bench, use);
}

static void *open_follower(Bench *bench, const void *owner) {
    const OwnSignal *own = ((const Part *)owner)->settings;
    if (!own->up || !bench->checking)
        return NULL;
    const CountNets *nets = plan_find_record(bench->plan, own);
    const uint64_t *initial = signals_initial(bench->arena, bench->design);
    Follower *follower = NEW(bench->arena, Follower);
    *follower = (Follower){.own = own,
                           .pin = bench_pin(bench, nets->probe->name),
                           .was_up = signal_bits(initial, own->up),
                           .was_down = own->down && signal_bits(initial, own->down)};
    return follower;
}

static void before_tick(Bench *bench, void *state) {
    Follower *follower = state;
    const OwnSignal *own = follower->own;
    bool up = is_high(bench, own->up), down = is_high(bench, own->down);
    int step = (up && !follower->was_up) - (down && !follower->was_down);
    follower->was_up = up;
    follower->was_down = down;
    if (bench->in_reset || is_high(bench, own->clear)) {
        follower->next = 0;
    } else if (step) {
        int64_t values = (int64_t)own->range.most.size + 1, next = (int64_t)follower->next + step;
        follower->wrapped |= next < 0 || next == values;
        follower->next = (uint64_t)((next + values) % values);
        follower->steps++;
    }
}

static void tick(Bench *bench, void *state) {
    const Follower *follower = state;
    const Signal *signal = follower->own->signal;
    bench->now[signal->index] = follower->next;
    if (pin_get(follower->pin) != follower->next)
        bench_fail(bench, "the signal '%s' is %" PRIu64 ", but should be %" PRIu64, signal->name,
                   pin_get(follower->pin), follower->next);
}

/* A rising edge on either or both. */
static void pulse(Bench *bench, const SignalUse *first, const SignalUse *second) {
    for (uint64_t level = 0; level < 2; level++) {
        bench_press(bench, first, level);
        bench_press(bench, second, level);
        bench_settle(bench);
        bench_run(bench, 1);
    }
}

static bool can_press(const SignalUse *use) {
    return use && use_follows_inputs(use);
}

/* Whether inputs could raise `use` if `count` had this value. */
static bool could_rise(Bench *bench, const SignalUse *use, const Signal *count, uint64_t value) {
    size_t size = (size_t)bench->design->signals.count * sizeof *bench->now;
    uint64_t *values = arena_copy(bench->arena, bench->now, size);
    values[count->index] = value;
    return steer(bench->design, values, use, 1);
}

/* As in a menu, `use` may wait for another count to have some value: this steps that one there. */
static void unlock(Bench *bench, const SignalUse *use) {
    FOR_EACH (part, bench->design->parts) {
        const OwnSignal *other = (*part)->settings;
        if ((*part)->kind != &signal_part || !can_press(other->up))
            continue;
        const uint64_t *now = &bench->now[other->signal->index],
                       values = other->range.most.size + 1;
        for (uint64_t steps = 0; steps < values && steps <= MOST_STEPS_TO_UNLOCK; steps++) {
            if (!could_rise(bench, use, other->signal, (*now + steps) % values))
                continue;
            while (steps--)
                pulse(bench, other->up, NULL);
            return;
        }
    }
}

/* For a count that no input steps, such as one of frames. */
static void wait_for_wrap(Bench *bench, const Follower *follower) {
    int runs = spare_runs(bench, 2 * bench->frame_clocks, MOST_STEPS);
    for (int64_t before = -1; runs-- && !follower->wrapped && follower->steps > before;) {
        before = follower->steps;
        bench_run(bench, 2 * bench->frame_clocks);
    }
}

/* Below 0, both ways at once, then once round, with a look at the picture for the first values. */
static void go_round(Bench *bench, const OwnSignal *own) {
    int round = own->range.most.size < MOST_STEPS ? (int)own->range.most.size + 1 : MOST_STEPS;
    int steps = max_int(spare_runs(bench, 2 * bench->settling_clocks + 2, round), LEAST_STEPS);
    int looks = max_int(spare_runs(bench, 2 * bench->frame_clocks, MOST_LOOKS), 1);
    uint64_t seed = 5;
    setting_drive(bench, setting_in_view(bench->design, &seed));
    bench_press(bench, own->clear, 0);
    bench_settle(bench);
    bench_reset(bench, 1);
    unlock(bench, can_press(own->up) ? own->up : own->down);
    if (can_press(own->down)) {
        pulse(bench, own->down, NULL);
        pulse(bench, own->up, own->down);
    }
    for (int i = 0; i < steps && !bench->failed; i++) {
        pulse(bench, can_press(own->up) ? own->up : own->down, NULL);
        if (i < looks)
            bench_look(bench);
    }
}

static void try_to_step(Bench *bench, const OwnSignal *own) {
    pulse(bench, can_press(own->up) ? own->up : own->down, NULL);
    if (!can_press(own->up))
        bench_run(bench, bench->frame_clocks);
}

/* From a value that is not 0, and then against a step. */
static void try_clear(Bench *bench, const Follower *follower) {
    if (!follower->next)
        try_to_step(bench, follower->own);
    pulse(bench, follower->own->clear, NULL);
    try_to_step(bench, follower->own);
    bench_press(bench, follower->own->clear, 0);
    bench_settle(bench);
}

static void exercise(Bench *bench, void *state) {
    const OwnSignal *own = ((const Follower *)state)->own;
    if (bench_press(bench, own->clear, 0))
        bench_settle(bench);
    if (can_press(own->up) || can_press(own->down))
        go_round(bench, own);
    else
        wait_for_wrap(bench, state);
    if (can_press(own->clear))
        try_clear(bench, state);
}

static void close_follower(Bench *bench, void *state) {
    const Follower *follower = state;
    bench_remark(bench, "followed '%s' through %" PRId64 " step%s%s", follower->own->signal->name,
                 follower->steps, follower->steps == 1 ? "" : "s",
                 follower->wrapped ? "" : "; it never wrapped");
}

const RigKind signal_rig = {.open = open_follower,
                            .close = close_follower,
                            .before_tick = before_tick,
                            .tick = tick,
                            .exercise = exercise};
