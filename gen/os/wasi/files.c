/* Files under WASI, for the web page: one program at a time, in a tree that has no links.
 * posix/entries.c has the rest. */
#include <errno.h>

#include "base/files.h"
#include "os/os.h"

bool os_may_write(const char *path) {
    return file_exists(path);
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

OsLocking os_lock_folder(const char *path, bool wait, OsHandle *lock) {
    (void)path, (void)wait;
    *lock = 0;
    return OS_LOCK_HELD;
}

void os_unlock_folder(OsHandle lock) {
    (void)lock;
}
