#include "serial/pace.h"

#include <math.h>

#define SIMULATOR_SLOWDOWN 100
#define SPARE_SECONDS 3

Pace pace_begin(const SerialPort *port, SendOptions options, double characters,
                int quiet_characters) {
    double character = uart_character_seconds(port->format);
    if (options.slowdown <= 0)
        options.slowdown = port->is_pseudo ? SIMULATOR_SLOWDOWN : 1;
    if (options.patience <= 0)
        options.patience = SPARE_SECONDS + quiet_characters * character * options.slowdown;
    return (Pace){.options = options, .expected = characters * character, .start = os_now()};
}

void pace_report(Pace *pace, double done, int resent) {
    double now = os_now(), elapsed = now - pace->start;
    if (!pace->options.progress || (done < 1 && now - pace->reported < PACE_TICK_SECONDS))
        return;
    pace->reported = now;
    /* Buffers fill at once, so the first second says little about the pace. */
    double whole = done > 0 && elapsed > 1 ? elapsed / done : pace->expected;
    double left = fmax(-elapsed, 0) + whole * (1 - done);
    pace->options.progress(pace->options.context, (SendProgress){done, left, resent});
}
