/* The FPGA families. Each is a row of `families`, and no pass names one. docs/vendor-tools.md has
 * the sources of the figures. */
#pragma once

#include "board/flow.h"
#include "board/pads.h"
#include "board/pll.h"

typedef struct {
    int depth, width;
} RamShape;

/* How synthesis chooses among a block's shapes; plan/banking.c has the rules. */
typedef enum { MAP_FEWEST_BLOCKS, MAP_NO_MULTIPLEXER, MAP_AS_YOSYS } RamMapping;

typedef struct {
    const char *name;
    /* A block splits into this many parts. The shapes, and all counting, are of one part. */
    int parts;
    RamMapping mapping;
    RamShape shapes[7]; /* deepest first; ends with zeros */
    struct {
        int masked_width, mask_bits; /* from that width up, so many bits share a write enable */
        int cost;                    /* of a block, in inputs of a multiplexer */
    } yosys;
} RamKind;

typedef struct {
    const char *id;   /* in a board file */
    const char *name; /* as its tool spells it */
    const Flow *flow;
    const RamKind *ram;
    const PllKind *pll;            /* NULL if none is known */
    const char *const *primitives; /* board/primitives.h; may be NULL */
    const char *io_standard;
    const char *sample_part;
    const char *tmds_standard; /* of a differential pad, or NULL if its buffer decides that */
    int rom_bits_in_a_lut;
    int ram_bits_in_a_lut;   /* at best, with its flip-flops */
    double start_up_seconds; /* the least that the wrapper holds the reset */
    bool has_pull_downs;
    bool shares_nceo; /* a configuration pin that Quartus keeps, unless it is told otherwise */
    const char *flash_suffix; /* ends the names of its devices with a flash inside, or NULL */
    const PadKind *pads;      /* NULL if the wrapper uses none of its I/O cells' primitives */
} Family;

/* Ends with a row that has no id. */
extern const Family families[];
