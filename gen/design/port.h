/* A port of the top module, and the role that its kind gives it. A board's wrapper and constraints
 * follow from the role alone, never from the name. */
#pragma once

#include "base/diag.h"
#include "circuit/circuit.h"

typedef struct Design Design;
typedef struct Port Port;

/* How the constraints treat a port's pins. */
typedef enum {
    PORT_CLOCK,        /* an input that clocks registers */
    PORT_ASYNCHRONOUS, /* an input that the design synchronises; an output that no clock samples */
    PORT_TIMED,        /* in step with its clock */
    PORT_IO_REGISTER,  /* timed, from or to a register in the I/O cell, for short, equal delays */
} PortTiming;

/* Where on a board a port belongs, unless the spec's `pins` places it. Buttons and switches take
 * the board's in order; each of the rest is for one port. */
typedef enum {
    ON_HEADER, /* only `pins` places it */
    ON_OSCILLATOR,
    ON_RESET_BUTTON,
    ON_BUTTONS,
    ON_SWITCHES,
    ON_LEDS,
    ON_DISPLAY_SEGMENTS,
    ON_DISPLAY_DIGITS,
    ON_VGA_HSYNC,
    ON_VGA_VSYNC,
    ON_VGA_BLANK_N,
    ON_VGA_RED,
    ON_VGA_GREEN,
    ON_VGA_BLUE,
    ON_TMDS_RED, /* a word a pixel, for a serialiser */
    ON_TMDS_GREEN,
    ON_TMDS_BLUE,
    ON_UART_RX,
    ON_UART_TX,
    ON_SRAM_ADDRESS,
    ON_SRAM_DATA,
    ON_SRAM_WE_N,
    ON_SRAM_OE_N,
} Connector;

/* Three ports that a wrapper joins into one of its own, which goes both ways. It has the connector
 * and timing of `in`. */
typedef struct {
    const char *name;
    const Port *in, *out, *drive;
} Tristate;

struct Port {
    const char *name;
    Direction direction;
    int width;
    Location at; /* of its cause in the spec */
    bool vector; /* even when one bit wide */

    PortTiming timing;
    Connector connector;
    bool wants_pin;         /* an output that is of no use without one; an input always needs one */
    const Port *clock;      /* that it belongs to; NULL for `clk` */
    double hertz;           /* of a clock other than `clk`, at most; the two are unrelated */
    const char *needed_for; /* of one that wants a pin: what fails with none, for a warning */
    const Tristate *tristate;
    bool open_drain; /* an output whose pad drives only 0: 1 lets it go, and a pull-up raises it */
};

/* Reports a name that another port has, in any letter case. The timing stands apart so that it
 * cannot be left out. */
Port *design_add_port(Design *design, PortTiming timing, Port port);
void design_add_tristate(Design *design, const char *name, Port *in, Port *out, Port *drive);

const Port *design_find_port(const Design *design, const char *name);
/* The first port that belongs there, or NULL. */
const Port *design_port_on(const Design *design, Connector connector);

/* A clock other than `clk`. */
static inline bool port_is_own_clock(const Port *port) {
    return port->hertz > 0;
}
