#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/files.h"
#include "os/os.h"
#include "os/posix/lifeline.h"

enum { SWEEPS = 50 };
static const double SWEEP_PAUSE_SECONDS = 0.02;

/* A process of its own outlives any signal, and needs no handler in the program. */
static _Noreturn void sweep_when_cut(int lifeline, const char *path) {
    setsid();
    lifeline_wait_until_cut(lifeline);
    /* A tool that is still dying may add a file. */
    os_remove_tree(path);
    for (int sweep = 0; sweep < SWEEPS && folder_exists(path); sweep++) {
        os_sleep(SWEEP_PAUSE_SECONDS);
        os_remove_tree(path);
    }
    _exit(0);
}

static bool start_sweeper(Scratch *scratch) {
    int ends[2];
    if (!lifeline_open(ends))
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
    const char *parent = getenv("TMPDIR");
    parent = parent && *parent ? parent : "/tmp";
    const char *path = mkdtemp(text_format(arena, "%s/vgagen-XXXXXX", parent));
    if (!path)
        return fail(arena, error, "cannot make a folder in '%s': %s", parent, strerror(errno));
    scratch->path = os_real_path(arena, path);
    if (scratch->path && start_sweeper(scratch))
        return true;
    fail(arena, error, "cannot set up '%s': %s", path, strerror(errno));
    os_remove_tree(path);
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
