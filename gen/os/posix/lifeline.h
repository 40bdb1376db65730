/* A pair of sockets by which a helper process learns that this program has ended, however it did.
 */
#pragma once

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <sys/socket.h>
#include <unistd.h>

static inline bool lifeline_open(int ends[2]) {
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return false;
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    return true;
}

static inline void lifeline_wait_until_cut(int end) {
    char byte;
    while (read(end, &byte, 1) < 0 && errno == EINTR)
        continue;
}
