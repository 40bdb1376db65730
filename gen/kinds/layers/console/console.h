/* A console: a store of characters, each in its own colours, and with `put` a terminal. */
#pragma once

#include "kinds/layers/text/glyphs.h"
#include "store/store.h"

enum {
    CODE_BITS = 8,
    COLOR_BITS = 4, /* of the ink, above the code, and of the paper, above that */
    PLAIN_COLORS = 0x07,
    BLANK_CELL = PLAIN_COLORS << CODE_BITS | ' ',
    BLINK_BITS = 6, /* count frames; the cursor shows while the top one is 0 */
};

typedef enum { CURSOR_NONE, CURSOR_BLOCK, CURSOR_BLINK } CursorStyle;

typedef struct {
    SignalUse *data, *valid;
    int baud; /* 0 if the spec has none */
} Put;

typedef struct {
    Size cells;
    FontChoice font;
    bool colors;
    Paint color, background;
    const char *text;
    Put put;
    CursorStyle cursor;
    Store store;

    Tileset glyphs;  /* by Latin-1 code */
    int writer;      /* the terminal's number in the store */
    int queue_bits;  /* its queue holds one character less than 2 to this power */
    UartFormat line; /* the fastest that it is built for */
    bool keeps_up;   /* with that line */
} Console;

/* What the model needs of a terminal, beside its cells. */
typedef struct {
    Point cell;
    int frames; /* since the last reset */
} ConsoleCursor;

/* A terminal's hardware, in the PLAN_RECORD() of the Put. */
typedef struct {
    Expr *origin, *cursor;
    Expr *waits; /* it starts on no further character */
    Expr *busy;
    /* For `check`: the coming edge takes a character; carries one out; writes a cell. */
    const Net *takes, *obeys, *writes;
} TerminalNets;

/* A strobe, such as uart.valid, cannot wait for NAME.ready. */
static inline bool put_is_strobe(Put put) {
    return put.valid->signal->is_pulse;
}

Pixel console_color(int number);
Stream console_build(Plan *plan, const Layer *layer, const Scan *scan, Need need);

void terminal_prepare(Design *design, Layer *layer);
void terminal_connect(Design *design, Layer *layer);
/* The first comes before the store is built, and the second after. */
void terminal_build(Plan *plan, const Layer *layer);
void terminal_finish(Plan *plan, const Layer *layer);
