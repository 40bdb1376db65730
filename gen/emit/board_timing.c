/* The timing that chips on the board ask of their pins, as values for the constraints.
 * docs/vendor-tools.md has the sources of the figures. */
#include "design/board_choice.h"
#include "emit/board.h"
#include "store/sram.h"

/* Allows for traces of unequal length. */
#define BOARD_SKEW_NS 0.2

/* A chip that takes pixels on a clock from the FPGA. */
typedef struct {
    const char *name;
    double setup_ns, hold_ns;
} Receiver;

static const Receiver dac = {"The video DAC", 0.2, 1.5};
static const Receiver transmitters[] = {
    [CHIP_TFP410] = {"The TFP410", 1.2, 1.3}, [CHIP_ADV7513] = {"The ADV7513", 1.8, 1.3}};

static void add_time(Value *entry, const char *key, double ns) {
    value_add_text(entry, key, text_format(entry->arena, "%.2f", ns));
}

static bool is_on(const Pad *pad, Connector first, Connector last) {
    return pad->port && pad->port->connector >= first && pad->port->connector <= last;
}

/* The pads whose connectors are in this range. Returns how many there are. */
static int add_pads(const Wiring *wiring, Value *list, Connector first, Connector last) {
    FOR_EACH (pad, wiring->pads) {
        if (!is_on(pad, first, last))
            continue;
        Value *entry = value_add_map(list, NULL);
        value_add_text(entry, "name", pad->name);
        value_add_flag(entry, "vector", pad->pins.count > 1 || pad->port->vector);
    }
    return list->members.count;
}

/* Its clock's active edge is in the middle of each clock of the core. */
static void add_receiver(const Wiring *wiring, const Pad *clock, Receiver chip, Value *receivers) {
    Value *entry = value_map(wiring->arena);
    bool is_dac = clock->role == PAD_DAC_CLOCK;
    /* The syncs pass a DAC by. */
    if (!add_pads(wiring, value_add_list(entry, "pads"), is_dac ? ON_VGA_BLANK_N : ON_VGA_HSYNC,
                  ON_VGA_BLUE))
        return;
    double half_ns = 0.5e9 / wiring->design->clock_hz, setup_ns = chip.setup_ns + BOARD_SKEW_NS,
           hold_ns = chip.hold_ns + BOARD_SKEW_NS;
    value_add_text(entry, "name", chip.name);
    value_add_text(entry, "clock", clock->name);
    value_add_flag(entry, "on_falling_edge", !is_dac && clock->inverted);
    add_time(entry, "setup_ns", setup_ns);
    add_time(entry, "hold_ns", hold_ns);
    /* The same as the skew that is allowed between the clock's other edge and the data. */
    add_time(entry, "latest_ns", half_ns - setup_ns);
    add_time(entry, "earliest_ns", hold_ns - half_ns);
    value_add(receivers, NULL, entry);
}

static void add_receivers(const Wiring *wiring, Value *receivers) {
    const Design *design = wiring->design;
    const Pad *dac_clock = wiring_pad(wiring, PAD_DAC_CLOCK),
              *pixel_clock = wiring_pad(wiring, PAD_PIXEL_CLOCK);
    if (dac_clock)
        add_receiver(wiring, dac_clock, dac, receivers);
    /* A divided clock comes from a register, a whole clock or more away from any change of data. */
    if (!pixel_clock || design->clocks_per_pixel > 1)
        return;
    double quarter_ns = 0.25e9 / design->clock_hz;
    add_receiver(wiring, pixel_clock,
                 design_board_video(design) == VIDEO_TRANSMITTER
                     ? transmitters[design->board->transmitter.chip]
                     : (Receiver){"The display", quarter_ns, quarter_ns},
                 receivers);
}

/* A read goes out through the address pins, and comes back through the data pins. */
static void add_sram(const Wiring *wiring, SramShape shape, Value *entry) {
    const Design *design = wiring->design;
    double read_ns = 1e9 * sram_clocks(design, shape).read / design->clock_hz,
           spare_ns = read_ns - 1e9 * shape.access,
           out_ns = spare_ns * design->board->family->flow->output_share;
    add_pads(wiring, value_add_list(entry, "outputs"), ON_SRAM_ADDRESS, ON_SRAM_OE_N);
    add_pads(wiring, value_add_list(entry, "inputs"), ON_SRAM_DATA, ON_SRAM_DATA);
    add_time(entry, "read_ns", read_ns);
    add_time(entry, "access_ns", 1e9 * shape.access);
    add_time(entry, "spare_ns", spare_ns);
    add_time(entry, "out_ns", out_ns);
    add_time(entry, "in_ns", spare_ns - out_ns);
}

void board_timing_values(const Wiring *wiring, Value *values) {
    Value *receivers = value_add_list(values, "receivers");
    Value *srams = value_add_list(values, "srams");
    add_receivers(wiring, receivers);
    FOR_EACH (layer, wiring->design->layers)
        if ((*layer)->store && store_in_sram((*layer)->store))
            add_sram(wiring, (*layer)->store->sram, value_add_map(srams, NULL));
    value_add_flag(values, "times_pins", receivers->members.count || srams->members.count);
}
