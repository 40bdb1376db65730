#include "os/posix/serial_line.h"

#ifdef __linux__

/* The kernel's termios2 takes any baud. Its header cannot stand beside <termios.h>. */
#include <asm/termbits.h>
#include <sys/ioctl.h>

typedef struct termios2 Settings;

static bool exchange(int descriptor, Settings *settings, double *baud) {
    settings->c_cflag |= BOTHER;
    settings->c_ispeed = settings->c_ospeed = (speed_t)*baud;
    if (ioctl(descriptor, TCSETS2, settings) != 0 || ioctl(descriptor, TCGETS2, settings) != 0)
        return false;
    *baud = settings->c_ospeed;
    return true;
}

#else

#include <termios.h>

typedef struct termios Settings;

static bool exchange(int descriptor, Settings *settings, double *baud) {
    if (cfsetspeed(settings, (speed_t)*baud) != 0)
        return false;
    speed_t wanted = cfgetospeed(settings);
    return tcsetattr(descriptor, TCSANOW, settings) == 0 && tcgetattr(descriptor, settings) == 0 &&
           cfgetospeed(settings) == wanted;
}

#endif

/* With this flag, the parity bit is PARODD itself. A system without it cannot send nine bits. */
#ifndef CMSPAR
#define CMSPAR 0
#endif

SerialLine serial_line_set(int descriptor, UartFormat format, bool ninth_bit) {
    static const tcflag_t sizes[] = {CS5, CS6, CS7, CS8, CS8 | PARENB | CMSPAR};
    static const tcflag_t parities[] = {0, PARENB | PARODD, PARENB};
    tcflag_t flags = sizes[format.bits - 5] | parities[format.parity] |
                     (format.stop_bits == 2 ? CSTOPB : 0) | (ninth_bit ? PARODD : 0);
    Settings settings = {.c_iflag = IGNBRK, .c_cflag = flags | CREAD | CLOCAL, .c_cc[VMIN] = 1};
    SerialLine line = {.baud = format.baud};
    line.is_set = exchange(descriptor, &settings, &line.baud);
    line.has_format = (settings.c_cflag & (CSIZE | CSTOPB | PARENB | PARODD | CMSPAR)) == flags &&
                      (format.bits < 9 || CMSPAR);
    return line;
}
