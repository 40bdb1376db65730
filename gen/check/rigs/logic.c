/* Holds the inputs of the user's logic to their signals, and follows its outputs. */
#include "check/rigs/user.h"

static void *open_follower(Bench *bench, const void *owner) {
    if (!bench->checking)
        return NULL;
    const Part *part = owner;
    Follower follower = user_follow(bench, part->settings, part->name);
    return arena_copy(bench->arena, &follower, sizeof follower);
}

static void before_tick(Bench *bench, void *state) {
    /* Until the picture has sampled them, its outputs only matter if they reach a pin. */
    ((Follower *)state)->subject->matters = bench->samples > 0;
    user_check_live_inputs(bench, state);
}

static void close_follower(Bench *bench, void *state) {
    const Follower *follower = state;
    bench_remark(bench,
                 "logic '%s' gets the right inputs, and the design follows its outputs as "
                 "simulated; not proved: that '%s' itself does what you mean",
                 follower->owner, follower->module->name);
}

const RigKind logic_rig = {.open = open_follower,
                           .close = close_follower,
                           .inputs_changed = user_inputs_changed,
                           .before_tick = before_tick,
                           .tick = user_read_outputs};
