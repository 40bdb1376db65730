/* The simulated UART on a pseudo-terminal.
 *
 * Simulated time runs slower or faster than the client's, yet `raw` gives silence a meaning. So
 * bytes are read as they come, and the design meets a silence of `idle` where the client left one,
 * and nowhere else. */
#include <math.h>

#include "check/rigs/uart/ends.h"
#include "os/terminal.h"

enum {
    POLL_CLOCKS = 1024,
    READ_BYTES = 4096,
    MOST_WAITING = 1 << 24,
    PAUSE = -1, /* among the waiting bytes */
    FRAMES_TO_SHOW = 2,
};
/* A client that has filled the terminal's buffer may take this long to be woken. */
#define WAKING_SECONDS 0.05
#define CLOSING_SECONDS 2.0
#define GLANCE_SECONDS 0.0005

struct Console {
    const Uart *uart;
    Line *line;
    Terminal terminal;
    LIST(int16_t) waiting;
    int next;
    double idle_clocks; /* 0 unless silence has a meaning */
    double pause_at;    /* when the client's silence becomes a pause */
    bool paused;
    int shown_at; /* the count of frames at which the last byte is on the screen */
    int unreported;
};

Console *console_open(Bench *bench, const Uart *uart, Line *line) {
    Console *console = NEW(bench->arena, Console);
    *console = (Console){.uart = uart, .line = line, .paused = true};
    if (!terminal_open(bench->arena, bench->diag, &console->terminal)) {
        bench->failed = true;
        return NULL;
    }
    if (uart->protocol == PROTOCOL_RAW)
        console->idle_clocks = uart->idle * bench->design->clock_hz;
    /* A client may stop the run as soon as it has the path. */
    os_defer_stop();
    printf("uart: %s\n", console->terminal.path);
    fflush(stdout);
    if (uart->format.bits > 8)
        diag_note(bench->diag, NOWHERE, "a pseudo-terminal carries 8 bits, so the ninth is 0");
    return console;
}

static void read_client(Bench *bench, Console *console) {
    if (console->next == console->waiting.count)
        console->next = console->waiting.count = 0;
    if (console->waiting.count > MOST_WAITING)
        return;
    uint8_t bytes[READ_BYTES];
    size_t total = 0, count;
    double before = os_now();
    while (total < MOST_WAITING && (count = terminal_read(&console->terminal, bytes, READ_BYTES))) {
        if (console->paused && console->idle_clocks > 0)
            LIST_PUSH(bench->arena, console->waiting, PAUSE);
        console->paused = false;
        for (size_t i = 0; i < count; i++)
            LIST_PUSH(bench->arena, console->waiting, bytes[i]);
        total += count;
    }
    /* Only a silence that was seen to last counts: this program may have been the one to stall. */
    if (total)
        console->pause_at =
            os_now() + fmax(console->uart->idle, total > READ_BYTES / 2 ? WAKING_SECONDS : 0);
    else if (before >= console->pause_at)
        console->paused = true;
}

/* Holds the simulation back, just short of a silence that the client has not left. */
static void await_client(Bench *bench, Console *console) {
    for (read_client(bench, console); !console->paused && !console->waiting.count;
         read_client(bench, console))
        os_sleep(GLANCE_SECONDS);
}

static void feed_line(Bench *bench, Console *console) {
    Line *line = console->line;
    double silence = (double)bench->clock - line->bit_ends;
    if (console->next == console->waiting.count && !console->paused && console->idle_clocks > 0 &&
        silence > console->idle_clocks / 2)
        await_client(bench, console);
    if (console->next == console->waiting.count)
        return;
    int item = console->waiting.items[console->next];
    if (item == PAUSE) {
        console->next += silence >= console->idle_clocks || line->bit_ends == 0;
        return;
    }
    console->next++;
    console->unreported++;
    line_start(bench, line, item, FAULT_NONE);
}

static bool all_is_shown(const Bench *bench, const Console *console) {
    return console->next == console->waiting.count && bench->frames_seen >= console->shown_at;
}

void console_tick(Bench *bench, Console *console, int heard) {
    if (heard != LINE_NOTHING)
        terminal_write(&console->terminal, &(uint8_t){(uint8_t)heard}, 1);
    if (bench->clock % POLL_CLOCKS == 0)
        read_client(bench, console);
    if (line_is_free(bench, console->line))
        feed_line(bench, console);
    if (!line_is_free(bench, console->line) || console->line->hearing)
        console->shown_at = bench->frames_seen + FRAMES_TO_SHOW;
    /* A raw client is done long before the design is, and cannot tell when that is. */
    if (console->unreported && console->idle_clocks > 0 && console->paused &&
        all_is_shown(bench, console)) {
        printf("uart: %d bytes have arrived\n", console->unreported);
        fflush(stdout);
        console->unreported = 0;
    }
}

int64_t console_rests_until(const Bench *bench, const Console *console) {
    bool idle = console->next == console->waiting.count && console->paused &&
                line_is_free(bench, console->line) && !console->line->hearing;
    return idle ? (bench->clock / POLL_CLOCKS + 1) * POLL_CLOCKS : 0;
}

void console_close(Bench *bench, Console *console) {
    /* The last frame should show what has just been sent. */
    read_client(bench, console);
    double limit = os_now() + CLOSING_SECONDS;
    while (!all_is_shown(bench, console) && !bench->failed && os_now() < limit) {
        int64_t end = bench->clock + bench->frame_clocks;
        for (int frames = bench->frames_seen;
             bench->frames_seen == frames && bench->clock < end && !bench->failed;)
            bench_run(bench, 1);
    }
    if (console->next < console->waiting.count)
        diag_warning(bench->diag, NOWHERE, "the simulated UART had yet to receive %d bytes",
                     console->waiting.count - console->next);
    terminal_close(&console->terminal);
}
