#include "check/rigs/press.h"
#include "check/rigs/uart/ends.h"
#include "check/spare.h"

enum {
    CHARACTERS_IN = 12,
    LEAST_CHARACTERS_OUT = 3,
    MOST_CHARACTERS_OUT = 32,
    LOOK_EVERY = 4,
    RECEIVER_CLOCKS = 8, /* from a character's end to uart.valid, at most */
};

struct SignalCheck {
    const Uart *uart;
    Line *line;

    LIST(int) sent;
    int received_count;
    uint64_t data;

    bool start_was_high, starting, busy;
    int unheard; /* the character on its way out, or LINE_NOTHING */
    int64_t busy_since;
    int transmitted;
    int64_t timed_clocks; /* in which it was busy, since the last reset */
    int timed_characters;
};

SignalCheck *signal_check_open(Bench *bench, const Uart *uart, Line *line) {
    SignalCheck *check = NEW(bench->arena, SignalCheck);
    *check = (SignalCheck){.uart = uart, .line = line, .unheard = LINE_NOTHING};
    return check;
}

void signal_check_before_tick(Bench *bench, SignalCheck *check) {
    UartSend send = check->uart->send;
    bool high = send.start && !bench->in_reset && bench_value(bench, send.start);
    check->starting = high && !check->start_was_high && !check->busy;
    check->start_was_high = high;
    if (check->starting)
        check->unheard = (int)bench_value(bench, send.data);
}

void signal_check_reset(SignalCheck *check) {
    check->sent.count = check->received_count;
    check->timed_clocks = check->timed_characters = 0;
}

static void watch_receiver(Bench *bench, SignalCheck *check) {
    const Uart *uart = check->uart;
    if (bench->in_reset)
        check->data = 0;
    if (bench->now[uart->valid->index] && check->received_count == check->sent.count)
        bench_fail(bench, "uart.valid is high, but no good character has been sent");
    else if (bench->now[uart->valid->index])
        check->data = (uint64_t)check->sent.items[check->received_count++];
    if (bench->now[uart->data->index] != check->data)
        bench_fail(bench, "uart.data is 0x%02X, but should be 0x%02X",
                   (unsigned)bench->now[uart->data->index], (unsigned)check->data);
}

static void watch_transmitter(Bench *bench, SignalCheck *check, int heard) {
    bool busy = bench->now[check->uart->busy->index];
    if (bench->in_reset) {
        check->busy = false;
        check->unheard = LINE_NOTHING;
    }
    if (heard != LINE_NOTHING) {
        if (check->unheard == LINE_NOTHING)
            bench_fail(bench, "uart_tx sends 0x%02X unasked", (unsigned)heard);
        else if (heard != check->unheard)
            bench_fail(bench, "uart_tx sends 0x%02X, but should send 0x%02X", (unsigned)heard,
                       (unsigned)check->unheard);
        check->unheard = LINE_NOTHING;
        check->transmitted++;
    }
    if (check->starting)
        check->busy_since = bench->clock;
    int64_t clocks = bench->clock - check->busy_since;
    int bits = uart_character_bits(check->uart->format);
    bool may_end = check->busy && !check->starting && line_lasts(check->line, clocks, bits);
    bool wanted =
        check->starting || (check->busy && (double)clocks < bits * check->line->bit_clocks);
    if (busy != wanted && !may_end)
        bench_fail(bench, "uart.busy is %d, but should be %d", busy, wanted);
    if (!busy && check->unheard != LINE_NOTHING)
        bench_fail(bench, "uart_tx does not send 0x%02X", (unsigned)check->unheard);
    if (check->busy && !busy) {
        check->timed_clocks += clocks;
        line_expect_mean_baud(bench, check->line, check->timed_clocks, ++check->timed_characters);
    }
    check->busy = busy;
}

void signal_check_tick(Bench *bench, SignalCheck *check, int heard) {
    watch_receiver(bench, check);
    if (check->uart->busy)
        watch_transmitter(bench, check, heard);
}

static int expect_character(Bench *bench, SignalCheck *check, uint32_t bits) {
    int character = (int)(bits & low_mask(check->uart->format.bits));
    LIST_PUSH(bench->arena, check->sent, character);
    return character;
}

void signal_check_send(Bench *bench, SignalCheck *check, int character) {
    line_vary_speed(check->line, 0, SPEEDS);
    line_send(bench, check->line, expect_character(bench, check, (uint32_t)character), FAULT_NONE);
}

static void await_characters(Bench *bench, SignalCheck *check) {
    bench_run(bench, RECEIVER_CLOCKS);
    if (check->received_count < check->sent.count)
        bench_fail(bench, "uart.valid does not rise for the character 0x%02X at %s",
                   (unsigned)check->sent.items[check->received_count],
                   uart_format_text(bench->arena, check->uart->format));
}

static void send_characters(Bench *bench, SignalCheck *check) {
    uint64_t seed = 1;
    for (int i = 0; i < CHARACTERS_IN; i++) {
        uint32_t bits = i == 1 ? 0 : i == 2 ? UINT32_MAX : bench_random(&seed);
        int character = expect_character(bench, check, bits);
        line_vary_speed(check->line, i, CHARACTERS_IN);
        line_send(bench, check->line, character, FAULT_NONE);
        if (i % LOOK_EVERY < LOOK_EVERY - 1)
            continue;
        await_characters(bench, check);
        line_glitch(bench, check->line);
        line_send(bench, check->line, ~character, FAULT_FRAMING);
        line_send(bench, check->line, 0, FAULT_BREAK);
        if (check->uart->format.parity != PARITY_NONE)
            line_send(bench, check->line, ~character, FAULT_PARITY);
        bench_look(bench);
    }
}

/* Characters go both ways as the reset comes, and `start` may stay high through it. */
static void try_resets(Bench *bench, SignalCheck *check) {
    UartSend send = check->uart->send;
    int64_t character = (int64_t)line_character_clocks(check->line);
    int count = spare_runs(bench, 8 * character + 2 * bench->settling_clocks, RESET_POINTS);
    uint64_t seed = 3;
    line_break_into_reset(bench, check->line);
    line_send(bench, check->line, expect_character(bench, check, bench_random(&seed)), FAULT_NONE);
    await_characters(bench, check);
    for (int point = 0; point < max_int(count, 2); point++) {
        bench_press(bench, send.start, 0);
        bench_settle(bench);
        bench_press(bench, send.data, bench_random(&seed));
        bench_press(bench, send.start, 1);
        bench_settle(bench);
        bench_run(bench, 1);
        bench_press(bench, send.start, point % 3 == 2);
        line_send_into_reset(bench, check->line,
                             expect_character(bench, check, bench_random(&seed) | 1), point);
        line_send(bench, check->line, expect_character(bench, check, bench_random(&seed)),
                  FAULT_NONE);
        await_characters(bench, check);
        bench_run(bench, character);
    }
}

static void ask_for_characters(Bench *bench, SignalCheck *check) {
    UartSend send = check->uart->send;
    int64_t settling = bench->settling_clocks + 1;
    int64_t character = (int64_t)(line_character_clocks(check->line) + check->line->bit_clocks);
    int count = spare_runs(bench, character + 4 * settling, MOST_CHARACTERS_OUT);
    uint64_t seed = 2;
    for (int i = 0; i < max_int(count, LEAST_CHARACTERS_OUT) && bench_press(bench, send.start, 0);
         i++) {
        bench_press(bench, send.data, i == 1 ? 0 : i == 2 ? UINT32_MAX : bench_random(&seed));
        /* The second edge may come while it is busy, and must then be ignored. */
        for (int level = 0; level < 4; level++) {
            bench_press(bench, send.start, (uint64_t)level % 2);
            bench_run(bench, settling);
        }
        bench_run(bench, character);
    }
    bench_press(bench, send.start, 0);
}

void signal_check_exercise(Bench *bench, SignalCheck *check) {
    send_characters(bench, check);
    bench_remark(
        bench, "received %d characters at %s, up to %g%% fast and slow; damaged ones were dropped",
        check->received_count, uart_format_text(bench->arena, check->uart->format),
        BAUD_SENDER_TOLERANCE * 100);
    try_resets(bench, check);
    if (!check->uart->busy)
        return;
    ask_for_characters(bench, check);
    if (check->transmitted)
        bench_remark(bench, "transmitted %d characters", check->transmitted);
    else
        bench_remark(bench, "never transmitted, as %s did not rise", check->uart->send.start->text);
}
