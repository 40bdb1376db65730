/* A raw pseudo-terminal, which other programs open as they would a serial port. On Windows it is
 * a named pipe. */
#pragma once

#include "os/os.h"

typedef struct {
    const char *path; /* for clients, who may come and go */
    OsHandle master, slave;
} Terminal;

bool terminal_open(Arena *arena, Diag *diag, Terminal *terminal);
/* Up to `size` bytes that clients wrote; 0 if there are none. Never waits, but is a system call. */
size_t terminal_read(Terminal *terminal, uint8_t *data, size_t size);
/* Never waits: as on a wire, what nobody reads is lost once the buffer is full. */
void terminal_write(Terminal *terminal, const uint8_t *data, size_t size);
void terminal_close(Terminal *terminal);
