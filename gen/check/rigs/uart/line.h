/* The far end of the UART's two wires, for `check` and `sim`. */
#pragma once

#include "check/bench.h"
#include "kinds/parts/uart/uart.h"

typedef enum { FAULT_NONE, FAULT_FRAMING, FAULT_PARITY, FAULT_BREAK } LineFault;

enum {
    LINE_NOTHING = -1,
    RESET_POINTS = 24,
    SPEEDS = 4,
    BREAK_BITS = 30, /* longer than two characters of any format */
};

typedef struct {
    UartFormat format;
    double bit_clocks;
    Pin rx, tx;

    double speed; /* of this end, where 1 is the spec's baud */
    int skew;     /* clocks by which its edges are early and late in turn */
    uint32_t unsent;
    int unsent_bits;
    int head_start;  /* clocks by which the next start bit has begun */
    double bit_ends; /* the clock at which the present bit does, or the last one did */
    int errors_due;  /* damaged characters that the design has yet to tell of */
    int64_t damaged_at;

    bool listening, hearing, level;
    int64_t began; /* the clock of the last start bit on uart_tx */
    uint32_t heard;
    int heard_bits;
} Line;

Line line_open(Bench *bench, const Uart *uart);
/* Call it after each edge. Returns a character that the design has sent, or LINE_NOTHING. */
int line_tick(Bench *bench, Line *line);

/* The same, with `uart.error`, which must be high once for each damaged character. */
void line_expect_errors(Bench *bench, Line *line, bool error);

static inline bool line_is_free(const Bench *bench, const Line *line) {
    return !line->unsent_bits && (double)bench->clock >= line->bit_ends;
}

static inline double line_character_clocks(const Line *line) {
    return uart_character_bits(line->format) * line->bit_clocks;
}

/* Starts a character on a free line. A fast sender gives only one stop bit. */
void line_start(Bench *bench, Line *line, int character, LineFault fault);

/* These run the bench: through a character, and through a pulse too short to start one. */
void line_send(Bench *bench, Line *line, int character, LineFault fault);
void line_glitch(Bench *bench, Line *line);
/* Starts a character, and resets the design at one of RESET_POINTS points: within it, at each clock
 * around the middle of its stop bit, or later. */
void line_send_into_reset(Bench *bench, Line *line, int character, int point);
/* Resets the design during a break, which must go on as the start bit of a character at once. */
void line_break_into_reset(Bench *bench, Line *line);
/* Sets the speed for step `step` of `steps`: as fast as is allowed, as slow, exact but with
 * bits that hold only just past their middle, then exact. */
void line_vary_speed(Line *line, int step, int steps);

/* Whether `clocks` is as long as `bits` bits from the design. */
bool line_lasts(const Line *line, int64_t clocks, int bits);
/* Over several characters, an error shows that the jitter of one would hide. */
void line_expect_mean_baud(Bench *bench, const Line *line, int64_t clocks, int characters);
