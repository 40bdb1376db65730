/* What the two senders share: their time limits and their reports of progress. */
#pragma once

#include "serial/send.h"

/* The longest that a sender sleeps at a time, and the time between reports. */
#define PACE_TICK_SECONDS 0.1

typedef struct {
    SendOptions options; /* with the defaults filled in */
    double expected;     /* seconds for the whole upload, at the port's baud */
    double start;        /* when the first byte goes */
    double reported;
} Pace;

/* `quiet_characters` is the most that a healthy far end takes in with no sign of progress. */
Pace pace_begin(const SerialPort *port, SendOptions options, double characters,
                int quiet_characters);
void pace_report(Pace *pace, double done, int resent);
