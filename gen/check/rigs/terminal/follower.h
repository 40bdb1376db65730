/* The state of a terminal's rig. */
#pragma once

#include "check/bench.h"
#include "check/rigs/terminal/vt100.h"
#include "kinds/layers/console/console.h"

typedef struct {
    const Layer *layer;
    const Console *console;
    Pin takes, obeys, writes;
    Vt100 model;
    ConsoleCursor cursor;

    LIST(uint8_t) queue;
    int oldest;
    bool obeying, writing; /* at the coming edge */
    int pen, pen_end;      /* the addresses that have yet to be written, and one past them */
    uint32_t pen_word;
    int64_t progress_at;

    int frames_at_sample;
    bool is_disturbed; /* in the frame being shown */
    int64_t taken, dropped, taken_when_seen;
    int scrolls;
} TerminalFollower;

static inline bool terminal_is_idle(const TerminalFollower *follower) {
    return follower->oldest == follower->queue.count && follower->pen == follower->pen_end;
}

/* The cursor may go on moving for this long after a byte has been obeyed. */
static inline int travel_clocks(const Store *store) {
    return 2 * max_int(store->size.width, store->size.height) + 32;
}

/* In scenario.c: types through inputs or the UART, if either reaches the terminal. */
void terminal_rig_exercise(Bench *bench, void *state);
