/* Processes, and the temporary folders that they work in. */
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "hdl_folder.h"
#include "os/os.h"

static void missing_tool_names_its_package(void **state) {
    Sandbox *sandbox = *state;
    const char *path, *before = text_format(sandbox->arena, "%s", os_variable("PATH"));
    setenv("PATH", sandbox->folder, 1);
    Status status = process_find(sandbox->arena, &sandbox->diag, "awk", &path);
    setenv("PATH", before, 1);
    assert_int_equal(status, STATUS_TOOL_MISSING);
    assert_contains(sandbox_said(sandbox), "apt install mawk");
}

static void several_at_once(void **state) {
    Sandbox *sandbox = *state;
    Process runs[4] = {{.folder = NULL},
                       {.folder = sandbox->folder},
                       {.output_file = path_join(sandbox->arena, sandbox->root, "out")},
                       {.folder = "/no/such/folder"}};
    PROCESS_ADD(sandbox->arena, &runs[0], sandbox_tool(sandbox, "seq"), "100000");
    PROCESS_ADD(sandbox->arena, &runs[1], sandbox_tool(sandbox, "cat"), "a $b", "gone");
    PROCESS_ADD(sandbox->arena, &runs[2], sandbox_tool(sandbox, "echo"), "*;");
    PROCESS_ADD(sandbox->arena, &runs[3], sandbox_tool(sandbox, "true"));
    sandbox_write(sandbox, "a $b", "inside");
    assert_false(process_run(sandbox->arena, runs, COUNT_OF(runs)));
    assert_true(runs[0].exit_status == 0 && text_ends_with(runs[0].output, "\n100000\n"));
    assert_int_equal(runs[1].exit_status, 1);
    assert_contains(runs[1].output, "inside");
    assert_contains(runs[1].output, "gone");
    assert_string_equal(sandbox_read(sandbox, runs[2].output_file), "*;\n");
    assert_int_equal(runs[3].exit_status, 127);
    process_report(&sandbox->diag, &runs[0], "too much");
    assert_contains(sandbox_said(sandbox), "\n100\n(99900 more lines)");
}

static void scratch_folders_close_in_any_order(void **state) {
    Sandbox *sandbox = *state;
    Scratch first, second;
    assert_true(scratch_open(sandbox->arena, &sandbox->diag, &first));
    assert_true(scratch_open(sandbox->arena, &sandbox->diag, &second));
    scratch_close(&first);
    assert_true(!folder_exists(first.path) && folder_exists(second.path));
    scratch_close(&second);
    assert_false(folder_exists(second.path));
}

static void scratch_folder_goes_on_interrupt(void **state) {
    Sandbox *sandbox = *state;
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    pid_t child = fork();
    if (child == 0) {
        Scratch scratch;
        signal(SIGINT, SIG_DFL);
        if (setpgid(0, 0) == 0 && scratch_open(sandbox->arena, &sandbox->diag, &scratch) &&
            dprintf(ends[1], "%s", scratch.path) > 0)
            kill(0, SIGINT);
        _exit(0);
    }
    close(ends[1]);
    char path[4096] = "", more;
    assert_true(read(ends[0], path, sizeof path - 1) > 0);
    /* The pipe ends when the sweeper does. */
    assert_int_equal(read(ends[0], &more, 1), 0);
    int status;
    waitpid(child, &status, 0);
    assert_true(WIFSIGNALED(status) && !folder_exists(path));
    close(ends[0]);
}

/* The tool's child ignores SIGTERM, and holds the pipe open for as long as it lives. */
static void assert_tools_end_on(Sandbox *sandbox, int signal_number) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    Process run = {0};
    PROCESS_ADD(sandbox->arena, &run, sandbox_tool(sandbox, "bash"), "-c",
                "(trap '' TERM; echo started >&$0; sleep 30; echo survived >&$0) & wait",
                text_format(sandbox->arena, "%d", ends[1]));
    pid_t program = fork();
    if (program == 0) {
        signal(signal_number, SIG_DFL);
        process_run(sandbox->arena, &run, 1);
        _exit(0);
    }
    close(ends[1]);
    char said[16];
    assert_int_equal(read(ends[0], said, sizeof said), strlen("started\n"));
    kill(program, signal_number);
    assert_int_equal(read(ends[0], said, sizeof said), 0);
    int status;
    waitpid(program, &status, 0);
    assert_true(WIFSIGNALED(status) && WTERMSIG(status) == signal_number);
    close(ends[0]);
}

static void tools_end_with_the_program(void **state) {
    static const int signals[] = {SIGTERM, SIGINT, SIGHUP, SIGKILL};
    for (int i = 0; i < COUNT_OF(signals); i++)
        assert_tools_end_on(*state, signals[i]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(missing_tool_names_its_package),
        SANDBOX_TEST(several_at_once),
        SANDBOX_TEST(tools_end_with_the_program),
        SANDBOX_TEST(scratch_folders_close_in_any_order),
        SANDBOX_TEST(scratch_folder_goes_on_interrupt),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
