#include "os/serial_port.h"

/* The kernel's termios2 takes any baud. Its header cannot stand beside <termios.h>. */
#include <asm/termbits.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/major.h>
#include <math.h>
#include <poll.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#define FORMAT_FLAGS (CSIZE | CSTOPB | PARENB | PARODD | CMSPAR)
/* The receiver's tolerance, less a little for the adapter's own crystal. */
#define DRIVER_TOLERANCE 0.024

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
        why = "it is busy; close the terminal program or the other upload that has it open";
    else if (cause == ENOTTY || cause == EISDIR)
        why = "it is not a serial port; to write the bytes to a file, use -o";
    return fail(port->arena, error, "cannot open the port %s: %s", port->path, why);
}

static bool disconnected(const SerialPort *port, const char **error) {
    return fail(port->arena, error, "lost the port %s: %s", port->path,
                port->is_pseudo ? "the program at its other end has closed it"
                                : "it was unplugged, or the board lost power");
}

bool serial_stalled(SerialPort *port, double seconds, const char **error) {
    return fail(
        port->arena, error, "the port %s has taken no data for %.1f s; %s", port->path, seconds,
        port->is_pseudo ? "check that the simulator is running" : "unplug it and plug it in again");
}

static tcflag_t format_flags(UartFormat format) {
    static const tcflag_t sizes[] = {CS5, CS6, CS7, CS8, CS8 | PARENB | CMSPAR};
    static const tcflag_t parities[] = {0, PARENB | PARODD, PARENB};
    return sizes[format.bits - 5] | parities[format.parity] | (format.stop_bits == 2 ? CSTOPB : 0);
}

static bool check_nine_bits(const SerialPort *port, const char **error) {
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

/* A driver reports success even when it has picked other settings, so they are read back. */
static bool configure(SerialPort *port, const char **error) {
    UartFormat format = port->format;
    struct termios2 settings = {
        .c_iflag = IGNBRK,
        .c_cflag = format_flags(format) | BOTHER | CREAD | CLOCAL,
        .c_ispeed = (speed_t)format.baud,
        .c_ospeed = (speed_t)format.baud,
        .c_cc[VMIN] = 1,
    };
    bool taken = ioctl(port->descriptor, TCSETS2, &settings) == 0 &&
                 ioctl(port->descriptor, TCGETS2, &settings) == 0;
    if (taken && port->is_pseudo)
        return true;
    if (!taken || (settings.c_cflag & FORMAT_FLAGS) != format_flags(format))
        return fail(port->arena, error,
                    "the port %s cannot be set to %s; use 8 bits and a common baud such as "
                    "115200, or another adapter",
                    port->path, uart_format_text(port->arena, format));
    if (fabs((double)settings.c_ospeed / format.baud - 1) > DRIVER_TOLERANCE)
        return fail(port->arena, error,
                    "the port %s cannot run at %d baud, and offers %u; build the design for "
                    "that, or use another adapter",
                    port->path, format.baud, settings.c_ospeed);
    return true;
}

static bool claim(SerialPort *port, const char **error) {
    struct termios2 settings;
    struct stat status;
    if (ioctl(port->descriptor, TCGETS2, &settings) != 0 || fstat(port->descriptor, &status) != 0)
        return open_failed(port, ENOTTY, error);
    if (flock(port->descriptor, LOCK_EX | LOCK_NB) != 0)
        return open_failed(port, errno, error);
    unsigned driver = major(status.st_rdev);
    port->is_pseudo = driver >= UNIX98_PTY_SLAVE_MAJOR &&
                      driver < UNIX98_PTY_SLAVE_MAJOR + UNIX98_PTY_MAJOR_COUNT;
    return true;
}

bool serial_open(Arena *arena, const char *path, UartFormat format, SerialPort *port,
                 const char **error) {
    *port = (SerialPort){.arena = arena, .path = path, .format = format};
    port->descriptor = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (port->descriptor < 0)
        return open_failed(port, errno, error);
    if (!claim(port, error) || !check_nine_bits(port, error) || !configure(port, error)) {
        close(port->descriptor);
        return false;
    }
    /* A pseudo-terminal would stay exclusive after an interrupted upload; it has the lock alone. */
    if (!port->is_pseudo)
        ioctl(port->descriptor, TIOCEXCL);
    ioctl(port->descriptor, TCFLSH, TCIFLUSH);
    return true;
}

void serial_close(SerialPort *port) {
    if (!port->is_pseudo) {
        /* Closing waits for unsent data, which only a failed upload leaves. */
        if (serial_unsent(port) > 0)
            ioctl(port->descriptor, TCFLSH, TCOFLUSH);
        ioctl(port->descriptor, TIOCNXCL);
    }
    close(port->descriptor);
}

bool serial_wait(SerialPort *port, bool to_write, double seconds, const char **error) {
    struct pollfd watch = {.fd = port->descriptor, .events = to_write ? POLLIN | POLLOUT : POLLIN};
    if (poll(&watch, 1, milliseconds(seconds)) > 0 && watch.revents & (POLLERR | POLLHUP))
        return disconnected(port, error);
    return true;
}

static int moved(const SerialPort *port, ssize_t count, const char **error) {
    if (count > 0)
        return (int)count;
    if (count < 0 && (errno == EAGAIN || errno == EINTR))
        return 0;
    disconnected(port, error);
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
    /* This is tcdrain(). Only the adapter's own buffer is left, and flow control is off. */
    return ioctl(port->descriptor, TCSBRK, 1) == 0 || errno == EINTR || disconnected(port, error);
}

bool serial_set_ninth_bit(SerialPort *port, bool value, const char **error) {
    struct termios2 settings;
    if (ioctl(port->descriptor, TCGETS2, &settings) != 0)
        return disconnected(port, error);
    /* With CMSPAR, the parity bit is PARODD itself. */
    settings.c_cflag = value ? settings.c_cflag | PARODD : settings.c_cflag & ~(tcflag_t)PARODD;
    port->ninth_bit = value;
    return ioctl(port->descriptor, TCSETS2, &settings) == 0 || disconnected(port, error);
}
