/* Follows a store's port clock by clock, whatever drives it, and keeps the model in step. */
#include "check/rigs/store/follower.h"

#include <inttypes.h>

#include "store/port_build.h"

enum { MOST_FRAMES_TO_WAIT = 3 };

/* Where some of a layer's own pixels show, with all that window filters spread them over. */
static Rect on_screen(const Bench *bench, const Layer *layer, Rect own) {
    Placement place = layer->place;
    int spread =
        pipeline_radius(layer->pipeline) * place.scale + pipeline_radius(bench->design->pipeline);
    int64_t far = 2 * MAX_OFFSET, left = scene_amount(&bench->scene, place.x),
            top = scene_amount(&bench->scene, place.y);
    return (Rect){(int)(left < far ? left : far) + own.x * place.scale - spread,
                  (int)(top < far ? top : far) + own.y * place.scale - spread,
                  own.width * place.scale + 2 * spread, own.height * place.scale + 2 * spread};
}

void bench_excuse_layer(Bench *bench, const Layer *layer) {
    Size size = layer->place.size;
    bench_excuse(bench, on_screen(bench, layer, (Rect){0, 0, size.width, size.height}));
}

/* Excuses each place above `row` that shows the word. A picture that scrolls has several. */
static void excuse_word(Bench *bench, const Store *store, Point word, int64_t row) {
    Size cell = store->cell, shown = store->layer->place.size;
    Size whole = store_whole_size(store);
    Point corner = scroll_corner(&bench->scene, store->scroll, whole);
    for (int y = word.y * cell.height - corner.y; y < shown.height; y += whole.height) {
        for (int x = word.x * cell.width - corner.x; x < shown.width; x += whole.width) {
            Rect reach = on_screen(bench, store->layer, (Rect){x, y, cell.width, cell.height});
            if (x > -cell.width && y > -cell.height && max_int(reach.y, 0) < row)
                bench_excuse(bench, reach);
        }
    }
}

/* Between two frames they wait, as the layer's next place is not known. */
static void excuse_changes(Bench *bench, StoreFollower *follower) {
    const Design *design = bench->design;
    if (bench->frames_seen > follower->frames_at_sample)
        return;
    /* The row that is being fetched, at most: a line passes before signals are sampled, one is
     * begun, and one allows for the write's way to the memory. */
    int64_t ticks = (bench->clock - follower->sampled_at) / design->clocks_per_pixel;
    int64_t row = (ticks + bench->plan->lead) / axis_total(design->timing.h) + 3 -
                  (axis_total(design->timing.v) - design->timing.v.active);
    FOR_EACH (word, follower->changes)
        excuse_word(bench, follower->store, *word, row);
    follower->changes.count = 0;
}

void bench_store_write(Bench *bench, const Store *store, int x, int y, uint32_t word) {
    StoreFollower *follower = bench_rig(bench, store);
    uint32_t *stored = store_words(bench->arena, &bench->scene, store) + y * store->size.width + x;
    if (follower && *stored != word && !store->port.swap) {
        LIST_PUSH(bench->arena, follower->changes, (Point){x, y});
        excuse_changes(bench, follower);
    }
    if (follower)
        follower->last_written = (Point){x, y};
    *stored = word;
}

static void complain(Bench *bench, const StoreFollower *follower, const char *problem) {
    bench_fail(bench, "layer '%s' %s", follower->store->layer->name, problem);
}

/* The word's index in the model, or -1 outside the memory. */
static int index_of(const Bench *bench, const Store *store, const PortAccess *access) {
    uint64_t x = bench_value(bench, access->x), y = bench_value(bench, access->y);
    return x < (uint64_t)store->size.width && y < (uint64_t)store->size.height
               ? (int)y * store->size.width + (int)x
               : -1;
}

static bool asks(const Bench *bench, const SignalUse *use) {
    return use && bench_value(bench, use);
}

static bool rises(const Bench *bench, const SignalUse *use, bool *was_high) {
    bool before = *was_high;
    *was_high = asks(bench, use);
    return *was_high && !before;
}

/* The port's own writes come after the reads that wait, so those must not see them. */
static void write_word(Bench *bench, StoreFollower *follower, int index, uint32_t word) {
    int width = follower->store->size.width;
    bench_store_write(bench, follower->store, index % width, index / width, word);
    FOR_EACH (question, follower->questions)
        if (question->index == index)
            question->latest = word;
}

static void notice_other_writers(Bench *bench, StoreFollower *follower) {
    FOR_EACH (question, follower->questions) {
        if (question->index >= 0 && follower->words[question->index] != question->latest) {
            question->latest = follower->words[question->index];
            LIST_PUSH(bench->arena, question->allowed, question->latest);
        }
    }
}

static void take_requests(Bench *bench, StoreFollower *follower) {
    const Store *store = follower->store;
    const StorePort *port = &store->port;
    int written = -1;
    if (asks(bench, port->write.enable)) {
        follower->writes++;
        if ((written = index_of(bench, store, &port->write)) >= 0)
            write_word(bench, follower, written, (uint32_t)bench_value(bench, port->write.data));
    }
    if (!asks(bench, port->read.enable))
        return;
    Question question = {index_of(bench, store, &port->read), .taken_at = bench->clock};
    question.word = question.latest = question.index < 0 ? 0 : follower->words[question.index];
    question.is_undefined = written >= 0 && written == question.index;
    LIST_PUSH(bench->arena, follower->questions, question);
}

static void wipe_word(Bench *bench, StoreFollower *follower) {
    const Store *store = follower->store;
    if (!follower->clearing) {
        complain(bench, follower, "clears a word, but no clear is under way");
        return;
    }
    int address = follower->next_to_clear++, x = address % store->stride;
    if (x < store->size.width)
        write_word(bench, follower, address / store->stride * store->size.width + x, store->blank);
    follower->clearing = address < store_last_address(store);
    follower->clears += !follower->clearing;
    follower->progress_at = bench->clock;
}

static void exchange_buffers(StoreFollower *follower) {
    int count = follower->store->size.width * follower->store->size.height;
    for (uint32_t *word = follower->words; word < follower->words + count; word++) {
        uint32_t shown = word[count];
        word[count] = *word;
        *word = shown;
    }
    /* An answer that is on its way was read before. */
    FOR_EACH (question, follower->questions)
        if (question->index >= 0)
            question->latest = follower->words[question->index];
    follower->swap_due = false;
    follower->exchanges++;
}

/* The design says when each word is cleared, and whether a read that waits puts off a swap. */
static void follow_clear_and_swap(Bench *bench, StoreFollower *follower) {
    const StorePort *port = &follower->store->port;
    bool may_swap =
        follower->swap_due && !follower->clearing && bench->clock == follower->sampled_at;
    bool clear_rises = rises(bench, port->clear, &follower->clear_was_high);
    bool starts = port->swap ? follower->clear_due && !follower->swap_due : clear_rises;
    if (port->clear && pin_get(follower->wipes))
        wipe_word(bench, follower);
    if (starts) {
        follower->clearing = true;
        follower->next_to_clear = 0;
    }
    if (!port->swap)
        return;
    follower->clear_due = clear_rises || (follower->clear_due && !starts);
    bool swaps = pin_get(follower->swaps);
    if (swaps && !may_swap)
        complain(bench, follower, "swaps its buffers unasked, or within a frame or a clear");
    else if (may_swap && !swaps && !follower->questions.count)
        complain(bench, follower, "does not swap its buffers at the end of the frame");
    if (swaps) {
        exchange_buffers(follower);
        follower->progress_at = bench->clock;
    }
    follower->swap_due |= rises(bench, port->swap, &follower->swap_was_high);
}

static bool is_always_ready(const Store *store) {
    const StorePort *port = &store->port;
    return !store_in_sram(store) && store->writers.count == 1 && !store->readers.count &&
           !port->needs_ready;
}

static void check_ready(Bench *bench, StoreFollower *follower, bool ready) {
    bool has_work = follower->clear_due || follower->clearing || follower->swap_due;
    if (ready || bench->in_reset)
        follower->progress_at = bench->clock;
    if (ready && has_work)
        complain(bench, follower, "is ready before its clear or swap is done");
    else if (!ready && !has_work && is_always_ready(follower->store))
        complain(bench, follower, "is not ready, though nothing else has its memory");
    else if (bench->clock - follower->progress_at > MOST_FRAMES_TO_WAIT * bench->frame_clocks)
        complain(bench, follower, "never becomes ready");
}

static void before_tick(Bench *bench, void *state) {
    StoreFollower *follower = state;
    if (!follower->store->port.ready)
        return;
    bool ready = pin_get(follower->ready);
    check_ready(bench, follower, ready);
    notice_other_writers(bench, follower);
    if (ready)
        take_requests(bench, follower);
    follow_clear_and_swap(bench, follower);
    if (bench->in_reset)
        follower->questions.count = 0;
}

static void check_answer(Bench *bench, StoreFollower *follower, uint64_t answer) {
    const Store *store = follower->store;
    if (!follower->questions.count) {
        complain(bench, follower, "answers a read that was not asked for");
        return;
    }
    Question *question = follower->questions.items;
    bool is_right = question->is_undefined || answer == question->word;
    FOR_EACH (word, question->allowed)
        is_right |= *word == answer;
    if (!is_right && question->index < 0)
        complain(bench, follower, "answers a read outside its memory with a word other than 0");
    else if (!is_right)
        bench_fail(bench, "layer '%s' answers a read of (%d, %d) with %" PRIu64 ", not %" PRIu32,
                   store->layer->name, question->index % store->size.width,
                   question->index / store->size.width, answer, question->word);
    memmove(question, question + 1, (size_t)--follower->questions.count * sizeof *question);
    follower->reads++;
}

static void follow_answers(Bench *bench, StoreFollower *follower) {
    const StorePort *port = &follower->store->port;
    uint64_t answer = bench->now[port->data->index] = pin_get(follower->data);
    if ((bench->now[port->valid->index] = pin_get(follower->valid)))
        check_answer(bench, follower, answer);
    else if (answer != follower->answer && !bench->in_reset)
        complain(bench, follower, "does not hold the word that was read last");
    else if (follower->questions.count && bench->clock - follower->questions.items->taken_at >
                                              MOST_FRAMES_TO_WAIT * bench->frame_clocks)
        complain(bench, follower, "never answers a read");
    follower->answer = answer;
}

static void tick(Bench *bench, void *state) {
    StoreFollower *follower = state;
    const StorePort *port = &follower->store->port;
    if (port->ready)
        bench->now[port->ready->index] = pin_get(follower->ready);
    if (port->valid)
        follow_answers(bench, follower);
    if (follower->competes)
        store_rig_compete(bench, follower);
}

static void sample(Bench *bench, void *state) {
    StoreFollower *follower = state;
    follower->sampled_at = bench->clock;
    follower->frames_at_sample = bench->frames_seen;
    excuse_changes(bench, follower);
}

static Pin probed(const Bench *bench, const Net *net) {
    return net ? bench_pin(bench, net->name) : (Pin){0};
}

static void *open_follower(Bench *bench, const void *owner) {
    const Store *store = owner;
    StoreFollower *follower = NEW(bench->arena, StoreFollower);
    follower->store = store;
    follower->words = store_words(bench->arena, &bench->scene, store);
    const PortProbes *probes = plan_find_record(bench->plan, &store->port);
    if (!probes)
        return follower;
    follower->ready = bench_pin(bench, probes->ready->name);
    follower->valid = probed(bench, probes->valid);
    follower->data = probed(bench, probes->data);
    follower->wipes = probed(bench, probes->wipes);
    follower->swaps = probed(bench, probes->swaps);
    bench->now[store->port.ready->index] = pin_get(follower->ready);
    return follower;
}

static void count_in(Bench *bench, TextList *done, TextList *undone, const SignalUse *use,
                     int64_t count, const char *what) {
    if (use && count)
        LIST_PUSH(bench->arena, *done,
                  text_format(bench->arena, "%" PRId64 " %s%s", count, what, count > 1 ? "s" : ""));
    else if (use)
        LIST_PUSH(bench->arena, *undone, what);
}

static void conclude(Bench *bench, void *state) {
    const StoreFollower *follower = state;
    const StorePort *port = &follower->store->port;
    const char *name = follower->store->layer->name;
    TextList done = {0}, undone = {0};
    count_in(bench, &done, &undone, port->write.enable, follower->writes, "write");
    count_in(bench, &done, &undone, port->read.enable, follower->reads, "read");
    count_in(bench, &done, &undone, port->clear, follower->clears, "clear");
    count_in(bench, &done, &undone, port->swap, follower->exchanges, "swap");
    if (done.count)
        bench_remark(bench, "followed layer '%s' through %s", name,
                     text_join(bench->arena, done, ", "));
    if (undone.count)
        bench_remark(bench, "not proved, as none took place: a %s of layer '%s'",
                     text_choices(bench->arena, undone), name);
}

static const RigKind follower_rig = {.open = open_follower,
                                     .before_tick = before_tick,
                                     .tick = tick,
                                     .sample = sample,
                                     .prime = store_rig_prime,
                                     .exercise = store_rig_exercise,
                                     .conclude = conclude};

/* The follower belongs to the store, which leaves bench_rig() of the layer to its kind's rig. */
static void *open_for_layer(Bench *bench, const void *owner) {
    const Layer *layer = owner;
    if (bench->checking && layer->store)
        bench_add_rig(bench, &follower_rig, layer->store);
    return NULL;
}

const RigKind store_rig = {.open = open_for_layer};
