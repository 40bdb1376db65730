/* Adds operations to a program, and chooses each one's format and clock. */
#pragma once

#include "kinds/parts/oscillator/program.h"

/* `factor` times a result, or the number `factor` if there is none. Constant factors are carried
 * along like this until a sum needs them, so that most end up in one multiplication, or a shift. */
typedef struct {
    double factor;
    const Operation *of;
} Scaled;

/* A result that may go no further than this. */
typedef struct {
    int fraction;
    int64_t least, greatest;
} Format;

/* A state or an input. */
const Operation *operation_source(Program *program, Action action, int index, const char *name,
                                  Format format, double usual);

Scaled scaled_add(Program *program, const char *name, Scaled a, Scaled b);
Scaled scaled_multiply(Program *program, const char *name, Scaled a, Scaled b);
Scaled scaled_abs(Program *program, const char *name, Scaled value);
Scaled scaled_sign(Program *program, const char *name, Scaled value);
/* `base` + `change`, saturated to `format`. `base` is a number, or has a factor of 1. */
const Operation *scaled_settle(Program *program, const char *name, Scaled base, Scaled change,
                               Format format);

/* The least n for which `magnitude` < 2^n. */
int magnitude_bits(double magnitude);
