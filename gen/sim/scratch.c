#include "sim/scratch.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/files.h"

enum { SWEEPS = 50, SWEEP_PAUSE_MICROSECONDS = 20000 };

/* A process of its own outlives any signal, and needs no handler in the program. */
static _Noreturn void sweep_when_cut(int lifeline, const char *path) {
    char byte;
    setsid();
    while (read(lifeline, &byte, 1) < 0 && errno == EINTR)
        continue;
    /* A tool that is still dying may add a file. */
    folder_remove(path);
    for (int sweep = 0; sweep < SWEEPS && folder_exists(path); sweep++) {
        usleep(SWEEP_PAUSE_MICROSECONDS);
        folder_remove(path);
    }
    _exit(0);
}

static bool start_sweeper(Scratch *scratch) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return false;
    scratch->sweeper = fork();
    if (scratch->sweeper == 0) {
        close(ends[1]);
        sweep_when_cut(ends[0], scratch->path);
    }
    close(ends[0]);
    scratch->lifeline = ends[1];
    if (scratch->sweeper < 0)
        close(ends[1]);
    return scratch->sweeper > 0;
}

static bool make(Arena *arena, Scratch *scratch, const char **error) {
    const char *path = folder_make_temporary(arena, error);
    if (!path)
        return false;
    scratch->path = realpath(path, NEW_ARRAY(arena, char, PATH_MAX));
    if (scratch->path && start_sweeper(scratch))
        return true;
    fail(arena, error, "cannot set up '%s': %s", path, strerror(errno));
    folder_remove(path);
    return false;
}

bool scratch_open(Arena *arena, Diag *diag, Scratch *scratch) {
    /* No signal may come between folder and sweeper, which keeps them blocked for good. */
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    const char *error;
    bool made = make(arena, scratch, &error);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return made || diag_error(diag, NOWHERE, "%s", error);
}

void scratch_close(Scratch *scratch) {
    /* Closing alone would not do: a later sweeper holds a copy of this end. */
    shutdown(scratch->lifeline, SHUT_RDWR);
    close(scratch->lifeline);
    while (waitpid(scratch->sweeper, NULL, 0) < 0 && errno == EINTR)
        continue;
}
