#include <math.h>

#include "base/numbers.h"
#include "serial/pace.h"

/* A driver frees its buffer in pieces of up to this size. */
enum { DRIVER_BUFFER = 4096 };
/* The design's clock may be slow, and an adapter may still be sending an earlier upload. */
#define IDLE_FACTOR 1.1
#define IDLE_SPARE_SECONDS 0.02
/* The simulator times a silence by the wall clock, but does not look all the time. */
#define SIMULATOR_SPARE_SECONDS 0.25

/* Whatever the design sends is dropped, so that it cannot keep waking the sender. */
static bool rest(SerialPort *port, bool to_write, double seconds, const char **error) {
    uint8_t dropped[DRIVER_BUFFER];
    return serial_wait(port, to_write, fmin(seconds, PACE_TICK_SECONDS), error) &&
           serial_read(port, dropped, DRIVER_BUFFER, error) >= 0;
}

static bool wait_out_idle(SerialPort *port, const RawPlan *plan, Pace *pace, const char **error) {
    if (!serial_drain(port, pace->options.patience, error))
        return false;
    double idle = plan->idle_seconds * IDLE_FACTOR + uart_character_seconds(port->format);
    pace->start =
        os_now() + idle + (port->is_pseudo ? SIMULATOR_SPARE_SECONDS : IDLE_SPARE_SECONDS);
    while (os_now() < pace->start) {
        pace_report(pace, 0, 0);
        if (!rest(port, false, pace->start - os_now(), error))
            return false;
    }
    return true;
}

/* Sends characters from `at`, as far as they share their ninth bit. */
static int write_nine_bits(SerialPort *port, const Pace *pace, const uint8_t *at, int left,
                           const char **error) {
    bool ninth = at[0];
    if (ninth != port->ninth_bit && !(serial_drain(port, pace->options.patience, error) &&
                                      serial_set_ninth_bit(port, ninth, error)))
        return -1;
    uint8_t low[DRIVER_BUFFER];
    int count = 0;
    for (; count < min_int(left, DRIVER_BUFFER) && at[0] == ninth; at += 2)
        low[count++] = at[1];
    return serial_write(port, low, count, error);
}

bool send_raw(SerialPort *port, const RawPlan *plan, const uint32_t *words, SendOptions options,
              const char **error) {
    Bytes wire = raw_encode(port->arena, plan->link, words);
    bool nine_bits = plan->link.format.bits == 9;
    int total = (int)wire.size / (nine_bits ? 2 : 1);
    Pace pace = pace_begin(port, options, total, DRIVER_BUFFER);
    if (!wait_out_idle(port, plan, &pace, error))
        return false;

    double moved = os_now();
    for (int sent = 0; sent < total;) {
        if (!rest(port, true, PACE_TICK_SECONDS, error))
            return false;
        int count = nine_bits
                        ? write_nine_bits(port, &pace, wire.data + 2 * sent, total - sent, error)
                        : serial_write(port, wire.data + sent, total - sent, error);
        if (count < 0)
            return false;
        if (count > 0)
            moved = os_now();
        else if (os_now() - moved > pace.options.patience)
            return serial_stalled(port, pace.options.patience, error);
        sent += count;
        pace_report(&pace, fmax(sent - serial_unsent(port) - 1, 0) / total, 0);
    }
    if (!serial_drain(port, pace.options.patience, error))
        return false;
    pace_report(&pace, 1, 0);
    return true;
}
