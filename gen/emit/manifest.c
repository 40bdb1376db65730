#include "emit/manifest.h"

#include <inttypes.h>
#include <stdlib.h>

#include "os/conventions.h"

#define HEADER "vgagen-manifest 1\n"
#define RESERVED_PREFIX ".vgagen-"

enum { HASH_DIGITS = 16 };

bool manifest_allows_path(const char *path) {
    if (text_starts_with_nocase(path, RESERVED_PREFIX) || strpbrk(path, "\r\n" OS_NEVER_IN_NAMES))
        return false;
    for (const char *part = path;; part++) {
        size_t size = strcspn(part, "/");
        if (size <= 2 && strspn(part, ".") == size)
            return false;
        part += size;
        if (!*part)
            return true;
    }
}

static int compare_paths(const void *a, const void *b) {
    return strcmp(((const ManifestEntry *)a)->path, ((const ManifestEntry *)b)->path);
}

static int compare_entries(const void *a, const void *b) {
    uint64_t first = ((const ManifestEntry *)a)->hash, second = ((const ManifestEntry *)b)->hash;
    int order = compare_paths(a, b);
    return order ? order : (first > second) - (first < second);
}

static void sort(Manifest manifest) {
    if (manifest.count)
        qsort(manifest.items, (size_t)manifest.count, sizeof *manifest.items, compare_entries);
}

bool manifest_parse(Arena *arena, Bytes file, Manifest *manifest) {
    char *text = text_copy(arena, (const char *)file.data, file.size);
    /* Version control may have changed its line ends. */
    text = text_replace(arena, text, "\r\n", "\n");
    if (!text_starts_with(text, HEADER))
        return false;
    *manifest = (Manifest){0};
    TextList lines = text_split(arena, text + strlen(HEADER), "\n");
    for (int i = 0; i < lines.count; i++) {
        const char *line = lines.items[i];
        if (strspn(line, "0123456789abcdef") != HASH_DIGITS || line[HASH_DIGITS] != ' ')
            continue;
        ManifestEntry entry = {line + HASH_DIGITS + 1, strtoull(line, NULL, 16)};
        if (manifest_allows_path(entry.path))
            LIST_PUSH(arena, *manifest, entry);
    }
    sort(*manifest);
    return true;
}

Bytes manifest_format(Arena *arena, Manifest manifest) {
    sort(manifest);
    Buffer out = {.arena = arena};
    buffer_add(&out, HEADER);
    FOR_EACH (entry, manifest)
        buffer_format(&out, "%016" PRIx64 " %s\n", entry->hash, entry->path);
    return buffer_bytes(&out);
}

bool manifest_has_path(Manifest manifest, const char *path) {
    ManifestEntry entry = {.path = path};
    return manifest.count &&
           bsearch(&entry, manifest.items, (size_t)manifest.count, sizeof entry, compare_paths);
}

bool manifest_has_entry(Manifest manifest, ManifestEntry entry) {
    return manifest.count &&
           bsearch(&entry, manifest.items, (size_t)manifest.count, sizeof entry, compare_entries);
}
