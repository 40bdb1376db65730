/* Carries out a plan. All that needs disk space is staged first; the rest is renaming, which can
 * be undone. The staging folder never holds work of the user's, so one left by a killed run can be
 * deleted. */
#include "emit/output.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/files.h"
#include "emit/output_plan.h"

#define STAGING_NAME ".vgagen-staging"

typedef struct {
    const char *from, *to;
} Move;

typedef struct {
    Arena *arena;
    Diag *diag;
    const char *folder, *staging;
    OutputPlan plan;
    TextList made_folders;
    LIST(Move) moves; /* done so far */
} Writer;

static const char *full_path(const Writer *writer, const char *path) {
    return path_join(writer->arena, writer->folder, path);
}

static const char *staged_path(const Writer *writer, const char *role, int index) {
    return text_format(writer->arena, "%s/%s-%d", writer->staging, role, index);
}

static bool failed_to(const Writer *writer, const char *verb, const char *path) {
    return diag_error(writer->diag, NOWHERE, "cannot %s '%s': %s", verb, path, strerror(errno));
}

/* Unlike folder_make(), remembers what it made. */
static bool make_folder(Writer *writer, const char *path) {
    if (folder_exists(path))
        return true;
    const char *parent = path_folder(writer->arena, path);
    if (!text_equal(parent, path) && !make_folder(writer, parent))
        return false;
    if (mkdir(path, 0777) == 0) {
        LIST_PUSH(writer->arena, writer->made_folders, path);
        return true;
    }
    if (errno != EEXIST)
        return failed_to(writer, "make the folder", path);
    return folder_exists(path) ||
           diag_error(writer->diag, NOWHERE, "'%s' is not a folder; choose another with -o", path);
}

/* Returns a descriptor that holds the lock, or -1. */
static int lock_folder(Writer *writer) {
    while (make_folder(writer, writer->folder)) {
        int lock = open(writer->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
        if (lock < 0) {
            failed_to(writer, "open the folder", writer->folder);
            break;
        }
        /* Some network file systems have no locks; a single run is still safe there. */
        if (flock(lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
            diag_note(writer->diag, NOWHERE, "waiting for another run to finish with '%s'",
                      writer->folder);
            flock(lock, LOCK_EX);
        }
        /* The other run removes a folder that it made, if it fails. */
        struct stat held, named;
        if (fstat(lock, &held) != 0 ||
            (stat(writer->folder, &named) == 0 && held.st_ino == named.st_ino))
            return lock;
        close(lock);
    }
    return -1;
}

/* An error names the file that the user knows, not its draft. */
static bool stage_file(const Writer *writer, const char *draft, const char *path, Bytes data) {
    const char *error;
    return file_create(writer->arena, draft, data, &error) ||
           diag_error(writer->diag, NOWHERE, "%s",
                      text_replace(writer->arena, error, draft, full_path(writer, path)));
}

typedef enum { MANIFEST_OLD, MANIFEST_INTERIM, MANIFEST_NEW } ManifestStep;

static bool stage_manifest(const Writer *writer, ManifestStep step, Bytes text) {
    return !text.data ||
           stage_file(writer, staged_path(writer, "manifest", (int)step), MANIFEST_NAME, text);
}

static bool install_manifest(const Writer *writer, ManifestStep step) {
    const char *path = full_path(writer, MANIFEST_NAME);
    if (step == MANIFEST_OLD && !writer->plan.old_manifest.data)
        return unlink(path) == 0;
    return rename(staged_path(writer, "manifest", (int)step), path) == 0 ||
           failed_to(writer, "write", path);
}

static bool stage(Writer *writer) {
    const OutputPlan *plan = &writer->plan;
    if (mkdir(writer->staging, 0777) != 0)
        return failed_to(writer, "write in", writer->folder);
    for (int i = 0; i < plan->changes.count; i++) {
        OutputChange change = plan->changes.items[i];
        if (change.data &&
            !(stage_file(writer, staged_path(writer, "new", i), change.path, *change.data) &&
              make_folder(writer, path_folder(writer->arena, full_path(writer, change.path)))))
            return false;
    }
    return stage_manifest(writer, MANIFEST_OLD, plan->old_manifest) &&
           stage_manifest(writer, MANIFEST_INTERIM, plan->interim_manifest) &&
           stage_manifest(writer, MANIFEST_NEW, plan->new_manifest);
}

static bool move(Writer *writer, const char *from, const char *to) {
    if (rename(from, to) != 0)
        return false;
    LIST_PUSH(writer->arena, writer->moves, (Move){from, to});
    return true;
}

static bool move_files(Writer *writer) {
    for (int i = 0; i < writer->plan.changes.count; i++) {
        OutputChange change = writer->plan.changes.items[i];
        const char *path = full_path(writer, change.path);
        const char *aside =
            change.backup ? full_path(writer, change.backup) : staged_path(writer, "old", i);
        if (change.exists && !move(writer, path, aside))
            return failed_to(writer, change.data ? "replace" : "remove", path);
        if (change.data && !move(writer, staged_path(writer, "new", i), path))
            return failed_to(writer, "write", path);
    }
    return true;
}

static void roll_back(const Writer *writer) {
    for (int i = writer->moves.count - 1; i >= 0; i--) {
        Move done = writer->moves.items[i];
        /* If this fails, the interim manifest stays, and it covers any mix of old and new. */
        if (rename(done.to, done.from) != 0) {
            failed_to(writer, "put back", done.from);
            return;
        }
    }
    install_manifest(writer, MANIFEST_OLD);
}

static bool commit(Writer *writer) {
    if (!install_manifest(writer, MANIFEST_INTERIM))
        return false;
    if (move_files(writer) && install_manifest(writer, MANIFEST_NEW))
        return true;
    roll_back(writer);
    return false;
}

static void remove_empty_folders(const Writer *writer, const char *path) {
    do
        path = path_folder(writer->arena, path);
    while (!text_equal(path, ".") && rmdir(full_path(writer, path)) == 0);
}

static OutputSummary finish(const Writer *writer) {
    OutputSummary summary = {.unchanged = writer->plan.unchanged};
    for (int i = 0; i < writer->plan.changes.count; i++) {
        OutputChange change = writer->plan.changes.items[i];
        if (change.backup)
            diag_note(writer->diag, NOWHERE, "'%s' %s; your version is kept as '%s'",
                      full_path(writer, change.path),
                      change.data ? "had been edited" : "had been edited, and is no longer made",
                      full_path(writer, change.backup));
        if (change.data) {
            summary.written++;
        } else {
            summary.removed++;
            remove_empty_folders(writer, change.path);
        }
    }
    return summary;
}

static bool has_work(const OutputPlan *plan) {
    return plan->changes.count || !plan->old_manifest.data ||
           !text_equal((const char *)plan->old_manifest.data,
                       (const char *)plan->new_manifest.data);
}

static bool update(Writer *writer, OutputFiles files, OutputSummary *summary) {
    if (!output_plan(writer->arena, writer->diag, writer->folder, files, &writer->plan))
        return false;
    folder_remove(writer->staging);
    bool done = !has_work(&writer->plan) || (stage(writer) && commit(writer));
    folder_remove(writer->staging);
    if (done)
        *summary = finish(writer);
    return done;
}

typedef struct {
    sigset_t blocked;
    struct sigaction file_size;
} Signals;

/* Ctrl-C waits until the folder is whole, and a limit on file size becomes an ordinary error. */
static Signals hold_signals(void) {
    Signals before;
    sigset_t stops;
    sigemptyset(&stops);
    sigaddset(&stops, SIGINT);
    sigaddset(&stops, SIGTERM);
    sigaddset(&stops, SIGHUP);
    sigaddset(&stops, SIGPIPE);
    sigprocmask(SIG_BLOCK, &stops, &before.blocked);
    sigaction(SIGXFSZ, &(struct sigaction){.sa_handler = SIG_IGN}, &before.file_size);
    return before;
}

static void release_signals(const Signals *before) {
    sigaction(SIGXFSZ, &before->file_size, NULL);
    sigprocmask(SIG_SETMASK, &before->blocked, NULL);
}

bool output_write(Arena *arena, Diag *diag, const char *folder, OutputFiles files,
                  OutputSummary *summary) {
    Writer writer = {arena, diag, folder, .staging = path_join(arena, folder, STAGING_NAME)};
    *summary = (OutputSummary){0};
    int lock = lock_folder(&writer);
    Signals signals = hold_signals();
    bool done = lock >= 0 && update(&writer, files, summary);
    for (int i = writer.made_folders.count - 1; !done && i >= 0; i--)
        rmdir(writer.made_folders.items[i]);
    if (lock >= 0)
        close(lock);
    release_signals(&signals);
    return done;
}
