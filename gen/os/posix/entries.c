/* The entries of folders. WASI has these calls too, so the web page's program shares this file. */
#include <dirent.h>
#include <stdlib.h>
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

bool os_is_absolute(const char *path) {
    return *path == '/';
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
