/* Types every control character and sequence that a terminal obeys, and some that it must not. */
#include "base/files.h"
#include "check/rigs/press.h"
#include "check/rigs/terminal/follower.h"
#include "check/rigs/uart/typist.h"
#include "check/spare.h"

enum {
    MOST_TYPING_CLOCKS = 20000000,
    MOST_RANDOM_PAGES = 12,
    PIECES_A_PAGE = 24,
    BITS_A_CHARACTER = 11,
};

#define CSI "\x1b["

/* The screen is compared after each, and nothing on a page erases what it has shown. */
static const char *const pages[] = {
    "\x18" CSI "m" CSI "2J" CSI "HA\tb\bc" CSI "31;42md" CSI "39me" CSI "49;96mf" CSI "105mg" CSI
    "0m\r\n\xC3\xB1\xC2\xA1\xE2\x82\xAC\xF0\x9F\x99\x82" CSI "?25l\x1b(B\x1b]0;title\ah" CSI
    "38;5;31;48;2;32;33;34mi\x7F",
    CSI "999;999Hjk" CSI "2A" CSI "3Cl" CSI "2D" CSI "Bm" CSI ";3fn\no",
    CSI "43m" CSI "1;2H" CSI "1K" CSI "2;2H" CSI "Kp" CSI "3J" CSI "999B" CSI "2Kq",
    CSI "2;2H" CSI "1J" CSI "C" CSI "Cr" CSI "Js",
};

/* False once there is no time for more. */
static bool type_byte(Bench *bench, const TerminalFollower *follower, int byte, int64_t deadline) {
    Put put = follower->console->put;
    if (bench->failed || bench->clock > deadline)
        return false;
    if (uart_type(bench, put.valid, byte))
        return true;
    int64_t taken = follower->taken;
    bench_press(bench, put.data, (uint64_t)byte);
    bench_settle(bench);
    bench_press(bench, put.valid, 1);
    for (int64_t end = bench->clock + bench->settling_clocks + bench->frame_clocks;
         follower->taken == taken && bench->clock < end && !bench->failed;)
        bench_run(bench, 1);
    bench_press(bench, put.valid, 0);
    return follower->taken > taken;
}

static bool type_page(Bench *bench, const TerminalFollower *follower, Bytes page,
                      int64_t deadline) {
    bool goes_on = true;
    for (size_t i = 0; i < page.size && goes_on; i++)
        goes_on = type_byte(bench, follower, page.data[i], deadline);
    bench_settle(bench);
    for (int64_t end = bench->clock + MOST_TYPING_CLOCKS;
         goes_on && !terminal_is_idle(follower) && bench->clock < end && !bench->failed;)
        bench_run(bench, 1);
    bench_run(bench, travel_clocks(&follower->console->store));
    bench_look(bench);
    return goes_on;
}

static void add_piece(Buffer *page, Size size, uint64_t *seed) {
    int kind = bench_below(seed, 8), across = bench_below(seed, size.width + 2);
    int down = bench_below(seed, size.height + 2), color = bench_below(seed, 110);
    if (kind == 0)
        buffer_add_byte(page, "\n\r\b\t"[color % 4]);
    else if (kind == 1)
        buffer_format(page, CSI "%d;%dH", down, across);
    else if (kind == 2)
        buffer_format(page, CSI "%d%c", color % 4 < 2 ? down : across, "ABCD"[color % 4]);
    else if (kind == 3)
        buffer_format(page, CSI "%d;%dm", color, 30 + bench_below(seed, 20));
    else if (kind == 4)
        buffer_format(page, CSI "%dK", color % 4);
    for (int i = 0; kind > 4 && i < 6; i++)
        buffer_add_byte(page, kind == 5 ? bench_below(seed, 256) : ' ' + bench_below(seed, 95));
}

/* Round the whole ring of rows, each marked. */
static Bytes scrolling_page(Arena *arena, Size size) {
    Buffer page = {.arena = arena};
    buffer_add(&page, CSI "999B");
    for (int i = 0; i <= size.height; i++)
        buffer_format(&page, "\n%c", 'A' + i % 26);
    return buffer_bytes(&page);
}

static void type_pages(Bench *bench, TerminalFollower *follower) {
    const Console *console = follower->console;
    Size size = console->store.size;
    int64_t deadline = bench->clock + MOST_TYPING_CLOCKS, dropped = follower->dropped;
    bool goes_on = true;
    for (int i = 0; i < COUNT_OF(pages) && goes_on; i++)
        goes_on = type_page(bench, follower, bytes_of_text(pages[i]), deadline);
    goes_on = goes_on && type_page(bench, follower, scrolling_page(bench->arena, size), deadline);
    int baud = uart_baud(bench, console->put.valid);
    if (follower->dropped > dropped && console->keeps_up && baud && baud <= console->line.baud)
        bench_fail(bench, "the terminal '%s' loses some of the UART's text", follower->layer->name);
    int64_t byte_clocks = baud ? (int64_t)bench->design->clock_hz * BITS_A_CHARACTER / baud : 4;
    int count = spare_runs(bench, 2 * bench->frame_clocks + byte_clocks * 6 * PIECES_A_PAGE,
                           MOST_RANDOM_PAGES);
    uint64_t seed = 5;
    for (int i = 0; i < count && goes_on; i++) {
        Buffer page = {.arena = bench->arena};
        for (int piece = 0; piece < PIECES_A_PAGE; piece++)
            add_piece(&page, size, &seed);
        goes_on = type_page(bench, follower, buffer_bytes(&page), deadline);
    }
    /* A reset must end a sequence, and leave the scrolled rows where they are. */
    if (goes_on && type_page(bench, follower, bytes_of_text(CSI "35mt" CSI "1"), deadline)) {
        bench_reset(bench, 1);
        type_page(bench, follower, bytes_of_text("Ju"), deadline);
    }
}

void terminal_rig_exercise(Bench *bench, void *state) {
    TerminalFollower *follower = state;
    const Console *console = follower->console;
    Put put = console->put;
    bench_reveal(bench, follower->layer);
    if (put.valid && (uart_baud(bench, put.valid) || bench_press(bench, put.valid, 0)))
        type_pages(bench, follower);
    int blink = 1 << BLINK_BITS;
    if (console->cursor == CURSOR_BLINK)
        bench_run(bench, spare_runs(bench, bench->frame_clocks, blink) * bench->frame_clocks);
}
