/* A board, as its file describes it. docs/boards.md has the format. */
#pragma once

#include "board/family.h"
#include "board/pins.h"
#include "image/color.h"

enum { BOARD_FORMAT = 1, SEGMENTS_IN_A_DIGIT = 7 };

typedef enum { PLL_CORE, PLL_PAD, PLL_NONE } PllUse;
typedef LIST(const Node *) Texts; /* scalars, with their places */

/* Buttons, switches or LEDs. Every `note` is shown to whoever uses that part of the board. */
typedef struct {
    Pins pins;
    Texts names;
    bool active_low;
    const char *note;
} PinGroup;

typedef struct {
    int blocks;
    const char *note;
} BoardRam;

typedef struct {
    Pins pin;
    double frequency;
    PllUse pll;
} BoardClock;

typedef struct {
    Pins channel[CHANNELS], hsync, vsync;
    Pins clk, blank_n, sync_n; /* of a video DAC */
    const char *note;
} BoardVga;

typedef struct {
    Pins rx, tx;
    const char *note;
} BoardUart;

typedef struct {
    Pins segments, digits, dp; /* `digits` only if multiplexed */
    bool active_low, digits_active_low;
    const char *note;
} BoardDisplay;

typedef struct {
    Pins address, data, oe_n, we_n;
    PinMap low, high;
    double access;
    const char *note;
} BoardSram;

typedef struct {
    int jtag_position;
    const char *adept, *openfpgaloader;
} BoardProgrammer;

typedef struct {
    const char *id; /* for a user's board, the file's stem */
    const Family *family;
    /* The part in pieces, as far as the flow's `part_form` has them. */
    const char *device, *package, *speed;

    int format, family_index, luts;
    double config_voltage;
    const char *base, *title, *part, *io_standard;
    PinMap io_standards;
    Pins pull_up, pull_down;
    BoardRam ram;
    BoardClock clock;
    BoardVga vga;
    BoardUart uart;
    PinGroup reset, buttons, switches, leds;
    BoardDisplay seven_segment;
    BoardSram sram;
    BoardProgrammer programmer;
    Texts notes, sources;
} Board;

/* The keys of a board file, with the families to choose from. */
const Option *board_options(Arena *arena);
extern const OptionType option_texts; /* Texts */

TextList board_ids(Arena *arena);
/* A built-in board's file, or NULL. */
const char *board_text(Arena *arena, const char *id);
/* `name` is an id or a path. A path is relative to the reader's folder, unless it has no line
 * and so comes from the command line. NULL after an error. */
const Board *board_load(Reader *reader, const Node *name);

int board_digits(const Board *board);
/* No bits if the board has no VGA pins. */
ColorDepth board_depth(const Board *board);
const char *board_io_standard(const Board *board, const char *pin);
/* Reports a pin whose form shows that it is of another package. */
bool board_check_pins(Diag *diag, const Board *board, Pins pins);
