#include "os/terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

/* Holding the slave open keeps the line up, and its settings, between clients. */
static bool open_slave(Arena *arena, Terminal *terminal) {
    if (grantpt(terminal->master) != 0 || unlockpt(terminal->master) != 0)
        return false;
    const char *path = ptsname(terminal->master);
    if (!path)
        return false;
    terminal->path = text_format(arena, "%s", path);
    terminal->slave = open(path, O_RDWR | O_NOCTTY | O_CLOEXEC);
    struct termios settings;
    if (terminal->slave < 0 || tcgetattr(terminal->slave, &settings) != 0)
        return false;
    cfmakeraw(&settings);
    return tcsetattr(terminal->slave, TCSANOW, &settings) == 0;
}

bool terminal_open(Arena *arena, Diag *diag, Terminal *terminal) {
    *terminal = (Terminal){.master = posix_openpt(O_RDWR | O_NOCTTY), .slave = -1};
    if (terminal->master >= 0 && fcntl(terminal->master, F_SETFL, O_NONBLOCK) == 0 &&
        fcntl(terminal->master, F_SETFD, FD_CLOEXEC) == 0 && open_slave(arena, terminal))
        return true;
    diag_error(diag, NOWHERE, "cannot open a pseudo-terminal: %s", strerror(errno));
    terminal_close(terminal);
    return false;
}

size_t terminal_read(Terminal *terminal, uint8_t *data, size_t size) {
    ssize_t got = read(terminal->master, data, size);
    return got > 0 ? (size_t)got : 0;
}

void terminal_write(Terminal *terminal, const uint8_t *data, size_t size) {
    for (ssize_t wrote; size && (wrote = write(terminal->master, data, size)) > 0; data += wrote)
        size -= (size_t)wrote;
}

void terminal_close(Terminal *terminal) {
    if (terminal->slave >= 0)
        close(terminal->slave);
    if (terminal->master >= 0)
        close(terminal->master);
    terminal->master = terminal->slave = -1;
}
