/* Follows an input from its pin to its signal, clock for clock, and makes contacts bounce. */
#include "kinds/parts/input.h"
#include "check/bench.h"

typedef struct {
    const Input *input;
    uint64_t first, second; /* the synchroniser's two stages */
    int held[SIGNAL_MAX_WIDTH];
    bool counting;
} Follower;

static void *open_follower(Bench *bench, const void *owner) {
    Follower *follower = NEW(bench->arena, Follower);
    const Input *input = follower->input = ((const Part *)owner)->settings;
    if (input->debounce_clocks + 2 > bench->settling_clocks)
        bench->settling_clocks = (int64_t)input->debounce_clocks + 2;
    return bench->checking ? follower : NULL;
}

static void debounce(Follower *follower, uint64_t *level) {
    uint64_t differing = follower->second ^ *level;
    if (!differing && !follower->counting)
        return;
    follower->counting = differing != 0;
    for (int bit = 0; bit < follower->input->width; bit++) {
        follower->held[bit] = differing >> bit & 1 ? follower->held[bit] + 1 : 0;
        if (follower->held[bit] == follower->input->debounce_clocks) {
            *level ^= (uint64_t)1 << bit;
            follower->held[bit] = 0;
        }
    }
}

static void tick(Bench *bench, void *state) {
    Follower *follower = state;
    int index = follower->input->signal->index;
    if (!origin_is_contact(follower->input->kind))
        return;
    if (follower->input->debounce_clocks)
        debounce(follower, &bench->now[index]);
    follower->second = follower->first;
    follower->first = bench->driven[index];
    if (!follower->input->debounce_clocks)
        bench->now[index] = follower->second;
}

static bool can_bounce(const Input *input) {
    return input->debounce_clocks >= 2;
}

static bool bounces_last(const Bench *bench, const Input *input) {
    const Input *last = NULL;
    FOR_EACH (rig, bench->rigs)
        if (rig->kind->open == open_follower && can_bounce(((Follower *)rig->state)->input))
            last = ((Follower *)rig->state)->input;
    return input == last;
}

/* One pulse just short of the debounce time. */
static void bounce(Bench *bench, const Input *input) {
    uint64_t level = bench->driven[input->signal->index];
    bench_drive(bench, input->signal, ~level);
    bench_run(bench, input->debounce_clocks - 1);
    bench_drive(bench, input->signal, level);
    bench_run(bench, 1);
}

/* Two pulses, in case they add up, and then more until a frame would show them. That frame is
 * compared while the next input bounces. */
static void exercise(Bench *bench, void *state) {
    const Input *input = ((Follower *)state)->input;
    if (!can_bounce(input))
        return;
    bounce(bench, input);
    bounce(bench, input);
    int samples = bench->samples;
    for (int64_t end = bench->clock + 2 * bench->frame_clocks;
         bench->samples == samples && bench->clock < end && !bench->failed;)
        bounce(bench, input);
    if (bounces_last(bench, input))
        bench_look(bench);
}

const RigKind input_rig = {.open = open_follower, .tick = tick, .exercise = exercise};
