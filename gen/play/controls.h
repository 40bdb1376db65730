/* The keyboard as the design's buttons, switches and ports, and as the rigs' own keys. */
#pragma once

#include "check/bench.h"

/* One bit of an input. */
typedef struct {
    const char *key; /* as WindowEvent names it; NULL if it has none */
    /* A button's key, the presses and releases that are yet to reach its pin, and the clock at
     * which the next may. */
    bool down;
    int changes_due;
    int64_t free_at;
} Contact;

typedef struct {
    const Signal *signal;
    Contact contacts[SIGNAL_MAX_WIDTH];
    bool adjustable; /* as a number */
} Control;

typedef struct {
    Bench *bench;
    LIST(Control) list;
    Control *chosen; /* the adjustable one that + and - change, or NULL */
    int turning;     /* 1 or -1 while one of those is held */
    double turning_since;
} Controls;

/* Gives out the keys, by the inputs' names and order. */
Controls controls_assign(Bench *bench);
void controls_key(Controls *controls, const char *key, bool down);
/* Call it before each frame. */
void controls_apply(Controls *controls);
