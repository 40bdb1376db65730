#include "sim/cache.h"

#include <inttypes.h>

#include "base/files.h"
#include "base/hash.h"
#include "os/os.h"

enum { CACHED_MAX_BYTES = 1 << 30, CHUNK_BYTES = 1 << 16, CHUNKS_OF_A_START = 16 };
static const char *const CHECKSUMS[] = {
    [CACHE_TRUST_LARGE_FILES] = "checksums-of-starts", [CACHE_TRUST_NOTHING] = "checksums"};

const char *cache_folder(Arena *arena, const char *name) {
    const char *cache = os_cache_folder(arena);
    return cache ? text_format(arena, "%s/vgagen/%s", cache, name) : NULL;
}

/* In chunks, as a precompiled header is large. 0 for a file that cannot be opened. */
static uint64_t checksum_of(Arena *arena, const char *path, CacheTrust trust) {
    FILE *file = os_open(path, OS_READ);
    if (!file)
        return 0;
    char *chunk = NEW_ARRAY(arena, char, CHUNK_BYTES);
    uint64_t hash = (uint64_t)os_target(path).size;
    size_t chunks = trust == CACHE_TRUST_LARGE_FILES ? CHUNKS_OF_A_START : SIZE_MAX;
    for (size_t got = CHUNK_BYTES; got == CHUNK_BYTES && chunks--;) {
        got = fread(chunk, 1, CHUNK_BYTES, file);
        hash = hash_mix(hash, hash_bytes(chunk, got));
    }
    fclose(file);
    return hash;
}

static const char *list_checksums(Arena *arena, const char *folder, const char *const *names,
                                  CacheTrust trust) {
    Buffer list = {.arena = arena};
    for (; *names; names++)
        buffer_format(&list, "%016" PRIx64 " %s\n",
                      checksum_of(arena, path_join(arena, folder, *names), trust), *names);
    return buffer_text(&list);
}

bool cache_is_sound(const char *cache, const char *const *names, CacheTrust trust) {
    Arena *arena = arena_new();
    Bytes stored;
    const char *error;
    bool sound = file_read(arena, path_join(arena, cache, CHECKSUMS[trust]), CACHED_MAX_BYTES,
                           &stored, &error) &&
                 text_equal((const char *)stored.data, list_checksums(arena, cache, names, trust));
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
    for (CacheTrust trust = 0; copied && trust <= CACHE_TRUST_NOTHING; trust++)
        file_write(arena, path_join(arena, cache, CHECKSUMS[trust]),
                   bytes_of_text(list_checksums(arena, source, names, trust)), &error);
    arena_free(arena);
}
