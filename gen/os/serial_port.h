/* A serial port or pseudo-terminal, held for this program alone. No call waits without a limit.
 * On failure, `*error` names the port, the cause and the likely fix. */
#pragma once

#include "os/os.h"
#include "serial/baud.h"

typedef struct {
    Arena *arena;
    const char *path;
    UartFormat format;
    OsHandle descriptor;
    struct SerialTransfers *transfers; /* for a system that makes them in the background */
    bool is_pseudo;
    bool ninth_bit;
} SerialPort;

bool serial_open(Arena *arena, const char *path, UartFormat format, SerialPort *port,
                 const char **error);
void serial_close(SerialPort *port);

/* Waits up to `seconds` for input, or, if `to_write`, for room to write. */
bool serial_wait(SerialPort *port, bool to_write, double seconds, const char **error);
/* These move what they can at once, which may be nothing, and return the count; -1 on failure. */
int serial_read(SerialPort *port, uint8_t *data, int size, const char **error);
int serial_write(SerialPort *port, const uint8_t *data, int size, const char **error);
/* The bytes that the driver has yet to send. */
int serial_unsent(const SerialPort *port);
/* Waits until all has been sent, and fails after `patience` seconds with no progress. */
bool serial_drain(SerialPort *port, double patience, const char **error);
/* With 9 bits: the ninth of the characters that follow. Drain first. */
bool serial_set_ninth_bit(SerialPort *port, bool value, const char **error);
/* The error for a port that takes no more data. Returns false. */
bool serial_stalled(SerialPort *port, double seconds, const char **error);
