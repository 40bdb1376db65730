/* The parameters of the core `i2c_setup`, for a design and for a board's wrapper alike. */
#pragma once

enum { I2C_PARAMETERS = 9 };

typedef struct {
    int device, writes;
    double clock_hz, bus_hz;
    int first_wait, second_wait, later_wait; /* before those writes, in bits */
} I2cSetup;

typedef struct {
    struct {
        const char *name;
        int value;
    } items[I2C_PARAMETERS];
} I2cParameters;

I2cParameters i2c_parameters(I2cSetup setup);
