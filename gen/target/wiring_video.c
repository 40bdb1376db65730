/* Puts the picture on the board's VGA socket, its TMDS pairs or its transmitter chip. */
#include "board/transmitter.h"
#include "design/board_choice.h"
#include "target/wiring.h"

/* Whether any colour went there. */
static bool place_picture(Wirer *wirer, Pins hsync, Pins vsync, const Pins channel[CHANNELS]) {
    bool used = false;
    wirer_place(wirer, ON_VGA_HSYNC, hsync, false);
    wirer_place(wirer, ON_VGA_VSYNC, vsync, false);
    for (int i = 0; i < CHANNELS; i++)
        used |= wirer_place(wirer, (Connector)(ON_VGA_RED + i), channel[i], false);
    return used;
}

static void use_vga(Wirer *wirer) {
    const BoardVga *vga = &wirer->board->vga;
    if (!place_picture(wirer, vga->hsync, vga->vsync, vga->channel))
        return;
    wirer_show_note(wirer, vga->note);
    wirer_add(wirer, (Pad){"vga_clk", PAD_DAC_CLOCK, .pins = vga->clk, .inverted = true,
                           .remark = "the DAC samples half a clock after the colours change"});
    wirer_add(wirer, (Pad){"vga_blank_n", PAD_OUTPUT, design_port_on(wirer->design, ON_VGA_BLANK_N),
                           .pins = vga->blank_n});
    wirer_add(wirer,
              (Pad){"vga_sync_n", PAD_LOW, .pins = vga->sync_n, .remark = "no sync on green"});
}

static void use_transmitter(Wirer *wirer) {
    const BoardTransmitter *chip = &wirer->board->transmitter;
    if (!place_picture(wirer, chip->hsync, chip->vsync, chip->channel))
        return;
    wirer_show_note(wirer, chip->note);
    wirer_place(wirer, ON_VGA_BLANK_N, chip->de, false);
    if (!design_pins(wirer->design, PIXEL_CLOCK_PAD) ||
        design_find_port(wirer->design, PIXEL_CLOCK_PAD))
        wirer_add(wirer, (Pad){PIXEL_CLOCK_PAD, PAD_PIXEL_CLOCK, .pins = chip->clk});
    if (!transmitter_setup(chip->chip))
        return;
    wirer_add(wirer, (Pad){"scl", PAD_SETUP_CLOCK, .pins = chip->scl,
                           .remark = "I2C, to set the transmitter up"});
    wirer_add(wirer, (Pad){"sda", PAD_SETUP_DATA, .pins = chip->sda});
}

/* An N pin with no pad is taken all the same. */
static void check_free(const Wirer *wirer, Pins pins, const char *name) {
    FOR_EACH (pad, wirer->wiring->pads)
        FOR_EACH (pin, pad->pins)
            if (pins_include(pins, pin->name))
                diag_error(wirer->diag, pin->at,
                           "pin %s is the other half of a pair of '%s'; move '%s'", pin->name, name,
                           pad->name);
}

static void add_pairs(Wirer *wirer, const char *stem, PadRole role, const Pins *pairs, int count,
                      const char *remark) {
    Arena *arena = wirer->arena;
    Pins p = {0}, n = {0};
    for (int i = 0; i < count; i++) {
        LIST_PUSH(arena, p, pairs[i].items[0]);
        LIST_PUSH(arena, n, pairs[i].items[1]);
    }
    const char *name = text_format(arena, "%s_p", stem);
    wirer_add(wirer, (Pad){name, role, .pins = p, .remark = remark, .partners = n});
    if (wirer->board->family->pads->buffer)
        wirer_add(wirer, (Pad){text_format(arena, "%s_n", stem), role, .pins = n, .inverted = true,
                               .partners = p});
    else
        check_free(wirer, n, name);
}

static void use_pairs(Wirer *wirer) {
    const BoardDvi *dvi = &wirer->board->dvi;
    const Pins lanes[] = {dvi->channel[BLUE], dvi->channel[GREEN], dvi->channel[RED]};
    wirer_show_note(wirer, dvi->note);
    add_pairs(wirer, "tmds_clock", PAD_TMDS_CLOCK, &dvi->clock, 1, NULL);
    add_pairs(wirer, "tmds_data", PAD_TMDS_DATA, lanes, CHANNELS, "from bit 0: blue, green, red");
}

void wirer_use_video(Wirer *wirer) {
    BoardVideo video = design_board_video(wirer->design);
    if (video == VIDEO_TMDS)
        use_pairs(wirer);
    else if (video == VIDEO_TRANSMITTER)
        use_transmitter(wirer);
    else
        use_vga(wirer);
}

static bool is_tmds(const Port *port) {
    return port->connector >= ON_TMDS_RED && port->connector <= ON_TMDS_BLUE;
}

bool port_needs_socket(const Port *port) {
    Connector on = port->connector;
    return port->wants_pin && (is_tmds(port) || on == ON_VGA_HSYNC || on == ON_VGA_VSYNC ||
                               (on >= ON_VGA_RED && on <= ON_VGA_BLUE));
}

bool wirer_check_socket(const Wirer *wirer) {
    const Port *lost = NULL;
    FOR_EACH (port, wirer->design->ports) {
        if (!port_needs_socket(*port))
            continue;
        if (!wirer_is_open(wirer, *port))
            return true;
        lost = *port;
    }
    BoardVideo video = design_board_video(wirer->design);
    if (!lost || (video != VIDEO_NONE && !(video == VIDEO_VGA && is_tmds(lost))))
        return true;
    const Board *board = wirer->board;
    if (is_tmds(lost))
        diag_warning(wirer->diag, lost->at,
                     "the %s has no DVI or HDMI socket, so %s; for one that you add, write a board "
                     "file with 'dvi' or 'transmitter'",
                     board->title,
                     video == VIDEO_VGA ? "the picture goes only to its VGA pins"
                                        : "the TMDS words reach no pin");
    else
        diag_warning(wirer->diag, lost->at,
                     "the %s has no VGA socket, so the picture reaches no pin; %s, or place hsync, "
                     "vsync, red, green and blue with 'pins'",
                     board->title,
                     board->dvi.clock.count ? "use 'output: dvi'" : "give its file 'vga'");
    return false;
}

bool wiring_serialises(const Wiring *wiring, const Port *port) {
    return wiring->design->pll.serial_times && is_tmds(port);
}
