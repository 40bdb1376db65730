/* The window, on an X server of the test's own, with real key events. */
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "hdl_folder.h"
#include "play/window.h"

enum { WIDTH = 4, HEIGHT = 3, SCALE = 10, PATIENCE_MILLISECONDS = 20000 };

/* SDL and Xlib keep memory until the program ends. */
const char *__asan_default_options(void) { // NOLINT(bugprone-reserved-identifier)
    return "detect_leaks=0";
}

static void without_display(void **state) {
    Sandbox *sandbox = *state;
    setenv("SDL_VIDEODRIVER", "x11", 1);
    unsetenv("DISPLAY");
    Window *window;
    assert_int_not_equal(window_open(sandbox->arena, &sandbox->diag, "", 4, 3, 0, &window),
                         STATUS_OK);
    assert_contains(sandbox_said(sandbox), "--headless");
}

/* The server's screen is a file in the sandbox's folder. */
static pid_t start_server(Sandbox *sandbox) {
    const char *server = sandbox_tool(sandbox, "Xvfb");
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    pid_t child = fork();
    if (child == 0) {
        execl(server, server, "-displayfd", text_format(sandbox->arena, "%d", ends[1]), "-screen",
              "0", "40x30x24", "-fbdir", sandbox->root, "-nolisten", "tcp", "-noreset", NULL);
        _exit(1);
    }
    close(ends[1]);
    char display[16] = ":", *at = display + 1;
    while (at < display + sizeof display - 1 && read(ends[0], at, 1) == 1 && *at != '\n')
        at++;
    *at = '\0';
    close(ends[0]);
    setenv("DISPLAY", display, 1);
    setenv("SDL_VIDEODRIVER", "x11", 1);
    return child;
}

static const char *take_keys(Sandbox *sandbox, Window *window, int count) {
    Buffer keys = {.arena = sandbox->arena};
    for (int waited = 0; count && waited < PATIENCE_MILLISECONDS; waited++) {
        WindowEvent event;
        for (; count && window_poll(window, &event); count--)
            buffer_format(&keys, "%c%s ", event.kind == WINDOW_KEY_DOWN ? '+' : '-', event.key);
        usleep(1000);
    }
    return buffer_text(&keys);
}

static void pixels_title_and_keys(void **state) {
    Sandbox *sandbox = *state;
    Process typist = {0};
    PROCESS_ADD(sandbox->arena, &typist, sandbox_tool(sandbox, "xdotool"), "search", "--name",
                "second title", "windowfocus", "--sync");
    Process keys = {0};
    PROCESS_ADD(sandbox->arena, &keys, typist.arguments.items[0], "keydown", "Up", "key", "w",
                "keyup", "Up");
    pid_t server = start_server(sandbox);
    Window *window;
    Status status =
        window_open(sandbox->arena, &sandbox->diag, "first", WIDTH, HEIGHT, SCALE, &window);
    const char *seen = "", *error;
    Bytes screen = {0};
    if (status == STATUS_OK) {
        Pixel pixels[WIDTH * HEIGHT] = {[WIDTH * HEIGHT - 1] = {{0x12, 0x34, 0x56}, 1}};
        window_set_title(window, "second title");
        window_show(window, (Image){WIDTH, HEIGHT, pixels});
        file_read(sandbox->arena, path_join(sandbox->arena, sandbox->root, "Xvfb_screen0"), 1 << 20,
                  &screen, &error);
        if (process_run(sandbox->arena, &typist, 1) && process_run(sandbox->arena, &keys, 1))
            seen = take_keys(sandbox, window, 4);
        window_close(window);
    }
    kill(server, SIGTERM);
    waitpid(server, NULL, 0);
    if (status == STATUS_TOOL_MISSING)
        skip();
    assert_string_equal(seen, "+up +w -w -up ");
    int lit = 0;
    for (int i = 1; screen.data && i <= WIDTH * HEIGHT * SCALE * SCALE; i++)
        lit += memcmp(screen.data + screen.size - 4 * (size_t)i, "\x56\x34\x12", 3) == 0;
    assert_int_equal(lit, SCALE * SCALE);
}

int main(void) {
    const struct CMUnitTest tests[] = {SANDBOX_TEST(without_display),
                                       SANDBOX_TEST(pixels_title_and_keys)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
