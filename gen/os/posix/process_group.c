#include "os/posix/process_group.h"

#include <errno.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "os/os.h"
#include "os/posix/lifeline.h"

/* For a compiler to remove its temporary files. */
static const double GRACE_SECONDS = 0.2;

/* The leader notices what no handler in the program could, SIGKILL included. */
static _Noreturn void end_group_when_cut(int lifeline) {
    if (setpgid(0, 0) != 0)
        _exit(1);
    lifeline_wait_until_cut(lifeline);
    kill(0, SIGTERM);
    os_sleep(GRACE_SECONDS);
    kill(0, SIGKILL);
    _exit(0);
}

ProcessGroup process_group_open(void) {
    int ends[2];
    if (!lifeline_open(ends))
        return (ProcessGroup){-1, -1};
    /* The leader keeps every signal blocked, so that it outlives the members. */
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    pid_t leader = fork();
    if (leader == 0) {
        close(ends[1]);
        end_group_when_cut(ends[0]);
    }
    /* On both sides, as either may run first. */
    if (leader > 0)
        setpgid(leader, leader);
    else
        close(ends[1]);
    sigprocmask(SIG_SETMASK, &before, NULL);
    close(ends[0]);
    return (ProcessGroup){leader, ends[1]};
}

void process_group_join(ProcessGroup group) {
    if (group.leader > 0)
        setpgid(0, group.leader);
}

void process_group_close(ProcessGroup group) {
    if (group.leader < 0)
        return;
    kill(group.leader, SIGKILL);
    while (waitpid(group.leader, NULL, 0) < 0 && errno == EINTR)
        continue;
    close(group.lifeline);
}
