/* Numbers with units, as people type them. Results are finite and not negative. */
#pragma once

#include <stdbool.h>

/* A number may have an exponent, a decimal comma, and underscores between its digits; a unit may
 * follow a space, in any letter case. Two or more commas separate thousands. "25,175 kHz" and
 * "25,175" could be read either way, and are refused. */

/* "25.175MHz", "25175 kHz", "25,175 MHz", "50M", "25175000", "50e6" */
bool quantity_frequency(const char *text, double *hertz);
/* "10ms", "500us", "500µs", "70 ns", "1s". Only zero needs no unit. */
bool quantity_time(const char *text, double *seconds);
