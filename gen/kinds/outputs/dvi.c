/* A VGA output, and after it a TMDS encoder for each channel. */
#include "kinds/outputs/dvi.h"

#include "design/board_choice.h"
#include "design/clock_choice.h"
#include "kinds/kinds.h"
#include "kinds/outputs/vga.h"

const char *const tmds_port_names[CHANNELS] = {"tmds_red", "tmds_green", "tmds_blue"};

static void declare(Design *design, Part *part) {
    /* A transmitter chip takes the VGA ports, and does the coding itself. */
    bool coded = design_board_video(design) != VIDEO_TRANSMITTER;
    vga_add_ports(design, part, !coded);
    for (int i = CHANNELS - 1; i >= 0 && coded; i--)
        design_add_port(design, PORT_TIMED,
                        (Port){tmds_port_names[i], OUTPUT, TMDS_WORD_BITS, part->at,
                               .connector = (Connector)(ON_TMDS_RED + i), .wants_pin = true});
    double pixel_clock_hz = design->timing.pixel_clock_hz;
    if (pixel_clock_hz > 0 && design->clock_hz > 0 &&
        clocks_per_pixel(design->clock_hz, pixel_clock_hz, CLOCK_TOLERANCE) != 1)
        diag_error(design->diag, option_at(design->root, "clock"),
                   "DVI sends a pixel in every clock, so 'clock' must be within 1%% of the pixel "
                   "clock, %s; leave it out%s",
                   text_frequency(design->arena, pixel_clock_hz),
                   design->board ? ", for the board's PLL" : ", and drive 'clk' from a PLL");
    else
        vga_settle_mode(design);
}

static void add_encoder(Plan *plan, const VgaPins *pins, int channel) {
    Circuit *circuit = plan->circuit;
    const char *name = channel_names[channel];
    Instance *encoder = circuit_core(circuit, "tmds_encoder", plan_name(plan, "%s_encoder", name));
    instance_bit_in(encoder, "de", pins->de);
    instance_bit_in(encoder, "c0", channel == BLUE ? pins->hsync : ex_false(circuit));
    instance_bit_in(encoder, "c1", channel == BLUE ? pins->vsync : ex_false(circuit));
    Expr *byte = pins->channel[channel];
    if (byte->width < 8)
        byte = circuit_wire(plan_name(plan, "%s_byte", name), channel_resize(byte, 8));
    instance_bus_in(encoder, "data", byte);
    Expr *word =
        instance_bus_out(encoder, "word", plan_name(plan, "%s_word", name), TMDS_WORD_BITS);
    circuit_drive(plan_port(plan, tmds_port_names[channel]), word);
}

static void finish(Plan *plan, const Part *part, Stream stream) {
    (void)part;
    VgaPins pins = vga_drive_pins(plan, stream);
    if (!design_port_on(plan->design, ON_TMDS_BLUE))
        return;
    circuit_section(plan->circuit,
                    "DVI: the same as TMDS words, %d clocks later. Send bit 0 first. Blue carries "
                    "the syncs.",
                    TMDS_LATENCY);
    for (int i = CHANNELS - 1; i >= 0; i--)
        add_encoder(plan, &pins, i);
}

static const char *describe(const Design *design) {
    return text_format(design->arena, "DVI, %s", vga_describe(design));
}

static void describe_for_bench(const Design *design, Value *values) {
    value_add_flag(values, "tmds", design_port_on(design, ON_TMDS_BLUE) != NULL);
    value_add_int(values, "latency", TMDS_LATENCY);
}

const OutputKind dvi_output = {
    .part = {.info = {.name = "dvi",
                      .alias = "hdmi",
                      .help = "A DVI or HDMI socket: the ports of `vga`, and a 10-bit TMDS word "
                              "for each channel. A pixel is one clock."},
             .declare = declare,
             .build = vga_build},
    .wants_dvi = true,
    .describe_for_bench = describe_for_bench,
    .need = vga_need,
    .finish = finish,
    .show = vga_show,
    .describe = describe,
};
