/* For the rig of a kind that takes characters from the UART's signals. */
#pragma once

#include "check/bench.h"

/* The UART's baud, if `valid` is uart.valid or is made of it; else 0. */
int uart_baud(const Bench *bench, const SignalUse *valid);
/* If so, sends a character as fast as a sender may, and returns true. */
bool uart_type(Bench *bench, const SignalUse *valid, int character);
