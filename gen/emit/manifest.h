/* The record, kept in an output folder, of the files that vgagen wrote there. */
#pragma once

#include "base/text.h"

#define MANIFEST_NAME ".vgagen-manifest"

typedef struct {
    const char *path;
    uint64_t hash;
} ManifestEntry;

/* While a run replaces a file, it has two entries: either content is vgagen's own. */
typedef LIST(ManifestEntry) Manifest;

/* Whether a path is relative, stays inside the folder, and is none of vgagen's own records. */
bool manifest_allows_path(const char *path);

/* Sorts by path, and drops entries that are damaged or not allowed. False if the text is no
 * manifest, or one of a later version. */
bool manifest_parse(Arena *arena, Bytes file, Manifest *manifest);
/* Sorts the entries in place. */
Bytes manifest_format(Arena *arena, Manifest manifest);

bool manifest_has_path(Manifest manifest, const char *path);
bool manifest_has_entry(Manifest manifest, ManifestEntry entry);
