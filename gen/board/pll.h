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
    bool divide_out_is_even;
    double serial_out; /* the most at the output for the serialisers */
    /* If the loop runs through an output, at in * multiply / divide_in: the dividers that may stand
     * between the oscillator and that output; then zeros. The serialisers take it as it is. */
    int loop_dividers[13];
    bool wants_decimal; /* the tool is given the frequency, so it should be whole hertz */
    PllFields field_bits;
    double filter_steps[8]; /* at the detector, where each range of its filter ends; then zeros */
} PllKind;

typedef struct {
    const PllKind *kind; /* NULL if there is no setting */
    double in_hz, out_hz;
    double divide_in, multiply, divide_out;
    int loop_divide;
    int serial_times; /* a second output runs this many times as fast; 0 if there is none */
} Pll;

extern const PllKind pll_altpll, pll_altpll_cyclone2, pll_altera, pll_dcm, pll_dcm_sp, pll_spartan6,
    pll_mmcm, pll_ice40, pll_ecp5, pll_gw1n, pll_gw2a;

/* The setting inside the limits that comes nearest `wanted_hz`. */
Pll pll_nearest(const PllKind *kind, double in_hz, double wanted_hz, int serial_times);
/* What the bit fields hold for this setting. */
PllFields pll_fields(Pll pll);
