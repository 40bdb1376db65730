/* Follows the cursor from frame to frame, and paints the model's picture as the design paints. */
#include "check/rigs/cursor.h"

#include "check/rigs/press.h"
#include "kinds/kinds.h"
#include "kinds/parts/cursor.h"

enum { STROKE_CLOCKS = 1500000, LEAST_STROKE_FRAMES = 2 };

typedef struct {
    const Cursor *cursor;
    uint32_t *words;
    Point corner;
    Pin written;
    int frames_waited;
    int unpainted; /* pixels of this frame's square */
    uint32_t word;
    int64_t sampled_at;
} Follower;

static void *open_follower(Bench *bench, const void *owner) {
    const Cursor *cursor = ((const Part *)owner)->settings;
    if (!bench->checking)
        return NULL;
    Follower *follower = NEW(bench->arena, Follower);
    follower->cursor = cursor;
    follower->words = store_words(bench->arena, &bench->scene, cursor->store);
    follower->corner = cursor->start;
    bench->scene.part_states[((const Part *)owner)->index] = &follower->corner;
    const CursorNets *nets = plan_find_record(bench->plan, cursor);
    if (cursor->paint)
        follower->written = bench_pin(bench, nets->written->name);
    return follower;
}

static int held(const Bench *bench, const SignalUse *use) {
    return use && scene_value(&bench->scene, use);
}

static void sample(Bench *bench, void *state) {
    Follower *follower = state;
    const Cursor *cursor = follower->cursor;
    /* A reset may cut a frame short. */
    if (follower->unpainted && bench->clock - follower->sampled_at >= bench->frame_clocks)
        bench_fail(bench, "the cursor left %d of its pixels unpainted for a whole frame",
                   follower->unpainted);
    int up = held(bench, cursor->up), down = held(bench, cursor->down),
        left = held(bench, cursor->left), right = held(bench, cursor->right);
    Point *corner = &follower->corner;
    if (!follower->frames_waited)
        *corner = (Point){clamp_int(corner->x + right - left, 0, cursor->last.x),
                          clamp_int(corner->y + down - up, 0, cursor->last.y)};
    follower->frames_waited =
        up || down || left || right ? (follower->frames_waited + 1) % cursor->every : 0;
    follower->unpainted = held(bench, cursor->paint) * cursor->size * cursor->size;
    follower->word = cursor_word(cursor, &bench->scene);
    follower->sampled_at = bench->clock;
}

/* The design says when, so that paint and an upload land in the right order. */
static void tick(Bench *bench, void *state) {
    Follower *follower = state;
    const Cursor *cursor = follower->cursor;
    if (bench->in_reset) {
        follower->corner = cursor->start;
        follower->frames_waited = follower->unpainted = 0;
    }
    bench->now[cursor->x->index] = (uint64_t)follower->corner.x;
    bench->now[cursor->y->index] = (uint64_t)follower->corner.y;
    if (!cursor->paint || !pin_get(follower->written))
        return;
    if (!follower->unpainted) {
        bench_fail(bench, "the cursor paints a pixel too many");
        return;
    }
    int done = cursor->size * cursor->size - follower->unpainted--;
    int x = follower->corner.x + done % cursor->size, y = follower->corner.y + done / cursor->size;
    follower->words[y * cursor->store->size.width + x] = follower->word;
}

bool cursor_hold_paint(Bench *bench, const Store *store, bool on) {
    const Part *part = design_find_part(bench->design, &cursor_part, NULL);
    const Cursor *cursor = part ? part->settings : NULL;
    if (!cursor || cursor->store != store)
        return false;
    uint64_t seed = (uint64_t)bench->clock;
    if (on)
        bench_press(bench, cursor->color.signal, bench_random(&seed) | 1);
    return bench_press(bench, cursor->paint, on);
}

/* Presses whichever way leads away from the start. Without one, it may yet be away. */
static void leave_start(Bench *bench, int start, int last, const SignalUse *less,
                        const SignalUse *more) {
    if (start == last || !bench_press(bench, more, 1))
        bench_press(bench, less, 1);
}

/* The reset finds it away from its start, between two steps, and in the middle of its square. */
static void try_reset(Bench *bench, const Cursor *cursor) {
    enum { CLOCKS_TO_FIRST_WRITE = 2 };
    const SignalUse *directions[] = {cursor->left, cursor->up, cursor->right, cursor->down};
    bench_reset(bench, 1);
    leave_start(bench, cursor->start.x, cursor->last.x, cursor->left, cursor->right);
    leave_start(bench, cursor->start.y, cursor->last.y, cursor->up, cursor->down);
    cursor_hold_paint(bench, cursor->store, true);
    bench_settle(bench);
    bench_run_to_sample(bench);
    bench_run(bench, CLOCKS_TO_FIRST_WRITE);
    bench_reset(bench, 1);
    bench_look(bench);
    for (int i = 0; i < COUNT_OF(directions); i++)
        bench_press(bench, directions[i], 0);
}

static void exercise(Bench *bench, void *state) {
    const Cursor *cursor = ((const Follower *)state)->cursor;
    const SignalUse *directions[] = {cursor->left, cursor->up, cursor->right, cursor->down};
    int affordable = max_int((int)(STROKE_CLOCKS / bench->frame_clocks), LEAST_STROKE_FRAMES);
    bool painted = false, moved = false, met_edges = true;
    bench_reveal(bench, cursor->store->layer);
    try_reset(bench, cursor);
    for (int i = 0; i < COUNT_OF(directions); i++) {
        if (!bench_press(bench, directions[i], 1))
            continue;
        moved = true;
        painted = cursor_hold_paint(bench, cursor->store, true);
        int to_edge = ((i % 2 ? cursor->last.y : cursor->last.x) + 2) * cursor->every;
        met_edges &= to_edge <= affordable;
        bench_run(bench,
                  bench->settling_clocks + min_int(to_edge, affordable) * bench->frame_clocks);
        bench_press(bench, directions[i], 0);
    }
    if (!moved && (painted = cursor_hold_paint(bench, cursor->store, true)))
        bench_look(bench);
    cursor_hold_paint(bench, cursor->store, false);
    bench_reveal(bench, cursor->store->layer);
    bench_look(bench);
    if (moved)
        bench_remark(bench, "moved the cursor each way%s%s",
                     met_edges ? " to the edge" : " (not as far as the edges)",
                     painted ? ", painting" : "");
    else if (painted)
        bench_remark(bench, "painted with the cursor");
}

const RigKind cursor_rig = {
    .open = open_follower, .tick = tick, .sample = sample, .exercise = exercise};
