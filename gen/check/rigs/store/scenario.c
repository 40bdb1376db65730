/* Drives a store's port, as far as its signals are inputs. The follower judges what comes of it. */
#include "check/rigs/press.h"
#include "check/rigs/store/follower.h"

enum { FRAMES_TO_FILL = 3, LEAST_RANDOM_CLOCKS = 20000 };

static void step(Bench *bench) {
    bench_settle(bench);
    bench_run(bench, 1);
}

/* The follower fails the bench if that takes too long, unless clears keep coming. */
static void wait_until_ready(Bench *bench, const StoreFollower *follower) {
    int64_t clears = follower->clears, swaps = follower->exchanges;
    int restarts = 0;
    while (!pin_get(follower->ready) && !bench->failed &&
           follower->clears - clears + follower->exchanges - swaps + restarts < 4) {
        int before = follower->next_to_clear;
        bench_run(bench, 1);
        restarts += follower->next_to_clear < before;
    }
}

static void aim(Bench *bench, const PortAccess *access, uint32_t x, uint32_t y) {
    bench_press(bench, access->x, x);
    bench_press(bench, access->y, y);
}

static void rest(Bench *bench, const StorePort *port) {
    bench_press(bench, port->write.enable, 0);
    bench_press(bench, port->read.enable, 0);
    bench_press(bench, port->clear, 0);
    bench_press(bench, port->swap, 0);
    step(bench);
}

/* Either may be NULL. Returns whether there was an edge. */
static bool give_edges(Bench *bench, const SignalUse *one, const SignalUse *other) {
    for (int level = 1; level >= 0; level--) {
        bool pressed = bench_press(bench, one, (uint64_t)level);
        if (!bench_press(bench, other, (uint64_t)level) && !pressed)
            return false;
        step(bench);
    }
    return true;
}

/* Random words in reading order, one in every clock that takes one. */
static void fill(Bench *bench, StoreFollower *follower) {
    const PortAccess *write = &follower->store->port.write;
    Size size = follower->store->size;
    int64_t limit = bench->clock + bench->settling_clocks + FRAMES_TO_FILL * bench->frame_clocks;
    for (int i = 0; i < size.width * size.height && bench->clock < limit && !bench->failed; i++) {
        if (!bench_press(bench, write->enable, 1))
            return;
        aim(bench, write, (uint32_t)(i % size.width), (uint32_t)(i / size.width));
        bench_press(bench, write->data, bench_random(&follower->seed));
        bench_settle(bench);
        wait_until_ready(bench, follower);
        bench_run(bench, 1);
    }
    rest(bench, &follower->store->port);
}

static void swap(Bench *bench, StoreFollower *follower) {
    if (give_edges(bench, follower->store->port.swap, NULL))
        wait_until_ready(bench, follower);
}

void store_rig_prime(Bench *bench, void *state) {
    StoreFollower *follower = state;
    if (!follower->store->port.ready)
        return;
    fill(bench, follower);
    swap(bench, follower);
    if (follower->store->port.swap)
        fill(bench, follower);
}

/* Mostly inside, but also just past the end, and anywhere that the signal can reach. */
static uint32_t random_coordinate(StoreFollower *follower, int length) {
    int kind = bench_below(&follower->seed, 16);
    if (kind == 0)
        return bench_random(&follower->seed);
    return (uint32_t)(kind == 1 ? length - bench_below(&follower->seed, 2)
                                : bench_below(&follower->seed, length));
}

/* A new request in every clock, ready or not. Half of them stay at one place, so that reads and
 * writes of a word come close together. */
static void ask_at_random(Bench *bench, StoreFollower *follower) {
    const StorePort *port = &follower->store->port;
    Size size = follower->store->size;
    if (!bench_press(bench, port->write.enable, 0) && !bench_press(bench, port->read.enable, 0))
        return;
    int64_t limit = bench->clock + bench->frame_clocks + LEAST_RANDOM_CLOCKS;
    while (bench->clock < limit && !bench->failed) {
        if (bench_below(&follower->seed, 2)) {
            uint32_t x = random_coordinate(follower, size.width);
            uint32_t y = random_coordinate(follower, size.height);
            aim(bench, &port->write, x, y);
            aim(bench, &port->read, x, y);
        }
        int kind = bench_below(&follower->seed, 3);
        bench_press(bench, port->write.data, bench_random(&follower->seed));
        bench_press(bench, port->write.enable, kind == 0);
        bench_press(bench, port->read.enable, kind == 1);
        step(bench);
    }
    rest(bench, port);
}

/* In the middle of the screen, where a read is likely to wait. */
static void leave_a_read_waiting(Bench *bench, StoreFollower *follower) {
    const StorePort *port = &follower->store->port;
    aim(bench, &port->read, 0, 0);
    if (!bench_press(bench, port->read.enable, 1))
        return;
    bench_settle(bench);
    for (int64_t left = bench->frame_clocks; left > 0 && !bench->failed; left--) {
        bool was_ready = pin_get(follower->ready);
        bench_run(bench, 1);
        if (was_ready && !pin_get(follower->ready))
            break;
    }
    bench_press(bench, port->read.enable, 0);
}

static void look(Bench *bench, StoreFollower *follower) {
    wait_until_ready(bench, follower);
    bench_reveal(bench, follower->store->layer);
    bench_look(bench);
}

/* A read must not see the clear that follows it, and a reset must not end that clear. */
static void try_clear(Bench *bench, StoreFollower *follower) {
    const StorePort *port = &follower->store->port;
    if (!bench_press(bench, port->clear, 0))
        return;
    leave_a_read_waiting(bench, follower);
    give_edges(bench, port->clear, NULL);
    bench_run(bench, axis_total(bench->design->timing.h) * bench->design->clocks_per_pixel);
    give_edges(bench, port->clear, NULL);
    bench_reset(bench, 1);
    give_edges(bench, port->swap, NULL);
    look(bench, follower);
    if (!port->swap)
        return;
    fill(bench, follower);
    give_edges(bench, port->clear, port->swap);
    look(bench, follower);
    swap(bench, follower);
    look(bench, follower);
}

void store_rig_exercise(Bench *bench, void *state) {
    StoreFollower *follower = state;
    const StorePort *port = &follower->store->port;
    if (!port->ready)
        return;
    rest(bench, port);
    /* What other rigs wrote has not been seen yet. */
    if (give_edges(bench, port->swap, NULL))
        look(bench, follower);
    bench_reveal(bench, follower->store->layer);
    fill(bench, follower);
    ask_at_random(bench, follower);
    if (bench_press(bench, port->read.enable, 0)) {
        leave_a_read_waiting(bench, follower);
        bench_reset(bench, 1);
    }
    swap(bench, follower);
    look(bench, follower);
    try_clear(bench, follower);
}

static bool is_port(const SignalUse *use) {
    return use && use->signal->origin == FROM_PORT;
}

static bool is_all_ports(const PortAccess *access) {
    return is_port(access->enable) && is_port(access->x) && is_port(access->y) &&
           (!access->data || is_port(access->data));
}

void store_rig_compete(Bench *bench, StoreFollower *follower) {
    const Store *store = follower->store;
    const PortAccess *write = &store->port.write, *read = &store->port.read;
    bool reads = is_all_ports(read) && (!is_all_ports(write) || !bench_below(&follower->seed, 4));
    const PortAccess *access = reads ? read : write;
    uint32_t x = (uint32_t)bench_below(&follower->seed, store->size.width);
    uint32_t y = (uint32_t)bench_below(&follower->seed, store->size.height);
    /* A read is hardest to get right as its word is being written. */
    if (reads && bench_below(&follower->seed, 2)) {
        x = (uint32_t)follower->last_written.x;
        y = (uint32_t)follower->last_written.y;
    }
    x &= (uint32_t)low_mask(access->x->width);
    y &= (uint32_t)low_mask(access->y->width);
    aim(bench, access, x, y);
    bench_press(bench, access->data, follower->words[y * (uint32_t)store->size.width + x]);
    bench_press(bench, reads ? write->enable : read->enable, 0);
    bench_press(bench, access->enable, 1);
}

bool bench_store_compete(Bench *bench, const Store *store, bool on) {
    StoreFollower *follower = bench_rig(bench, store);
    if (!follower || (!is_all_ports(&store->port.write) && !is_all_ports(&store->port.read)))
        return false;
    follower->competes = on;
    if (!on)
        rest(bench, &store->port);
    return true;
}
