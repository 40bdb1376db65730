#include "base/files.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static bool failed_to(Arena *arena, const char **error, const char *verb, const char *path) {
    return fail(arena, error, "cannot %s '%s': %s", verb, path, strerror(errno));
}

static bool too_large(Arena *arena, const char *path, size_t limit, const char **error) {
    return fail(arena, error, "'%s' is larger than the limit of %g MiB", path,
                (double)limit / (1 << 20));
}

static bool read_all(Arena *arena, int file, const char *path, size_t limit, Bytes *data,
                     const char **error) {
    struct stat status;
    if (fstat(file, &status) != 0)
        return failed_to(arena, error, "read", path);
    if ((size_t)status.st_size > limit)
        return too_large(arena, path, limit, error);
    Buffer out = {.arena = arena};
    for (size_t chunk = (size_t)status.st_size + 1;; chunk = 1 << 16) {
        ssize_t got = read(file, buffer_extend(&out, chunk), chunk);
        if (got < 0)
            return failed_to(arena, error, "read", path);
        out.size -= chunk - (size_t)got;
        if (out.size > limit)
            return too_large(arena, path, limit, error);
        if (got == 0)
            break;
    }
    *data = buffer_bytes(&out);
    return true;
}

bool file_read(Arena *arena, const char *path, size_t limit, Bytes *data, const char **error) {
    /* Opening without blocking, a pipe that nobody writes to reads as empty instead of hanging. */
    int file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file < 0)
        return failed_to(arena, error, "read", path);
    fcntl(file, F_SETFL, 0);
    bool done = read_all(arena, file, path, limit, data, error);
    close(file);
    return done;
}

static bool write_and_close(int file, Bytes data) {
    if (file < 0)
        return false;
    ssize_t wrote = 0;
    for (size_t done = 0; done < data.size && wrote >= 0; done += (size_t)wrote)
        wrote = write(file, data.data + done, data.size - done);
    return close(file) == 0 && wrote >= 0;
}

static bool create(const char *path, Bytes data) {
    int file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (write_and_close(file, data))
        return true;
    int cause = errno;
    if (file >= 0)
        unlink(path);
    errno = cause;
    return false;
}

bool file_create(Arena *arena, const char *path, Bytes data, const char **error) {
    return create(path, data) || failed_to(arena, error, "write", path);
}

bool file_write(Arena *arena, const char *path, Bytes data, const char **error) {
    struct stat status;
    /* A device, a pipe or a link is written through: renaming would replace it. */
    if (lstat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return write_and_close(open(path, O_WRONLY | O_TRUNC | O_CLOEXEC), data) ||
               failed_to(arena, error, "write", path);
    if (!folder_make(arena, path_folder(arena, path), error))
        return false;
    const char *draft = text_format(arena, "%s.%d.tmp", path, (int)getpid());
    if (!create(draft, data))
        return failed_to(arena, error, "write", path);
    if (rename(draft, path) == 0)
        return true;
    failed_to(arena, error, "write", path);
    unlink(draft);
    return false;
}

bool file_exists(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0;
}

bool file_is_same(const char *a, const char *b) {
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

bool folder_exists(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool folder_make(Arena *arena, const char *path, const char **error) {
    if (folder_exists(path))
        return true;
    const char *parent = path_folder(arena, path);
    if (!text_equal(parent, path) && !folder_make(arena, parent, error))
        return false;
    return mkdir(path, 0777) == 0 || (errno == EEXIST && folder_exists(path)) ||
           failed_to(arena, error, "make the folder", path);
}

const char *folder_make_temporary(Arena *arena, const char **error) {
    const char *parent = getenv("TMPDIR");
    parent = parent && *parent ? parent : "/tmp";
    const char *path = mkdtemp(text_format(arena, "%s/vgagen-XXXXXX", parent));
    if (!path)
        failed_to(arena, error, "make a folder in", parent);
    return path;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
    (void)status, (void)type, (void)walk;
    remove(path);
    return 0;
}

void folder_remove(const char *path) {
    nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

const char *path_join(Arena *arena, const char *folder, const char *path) {
    if (path[0] == '/' || text_equal(folder, "."))
        return path;
    return text_format(arena, "%s%s%s", folder, text_ends_with(folder, "/") ? "" : "/", path);
}

const char *path_relative(Arena *arena, const char *folder, const char *path) {
    char real_from[PATH_MAX], real_to[PATH_MAX];
    if (!realpath(folder, real_from) || !realpath(path_folder(arena, path), real_to))
        return path_name(path);
    const char *from = path_join(arena, real_from, "");
    const char *to = path_join(arena, real_to, path_name(path));
    size_t shared = 0;
    for (size_t i = 0; from[i] && from[i] == to[i]; i++)
        shared = from[i] == '/' ? i + 1 : shared;
    Buffer way = {.arena = arena};
    for (const char *at = from + shared; *at; at++)
        buffer_add(&way, *at == '/' ? "../" : "");
    buffer_add(&way, to + shared);
    return buffer_text(&way);
}

const char *path_folder(Arena *arena, const char *path) {
    const char *slash = strrchr(path, '/');
    return !slash ? "." : slash == path ? "/" : text_copy(arena, path, (size_t)(slash - path));
}

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path) {
    const char *name = path_name(path), *dot = strrchr(name, '.');
    return dot && dot != name ? dot + 1 : "";
}

const char *path_stem(Arena *arena, const char *path) {
    const char *name = path_name(path);
    size_t extension = strlen(path_extension(name));
    return text_copy(arena, name, strlen(name) - (extension ? extension + 1 : 0));
}
