/* What the systems' serial ports have in common. Those that return false set `*error`. */
#pragma once

#include "os/serial_port.h"

#define SERIAL_IS_BUSY "it is busy; close the terminal program or the other upload that has it open"
#define SERIAL_IS_NO_PORT "it is not a serial port; to write the bytes to a file, use -o"

bool serial_cannot_open(const SerialPort *port, const char *why, const char **error);
bool serial_disconnected(const SerialPort *port, const char **error);
bool serial_check_nine_bits(const SerialPort *port, const char **error);
/* From what the driver says it is set to: whether that is the format, and its baud. */
bool serial_judge_settings(const SerialPort *port, bool has_format, double baud,
                           const char **error);
/* Until the driver has nothing left; the adapter may. */
bool serial_wait_until_sent(SerialPort *port, double patience, const char **error);
