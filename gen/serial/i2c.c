#include "serial/i2c.h"

#include <math.h>

#include "base/numbers.h"

I2cParameters i2c_parameters(I2cSetup setup) {
    int quarter = (int)ceil(setup.clock_hz / (4 * setup.bus_hz));
    return (I2cParameters){{
        {"DEVICE", setup.device},
        {"WRITES", setup.writes},
        {"INDEX_BITS", bits_for(setup.writes)},
        {"QUARTER", quarter},
        {"TIMER_BITS", bits_for(quarter - 1)},
        {"FIRST_WAIT", setup.first_wait},
        {"SECOND_WAIT", setup.second_wait},
        {"LATER_WAIT", setup.later_wait},
        {"WAIT_BITS", bits_for(setup.first_wait | setup.second_wait | setup.later_wait)},
    }};
}
