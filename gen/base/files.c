#include "base/files.h"

#include <ctype.h>
#include <errno.h>

#include "os/os.h"

static bool failed_to(Arena *arena, const char **error, const char *verb, const char *path) {
    return fail(arena, error, "cannot %s '%s': %s", verb, path, strerror(errno));
}

static bool too_large(Arena *arena, const char *path, size_t limit, const char **error) {
    return fail(arena, error, "'%s' is larger than the limit of %g MiB", path,
                (double)limit / (1 << 20));
}

static bool read_all(Arena *arena, FILE *file, const char *path, size_t limit, Bytes *data,
                     const char **error) {
    uint64_t size = (uint64_t)os_target(path).size;
    if (size > limit)
        return too_large(arena, path, limit, error);
    Buffer out = {.arena = arena};
    for (size_t chunk = (size_t)size + 1; !feof(file); chunk = 1 << 16) {
        size_t got = fread(buffer_extend(&out, chunk), 1, chunk, file);
        if (ferror(file))
            return failed_to(arena, error, "read", path);
        out.size -= chunk - got;
        if (out.size > limit)
            return too_large(arena, path, limit, error);
    }
    *data = buffer_bytes(&out);
    return true;
}

/* Names the files that differ in letter case, or by an extension, which Windows hides. */
static bool not_found(Arena *arena, const char *path, const char **error) {
    failed_to(arena, error, "read", path);
    const char *wanted = path_name(path);
    TextList names = os_list_folder(arena, path_folder(arena, path)), similar = {0};
    FOR_EACH (name, names) {
        const char *stem = path_stem(arena, *name);
        if (!text_equal(*name, wanted) &&
            (text_equal_nocase(*name, wanted) || text_equal_nocase(stem, wanted)))
            LIST_PUSH(arena, similar, text_format(arena, "'%s'", *name));
    }
    if (similar.count)
        fail(arena, error, "%s, but its folder has %s", *error, text_join(arena, similar, ", "));
    return false;
}

bool file_read(Arena *arena, const char *path, size_t limit, Bytes *data, const char **error) {
    FILE *file = os_open(path, OS_READ);
    if (!file && errno == ENOENT)
        return not_found(arena, path, error);
    if (!file)
        return failed_to(arena, error, "read", path);
    bool done = read_all(arena, file, path, limit, data, error);
    fclose(file);
    return done;
}

static bool write_and_close(FILE *file, Bytes data) {
    if (!file)
        return false;
    bool wrote = !data.size || fwrite(data.data, 1, data.size, file) == data.size;
    return fclose(file) == 0 && wrote;
}

static bool create(const char *path, Bytes data) {
    FILE *file = os_open(path, OS_CREATE);
    if (!file)
        return false;
    if (write_and_close(file, data))
        return true;
    int cause = errno;
    os_remove_file(path);
    errno = cause;
    return false;
}

bool file_create(Arena *arena, const char *path, Bytes data, const char **error) {
    return create(path, data) || failed_to(arena, error, "write", path);
}

bool file_write(Arena *arena, const char *path, Bytes data, const char **error) {
    /* A device, a pipe or a link is written through: renaming would replace it. */
    if (file_exists(path) && os_entry(path).kind != OS_FILE)
        return write_and_close(os_open(path, OS_OVERWRITE), data) ||
               failed_to(arena, error, "write", path);
    if (!folder_make(arena, path_folder(arena, path), error))
        return false;
    const char *draft = text_format(arena, "%s.%d.tmp", path, os_process_id());
    if (!create(draft, data))
        return failed_to(arena, error, "write", path);
    if (os_rename(draft, path))
        return true;
    failed_to(arena, error, "write", path);
    os_remove_file(draft);
    return false;
}

bool file_exists(const char *path) {
    return os_entry(path).kind != OS_NOTHING;
}

bool folder_exists(const char *path) {
    return os_target(path).kind == OS_FOLDER;
}

bool folder_make(Arena *arena, const char *path, const char **error) {
    if (folder_exists(path))
        return true;
    const char *parent = path_folder(arena, path);
    if (!text_equal(parent, path) && !folder_make(arena, parent, error))
        return false;
    return os_make_folder(path) || (errno == EEXIST && folder_exists(path)) ||
           failed_to(arena, error, "make the folder", path);
}

static bool is_separator(char letter) {
    return letter && strchr(OS_SEPARATORS, letter);
}

/* The length of the "C:" that a path on Windows may start with. */
static size_t drive_length(const char *path) {
    return OS_IS_WINDOWS && isalpha((unsigned char)*path) && path[1] == ':' ? 2 : 0;
}

const char *path_join(Arena *arena, const char *folder, const char *path) {
    if (os_is_absolute(path) || text_equal(folder, "."))
        return path;
    bool is_open = *folder && !*path_name(folder);
    return text_format(arena, "%s%s%s", folder, is_open ? "" : "/", path);
}

const char *path_relative(Arena *arena, const char *folder, const char *path) {
    const char *real_from = os_real_path(arena, folder);
    const char *real_to = os_real_path(arena, path_folder(arena, path));
    if (!real_from || !real_to)
        return path_name(path);
    const char *from = path_join(arena, real_from, "");
    const char *to = path_join(arena, real_to, path_name(path));
    size_t shared = 0;
    for (size_t i = 0; from[i] && from[i] == to[i]; i++)
        shared = from[i] == '/' ? i + 1 : shared;
    /* No way leads from one of Windows's drives or servers to another. */
    if (OS_IS_WINDOWS && shared <= strlen("//"))
        return path_name(path);
    Buffer way = {.arena = arena};
    for (const char *at = from + shared; *at; at++)
        buffer_add(&way, *at == '/' ? "../" : "");
    buffer_add(&way, to + shared);
    return buffer_text(&way);
}

const char *path_folder(Arena *arena, const char *path) {
    size_t size = (size_t)(path_name(path) - path);
    bool is_root = size <= drive_length(path) + 1;
    return size ? text_copy(arena, path, is_root ? size : size - 1) : ".";
}

const char *path_name(const char *path) {
    const char *name = path + drive_length(path);
    for (const char *at = name; *at; at++)
        name = is_separator(*at) ? at + 1 : name;
    return name;
}

const char *path_to_type(Arena *arena, const char *path) {
    if (!OS_IS_WINDOWS)
        return text_shell_word(arena, path);
    path = text_replace(arena, path, "/", "\\");
    return strpbrk(path, " &()^;,='`$@#{}") ? text_format(arena, "\"%s\"", path) : path;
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
