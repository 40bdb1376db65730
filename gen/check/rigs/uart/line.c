#include "check/rigs/uart/line.h"

#include <math.h>

#define BAUD_TOLERANCE 0.005
/* The divider makes up for a fraction of a clock only once it is whole, in the bit that follows. */
enum { JITTER_CLOCKS = 2, SYNCHRONISER_CLOCKS = 2 };

Line line_open(Bench *bench, const Uart *uart) {
    Line line = {.format = uart->format,
                 .bit_clocks = bench->design->clock_hz / uart->format.baud,
                 .rx = bench_pin(bench, "uart_rx"),
                 .speed = 1,
                 .listening = uart_transmits(uart),
                 .level = true,
                 .began = INT32_MIN};
    if (line.listening)
        line.tx = bench_pin(bench, "uart_tx");
    pin_set(line.rx, 1);
    return line;
}

/* The bits that follow the start bit, lowest first, with ones above them. */
static uint32_t frame_of(UartFormat format, int character) {
    uint32_t frame = (uint32_t)character | UINT32_MAX << format.bits;
    bool odd = __builtin_parity((unsigned)character);
    if (format.parity != PARITY_NONE && odd == (format.parity == PARITY_ODD))
        frame ^= 1u << format.bits;
    return frame;
}

static void send_bit(Line *line) {
    pin_set(line->rx, line->unsent & 1);
    line->unsent >>= 1;
    line->unsent_bits--;
    line->bit_ends += line->bit_clocks / line->speed;
}

static void expect_error(const Bench *bench, Line *line) {
    line->errors_due++;
    line->damaged_at = bench->clock;
}

void line_expect_errors(Bench *bench, Line *line, bool error) {
    if (bench->in_reset)
        line->errors_due = 0;
    if (error && !line->errors_due--)
        bench_fail(bench, "uart.error is high, but no damaged character has been sent");
    if (line->errors_due &&
        (double)(bench->clock - line->damaged_at) > 2 * line_character_clocks(line))
        bench_fail(bench, "uart.error does not rise for a damaged character");
}

void line_start(Bench *bench, Line *line, int character, LineFault fault) {
    UartFormat format = line->format;
    int first_stop = uart_character_bits(format) - format.stop_bits;
    line->unsent = frame_of(format, character & (int)low_mask(format.bits)) << 1;
    line->unsent_bits = first_stop + (line->speed > 1 ? 1 : format.stop_bits);
    if (fault == FAULT_BREAK) {
        line->unsent_bits = BREAK_BITS + 1;
        line->unsent = UINT32_MAX << BREAK_BITS;
    } else if (fault != FAULT_NONE)
        line->unsent ^= 1u << (fault == FAULT_FRAMING ? first_stop : first_stop - 1);
    line->unsent_bits += fault == FAULT_FRAMING;
    if (fault != FAULT_NONE)
        expect_error(bench, line);
    /* Characters in a row keep the fraction of a clock. */
    if (line->bit_ends <= (double)bench->clock - 1)
        line->bit_ends = (double)(bench->clock - line->head_start);
    line->head_start = 0;
    line->bit_ends += line->skew;
    line->unsent_bits += line->skew != 0;
    line->skew = -line->skew;
    send_bit(line);
}

static void finish_character(Bench *bench, const Line *line) {
    while (!line_is_free(bench, line) && !bench->failed)
        bench_run(bench, (int64_t)ceil(line->bit_ends) - bench->clock);
}

void line_send(Bench *bench, Line *line, int character, LineFault fault) {
    line_start(bench, line, character, fault);
    finish_character(bench, line);
}

void line_glitch(Bench *bench, Line *line) {
    pin_set(line->rx, 0);
    bench_run(bench, (int64_t)(line->bit_clocks / 3));
    pin_set(line->rx, 1);
    bench_run(bench, (int64_t)line->bit_clocks);
}

void line_send_into_reset(Bench *bench, Line *line, int character, int point) {
    /* In bits from the middle of the stop bit. The first is for a scenario with time for one. */
    static const double far_points[] = {8, -4.3, -7.6, -1.2, 1.7, 4.4, 13.2, 27.5, 45.1, 71.8};
    int first_stop = uart_character_bits(line->format) - line->format.stop_bits;
    double after = point < COUNT_OF(far_points) ? far_points[point] * line->bit_clocks
                                                : point - COUNT_OF(far_points);
    line_start(bench, line, character, FAULT_NONE);
    bench_run(bench, (int64_t)((first_stop + 0.5) * line->bit_clocks + after));
    line->unsent_bits = 0;
    pin_set(line->rx, 1);
    bench_reset(bench, 1);
    bench_run(bench, (int64_t)(2 * line->bit_clocks));
}

void line_break_into_reset(Bench *bench, Line *line) {
    pin_set(line->rx, 0);
    expect_error(bench, line);
    bench_run(bench, (int64_t)(2 * line_character_clocks(line)));
    bench_reset(bench, 1);
    /* The start bit to come has passed the synchroniser already, so it is that much shorter. */
    line->head_start = SYNCHRONISER_CLOCKS;
}

void line_vary_speed(Line *line, int step, int steps) {
    enum { SKEWED = 2 };
    static const double speeds[SPEEDS] = {1 + BAUD_SENDER_TOLERANCE, 1 - BAUD_SENDER_TOLERANCE, 1,
                                          1};
    int turn = step * SPEEDS / steps;
    double room =
        line->bit_clocks / 2 - BAUD_TOLERANCE * line_character_clocks(line) - JITTER_CLOCKS;
    line->speed = speeds[turn];
    line->skew = turn != SKEWED ? 0 : step % 2 ? (int)room : -(int)room;
}

bool line_lasts(const Line *line, int64_t clocks, int bits) {
    double exact = bits * line->bit_clocks;
    return fabs((double)clocks - exact) <= exact * BAUD_TOLERANCE + JITTER_CLOCKS;
}

void line_expect_mean_baud(Bench *bench, const Line *line, int64_t clocks, int characters) {
    int bits = characters * uart_character_bits(line->format);
    if (!line_lasts(line, clocks, bits))
        bench_fail(bench, "uart_tx sends at %.0f baud, not %d",
                   bits * bench->design->clock_hz / (double)clocks, line->format.baud);
}

static void take_edge(Bench *bench, Line *line) {
    int64_t elapsed = bench->clock - line->began;
    int whole = uart_character_bits(line->format);
    if (line->hearing) {
        if (!line_lasts(line, elapsed, line->heard_bits))
            bench_fail(bench, "uart_tx changes %.2f bits into a character, at %d baud",
                       (double)elapsed / line->bit_clocks, line->format.baud);
        return;
    }
    if ((double)elapsed < whole * line->bit_clocks && !line_lasts(line, elapsed, whole))
        bench_fail(bench, "uart_tx starts a character within the stop bit of the one before");
    line->hearing = !line->level;
    line->began = bench->clock;
    line->heard = 0;
    line->heard_bits = 0;
}

static int listen(Bench *bench, Line *line) {
    if (line->level != pin_get(line->tx)) {
        line->level = !line->level;
        take_edge(bench, line);
    }
    if (!line->hearing ||
        (double)(bench->clock - line->began) < (line->heard_bits + 0.5) * line->bit_clocks)
        return LINE_NOTHING;
    line->heard |= (uint32_t)line->level << line->heard_bits++;
    if (line->heard_bits < uart_character_bits(line->format))
        return LINE_NOTHING;
    line->hearing = false;
    int character = (int)(line->heard >> 1 & low_mask(line->format.bits));
    if (line->heard != (frame_of(line->format, character) << 1 & low_mask(line->heard_bits)))
        bench_fail(bench, "a character on uart_tx has a wrong parity or stop bit for %s",
                   uart_format_text(bench->arena, line->format));
    return character;
}

int line_tick(Bench *bench, Line *line) {
    if (line->unsent_bits && (double)bench->clock >= line->bit_ends)
        send_bit(line);
    if (bench->in_reset) {
        line->hearing = false;
        line->level = true;
        line->began = INT32_MIN;
    }
    return line->listening ? listen(bench, line) : LINE_NOTHING;
}
