/* Carries out a plan. All that needs disk space is staged first; the rest is renaming, which can
 * be undone. The staging folder never holds work of the user's, so one left by a killed run can be
 * deleted. */
#include "emit/output.h"

#include <errno.h>

#include "base/files.h"
#include "emit/output_plan.h"
#include "os/os.h"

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
} Transaction;

static const char *full_path(const Transaction *transaction, const char *path) {
    return path_join(transaction->arena, transaction->folder, path);
}

static const char *staged_path(const Transaction *transaction, const char *role, int index) {
    return text_format(transaction->arena, "%s/%s-%d", transaction->staging, role, index);
}

static bool failed_to(const Transaction *transaction, const char *verb, const char *path) {
    return diag_error(transaction->diag, NOWHERE, "cannot %s '%s': %s", verb, path,
                      strerror(errno));
}

/* Unlike folder_make(), remembers what it made. */
static bool make_folder(Transaction *transaction, const char *path) {
    if (folder_exists(path))
        return true;
    const char *parent = path_folder(transaction->arena, path);
    if (!text_equal(parent, path) && !make_folder(transaction, parent))
        return false;
    if (os_make_folder(path)) {
        LIST_PUSH(transaction->arena, transaction->made_folders, path);
        return true;
    }
    if (errno != EEXIST)
        return failed_to(transaction, "make the folder", path);
    return folder_exists(path) || diag_error(transaction->diag, NOWHERE,
                                             "'%s' is not a folder; choose another with -o", path);
}

/* Another run removes a folder that it made, if it fails; so each try makes it anew. */
static bool lock_folder(Transaction *transaction, OsHandle *lock) {
    OsLocking outcome = OS_LOCK_REPLACED;
    while (outcome != OS_LOCK_HELD && make_folder(transaction, transaction->folder)) {
        outcome = os_lock_folder(transaction->folder, outcome == OS_LOCK_BUSY, lock);
        if (outcome == OS_LOCK_FAILED)
            return failed_to(transaction, "open the folder", transaction->folder);
        if (outcome == OS_LOCK_BUSY)
            diag_note(transaction->diag, NOWHERE, "waiting for another run to finish with '%s'",
                      transaction->folder);
    }
    return outcome == OS_LOCK_HELD;
}

/* An error names the file that the user knows, not its draft. */
static bool stage_file(const Transaction *transaction, const char *draft, const char *path,
                       Bytes data) {
    const char *error;
    return file_create(transaction->arena, draft, data, &error) ||
           diag_error(transaction->diag, NOWHERE, "%s",
                      text_replace(transaction->arena, error, draft, full_path(transaction, path)));
}

typedef enum { MANIFEST_OLD, MANIFEST_INTERIM, MANIFEST_NEW } ManifestStep;

static bool stage_manifest(const Transaction *transaction, ManifestStep step, Bytes text) {
    return !text.data || stage_file(transaction, staged_path(transaction, "manifest", (int)step),
                                    MANIFEST_NAME, text);
}

static bool install_manifest(const Transaction *transaction, ManifestStep step) {
    const char *path = full_path(transaction, MANIFEST_NAME);
    if (step == MANIFEST_OLD && !transaction->plan.old_manifest.data)
        return os_remove_file(path);
    return os_rename(staged_path(transaction, "manifest", (int)step), path) ||
           failed_to(transaction, "write", path);
}

static bool stage(Transaction *transaction) {
    const OutputPlan *plan = &transaction->plan;
    if (!os_make_folder(transaction->staging))
        return failed_to(transaction, "write in", transaction->folder);
    for (int i = 0; i < plan->changes.count; i++) {
        OutputChange change = plan->changes.items[i];
        if (change.data &&
            !(stage_file(transaction, staged_path(transaction, "new", i), change.path,
                         *change.data) &&
              make_folder(transaction,
                          path_folder(transaction->arena, full_path(transaction, change.path)))))
            return false;
    }
    return stage_manifest(transaction, MANIFEST_OLD, plan->old_manifest) &&
           stage_manifest(transaction, MANIFEST_INTERIM, plan->interim_manifest) &&
           stage_manifest(transaction, MANIFEST_NEW, plan->new_manifest);
}

static bool move(Transaction *transaction, const char *from, const char *to) {
    if (!os_rename(from, to))
        return false;
    LIST_PUSH(transaction->arena, transaction->moves, (Move){from, to});
    return true;
}

static bool move_files(Transaction *transaction) {
    for (int i = 0; i < transaction->plan.changes.count; i++) {
        OutputChange change = transaction->plan.changes.items[i];
        const char *path = full_path(transaction, change.path);
        const char *aside = change.backup ? full_path(transaction, change.backup)
                                          : staged_path(transaction, "old", i);
        if (change.exists && !move(transaction, path, aside))
            return failed_to(transaction, change.data ? "replace" : "remove", path);
        if (change.data && !move(transaction, staged_path(transaction, "new", i), path))
            return failed_to(transaction, "write", path);
    }
    return true;
}

static void roll_back(const Transaction *transaction) {
    for (int i = transaction->moves.count - 1; i >= 0; i--) {
        Move done = transaction->moves.items[i];
        /* If this fails, the interim manifest stays, and it covers any mix of old and new. */
        if (!os_rename(done.to, done.from)) {
            failed_to(transaction, "put back", done.from);
            return;
        }
    }
    install_manifest(transaction, MANIFEST_OLD);
}

static bool commit(Transaction *transaction) {
    if (!install_manifest(transaction, MANIFEST_INTERIM))
        return false;
    if (move_files(transaction) && install_manifest(transaction, MANIFEST_NEW))
        return true;
    roll_back(transaction);
    return false;
}

static void remove_empty_folders(const Transaction *transaction, const char *path) {
    do
        path = path_folder(transaction->arena, path);
    while (!text_equal(path, ".") && os_remove_empty_folder(full_path(transaction, path)));
}

static OutputSummary finish(const Transaction *transaction) {
    OutputSummary summary = {.unchanged = transaction->plan.unchanged};
    for (int i = 0; i < transaction->plan.changes.count; i++) {
        OutputChange change = transaction->plan.changes.items[i];
        if (change.backup)
            diag_note(transaction->diag, NOWHERE, "'%s' %s; your version is kept as '%s'",
                      full_path(transaction, change.path),
                      change.data ? "had been edited" : "had been edited, and is no longer made",
                      full_path(transaction, change.backup));
        if (change.data) {
            summary.written++;
        } else {
            summary.removed++;
            remove_empty_folders(transaction, change.path);
        }
    }
    return summary;
}

static bool has_work(const OutputPlan *plan) {
    return plan->changes.count || !plan->old_manifest.data ||
           !text_equal((const char *)plan->old_manifest.data,
                       (const char *)plan->new_manifest.data);
}

static bool update(Transaction *transaction, OutputFiles files, OutputSummary *summary) {
    if (!output_plan(transaction->arena, transaction->diag, transaction->folder, files,
                     &transaction->plan))
        return false;
    os_remove_tree(transaction->staging);
    bool done = !has_work(&transaction->plan) || (stage(transaction) && commit(transaction));
    os_remove_tree(transaction->staging);
    if (done)
        *summary = finish(transaction);
    return done;
}

bool output_write(Arena *arena, Diag *diag, const char *folder, OutputFiles files,
                  OutputSummary *summary) {
    Transaction transaction = {arena, diag, folder,
                               .staging = path_join(arena, folder, STAGING_NAME)};
    *summary = (OutputSummary){0};
    OsHandle lock;
    bool locked = lock_folder(&transaction, &lock);
    /* Ctrl-C waits until the folder is whole. */
    const OsSignals *signals = os_hold_signals(arena);
    bool done = locked && update(&transaction, files, summary);
    for (int i = transaction.made_folders.count - 1; !done && i >= 0; i--)
        os_remove_empty_folder(transaction.made_folders.items[i]);
    if (locked)
        os_unlock_folder(lock);
    os_release_signals(signals);
    return done;
}
