#include "sim/cache.h"

#include <inttypes.h>

#include "base/files.h"
#include "base/hash.h"
#include "os/os.h"

enum { CACHED_MAX_BYTES = 1 << 30, START_BYTES = 1 << 20 };
static const char CHECKSUMS[] = "checksums";

const char *cache_folder(Arena *arena, const char *name) {
    const char *cache = os_cache_folder(arena);
    return cache ? text_format(arena, "%s/vgagen/%s", cache, name) : NULL;
}

/* A precompiled header takes too long to read on every run, so of a large file only the start
 * counts, with its size and its time. 0 for a file that cannot be opened. */
static uint64_t checksum_of(Arena *arena, const char *path) {
    FILE *file = os_open(path, OS_READ);
    if (!file)
        return 0;
    char *start = NEW_ARRAY(arena, char, START_BYTES);
    size_t got = fread(start, 1, START_BYTES, file);
    fclose(file);
    uint64_t hash = hash_bytes(start, got);
    OsEntry entry = os_target(path);
    return got < START_BYTES
               ? hash
               : hash_mix(hash_mix(hash, (uint64_t)entry.size), (uint64_t)entry.modified);
}

static const char *list_checksums(Arena *arena, const char *folder, const char *const *names) {
    Buffer list = {.arena = arena};
    for (; *names; names++)
        buffer_format(&list, "%016" PRIx64 " %s\n",
                      checksum_of(arena, path_join(arena, folder, *names)), *names);
    return buffer_text(&list);
}

bool cache_is_sound(const char *cache, const char *const *names) {
    Arena *arena = arena_new();
    Bytes stored;
    const char *error;
    bool sound =
        file_read(arena, path_join(arena, cache, CHECKSUMS), CACHED_MAX_BYTES, &stored, &error) &&
        text_equal((const char *)stored.data, list_checksums(arena, cache, names));
    arena_free(arena);
    return sound;
}

/* Each file appears in one step, and the checksums come last. */
void cache_fill(const char *cache, const char *source, const char *const *names) {
    Arena *arena = arena_new();
    const char *error;
    Bytes data;
    bool copied = true;
    for (const char *const *name = names; copied && *name; name++)
        copied =
            file_read(arena, path_join(arena, source, *name), CACHED_MAX_BYTES, &data, &error) &&
            file_write(arena, path_join(arena, cache, *name), data, &error);
    if (copied)
        file_write(arena, path_join(arena, cache, CHECKSUMS),
                   bytes_of_text(list_checksums(arena, cache, names)), &error);
    arena_free(arena);
}
