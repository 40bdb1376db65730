/* The keys of a board file. Files of format 1 must stay readable: add keys, and change none. */
#include "board/board.h"

static bool read_texts(Reader *reader, const Option *option, const Node *node, void *slot) {
    Texts *texts = slot;
    if (node->kind == NODE_MAP)
        return option_mismatch(reader, option, node);
    if (node->kind == NODE_SCALAR)
        LIST_PUSH(reader->arena, *texts, node);
    FOR_EACH (item, node->items) {
        if ((*item)->kind != NODE_SCALAR)
            return option_mismatch(reader, option, *item);
        LIST_PUSH(reader->arena, *texts, *item);
    }
    return true;
}

const OptionType option_texts = {
    "a list of texts", "{\"type\": [\"array\", \"string\"], \"items\": {\"type\": \"string\"}}",
    read_texts, false};

#define ONE_PIN(Struct, field, help)                                                               \
    OPTION(Struct, field, option_pins, help), .most = 1, .form = "a pin"
#define NOTE(Struct) OPTION(Struct, note, option_text, "Shown when a design uses this part.")
#define STANDARD(Struct) OPTION(Struct, io_standard, option_text, "In place of the board's.")
#define COLOR(Struct, name, index)                                                                 \
    OPTION_AS(name, Struct, channel[index], option_pins, "Lowest bit first."),                     \
        .required = true, .most = 16, .form = "1 to 16 pins"
#define PAIR(name, field)                                                                          \
    OPTION_AS(name, BoardDvi, field, option_pin_pair, "A TMDS pair."), .required = true
#define GROUP(field, table, help) OPTION(Board, field, option_group, help), .members = (table)

static const Option ram_options[] = {
    {OPTION(BoardRam, blocks, option_int, "The FPGA's RAM blocks."), .required = true, .main = true,
     .most = 100000},
    {NOTE(BoardRam)},
    {0},
};

static const Option clock_options[] = {
    {ONE_PIN(BoardClock, pin, "The oscillator's pin."), .required = true},
    {OPTION(BoardClock, frequency, option_frequency, "Its frequency."), .required = true,
     .least = 1e3, .most = 1e9},
    {OPTION(BoardClock, pll, option_choice, "`pad` if the pin is an iCE40 PLL's own."),
     CHOICES("core", "pad", "none"), .fallback = "core"},
    {STANDARD(BoardClock)},
    {NOTE(BoardClock)},
    {0},
};

static const Option vga_options[] = {
    {COLOR(BoardVga, "red", RED)},
    {COLOR(BoardVga, "green", GREEN)},
    {COLOR(BoardVga, "blue", BLUE)},
    {ONE_PIN(BoardVga, hsync, "Horizontal sync."), .required = true},
    {ONE_PIN(BoardVga, vsync, "Vertical sync."), .required = true},
    {ONE_PIN(BoardVga, clk, "A video DAC's clock.")},
    {ONE_PIN(BoardVga, blank_n, "A video DAC's blanking.")},
    {ONE_PIN(BoardVga, sync_n, "A video DAC's sync on green.")},
    {STANDARD(BoardVga)},
    {NOTE(BoardVga)},
    {0},
};

static const Option dvi_options[] = {
    {PAIR("clock", clock)},
    {PAIR("blue", channel[BLUE])},
    {PAIR("green", channel[GREEN])},
    {PAIR("red", channel[RED])},
    {OPTION_AS("io_standard", BoardDvi, tmds_standard, option_text, "In place of the family's.")},
    {NOTE(BoardDvi)},
    {0},
};

static const Option transmitter_options[] = {
    {OPTION(BoardTransmitter, chip, option_choice, "Which decides its set-up."),
     CHOICES("tfp410", "adv7513"), .required = true},
    {COLOR(BoardTransmitter, "red", RED)},
    {COLOR(BoardTransmitter, "green", GREEN)},
    {COLOR(BoardTransmitter, "blue", BLUE)},
    {ONE_PIN(BoardTransmitter, hsync, "Horizontal sync."), .required = true},
    {ONE_PIN(BoardTransmitter, vsync, "Vertical sync."), .required = true},
    {ONE_PIN(BoardTransmitter, de, "High during visible pixels."), .required = true},
    {ONE_PIN(BoardTransmitter, clk, "The pixel clock."), .required = true},
    {ONE_PIN(BoardTransmitter, scl, "The I2C clock.")},
    {ONE_PIN(BoardTransmitter, sda, "The I2C data.")},
    {OPTION(BoardTransmitter, i2c_address, option_int, "Of 7 bits."), .fallback = "0x39",
     .least = 8, .most = 119},
    {STANDARD(BoardTransmitter)},
    {NOTE(BoardTransmitter)},
    {0},
};

static const Option uart_options[] = {
    {ONE_PIN(BoardUart, rx, "Into the FPGA.")},
    {ONE_PIN(BoardUart, tx, "Out of the FPGA.")},
    {STANDARD(BoardUart)},
    {NOTE(BoardUart)},
    {0},
};

static const Option group_options[] = {
    {OPTION(PinGroup, pins, option_pins, "In the order in which designs take them."), .main = true},
    {OPTION(PinGroup, names, option_texts, "What the board calls each.")},
    {OPTION(PinGroup, active_low, option_flag, "Whether low means pressed, on or lit.")},
    {STANDARD(PinGroup)},
    {NOTE(PinGroup)},
    {0},
};

static const Option display_options[] = {
    {OPTION(BoardDisplay, segments, option_pins, "a to g; without `digits`, for each digit."),
     .required = true},
    {OPTION(BoardDisplay, digits, option_pins, "A multiplexed display's digits, lowest first.")},
    {OPTION(BoardDisplay, dp, option_pins, "The decimal points.")},
    {OPTION(BoardDisplay, active_low, option_flag, "Whether low lights a segment.")},
    {OPTION(BoardDisplay, digits_active_low, option_flag, "Whether low selects a digit.")},
    {STANDARD(BoardDisplay)},
    {NOTE(BoardDisplay)},
    {0},
};

static const Option sram_options[] = {
    {OPTION(BoardSram, address, option_pins, "The word address."), .required = true, .most = 30,
     .form = "1 to 30 pins"},
    {OPTION(BoardSram, data, option_pins, "The data bus."), .required = true, .most = 32,
     .form = "1 to 32 pins"},
    {ONE_PIN(BoardSram, oe_n, "Output enable."), .required = true},
    {ONE_PIN(BoardSram, we_n, "Write enable."), .required = true},
    {OPTION(BoardSram, access, option_time, "The chip's access time."), .fallback = "10ns",
     .least = 1e-9, .most = 1e-4},
    {OPTION(BoardSram, low, option_pin_map, "Pins to hold low, by name.")},
    {OPTION(BoardSram, high, option_pin_map, "Pins to hold high, by name.")},
    {STANDARD(BoardSram)},
    {NOTE(BoardSram)},
    {0},
};

static const Option programmer_options[] = {
    {OPTION(BoardProgrammer, jtag_position, option_int, "The FPGA's place in the chain."),
     .fallback = "1", .least = 1, .most = 32},
    {OPTION(BoardProgrammer, adept, option_text, "The board's name for Digilent's djtgcfg.")},
    {OPTION(BoardProgrammer, openfpgaloader, option_text, "The board's name for openFPGALoader.")},
    {NOTE(BoardProgrammer)},
    {0},
};

static const Option options[] = {
    {OPTION(Board, format, option_int, "The version of this format."), .required = true},
    {OPTION(Board, base, option_text, "A built-in board that gives every key absent here.")},
    {OPTION(Board, title, option_text, "The board's name, for people.")},
    {OPTION_AS("family", Board, family_index, option_choice, "The FPGA's family."),
     .required = true},
    {OPTION(Board, part, option_text, "The FPGA, with its package."), .required = true},
    {OPTION(Board, device, option_text, "A Gowin part's device, with its version.")},
    {OPTION(Board, luts, option_int, "Its look-up tables, which limit memory in logic."),
     .least = 1, .most = 1e8},
    {GROUP(ram, ram_options, "Block RAM."), .required = true, .form = "{blocks: N}"},
    {GROUP(clock, clock_options, "The oscillator."), .required = true,
     .form = "{pin: PIN, frequency: 50MHz}"},
    {OPTION(Board, config_voltage, option_number,
            "Bank 0 of a 7-series part, or VCCAUX of a Spartan-3A or 6."),
     .fallback = "3.3", .least = 1.5, .most = 3.3},
    {OPTION(Board, io_standard, option_text, "The pins' I/O standard.")},
    {OPTION(Board, io_standards, option_pin_map, "Other standards, each with its pins.")},
    {OPTION(Board, pull_up, option_pins, "Pins that need the FPGA's pull-up.")},
    {OPTION(Board, pull_down, option_pins, "Pins that need the FPGA's pull-down.")},
    {GROUP(vga, vga_options, "The pins of a VGA socket.")},
    {GROUP(dvi, dvi_options, "The pairs of a DVI or HDMI socket.")},
    {GROUP(transmitter, transmitter_options, "A chip that drives a DVI or HDMI socket.")},
    {OPTION(Board, pmods, option_pmods, "Pmod sockets, by name.")},
    {OPTION(Board, headers, option_headers, "Other headers, by name.")},
    {GROUP(uart, uart_options, "The serial pins.")},
    {GROUP(reset, group_options, "A button that resets the design.")},
    {GROUP(buttons, group_options, "Push buttons.")},
    {GROUP(switches, group_options, "Switches.")},
    {GROUP(leds, group_options, "LEDs.")},
    {GROUP(seven_segment, display_options, "A seven-segment display.")},
    {GROUP(sram, sram_options, "An asynchronous SRAM.")},
    {GROUP(programmer, programmer_options, "How the bitstream is loaded.")},
    {OPTION(Board, notes, option_texts, "Remarks on the board.")},
    {OPTION(Board, sources, option_texts, "Where the pins come from.")},
    {0},
};

const Option *board_options(Arena *arena, bool has_flow) {
    TextList ids = {0};
    for (const Family *family = families; family->id; family++)
        LIST_PUSH(arena, ids, family->id);
    LIST_PUSH(arena, ids, NULL);
    Option *table = arena_copy(arena, options, sizeof options);
    for (Option *option = table; option->name; option++) {
        if (option->offset == offsetof(Board, family_index))
            option->choices = ids.items;
        if (option->offset == offsetof(Board, part) || option->offset == offsetof(Board, ram))
            option->required = has_flow;
    }
    return table;
}
