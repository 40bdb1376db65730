#include "serial/baud.h"

#include <math.h>

#include "base/numbers.h"

enum { FRACTION_STEPS = 32, MAX_CLOCKS = 1 << 30 };
#define MEAN_TOLERANCE 0.005

static int bits_before_stop(UartFormat format) {
    return 1 + format.bits + (format.parity != PARITY_NONE);
}

int uart_character_bits(UartFormat format) {
    return bits_before_stop(format) + format.stop_bits;
}

double uart_character_seconds(UartFormat format) {
    return (double)uart_character_bits(format) / format.baud;
}

double uart_least_character_clocks(UartFormat format, double clock_hz) {
    return (bits_before_stop(format) + 1) * clock_hz / (format.baud * (1 + BAUD_SENDER_TOLERANCE));
}

const char *uart_format_text(Arena *arena, UartFormat format) {
    return text_format(arena, "%d %d%c%d", format.baud, format.bits, "NOE"[format.parity],
                       format.stop_bits);
}

/* Follows baud_timer. The start bit's edge is seen up to a clock late. */
static bool samples_every_bit(BaudDivider divider, UartFormat format, double clocks) {
    int middle = (divider.divisor + (divider.fraction > 0)) / 2;
    for (int bit = 0; bit <= bits_before_stop(format); bit++) {
        int stretch = bit * divider.fraction / FRACTION_STEPS;
        double sample = middle + (double)bit * divider.divisor + stretch;
        if (sample < bit * clocks / (1 - BAUD_SENDER_TOLERANCE) ||
            sample + 1 > (bit + 1) * clocks / (1 + BAUD_SENDER_TOLERANCE))
            return false;
    }
    return true;
}

bool baud_divider(Arena *arena, double clock_hz, UartFormat format, BaudDivider *divider,
                  const char **error) {
    double clocks = clock_hz / format.baud;
    if (clocks < BAUD_MIN_CLOCKS)
        return fail(arena, error,
                    "%d baud is %.2f clocks a bit at %s, and the UART needs %d; use a baud of at "
                    "most %.0f, or a faster clock",
                    format.baud, floor(clocks * 100) / 100, text_frequency(arena, clock_hz),
                    BAUD_MIN_CLOCKS, floor(clock_hz / BAUD_MIN_CLOCKS));
    if (!(clocks <= MAX_CLOCKS))
        return fail(arena, error, "%d baud is too slow for %s; use a baud of at least %.0f",
                    format.baud, text_frequency(arena, clock_hz), ceil(clock_hz / MAX_CLOCKS));

    for (int steps = 1; steps <= FRACTION_STEPS; steps *= 2) {
        long long length = llround(clocks * steps) * (FRACTION_STEPS / steps);
        divider->divisor = (int)(length / FRACTION_STEPS);
        divider->fraction = (int)(length % FRACTION_STEPS);
        divider->count_bits = bits_for(divider->divisor - 2);
        divider->baud = clock_hz * FRACTION_STEPS / (double)length;
        if (fabs(divider->baud / format.baud - 1) <= MEAN_TOLERANCE &&
            samples_every_bit(*divider, format, clocks))
            return true;
    }
    internal_error("no baud divider for %f clocks a bit", clocks);
}
