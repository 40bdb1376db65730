#include "serial/port.h"

#include <math.h>

/* The receiver's tolerance, less a little for the adapter's own crystal. */
#define DRIVER_TOLERANCE 0.024

bool serial_cannot_open(const SerialPort *port, const char *why, const char **error) {
    return fail(port->arena, error, "cannot open the port %s: %s", port->path, why);
}

bool serial_disconnected(const SerialPort *port, const char **error) {
    return fail(port->arena, error, "lost the port %s: %s", port->path,
                port->is_pseudo ? "the program at its other end has closed it"
                                : "it was unplugged, or the board lost power");
}

bool serial_stalled(SerialPort *port, double seconds, const char **error) {
    return fail(
        port->arena, error, "the port %s has taken no data for %.1f s; %s", port->path, seconds,
        port->is_pseudo ? "check that the simulator is running" : "unplug it and plug it in again");
}

bool serial_check_nine_bits(const SerialPort *port, const char **error) {
    if (port->format.bits < 9)
        return true;
    if (port->format.parity != PARITY_NONE)
        return fail(port->arena, error,
                    "%s cannot send 9 bits with parity, since a PC sends the ninth bit in the "
                    "parity bit's place; use 'parity: none' or 8 bits",
                    port->path);
    if (port->is_pseudo)
        return fail(port->arena, error,
                    "%s is a pseudo-terminal, which cannot carry 9 bits a character; use 8 bits",
                    port->path);
    return true;
}

bool serial_judge_settings(const SerialPort *port, bool has_format, double baud,
                           const char **error) {
    UartFormat format = port->format;
    if (!has_format)
        return fail(port->arena, error,
                    "the port %s cannot be set to %s; use 8 bits and a common baud such as "
                    "115200, or another adapter",
                    port->path, uart_format_text(port->arena, format));
    if (fabs(baud / format.baud - 1) > DRIVER_TOLERANCE)
        return fail(port->arena, error,
                    "the port %s cannot run at %d baud, and offers %.0f; build the design for "
                    "that, or use another adapter",
                    port->path, format.baud, baud);
    return true;
}

bool serial_wait_until_sent(SerialPort *port, double patience, const char **error) {
    double since = os_now();
    for (int left = serial_unsent(port); left > 0;) {
        os_sleep(fmin(left * uart_character_seconds(port->format), 0.05));
        int before = left;
        left = serial_unsent(port);
        if (left < before)
            since = os_now();
        else if (os_now() - since > patience)
            return serial_stalled(port, patience, error);
    }
    return true;
}
