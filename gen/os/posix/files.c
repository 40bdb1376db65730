#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "os/os.h"

bool os_may_write(const char *path) {
    return access(path, W_OK) == 0;
}

const char *os_real_path(Arena *arena, const char *path) {
    char real[PATH_MAX];
    return realpath(path, real) ? text_copy(arena, real, strlen(real)) : NULL;
}

static void close_keeping_errno(int descriptor) {
    int cause = errno;
    close(descriptor);
    errno = cause;
}

FILE *os_open(const char *path, OsOpening opening) {
    /* Only opening must not block, as it would on a pipe with no writer. */
    static const int flags[] = {[OS_READ] = O_RDONLY | O_NONBLOCK,
                                [OS_CREATE] = O_WRONLY | O_CREAT | O_EXCL,
                                [OS_OVERWRITE] = O_WRONLY | O_TRUNC};
    int descriptor = open(path, flags[opening] | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return NULL;
    if (opening == OS_READ)
        fcntl(descriptor, F_SETFL, 0);
    FILE *stream = fdopen(descriptor, opening == OS_READ ? "rb" : "wb");
    if (!stream)
        close_keeping_errno(descriptor);
    return stream;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
    (void)status, (void)type, (void)walk;
    remove(path);
    return 0;
}

void os_remove_tree(const char *path) {
    nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

bool os_enter_folder(const char *path, OsHandle *before) {
    *before = open(".", O_RDONLY | O_CLOEXEC);
    if (*before < 0)
        return false;
    if (chdir(path) == 0)
        return true;
    close_keeping_errno(*before);
    return false;
}

bool os_leave_folder(OsHandle before) {
    bool left = fchdir(before) == 0;
    close_keeping_errno(before);
    return left;
}

static OsLocking lock_descriptor(int folder, const char *path, bool wait) {
    if (flock(folder, wait ? LOCK_EX : LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        return OS_LOCK_BUSY;
    struct stat held, named;
    bool is_same =
        fstat(folder, &held) != 0 || (stat(path, &named) == 0 && held.st_ino == named.st_ino);
    return is_same ? OS_LOCK_HELD : OS_LOCK_REPLACED;
}

OsLocking os_lock_folder(const char *path, bool wait, OsHandle *lock) {
    *lock = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (*lock < 0)
        return OS_LOCK_FAILED;
    OsLocking outcome = lock_descriptor(*lock, path, wait);
    if (outcome != OS_LOCK_HELD)
        close(*lock);
    return outcome;
}

void os_unlock_folder(OsHandle lock) {
    close(lock);
}
