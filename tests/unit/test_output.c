#include "unit.h"

#include <dirent.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/files.h"
#include "base/hash.h"
#include "capture.h"
#include "emit/output.h"
#include "emit/output_plan.h"
#include "os/os.h"

static Scratch scratch;

/* Each test runs in a new folder. Files are written as "path=content path=content". */
static int enter_folder(void **state) {
    arena_setup(state);
    return scratch_open(*state, &(Diag){0}, &scratch) ? chdir(scratch.path) : -1;
}

static int leave_folder(void **state) {
    if (chdir("/") != 0)
        return -1;
    scratch_close(&scratch);
    return arena_teardown(state);
}

static OutputFiles files_of(Arena *arena, const char *description) {
    OutputFiles files = {0};
    char *rest, *text = text_format(arena, "%s", description);
    for (char *word = strtok_r(text, " ", &rest); word; word = strtok_r(NULL, " ", &rest)) {
        char *equals = strchr(word, '=');
        *equals = '\0';
        LIST_PUSH(arena, files, (OutputFile){word, bytes_of_text(equals + 1)});
    }
    return files;
}

static void put(Arena *arena, const char *path, const char *text) {
    const char *error;
    assert_true(file_write(arena, path, bytes_of_text(text), &error));
}

static const char *content(Arena *arena, const char *path) {
    Bytes data;
    const char *error;
    return file_read(arena, path, 1 << 20, &data, &error) ? (const char *)data.data : "?";
}

static void list_folder(Arena *arena, const char *folder, TextList *list) {
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, alphasort);
    if (count == 2)
        LIST_PUSH(arena, *list, text_format(arena, "%s/", folder));
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        const char *path = text_format(arena, "%s", path_join(arena, folder, name));
        if (!folder_exists(path) && !text_equal(name, MANIFEST_NAME))
            LIST_PUSH(arena, *list, text_format(arena, "%s=%s", path, content(arena, path)));
        else if (folder_exists(path) && name[strspn(name, ".")])
            list_folder(arena, path, list);
        free(entries[i]);
    }
    free(entries);
}

/* All files but the manifest, and all empty folders. */
static const char *tree(Arena *arena) {
    TextList list = {0};
    list_folder(arena, ".", &list);
    return text_join(arena, list, " ");
}

/* The messages, then the numbers of files written, unchanged and removed. */
static const char *run(Arena *arena, const char *folder, const char *description) {
    Capture capture;
    OutputSummary summary;
    bool done = output_write(arena, capture_start(&capture), folder, files_of(arena, description),
                             &summary);
    assert_int_equal(done, capture.diag.errors == 0);
    return text_format(arena, "%s%d %d %d", capture_end(arena, &capture), summary.written,
                       summary.unchanged, summary.removed);
}

static ino_t inode(const char *path) {
    struct stat status;
    assert_int_equal(stat(path, &status), 0);
    return status.st_ino;
}

static void updates_only_what_changed(void **state) {
    assert_string_equal(run(*state, "o/", "v/a=1 v/b=2 w/x/c=3 e="), "4 0 0");
    put(*state, "o/v/mine", "m");
    ino_t before = inode("o/v/a");
    assert_string_equal(run(*state, "o", "v/a=1 v/b=9"), "1 1 2");
    assert_string_equal(tree(*state), "o/v/a=1 o/v/b=9 o/v/mine=m");
    assert_int_equal(inode("o/v/a"), before);
    before = inode("o/" MANIFEST_NAME);
    assert_string_equal(run(*state, "o", "v/b=9 v/a=1"), "0 2 0");
    assert_int_equal(inode("o/" MANIFEST_NAME), before);
}

static void the_stored_format_stays(void **state) {
    run(*state, ".", "b=0123456789 a=");
    assert_string_equal(content(*state, MANIFEST_NAME),
                        "vgagen-manifest 1\nda829b9679105244 a\nb65ba303d06d0df0 b\n");
}

static void leaves_the_users_files_alone(void **state) {
    put(*state, "a", "mine");
    assert_contains(run(*state, ".", "v/b=2 a=1"),
                    "error: 'a' is in the way, and vgagen did not write it; move it");
    assert_string_equal(tree(*state), "a=mine");
    assert_false(file_exists(MANIFEST_NAME));
    assert_string_equal(run(*state, ".", "a=mine b=2"), "1 1 0");
    assert_contains(run(*state, ".", "a=1"), "'a' is in the way");
    assert_string_equal(run(*state, ".", "c=3"), "1 0 1");
    assert_string_equal(tree(*state), "a=mine c=3");
}

static void keeps_edited_files(void **state) {
    run(*state, ".", "a=1 v/b=2");
    put(*state, "a", "edit");
    put(*state, "a.bak", "mine");
    put(*state, "v/b", "edit");
    const char *said = run(*state, ".", "a=1");
    assert_contains(said, "note: 'a' had been edited; your version is kept as 'a.2.bak'");
    assert_contains(said, "no longer made; your version is kept as 'v/b.bak'");
    assert_string_equal(run(*state, ".", "a=2"), "1 0 0");
    assert_string_equal(tree(*state), "a=2 a.2.bak=edit a.bak=mine v/b.bak=edit");
}

static void refuses_what_is_in_the_way(void **state) {
    put(*state, "a/mine", "m");
    assert_contains(run(*state, ".", "a=1"), "'a' is in the way");
    assert_contains(run(*state, ".", "a/mine/b=1"), "'a/mine' must be a folder");
    assert_contains(run(*state, "a/mine", "b=1"), "'a/mine' is not a folder");
    assert_contains(run(*state, "o", "b=1 b=2"), "two files would be written as 'o/b'");
    assert_contains(run(*state, "o", "../b=1"), "'../b' cannot be the name");
    put(*state, MANIFEST_NAME, "vgagen-manifest 2\n");
    assert_contains(run(*state, ".", "b=1"), "from a later vgagen");
    assert_string_equal(tree(*state), "a/mine=m");
}

static void a_manifest_cannot_reach_outside(void **state) {
    put(*state, "far/a", "1");
    unsigned long long hash = hash_bytes("1", 1);
    put(*state, "o/" MANIFEST_NAME,
        text_format(*state,
                    "vgagen-manifest 1\r\n%016llx ../far/a\r\n%016llx link/a\r\n%016llx "
                    "%s\r\n%016llx a\r\n",
                    hash, hash, hash, realpath("far/a", arena_alloc(*state, 4096, 1)), hash));
    assert_int_equal(symlink("../far", "o/link") | symlink("../far/a", "o/a"), 0);
    assert_contains(run(*state, "o", "a=2"), "'o/a' is in the way");
    assert_contains(run(*state, "o", "link/a=2"), "'o/link' must be a folder");
    assert_string_equal(run(*state, "o", "b=2"), "1 0 0");
    assert_string_equal(tree(*state), "far/a=1 o/a=1 o/b=2 o/link/a=1");
}

static void a_failed_write_changes_nothing(void **state) {
    run(*state, "o", "a=1 b=2");
    const char *large = text_format(*state, "a=3 v/c=4 d=%02000d", 0);
    struct rlimit before;
    getrlimit(RLIMIT_FSIZE, &before);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, before.rlim_max});
    const char *said = run(*state, "o", large), *said_anew = run(*state, "new/deep", large);
    setrlimit(RLIMIT_FSIZE, &before);
    assert_contains(said, "error: cannot write 'o/d': File too large");
    assert_contains(said_anew, "error: cannot write 'new/deep/d'");
    assert_string_equal(tree(*state), "o/a=1 o/b=2");
}

static void a_failed_rename_is_rolled_back(void **state) {
    /* This name leaves no room for ".bak". */
    const char *name = text_format(*state, "%0255d", 0);
    run(*state, ".", text_format(*state, "a=1 b=2 %s=3", name));
    put(*state, "b", "edit");
    assert_int_equal(truncate(name, 0), 0);
    const char *files = tree(*state), *manifest = content(*state, MANIFEST_NAME);
    assert_contains(run(*state, ".", "a=4 b=5 v/c=6"), "error: cannot remove '000");
    assert_string_equal(tree(*state), files);
    assert_string_equal(content(*state, MANIFEST_NAME), manifest);
}

static void recovers_from_a_killed_run(void **state) {
    run(*state, ".", "a=1 b=1");
    OutputPlan plan;
    assert_true(output_plan(*state, &(Diag){0}, ".", files_of(*state, "a=2 b=2 c=2"), &plan));
    put(*state, MANIFEST_NAME, (const char *)plan.interim_manifest.data);
    put(*state, "a", "2");
    put(*state, "c", "2");
    put(*state, ".vgagen-staging/new-0", "2");
    assert_string_equal(run(*state, ".", "a=3 b=3"), "2 0 1");
    assert_string_equal(tree(*state), "a=3 b=3");
}

static void concurrent_runs_take_turns(void **state) {
    static const char *const designs[] = {"v/a=1 v/b=1 w/c=1", "v/a=2 v/b=2 x/d=2"};
    pid_t runs[2];
    for (int i = 0; i < 2; i++) {
        runs[i] = fork();
        if (runs[i] != 0)
            continue;
        Diag diag = {0};
        for (int round = 0; round < 50; round++)
            output_write(*state, &diag, "o", files_of(*state, designs[(i + round) % 2]),
                         &(OutputSummary){0});
        _exit(diag.errors != 0);
    }
    for (int i = 0, status; i < 2; i++) {
        assert_int_equal(waitpid(runs[i], &status, 0), runs[i]);
        assert_int_equal(status, 0);
    }
    run(*state, "o", designs[0]);
    assert_string_equal(tree(*state), "o/v/a=1 o/v/b=1 o/w/c=1");
}

#define FOLDER_TEST(name) cmocka_unit_test_setup_teardown(name, enter_folder, leave_folder)

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(updates_only_what_changed),      FOLDER_TEST(the_stored_format_stays),
        FOLDER_TEST(leaves_the_users_files_alone),   FOLDER_TEST(keeps_edited_files),
        FOLDER_TEST(refuses_what_is_in_the_way),     FOLDER_TEST(a_manifest_cannot_reach_outside),
        FOLDER_TEST(a_failed_write_changes_nothing), FOLDER_TEST(a_failed_rename_is_rolled_back),
        FOLDER_TEST(recovers_from_a_killed_run),     FOLDER_TEST(concurrent_runs_take_turns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
