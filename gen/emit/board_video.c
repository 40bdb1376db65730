/* The wrapper's serialisers, pixel clock and transmitter, as values for its templates. */
#include "base/numbers.h"
#include "board/transmitter.h"
#include "emit/board.h"
#include "serial/i2c.h"

#define SETUP_CORE "i2c_setup"
#define NEAR_LIMIT 0.6 /* of the serialisers' highest rate */
enum { I2C_HZ = 100000, BITS_BETWEEN_WRITES = 10 };

static void add_pair_names(const Wiring *wiring, PadRole role, const char *stem, Value *entry) {
    FOR_EACH (pad, wiring->pads)
        if (pad->role == role)
            value_add_text(entry,
                           text_format(wiring->arena, "%s_%c", stem, pad->inverted ? 'n' : 'p'),
                           pad->name);
}

static void add_serialiser(const Wiring *wiring, const PadKind *pads, Value *entry) {
    const Design *design = wiring->design;
    value_add_int(entry, "times", design->pll.serial_times);
    value_add_text(entry, "buffer", pads->buffer);
    for (int i = 0; i < CHANNELS; i++)
        value_add_text(
            entry, channel_names[i],
            board_core_net(wiring, design_port_on(design, (Connector)(ON_TMDS_RED + i))));
    add_pair_names(wiring, PAD_TMDS_CLOCK, "clock", entry);
    add_pair_names(wiring, PAD_TMDS_DATA, "data", entry);
}

static bool pixel_clock_is_ddr(const Wiring *wiring) {
    const Design *design = wiring->design;
    return wiring_pad(wiring, PAD_PIXEL_CLOCK) && design->clocks_per_pixel == 1 &&
           design->board->family->pads;
}

bool board_registers_pixels(const Wiring *wiring) {
    return pixel_clock_is_ddr(wiring) && wiring->design->board->family->pads->needs_own_registers;
}

static void add_pixel_clock(const Wiring *wiring, const Pad *pad, Value *entry) {
    int clocks = wiring->design->clocks_per_pixel;
    value_add_text(entry, "name", pad->name);
    /* Its level in each half of a pixel. */
    value_add_int(entry, "first", pad->inverted);
    value_add_int(entry, "second", !pad->inverted);
    value_add_flag(entry, "by_ddr", pixel_clock_is_ddr(wiring));
    value_add_flag(entry, "divided", clocks > 1);
    value_add_int(entry, "clocks", clocks);
    value_add_int(entry, "last", clocks - 1);
    value_add_int(entry, "half", clocks / 2);
    value_add_int(entry, "bits", bits_for(clocks - 1));
    value_add_int(entry, "high", bits_for(clocks - 1) - 1);
}

static void add_parameter(Value *parameters, const char *name, int number) {
    Value *entry = value_add_map(parameters, NULL);
    value_add_text(entry, "name", name);
    value_add_int(entry, "value", number);
}

static void add_writes(const TransmitterSetup *setup, Value *writes) {
    for (const RegisterWrite *write = setup->writes; write < setup->writes + setup->write_count;
         write++) {
        Value *entry = value_add_map(writes, NULL);
        value_add_text(entry, "address", text_format(entry->arena, "%02X", write->address));
        value_add_text(entry, "value", text_format(entry->arena, "%02X", write->value));
        value_add_text(entry, "why", write->why);
    }
}

/* The design may have the same core, under its own prefix. */
static const char *core_prefix(const Design *design) {
    return text_format(design->arena, "%s_board", design->name);
}

static void add_setup(const Design *design, Value *entry) {
    const BoardTransmitter *chip = &design->board->transmitter;
    const TransmitterSetup *setup = transmitter_setup(chip->chip);
    int index_bits = bits_for(setup->write_count);
    value_add_text(entry, "chip", setup->chip);
    value_add_text(entry, "module",
                   text_format(design->arena, "%s_" SETUP_CORE, core_prefix(design)));
    value_add_int(entry, "wait_ms", setup->wait_ms);
    value_add_int(entry, "index_bits", index_bits);
    value_add_int(entry, "index_high", index_bits - 1);
    add_writes(setup, value_add_list(entry, "writes"));
    Value *parameters = value_add_list(entry, "parameters");
    I2cParameters i2c = i2c_parameters((I2cSetup){.device = chip->i2c_address,
                                                  .writes = setup->write_count,
                                                  .clock_hz = design->clock_hz,
                                                  .bus_hz = I2C_HZ,
                                                  .first_wait = setup->wait_ms * (I2C_HZ / 1000),
                                                  .second_wait = BITS_BETWEEN_WRITES,
                                                  .later_wait = BITS_BETWEEN_WRITES});
    for (int i = 0; i < I2C_PARAMETERS; i++)
        add_parameter(parameters, i2c.items[i].name, i2c.items[i].value);
}

OutputFiles board_wrapper_cores(const Wiring *wiring, Language language) {
    TextList cores = {0};
    if (wiring_pad(wiring, PAD_SETUP_DATA))
        LIST_PUSH(wiring->arena, cores, SETUP_CORE);
    return hdl_cores(wiring->arena, core_prefix(wiring->design), cores, language);
}

void board_video_values(const Wiring *wiring, Value *values) {
    const Design *design = wiring->design;
    const PadKind *pads = design->board->family->pads;
    const Pad *pixel_clock = wiring_pad(wiring, PAD_PIXEL_CLOCK);
    if (pads)
        value_add_text(values, "pad_templates",
                       text_format(wiring->arena, "board/pads/%s", pads->style));
    if (pads && design->pll.serial_times)
        add_serialiser(wiring, pads, value_add_map(values, "serialiser"));
    else
        value_add_flag(values, "serialiser", false);
    value_add_flag(values, "near_limit",
                   pads && design->pll.serial_times &&
                       design->clock_hz / 1e6 > NEAR_LIMIT * pads->most_mhz);
    if (pixel_clock)
        add_pixel_clock(wiring, pixel_clock, value_add_map(values, "pixel_clock"));
    else
        value_add_flag(values, "pixel_clock", false);
    if (wiring_pad(wiring, PAD_SETUP_DATA))
        add_setup(design, value_add_map(values, "setup"));
    else
        value_add_flag(values, "setup", false);
}
