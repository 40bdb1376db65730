#include "emit/output_plan.h"

#include <errno.h>

#include "base/files.h"
#include "base/hash.h"
#include "os/os.h"

enum { LARGEST_MANIFEST = 1 << 20, LARGEST_COMPARED = 1 << 30 };

#define WAY_OUT "move it away, or choose another folder with -o"

typedef struct {
    Arena *arena;
    Diag *diag;
    const char *folder;
    OutputFiles files;
    Manifest before, after;
    OutputPlan *plan;
} Planner;

typedef struct {
    bool exists, plain; /* a plain file is not a link, a folder or a device */
    bool is_wanted;     /* it has the bytes to be written */
    bool is_pristine;   /* it is as an earlier run wrote it */
} Found;

static const char *full_path(const Planner *planner, const char *path) {
    return path_join(planner->arena, planner->folder, path);
}

/* The first of the path's folders that is really a file or a link, or NULL. A link could lead out
 * of the output folder. */
static const char *obstacle(const Planner *planner, const char *path) {
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        const char *folder =
            full_path(planner, text_copy(planner->arena, path, (size_t)(slash - path)));
        if (file_exists(folder) && os_entry(folder).kind != OS_FOLDER)
            return folder;
    }
    return NULL;
}

static bool compare(const Planner *planner, const char *path, const Bytes *wanted, Found *found) {
    Arena *scratch = arena_new();
    Bytes data;
    const char *error;
    bool read = file_read(scratch, full_path(planner, path), LARGEST_COMPARED, &data, &error);
    if (read) {
        found->is_wanted = wanted && wanted->size == data.size &&
                           (!data.size || memcmp(wanted->data, data.data, data.size) == 0);
        found->is_pristine =
            !found->is_wanted &&
            manifest_has_entry(planner->before,
                               (ManifestEntry){path, hash_bytes(data.data, data.size)});
    } else {
        diag_error(planner->diag, NOWHERE, "%s", error);
    }
    arena_free(scratch);
    return read;
}

static bool inspect(const Planner *planner, const char *path, const Bytes *wanted, Found *found) {
    const char *full = full_path(planner, path);
    OsEntryKind kind = os_entry(full).kind;
    *found = (Found){0};
    if (kind == OS_NOTHING)
        return errno == ENOENT ||
               diag_error(planner->diag, NOWHERE, "cannot use '%s': %s", full, strerror(errno));
    found->exists = true;
    found->plain = kind == OS_FILE;
    /* A link to the right bytes will do. */
    bool comparable = found->plain || (wanted && os_target(full).kind == OS_FILE);
    return !comparable || compare(planner, path, wanted, found);
}

static const OutputFile *find_file(OutputFiles files, const char *path) {
    FOR_EACH (file, files)
        if (text_equal(file->path, path))
            return file;
    return NULL;
}

static bool name_is_taken(const Planner *planner, const char *path) {
    FOR_EACH (change, planner->plan->changes)
        if (change->backup && text_equal(change->backup, path))
            return true;
    return file_exists(full_path(planner, path)) || find_file(planner->files, path);
}

static const char *backup_name(const Planner *planner, const char *path) {
    const char *name = text_format(planner->arena, "%s.bak", path);
    for (int number = 2; name_is_taken(planner, name); number++)
        name = text_format(planner->arena, "%s.%d.bak", path, number);
    return name;
}

static void add_change(Planner *planner, const char *path, const Bytes *data, Found found) {
    const char *backup = found.exists && !found.is_pristine ? backup_name(planner, path) : NULL;
    LIST_PUSH(planner->arena, planner->plan->changes,
              (OutputChange){path, data, found.exists, backup});
}

/* Where letter case does not count, a file may be there under the spelling of an earlier run. That
 * one goes first, and then the name is free. */
static bool plan_former_spelling(Planner *planner, const char *path, Found *found) {
    if (!found->plain || manifest_has_path(planner->before, path))
        return true;
    FOR_EACH (entry, planner->before) {
        if (!text_equal_nocase(entry->path, path) ||
            !os_is_same_file(full_path(planner, entry->path), full_path(planner, path)))
            continue;
        if (!inspect(planner, entry->path, NULL, found))
            return false;
        add_change(planner, entry->path, NULL, *found);
        *found = (Found){0};
        break;
    }
    return true;
}

static bool is_planned(const Planner *planner, const char *path) {
    FOR_EACH (change, planner->plan->changes)
        if (text_equal(change->path, path))
            return true;
    return find_file(planner->files, path);
}

static bool plan_file(Planner *planner, const OutputFile *file) {
    const char *full = full_path(planner, file->path);
    if (!manifest_allows_path(file->path))
        return diag_error(planner->diag, NOWHERE, "'%s' cannot be the name of an output file",
                          file->path);
    if (find_file(planner->files, file->path) != file)
        return diag_error(planner->diag, NOWHERE, "two files would be written as '%s'; rename one",
                          full);
    Found found;
    if (!inspect(planner, file->path, &file->data, &found) ||
        !plan_former_spelling(planner, file->path, &found))
        return false;
    bool ours = !found.exists || (found.plain && manifest_has_path(planner->before, file->path));
    if (ours)
        LIST_PUSH(planner->arena, planner->after,
                  (ManifestEntry){file->path, hash_bytes(file->data.data, file->data.size)});
    if (found.is_wanted)
        planner->plan->unchanged++;
    else if (ours)
        add_change(planner, file->path, &file->data, found);
    else
        return diag_error(planner->diag, NOWHERE,
                          "'%s' is in the way, and vgagen did not write it; " WAY_OUT, full);
    return true;
}

static bool plan_stale_files(Planner *planner) {
    const char *previous = "";
    FOR_EACH (entry, planner->before) {
        bool repeated = text_equal(entry->path, previous);
        previous = entry->path;
        if (repeated || is_planned(planner, entry->path) || obstacle(planner, entry->path))
            continue;
        Found found;
        if (!inspect(planner, entry->path, NULL, &found))
            return false;
        if (found.plain)
            add_change(planner, entry->path, NULL, found);
    }
    return true;
}

static bool read_manifest(Planner *planner) {
    const char *path = full_path(planner, MANIFEST_NAME), *error;
    Bytes *text = &planner->plan->old_manifest;
    if (!file_exists(path))
        return true;
    if (!file_read(planner->arena, path, LARGEST_MANIFEST, text, &error))
        return diag_error(planner->diag, NOWHERE, "%s", error);
    return manifest_parse(planner->arena, *text, &planner->before) ||
           diag_error(planner->diag, NOWHERE,
                      "'%s' is damaged or from a later vgagen, so it is not known which files "
                      "there are yours; choose another folder with -o",
                      path);
}

bool output_plan(Arena *arena, Diag *diag, const char *folder, OutputFiles files,
                 OutputPlan *plan) {
    *plan = (OutputPlan){0};
    Planner planner = {arena, diag, folder, files, .plan = plan};
    if (!read_manifest(&planner))
        return false;
    bool possible = true;
    FOR_EACH (file, files) {
        const char *blocker = obstacle(&planner, file->path);
        if (blocker)
            return diag_error(diag, NOWHERE,
                              "'%s' must be a folder, but is a file or a link; " WAY_OUT, blocker);
        possible = plan_file(&planner, file) && possible;
    }
    if (!possible || !plan_stale_files(&planner))
        return false;
    plan->new_manifest = manifest_format(arena, planner.after);
    FOR_EACH (entry, planner.before)
        LIST_PUSH(arena, planner.after, *entry);
    plan->interim_manifest = manifest_format(arena, planner.after);
    return true;
}
