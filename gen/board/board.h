/* A board, as its file describes it. docs/boards.md has the format. */
#pragma once

#include "board/family.h"
#include "board/headers.h"
#include "image/color.h"

enum { BOARD_FORMAT = 1, SEGMENTS_IN_A_DIGIT = 7 };

typedef enum { PLL_CORE, PLL_PAD, PLL_NONE } PllUse;
typedef LIST(const Node *) Texts; /* scalars, with their places */

/* Every `note` is shown to whoever uses that part of the board. Ask board_io_standard() for a
 * pin's standard, as an `io_standard` is NULL unless it differs from the board's. */

/* Buttons, switches or LEDs. */
typedef struct {
    Pins pins;
    Texts names;
    bool active_low;
    const char *io_standard, *note;
} PinGroup;

typedef struct {
    int blocks;
    const char *note;
} BoardRam;

typedef struct {
    Pins pin;
    double frequency;
    PllUse pll;
    const char *io_standard, *note;
} BoardClock;

typedef struct {
    Pins channel[CHANNELS], hsync, vsync;
    Pins clk, blank_n, sync_n; /* of a video DAC */
    const char *io_standard, *note;
} BoardVga;

/* A socket whose TMDS pairs the FPGA drives itself. Each pair is P, then N. */
typedef struct {
    Pins clock, channel[CHANNELS];
    const char *tmds_standard; /* NULL if the pad's buffer decides it */
    const char *note;
} BoardDvi;

typedef enum { CHIP_TFP410, CHIP_ADV7513 } TransmitterChip;

/* A chip that makes DVI of parallel video. */
typedef struct {
    TransmitterChip chip;
    Pins channel[CHANNELS], hsync, vsync, de, clk;
    Pins scl, sda;
    int i2c_address; /* of 7 bits */
    const char *io_standard, *note;
} BoardTransmitter;

typedef enum { VIDEO_NONE, VIDEO_VGA, VIDEO_TMDS, VIDEO_TRANSMITTER } BoardVideo;

typedef struct {
    Pins rx, tx;
    const char *io_standard, *note;
} BoardUart;

typedef struct {
    Pins segments, digits, dp; /* `digits` only if multiplexed */
    bool active_low, digits_active_low;
    const char *io_standard, *note;
} BoardDisplay;

typedef struct {
    Pins address, data, oe_n, we_n;
    PinMap low, high;
    double access;
    const char *io_standard, *note;
} BoardSram;

typedef struct {
    int jtag_position;
    const char *adept, *openfpgaloader, *note;
} BoardProgrammer;

typedef struct {
    const char *id; /* for a user's board, the file's stem */
    const Family *family;
    /* The part in the pieces that its flow takes; the others are NULL. */
    const char *device, *package, *speed;
    const char *die;        /* of a Gowin device, which may share its package with a memory */
    const char *project_id; /* by which Gowin's editor knows the part, if vgagen knows that */
    bool pll_has_regulator; /* so that Gowin calls it PLLVR, and not rPLL */

    int format, family_index, luts;
    double config_voltage;
    const char *base, *title, *part, *io_standard;
    PinMap io_standards;
    Pins pull_up, pull_down;
    BoardRam ram;
    BoardClock clock;
    BoardVga vga;
    BoardDvi dvi;
    BoardTransmitter transmitter;
    Headers pmods, headers;
    BoardUart uart;
    PinGroup reset, buttons, switches, leds;
    BoardDisplay seven_segment;
    BoardSram sram;
    BoardProgrammer programmer;
    Texts notes, sources;
} Board;

/* The keys of a board file, with the families to choose from. With no flow, fewer are needed. */
const Option *board_options(Arena *arena, bool has_flow);
extern const OptionType option_texts; /* Texts */

TextList board_ids(Arena *arena);
/* A built-in board's file, or NULL. */
const char *board_text(Arena *arena, const char *id);
/* `name` is an id or a path. A path is relative to the reader's folder, unless it has no line
 * and so comes from the command line. NULL after an error. */
const Board *board_load(Reader *reader, const Node *name);

/* Whether the FPGA pulls the pin up or down. */
bool board_pulls(const Board *board, const char *pin);
/* Whether one of the board's own buttons or switches is there. */
bool board_has_input_on(const Board *board, const char *pin);
/* A generic board need not say how much it has. */
bool board_limits_ram(const Board *board);
int board_digits(const Board *board);
/* The connector for a picture: of two, DVI if that is asked for, and else VGA. */
BoardVideo board_video(const Board *board, bool wants_dvi);
/* No bits for VIDEO_NONE. */
ColorDepth board_depth(const Board *board, BoardVideo video);
/* As a single pin. For a TMDS pair, see `dvi`. */
const char *board_io_standard(const Board *board, const char *pin);
/* Reports a pin whose form shows that it is of another package. */
bool board_check_pins(Diag *diag, const Board *board, Pins pins);
