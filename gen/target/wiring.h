/* Which of the design's ports reach which of the board's pins. */
#pragma once

#include "plan/plan.h"

typedef enum {
    PAD_OSCILLATOR,
    PAD_RESET,
    PAD_INPUT,
    PAD_OUTPUT, /* with zeros above a narrower port */
    PAD_COLOR,  /* the port's top bits, repeated as needed */
    PAD_LOW,    /* a constant, which `inverted` makes high */
    PAD_DAC_CLOCK,
    PAD_PIXEL_CLOCK, /* rises in the middle of each pixel */
    PAD_TMDS_CLOCK,  /* for both, the N pad is `inverted` */
    PAD_TMDS_DATA,
    PAD_SETUP_CLOCK, /* the I2C bus of a transmitter chip */
    PAD_SETUP_DATA,
    PAD_TRISTATE, /* its port is the group's `in` */
} PadRole;

/* A port of the board's wrapper. */
typedef struct {
    const char *name;
    PadRole role;
    const Port *port; /* NULL if none of the core's is behind it */
    Pins pins;
    bool inverted;
    const char *remark; /* what the board calls it, or NULL */
    Pins partners;      /* the other pin of each pair */
} Pad;

typedef LIST(Pad) Pads;

typedef struct {
    Arena *arena;
    const Design *design;
    Pads pads;
} Wiring;

/* Reports clashes, and inputs that are left without pins. */
const Wiring *wiring_plan(const Plan *plan);
/* `name`, changed if a port or a pad has it. */
const char *wiring_free_name(const Wiring *wiring, const char *name);
/* The first with this role, or NULL. */
const Pad *wiring_pad(const Wiring *wiring, PadRole role);
/* Whether the port reaches its pins through a serialiser. */
bool wiring_serialises(const Wiring *wiring, const Port *port);

/* The steps of wiring_plan(), which adds pads through these. */
typedef struct {
    Arena *arena;
    Diag *diag;
    const Design *design;
    const Board *board;
    Wiring *wiring;
    TextList notes_shown;
} Wirer;

/* Leaves out a pad with no pins. */
void wirer_add(Wirer *wirer, Pad pad);
/* The name of the pad that has this pin, or NULL. */
const char *wirer_owner(const Wirer *wirer, const char *pin);
/* The pad for this port, which has no pins yet. */
Pad pad_of_port(const Port *port);
/* Whether there is such a port, and the spec's `pins` leaves it to the board. */
bool wirer_is_open(const Wirer *wirer, const Port *port);
/* Whether a port that belongs on this connector now has these pins. */
bool wirer_place(Wirer *wirer, Connector connector, Pins pins, bool inverted);
/* Shows a note of the board's once; NULL is none. */
void wirer_show_note(Wirer *wirer, const char *note);
/* Puts the ports that `pins` leaves open on the board's own connectors. */
void wirer_use_board(Wirer *wirer);
void wirer_use_video(Wirer *wirer);
/* Whether the port is one that a VGA or DVI socket must have. */
bool port_needs_socket(const Port *port);
/* False, after a warning, if neither the board nor `pins` has a place for any such port. */
bool wirer_check_socket(const Wirer *wirer);
