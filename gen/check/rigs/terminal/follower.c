/* Follows a terminal, whatever feeds it. The design says when it obeys a byte and when it writes a
 * cell; the model says what must come of that. */
#include "check/rigs/terminal/follower.h"

#include <inttypes.h>

#include "check/rigs/store.h"

enum { MOST_FRAMES_TO_WAIT = 3, MOST_CLOCKS_A_CELL = 8 };

static void complain(Bench *bench, const TerminalFollower *follower, const char *problem) {
    bench_fail(bench, "the terminal '%s' %s", follower->layer->name, problem);
}

static void *open_follower(Bench *bench, const void *owner) {
    const Layer *layer = owner;
    const Console *console = layer->settings;
    if (!bench->checking || !(console->put.valid || console->cursor == CURSOR_BLINK))
        return NULL;
    TerminalFollower *follower = NEW(bench->arena, TerminalFollower);
    *follower = (TerminalFollower){
        .layer = layer, .console = console, .model = vt100_new(bench->arena, console->store.size)};
    bench->scene.layer_marks[layer->index] = &follower->cursor;
    const TerminalNets *nets = plan_find_record(bench->plan, &console->put);
    if (nets) {
        follower->takes = bench_pin(bench, nets->takes->name);
        follower->obeys = bench_pin(bench, nets->obeys->name);
        follower->writes = bench_pin(bench, nets->writes->name);
    }
    return follower;
}

static void before_tick(Bench *bench, void *state) {
    TerminalFollower *follower = state;
    const Console *console = follower->console;
    Put put = console->put;
    if (!put.valid)
        return;
    follower->obeying = pin_get(follower->obeys) && !bench->in_reset;
    follower->writing = pin_get(follower->writes);
    bool offered = bench_value(bench, put.valid), takes = pin_get(follower->takes);
    bool has_room = follower->queue.count - follower->oldest < (1 << console->queue_bits) - 1;
    bool may = put_is_strobe(put) ? has_room : bench->now[console->store.port.ready->index];
    if (bench->in_reset)
        return;
    if (takes != (offered && may))
        complain(bench, follower, takes ? "takes a byte unasked" : "does not take a byte");
    follower->dropped += offered && !takes && put_is_strobe(put);
    if (!takes)
        return;
    if (follower->oldest == follower->queue.count)
        follower->oldest = follower->queue.count = 0;
    if (terminal_is_idle(follower))
        follower->progress_at = bench->clock;
    LIST_PUSH(bench->arena, follower->queue, (uint8_t)bench_value(bench, put.data));
    follower->taken++;
}

/* The top row comes round to the bottom, where the pen then erases it. */
static void scroll(Bench *bench, const Store *store) {
    uint32_t *words = store_words(bench->arena, &bench->scene, store);
    int width = store->size.width;
    for (int i = 0; i < width * (store->size.height - 1); i++) {
        uint32_t upper = words[i];
        words[i] = words[i + width];
        words[i + width] = upper;
    }
}

static int address_of(const Store *store, int index) {
    return index / store->size.width * store->stride + index % store->size.width;
}

static void obey(Bench *bench, TerminalFollower *follower) {
    const Store *store = &follower->console->store;
    if (follower->oldest == follower->queue.count || follower->pen != follower->pen_end) {
        complain(bench, follower, "obeys a byte that it has not taken, or before it is done");
        return;
    }
    VtChange change = vt100_feed(&follower->model, follower->queue.items[follower->oldest++]);
    if (change.scrolls)
        scroll(bench, store);
    follower->scrolls += change.scrolls;
    if (!change.count)
        return;
    follower->pen = address_of(store, change.from);
    follower->pen_end = address_of(store, change.from + change.count - 1) + 1;
    follower->pen_word = change.word & (uint32_t)low_mask(store_bits(store));
}

static void write_cell(Bench *bench, TerminalFollower *follower) {
    const Store *store = &follower->console->store;
    if (follower->pen == follower->pen_end) {
        complain(bench, follower, "writes a cell too many");
        return;
    }
    int x = follower->pen % store->stride, y = follower->pen / store->stride;
    if (x < store->size.width)
        bench_store_write(bench, store, x, y, follower->pen_word);
    follower->pen++;
    follower->pen_word = store->blank;
}

static void watch_progress(Bench *bench, TerminalFollower *follower) {
    const Store *store = &follower->console->store;
    if (store->port.clear && bench_value(bench, store->port.clear) && !terminal_is_idle(follower))
        follower->progress_at = bench->clock;
    int64_t quiet = bench->clock - follower->progress_at;
    if (!terminal_is_idle(follower) &&
        quiet > MOST_FRAMES_TO_WAIT * bench->frame_clocks +
                    (int64_t)MOST_CLOCKS_A_CELL * store_last_address(store))
        complain(bench, follower, "hangs");
    if (follower->taken && quiet < travel_clocks(store) && !follower->is_disturbed &&
        bench->frames_seen == follower->frames_at_sample) {
        follower->is_disturbed = true;
        bench_excuse_layer(bench, follower->layer);
    }
}

static void tick(Bench *bench, void *state) {
    TerminalFollower *follower = state;
    if (follower->writing)
        write_cell(bench, follower);
    if (follower->obeying)
        obey(bench, follower);
    if (follower->writing || follower->obeying)
        follower->progress_at = bench->clock;
    if (bench->in_reset) {
        follower->model = vt100_new(bench->arena, follower->model.size);
        follower->oldest = follower->queue.count = follower->cursor.frames = 0;
    }
    follower->cursor.cell = follower->model.cursor;
    watch_progress(bench, follower);
    if (bench->compared_sample == bench->samples && !follower->is_disturbed)
        follower->taken_when_seen = follower->taken;
}

static void sample(Bench *bench, void *state) {
    TerminalFollower *follower = state;
    follower->frames_at_sample = bench->frames_seen;
    follower->is_disturbed = false;
    follower->cursor.frames++;
}

static void conclude(Bench *bench, void *state) {
    const TerminalFollower *follower = state;
    const char *name = follower->layer->name;
    if (follower->taken_when_seen)
        bench_remark(bench, "followed the terminal '%s' through %" PRId64 " bytes and %d scroll%s",
                     name, follower->taken, follower->scrolls, follower->scrolls == 1 ? "" : "s");
    else if (follower->console->put.valid)
        bench_remark(bench, "not proved: what the terminal '%s' shows, as it %s", name,
                     follower->taken ? "never rested for a frame" : "was given no byte");
}

const RigKind terminal_rig = {.open = open_follower,
                              .before_tick = before_tick,
                              .tick = tick,
                              .sample = sample,
                              .exercise = terminal_rig_exercise,
                              .conclude = conclude};
