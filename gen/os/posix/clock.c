#include <math.h>
#include <time.h>

#include "os/os.h"

static const double NANOSECONDS = 1e9;

double os_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / NANOSECONDS;
}

void os_sleep(double seconds) {
    struct timespec length = {(time_t)seconds, (long)(fmod(seconds, 1) * NANOSECONDS)};
    nanosleep(&length, NULL);
}
