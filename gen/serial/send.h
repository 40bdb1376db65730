/* Uploads a picture through an open port. `words` are the stored words in reading order. */
#pragma once

#include "os/serial_port.h"
#include "serial/framed.h"
#include "serial/raw.h"

typedef struct {
    double done;         /* from 0 to 1 */
    double seconds_left; /* at the pace so far */
    int resent;          /* packets */
} SendProgress;

/* Zeroed options are the defaults. */
typedef struct {
    /* Called about ten times a second, and once with `done` at 1. */
    void (*progress)(void *context, SendProgress progress);
    void *context;
    /* How many times slower than real time the far end may be. The default is 1, and 100 for a
     * pseudo-terminal. It stretches the default patience. */
    double slowdown;
    /* The seconds without progress after which the upload fails. */
    double patience;
} SendOptions;

/* Waits out `idle` first. Nothing comes back, so success means that the port took every byte. */
bool send_raw(SerialPort *port, const RawPlan *plan, const uint32_t *words, SendOptions options,
              const char **error);
/* Success means that the design has accepted every packet. */
bool send_framed(SerialPort *port, const FramedPlan *plan, const uint32_t *words,
                 SendOptions options, const char **error);
