#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "os/os.h"

static OsEntry describe(const struct stat *status) {
    OsEntryKind kind = S_ISREG(status->st_mode)   ? OS_FILE
                       : S_ISDIR(status->st_mode) ? OS_FOLDER
                                                  : OS_LINK_OR_DEVICE;
    return (OsEntry){kind, status->st_size, status->st_mtime};
}

OsEntry os_entry(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 ? describe(&status) : (OsEntry){.kind = OS_NOTHING};
}

OsEntry os_target(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? describe(&status) : (OsEntry){.kind = OS_NOTHING};
}

bool os_is_same_file(const char *a, const char *b) {
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

bool os_may_write(const char *path) {
    return access(path, W_OK) == 0;
}

bool os_is_absolute(const char *path) {
    return *path == '/';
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

bool os_rename(const char *from, const char *to) {
    return rename(from, to) == 0;
}

bool os_remove_file(const char *path) {
    return unlink(path) == 0;
}

bool os_make_folder(const char *path) {
    return mkdir(path, 0777) == 0;
}

bool os_remove_empty_folder(const char *path) {
    return rmdir(path) == 0;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
    (void)status, (void)type, (void)walk;
    remove(path);
    return 0;
}

void os_remove_tree(const char *path) {
    nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

/* The program never sets a locale, so alphasort() goes by bytes. */
TextList os_list_folder(Arena *arena, const char *path) {
    TextList names = {0};
    struct dirent **entries = NULL;
    int count = scandir(path, &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        if (!text_equal(name, ".") && !text_equal(name, ".."))
            LIST_PUSH(arena, names, text_copy(arena, name, strlen(name)));
        free(entries[i]);
    }
    free(entries);
    return names;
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
