#include <signal.h>

#include "os/os.h"

struct OsSignals {
    sigset_t blocked;
    struct sigaction file_size;
};

static const int STOPS[] = {SIGINT, SIGTERM};

static sigset_t stop_signals(void) {
    sigset_t stops;
    sigemptyset(&stops);
    for (int i = 0; i < COUNT_OF(STOPS); i++)
        sigaddset(&stops, STOPS[i]);
    return stops;
}

/* A limit on file size is then an error like a full disk, which is cleaned up after. */
void os_start(void) {
    signal(SIGXFSZ, SIG_IGN);
}

OsSignals *os_hold_signals(Arena *arena) {
    OsSignals *before = NEW(arena, OsSignals);
    sigset_t held = stop_signals();
    sigaddset(&held, SIGHUP);
    sigaddset(&held, SIGPIPE);
    sigprocmask(SIG_BLOCK, &held, &before->blocked);
    sigaction(SIGXFSZ, &(struct sigaction){.sa_handler = SIG_IGN}, &before->file_size);
    return before;
}

void os_release_signals(const OsSignals *before) {
    sigaction(SIGXFSZ, &before->file_size, NULL);
    sigprocmask(SIG_SETMASK, &before->blocked, NULL);
}

/* A blocked signal stays pending, where it can be found with no handler. */
void os_defer_stop(void) {
    sigset_t stops = stop_signals();
    sigprocmask(SIG_BLOCK, &stops, NULL);
}

bool os_stop_is_requested(void) {
    sigset_t pending;
    sigpending(&pending);
    for (int i = 0; i < COUNT_OF(STOPS); i++)
        if (sigismember(&pending, STOPS[i]))
            return true;
    return false;
}
