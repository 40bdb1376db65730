/* Files under WASI, for the web page: one program at a time, in a tree that has no links. */
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/files.h"
#include "os/os.h"

OsEntry os_entry(const char *path) {
    struct stat status;
    if (stat(path, &status) == 0)
        return (OsEntry){S_ISDIR(status.st_mode) ? OS_FOLDER : OS_FILE, status.st_size,
                         status.st_mtime};
    return (OsEntry){.kind = OS_NOTHING};
}

OsEntry os_target(const char *path) {
    return os_entry(path);
}

bool os_is_same_file(const char *a, const char *b) {
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_ino == second.st_ino;
}

bool os_may_write(const char *path) {
    return file_exists(path);
}

bool os_is_absolute(const char *path) {
    return *path == '/';
}

/* The working folder is always the root. */
const char *os_real_path(Arena *arena, const char *path) {
    if (!file_exists(path))
        return NULL;
    TextList steps = text_split(arena, path, "/"), kept = {0};
    FOR_EACH (step, steps) {
        if (text_equal(*step, ".."))
            kept.count -= kept.count > 0;
        else if (**step && !text_equal(*step, "."))
            LIST_PUSH(arena, kept, *step);
    }
    return text_format(arena, "/%s", text_join(arena, kept, "/"));
}

FILE *os_open(const char *path, OsOpening opening) {
    if (opening != OS_CREATE && os_entry(path).kind != OS_FILE) {
        errno = folder_exists(path) ? EISDIR : ENOENT;
        return NULL;
    }
    return fopen(path, opening == OS_READ ? "rb" : opening == OS_CREATE ? "wbx" : "wb");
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

void os_remove_tree(const char *path) {
    if (!folder_exists(path)) {
        os_remove_file(path);
        return;
    }
    Arena *arena = arena_new();
    TextList names = os_list_folder(arena, path);
    FOR_EACH (name, names)
        os_remove_tree(path_join(arena, path, *name));
    arena_free(arena);
    os_remove_empty_folder(path);
}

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

OsLocking os_lock_folder(const char *path, bool wait, OsHandle *lock) {
    (void)path, (void)wait;
    *lock = 0;
    return OS_LOCK_HELD;
}

void os_unlock_folder(OsHandle lock) {
    (void)lock;
}
