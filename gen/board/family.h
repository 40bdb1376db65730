/* The FPGA families: their tools, RAM blocks and clock generators. docs/vendor-tools.md has the
 * sources of the figures. */
#pragma once

#include <stdbool.h>

typedef enum { TOOL_QUARTUS, TOOL_ISE, TOOL_VIVADO, TOOL_ICESTORM } Tool;

typedef struct {
    double least, most;
} Limits;

/* out = in * multiply / (divide_in * divide_out). Frequencies are in megahertz. */
typedef struct {
    const char *style; /* the part of the wrapper's template that prints it */
    const char *primitive;
    Limits in, detector, oscillator, out;
    Limits divide_in, multiply, divide_out;
    double step;        /* of `multiply` and `divide_out` */
    bool binary_out;    /* `divide_out` is a power of two */
    bool wants_decimal; /* the tool is given the frequency, so it should be whole hertz */
} PllKind;

typedef struct {
    int depth, width;
} RamShape;

typedef struct {
    const char *name;
    /* A block splits into this many parts. The shapes, and all counting, are of one part. */
    int parts;
    RamShape shapes[7]; /* deepest first; ends with zeros */
} RamKind;

typedef struct {
    const char *name; /* as its tool spells it */
    Tool tool;
    const RamKind *ram;
    const PllKind *pll;
    const char *io_standard;
    const char *sample_part;
    int rom_bits_in_a_lut;
    int ram_bits_in_a_lut; /* at best, with its flip-flops */
} Family;

/* In the same order; the ids end with NULL. */
extern const char *const family_ids[];
extern const Family families[];

const char *tool_id(Tool tool);
const char *tool_title(Tool tool);

typedef struct {
    const PllKind *kind; /* NULL if there is no setting */
    double in_hz, out_hz;
    double divide_in, multiply, divide_out;
} Pll;

/* The setting inside the limits that comes nearest `wanted_hz`. */
Pll pll_nearest(const PllKind *kind, double in_hz, double wanted_hz);
