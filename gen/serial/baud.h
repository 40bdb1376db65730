/* A UART's character format, and the parameters of the uart_rx and uart_tx cores. */
#pragma once

#include "base/text.h"

/* The values are those of the cores' PARITY. */
typedef enum { PARITY_NONE, PARITY_ODD, PARITY_EVEN } Parity;

typedef struct {
    int baud;
    int bits; /* 5 to 9 */
    Parity parity;
    int stop_bits; /* 1 or 2 */
} UartFormat;

typedef struct {
    int divisor;    /* DIVISOR */
    int fraction;   /* FRACTION, in 32nds of a clock */
    int count_bits; /* COUNT_BITS */
    double baud;    /* the mean that these give */
} BaudDivider;

enum { BAUD_MIN_CLOCKS = 8 };

/* How far a sender's baud may be off, either way. */
#define BAUD_SENDER_TOLERANCE 0.025

/* The cheapest divider that is right within 0.5% and takes a sender that is 2.5% off. */
bool baud_divider(Arena *arena, double clock_hz, UartFormat format, BaudDivider *divider,
                  const char **error);

/* From the start bit to the last stop bit. */
int uart_character_bits(UartFormat format);
double uart_character_seconds(UartFormat format);
/* The fewest clocks between characters: a fast sender, with one stop bit. */
double uart_least_character_clocks(UartFormat format, double clock_hz);
/* "115200 8N1" */
const char *uart_format_text(Arena *arena, UartFormat format);
