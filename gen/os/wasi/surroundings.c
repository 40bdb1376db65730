/* A page has no terminal, signals or other processes. What only `check`, `lint`, `sim` and `send`
 * call is absent here, since the page's program leaves those out. */
#include <time.h>

#include "os/os.h"

static const double NANOSECONDS = 1e9;

OsSignals *os_hold_signals(Arena *arena) {
    (void)arena;
    return NULL;
}

void os_release_signals(const OsSignals *before) {
    (void)before;
}

double os_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / NANOSECONDS;
}

int os_process_id(void) {
    return 1;
}

int os_terminal_columns(FILE *stream) {
    (void)stream;
    return 0;
}
