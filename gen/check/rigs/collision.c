/* Holds a collision to the model after each frame, and slides its layers in and out of touch. */
#include "kinds/parts/collision.h"

#include "check/boundaries.h"
#include "check/settings.h"
#include "check/spare.h"
#include "check/steer.h"

enum { MOST_TRIES = 48, MOST_EDGES = 16, ROUNDS = 4 };

/* What was found in the frame after this sampling of the signals. */
typedef struct {
    int sample;
    bool touched;
} Verdict;

typedef struct {
    const Collision *collision;
    Pin result, frame;
    bool is_sampled; /* since the last reset */
    /* Which of the two comes first depends on the output. */
    Verdict of_design, of_model;
    int frames[2]; /* compared: apart, and touching */
} Referee;

static void *open_referee(Bench *bench, const void *owner) {
    const Collision *collision = ((const Part *)owner)->settings;
    if (!bench->checking)
        return NULL;
    const CollisionNets *nets = plan_find_record(bench->plan, collision);
    Referee *referee = NEW(bench->arena, Referee);
    *referee = (Referee){.collision = collision,
                         .result = bench_pin(bench, nets->result->name),
                         .frame = bench_pin(bench, nets->frame->name)};
    return referee;
}

static void compare(Bench *bench, Referee *referee) {
    const Collision *collision = referee->collision;
    bool touched = referee->of_model.touched;
    if (referee->of_design.sample != referee->of_model.sample)
        return;
    referee->frames[touched]++;
    if (referee->of_design.touched != touched)
        bench_fail(bench, "the collision '%s' is %d, but '%s' and '%s' %s", collision->signal->name,
                   !touched, collision->layers[0]->name, collision->layers[1]->name,
                   touched ? "touched" : "did not touch");
}

static void matched(Bench *bench, void *state) {
    Referee *referee = state;
    referee->of_model =
        (Verdict){bench->samples, collision_happens(referee->collision, &bench->scene)};
    if (bench->samples)
        compare(bench, referee);
}

static void sample(Bench *bench, void *state) {
    ((Referee *)state)->is_sampled = !bench->in_reset;
}

static void tick(Bench *bench, void *state) {
    Referee *referee = state;
    const Signal *signal = referee->collision->signal;
    uint64_t *now = &bench->now[signal->index], seen = pin_get(referee->result);
    if (bench->in_reset)
        *now = referee->is_sampled = false;
    if (pin_get(referee->frame) && referee->is_sampled) {
        *now = seen;
        referee->of_design = (Verdict){bench->samples, seen};
        compare(bench, referee);
    }
    if (seen != *now)
        bench_fail(bench, "the collision '%s' is %d, but must stay %d until a whole frame ends",
                   signal->name, (int)seen, (int)*now);
}

static bool would_touch(const Bench *bench, const Collision *collision, Setting setting) {
    Scene scene = bench->scene;
    scene.values = setting;
    return collision_happens(collision, &scene);
}

static void move_onto(const Design *design, Setting setting, Amount moved, Amount still) {
    int64_t place = still.number + (still.signal ? (int64_t)signal_bits(setting, still.signal) : 0);
    if (moved.signal && place >= moved.number)
        steer(design, setting, moved.signal, (uint64_t)(place - moved.number));
}

/* That of one side's layer, or of one of its copies that signals shape. */
static Placement any_place(const Design *design, const Collision *collision, int side,
                           uint64_t *seed) {
    const Layer *chosen = collision->layers[side];
    int seen = 0;
    FOR_EACH (use, design->signal_uses)
        if (collision_involves(collision, side, (*use)->hint.layer) && !bench_below(seed, ++seen))
            chosen = (*use)->hint.layer;
    return chosen->place;
}

/* Inputs with which the layers touch, or NULL. In turn: one on the other, the reverse, anywhere. */
static Setting find_touch(const Bench *bench, const Collision *collision, uint64_t *seed) {
    const Design *design = bench->design;
    for (int i = 0; i < MOST_TRIES; i++) {
        Setting setting = setting_in_view(design, seed);
        if (i % 3 < 2) {
            Placement moved = any_place(design, collision, i % 3, seed);
            Placement still = any_place(design, collision, 1 - i % 3, seed);
            move_onto(design, setting, moved.x, still.x);
            move_onto(design, setting, moved.y, still.y);
        }
        if (would_touch(bench, collision, setting))
            return setting;
    }
    return NULL;
}

static void show(Bench *bench, Setting setting) {
    setting_drive(bench, setting);
    bench_look(bench);
}

/* Shows both sides of a value of `use` at which the layers part, if there is one before `far`.
 * `touching` moves there, so that the next edge is found where the layers barely meet. */
static bool show_edge(Bench *bench, const Collision *collision, Setting touching,
                      const SignalUse *use, int64_t far) {
    const Design *design = bench->design;
    Setting setting =
        arena_copy(bench->arena, touching, (size_t)design->signals.count * sizeof *touching);
    int64_t near = (int64_t)signal_bits(setting, use);
    if (!steer(design, setting, use, (uint64_t)far) || would_touch(bench, collision, setting))
        return false;
    while (far - near > 1 || near - far > 1) {
        int64_t middle = (near + far) / 2;
        steer(design, setting, use, (uint64_t)middle);
        *(would_touch(bench, collision, setting) ? &near : &far) = middle;
    }
    steer(design, touching, use, (uint64_t)near);
    show(bench, touching);
    steer(design, setting, use, (uint64_t)far);
    show(bench, setting);
    return true;
}

static bool moves_either(const SignalUse *use, const Collision *collision) {
    return collision_involves(collision, 0, use->hint.layer) ||
           collision_involves(collision, 1, use->hint.layer);
}

static void exercise(Bench *bench, void *state) {
    const Collision *collision = ((const Referee *)state)->collision;
    bool can_steer = false;
    FOR_EACH (use, bench->design->signal_uses)
        can_steer |= moves_either(*use, collision) && use_follows_inputs(*use);
    uint64_t seed = 7;
    Setting touching = can_steer ? find_touch(bench, collision, &seed) : NULL;
    if (!touching)
        return;
    int edges = max_int(spare_runs(bench, 4 * bench->frame_clocks, MOST_EDGES), 1);
    for (int round = 0; round < ROUNDS; round++) {
        FOR_EACH (use, bench->design->signal_uses) {
            ValueBounds all = signal_range(*use);
            WideInt end = round % 2 ? all.most : all.least;
            if (edges && moves_either(*use, collision))
                edges -= show_edge(bench, collision, touching, *use, (int64_t)end.size);
        }
    }
    /* A reset must clear a 1. */
    show(bench, touching);
    bench_run_to_sample(bench);
    bench_reset(bench, 1);
    bench_look(bench);
}

static void close_referee(Bench *bench, void *state) {
    const Referee *referee = state;
    bench_remark(bench, "followed '%s' through %d frames with a collision, and %d without",
                 referee->collision->signal->name, referee->frames[1], referee->frames[0]);
}

const RigKind collision_rig = {.open = open_referee,
                               .close = close_referee,
                               .tick = tick,
                               .sample = sample,
                               .matched = matched,
                               .exercise = exercise};
