/* The pseudo-terminal, and the progress line as a terminal sees it. */
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "base/progress.h"
#include "hdl_folder.h"
#include "os/terminal.h"

static void receive(Terminal *terminal, void *data, size_t size) {
    for (size_t got = 0; got < size;
         got += terminal_read(terminal, (uint8_t *)data + got, size - got))
        assert_int_equal(poll(&(struct pollfd){.fd = terminal->master, .events = POLLIN}, 1, 10000),
                         1);
}

static void every_byte_passes_for_each_client(void **state) {
    Terminal terminal;
    assert_true(terminal_open(*state, &(Diag){0}, &terminal));
    uint8_t sent[256], got[256];
    for (int i = 0; i < 256; i++)
        sent[i] = (uint8_t)i;
    for (int round = 0; round < 3; round++) {
        assert_int_equal(terminal_read(&terminal, got, sizeof got), 0);
        int client = open(terminal.path, O_RDWR | O_NOCTTY);
        terminal_write(&terminal, sent, sizeof sent);
        for (int i = 0; i < 256; i++)
            assert_true(read(client, got, 1) == 1 && got[0] == i);
        assert_int_equal(write(client, sent, sizeof sent), sizeof sent);
        close(client);
        receive(&terminal, got, sizeof got);
        assert_memory_equal(got, sent, sizeof sent);
    }
    terminal_close(&terminal);
}

static void nobody_has_to_read(void **state) {
    Terminal terminal;
    assert_true(terminal_open(*state, &(Diag){0}, &terminal));
    uint8_t block[4096] = {0};
    for (int i = 0; i < 256; i++)
        terminal_write(&terminal, block, sizeof block);
    assert_int_equal(terminal_read(&terminal, block, sizeof block), 0);
    terminal_close(&terminal);
}

static void progress_shows_only_on_a_terminal(void **state) {
    Sandbox *sandbox = *state;
    Terminal terminal;
    assert_true(terminal_open(sandbox->arena, &sandbox->diag, &terminal));
    setenv("TERM", "xterm", 1);
    FILE *streams[] = {tmpfile(), fdopen(dup(terminal.slave), "w")};
    for (int i = 0; i < COUNT_OF(streams); i++) {
        Progress progress = progress_start_on(streams[i], "work", 200);
        progress_draw(&progress, 50);
        progress_finish(&progress);
    }
    assert_int_equal(ftell(streams[0]), 0);
    fclose(streams[0]);
    char expected[] = "\rwork  25%\033[K\r\033[K", got[sizeof expected] = "";
    receive(&terminal, got, sizeof got - 1);
    assert_string_equal(got, expected);
    fclose(streams[1]);
    terminal_close(&terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_byte_passes_for_each_client),
        ARENA_TEST(nobody_has_to_read),
        SANDBOX_TEST(progress_shows_only_on_a_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
