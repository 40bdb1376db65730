/* Runs a live solver's program beside the HDL, and compares the state in every clock. */
#include "check/rigs/oscillator.h"

#include <inttypes.h>
#include <math.h>

#include "kinds/parts/oscillator/oscillator.h"

/* Frames after a reset in which a batch may be cut short or left out. */
enum { UNSETTLED_FRAMES = 2 };

typedef struct {
    const Part *part;
    const Oscillator *oscillator;
    Pin launch, valid, *ports;
    int64_t *state; /* at the end of the batch */
    int64_t *shown; /* what the ports should hold */
    uint64_t *inputs;
    Batch batch, batch_before, delivered;
    int taken; /* steps of the batch that have come out */
    int64_t taken_at, compared;
    bool sampled;
} Follower;

const Batch *oscillator_batch(const void *rig) {
    return &((const Follower *)rig)->delivered;
}

static void restart(Bench *bench, void *state) {
    (void)bench;
    Follower *follower = state;
    const Program *program = follower->oscillator->program;
    for (int i = 0; i < program->variable_count; i++)
        follower->state[i] = follower->shown[i] = program->initial[i];
    follower->batch.count = follower->taken = 0;
}

static Pin port_pin(const Bench *bench, const Part *part, const char *suffix) {
    return bench_pin(bench, text_format(bench->arena, "%s_%s", part->name, suffix));
}

static void *open_follower(Bench *bench, const void *owner) {
    const Part *part = owner;
    const Oscillator *oscillator = part->settings;
    if (!oscillator->live || !bench->checking)
        return NULL;
    Arena *arena = bench->arena;
    const Program *program = oscillator->program;
    size_t results = (size_t)oscillator->steps_per_frame * (size_t)program->operations.count;
    Follower *follower = NEW(arena, Follower);
    *follower = (Follower){
        .part = part,
        .oscillator = oscillator,
        .launch = bench_pin(
            bench, ((const Solver *)plan_find_record(bench->plan, oscillator))->launch_probe->name),
        .valid = port_pin(bench, part, "valid"),
        .ports = NEW_ARRAY(arena, Pin, program->variable_count),
        .state = NEW_ARRAY(arena, int64_t, program->variable_count),
        .shown = NEW_ARRAY(arena, int64_t, program->variable_count),
        .inputs = NEW_ARRAY(arena, uint64_t, oscillator_parameter_count(oscillator)),
        .batch.results = NEW_ARRAY(arena, int64_t, results),
        .batch_before.results = NEW_ARRAY(arena, int64_t, results)};
    for (int i = 0; i < program->variable_count; i++)
        follower->ports[i] = port_pin(bench, part, program->states[i]->name);
    restart(bench, follower);
    return follower;
}

static int64_t *step_results(const Follower *follower, int step) {
    return follower->batch.results +
           (size_t)step * (size_t)follower->oscillator->program->operations.count;
}

static void run_batch(const Bench *bench, Follower *follower) {
    const Oscillator *oscillator = follower->oscillator;
    for (int i = 0; i < oscillator_parameter_count(oscillator); i++)
        if (oscillator->signals[i])
            follower->inputs[i] = bench_value(bench, oscillator->signals[i]);
    int64_t *spare = follower->batch_before.results;
    follower->batch_before = follower->batch;
    follower->batch = (Batch){.count = oscillator->steps_per_frame, .results = spare};
    for (int step = 0; step < follower->batch.count; step++)
        program_run(oscillator->program, follower->state, follower->inputs,
                    step_results(follower, step));
    follower->taken = 0;
    follower->delivered = oscillator->pace.buffered ? follower->batch_before : follower->batch;
}

static void sample(Bench *bench, void *state) {
    (void)bench;
    ((Follower *)state)->sampled = true;
}

static void before_tick(Bench *bench, void *state) {
    Follower *follower = state;
    const char *name = follower->part->name;
    bool launches = pin_get(follower->launch) && !bench->in_reset,
         settled = !bench->in_reset &&
                   bench->clock - bench->started_at > UNSETTLED_FRAMES * bench->frame_clocks;
    if (settled && launches != follower->sampled)
        bench_fail(bench, "'%s' does not start its steps once a frame", name);
    if (launches && follower->taken < follower->batch.count)
        bench_fail(bench, "'%s' took %d steps in a frame, not %d", name, follower->taken,
                   follower->batch.count);
    if (launches)
        run_batch(bench, follower);
    follower->delivered.launched = launches;
    follower->sampled = false;
}

static void take_step(Bench *bench, Follower *follower) {
    const Program *program = follower->oscillator->program;
    if (follower->taken == follower->batch.count) {
        bench_fail(bench, "%s_valid is high, but no step is due", follower->part->name);
        return;
    }
    int step_clocks = follower->oscillator->pace.step_clocks;
    if (follower->taken && bench->clock - follower->taken_at != step_clocks)
        bench_fail(bench, "a step of '%s' takes %" PRId64 " clocks, not %d", follower->part->name,
                   bench->clock - follower->taken_at, step_clocks);
    follower->taken_at = bench->clock;
    const int64_t *results = step_results(follower, follower->taken++);
    for (int i = 0; i < program->variable_count; i++)
        follower->shown[i] = results[program->next_states[i]->place];
    follower->compared++;
}

static void tick(Bench *bench, void *state) {
    Follower *follower = state;
    const Program *program = follower->oscillator->program;
    bench->now[follower->oscillator->valid->index] = pin_get(follower->valid);
    if (pin_get(follower->valid))
        take_step(bench, follower);
    for (int i = 0; i < program->variable_count; i++) {
        bench->now[follower->oscillator->states[i]->index] =
            oscillator_signal_value(program, follower->shown[i]);
        uint64_t seen = pin_get(follower->ports[i]),
                 wanted = (uint64_t)follower->shown[i] & low_mask(program->width);
        if (seen != wanted)
            bench_fail(bench,
                       "%s_%s is 0x%" PRIX64 ", but should be 0x%" PRIX64 " (%g), at step %d of a "
                       "frame",
                       follower->part->name, program->states[i]->name, seen, wanted,
                       ldexp((double)follower->shown[i], -program->fraction), follower->taken);
    }
}

/* Resets it in the middle of a batch, then runs past the end of a sweep, unless that is long. */
static void exercise(Bench *bench, void *state) {
    enum { MOST_CLOCKS = 4000000, FRAMES_INTO_NEXT_SWEEP = 4 };
    const Follower *follower = state;
    const Oscillator *oscillator = follower->oscillator;
    int64_t sweep = (oscillator->steps / oscillator->steps_per_frame + FRAMES_INTO_NEXT_SWEEP) *
                    bench->frame_clocks;
    bench_run_to_sample(bench);
    for (int64_t left = bench->frame_clocks; left && follower->taken <= follower->batch.count / 2;
         left--)
        bench_run(bench, 1);
    bench_reset(bench, 1);
    bool swept = sweep <= MOST_CLOCKS;
    bench_run(bench, swept ? sweep : 0);
    bench_look(bench);
    bench_remark(bench, "compared %" PRId64 " steps of '%s' to the bit%s", follower->compared,
                 follower->part->name,
                 !oscillator->pace.has_plots ? ""
                 : swept                     ? ", past the end of its duration"
                                             : "; the end of its duration was not reached");
}

const RigKind oscillator_rig = {.open = open_follower,
                                .before_tick = before_tick,
                                .tick = tick,
                                .reset = restart,
                                .sample = sample,
                                .exercise = exercise};
