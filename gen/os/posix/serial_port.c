#include "os/serial_port.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "os/posix/serial_line.h"
#include "serial/port.h"

static int milliseconds(double seconds) {
    return (int)ceil(fmin(fmax(seconds, 0), 3600) * 1000);
}

static bool open_failed(const SerialPort *port, int cause, const char **error) {
    const char *why = strerror(cause);
    if (cause == ENOENT || cause == ENODEV || cause == ENXIO)
        why = "there is no such device; plug the board in, and look for /dev/ttyUSB* or "
              "/dev/ttyACM*";
    else if (cause == EACCES || cause == EPERM)
        why = "permission denied; join the dialout group (sudo usermod -aG dialout $USER; the "
              "group is uucp on Arch), then log in again";
    else if (cause == EBUSY || cause == EWOULDBLOCK)
        why = SERIAL_IS_BUSY;
    else if (cause == ENOTTY || cause == EISDIR)
        why = SERIAL_IS_NO_PORT;
    return serial_cannot_open(port, why, error);
}

/* A driver reports success even when it has picked other settings, so they are read back. */
static bool configure(SerialPort *port, const char **error) {
    SerialLine line = serial_line_set(port->descriptor, port->format, false);
    return (line.is_set && port->is_pseudo) ||
           serial_judge_settings(port, line.is_set && line.has_format, line.baud, error);
}

static bool claim(SerialPort *port, const char **error) {
    if (!isatty(port->descriptor))
        return open_failed(port, ENOTTY, error);
    if (flock(port->descriptor, LOCK_EX | LOCK_NB) != 0)
        return open_failed(port, errno, error);
    /* The second is macOS's name for one. */
    const char *name = ttyname(port->descriptor);
    port->is_pseudo =
        name && (text_starts_with(name, "/dev/pts/") || text_starts_with(name, "/dev/ttys"));
    return true;
}

bool serial_open(Arena *arena, const char *path, UartFormat format, SerialPort *port,
                 const char **error) {
    *port = (SerialPort){.arena = arena, .path = path, .format = format};
    port->descriptor = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (port->descriptor < 0)
        return open_failed(port, errno, error);
    if (!claim(port, error) || !serial_check_nine_bits(port, error) || !configure(port, error)) {
        close(port->descriptor);
        return false;
    }
    /* A pseudo-terminal would stay exclusive after an interrupted upload; it has the lock alone. */
    if (!port->is_pseudo)
        ioctl(port->descriptor, TIOCEXCL);
    tcflush(port->descriptor, TCIFLUSH);
    return true;
}

void serial_close(SerialPort *port) {
    if (!port->is_pseudo) {
        /* Closing waits for unsent data, which only a failed upload leaves. */
        if (serial_unsent(port) > 0)
            tcflush(port->descriptor, TCOFLUSH);
        ioctl(port->descriptor, TIOCNXCL);
    }
    close(port->descriptor);
}

bool serial_wait(SerialPort *port, bool to_write, double seconds, const char **error) {
    struct pollfd watch = {.fd = port->descriptor, .events = to_write ? POLLIN | POLLOUT : POLLIN};
    if (poll(&watch, 1, milliseconds(seconds)) > 0 && watch.revents & (POLLERR | POLLHUP))
        return serial_disconnected(port, error);
    return true;
}

static int moved(const SerialPort *port, ssize_t count, const char **error) {
    if (count > 0)
        return (int)count;
    if (count < 0 && (errno == EAGAIN || errno == EINTR))
        return 0;
    serial_disconnected(port, error);
    return -1;
}

int serial_read(SerialPort *port, uint8_t *data, int size, const char **error) {
    return moved(port, read(port->descriptor, data, (size_t)size), error);
}

int serial_write(SerialPort *port, const uint8_t *data, int size, const char **error) {
    return moved(port, write(port->descriptor, data, (size_t)size), error);
}

int serial_unsent(const SerialPort *port) {
    int count = 0;
    return ioctl(port->descriptor, TIOCOUTQ, &count) == 0 ? count : 0;
}

bool serial_drain(SerialPort *port, double patience, const char **error) {
    /* Then only the adapter's own buffer is left, and flow control is off. */
    return serial_wait_until_sent(port, patience, error) &&
           (tcdrain(port->descriptor) == 0 || errno == EINTR || serial_disconnected(port, error));
}

bool serial_set_ninth_bit(SerialPort *port, bool value, const char **error) {
    port->ninth_bit = value;
    return serial_line_set(port->descriptor, port->format, value).is_set ||
           serial_disconnected(port, error);
}
