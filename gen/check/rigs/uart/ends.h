/* What may sit at the far end of the line. Each `tick` is given what line_tick() returned. */
#pragma once

#include "check/rigs/uart/line.h"

/* `check` with no protocol: holds the signals and uart_tx to what was sent. */
typedef struct SignalCheck SignalCheck;
SignalCheck *signal_check_open(Bench *bench, const Uart *uart, Line *line);
void signal_check_before_tick(Bench *bench, SignalCheck *check);
void signal_check_tick(Bench *bench, SignalCheck *check, int heard);
void signal_check_reset(SignalCheck *check);
void signal_check_send(Bench *bench, SignalCheck *check, int character);
void signal_check_exercise(Bench *bench, SignalCheck *check);

/* `check` with a protocol: uploads a picture. */
typedef struct UploadCheck UploadCheck;
UploadCheck *upload_check_open(Bench *bench, const Uart *uart, Line *line);
void upload_check_tick(Bench *bench, UploadCheck *check, int heard);
void upload_check_reset(UploadCheck *check);
void upload_check_exercise(Bench *bench, UploadCheck *check);

/* `sim`: a pseudo-terminal. NULL after an error. */
typedef struct Console Console;
Console *console_open(Bench *bench, const Uart *uart, Line *line);
void console_tick(Bench *bench, Console *console, int heard);
/* The clock before which it needs no tick, unless the design starts to send. */
int64_t console_rests_until(const Bench *bench, const Console *console);
void console_close(Bench *bench, Console *console);
