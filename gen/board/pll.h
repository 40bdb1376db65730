/* Clock generators, and the search for their settings. */
#pragma once

#include <stdbool.h>

typedef struct {
    double least, most;
} Limits;

/* For a primitive that takes its settings as bit fields: their widths. */
typedef struct {
    int divide_in, multiply, divide_out, filter;
} PllFields;

/* out = in * multiply / (divide_in * divide_out). Frequencies are in megahertz. */
typedef struct {
    const char *style; /* its folder under templates/board/pll/ */
    const char *primitive;
    const char *pad_primitive; /* takes its place on the PLL's own pin; NULL if there is none */
    const char *buffer;        /* the primitive that its output goes through, or NULL */
    Limits in, detector, oscillator, out;
    Limits divide_in, multiply, divide_out;
    double step;                     /* of `multiply` and `divide_out` */
    bool divide_out_is_power_of_two; /* and its field holds the exponent */
    bool wants_decimal; /* the tool is given the frequency, so it should be whole hertz */
    PllFields field_bits;
    double filter_steps[8]; /* at the detector, where each range of its filter ends; then zeros */
} PllKind;

typedef struct {
    const PllKind *kind; /* NULL if there is no setting */
    double in_hz, out_hz;
    double divide_in, multiply, divide_out;
} Pll;

/* The setting inside the limits that comes nearest `wanted_hz`. */
Pll pll_nearest(const PllKind *kind, double in_hz, double wanted_hz);
/* What the bit fields hold for this setting. */
PllFields pll_fields(Pll pll);
