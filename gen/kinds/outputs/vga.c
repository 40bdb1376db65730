#include "kinds/outputs/vga.h"

#include <math.h>

#include "base/numbers.h"
#include "design/clock_choice.h"
#include "kinds/kinds.h"

void vga_settle_mode(Design *design) {
    const Timing *timing = &design->timing;
    if (timing->pixel_clock_hz == 0) {
        diag_error(design->diag, design->root->at,
                   "the spec needs a 'timing', as in 'timing: 640x480@60'; 'vgagen modes' lists "
                   "the modes");
        return;
    }
    design_choose_clock(design, timing->pixel_clock_hz);
    if (design->diag->errors)
        return;
    double pixel_clock_hz = design->clock_hz / design->clocks_per_pixel;
    design->refresh_hz = timing_refresh_hz(timing) * pixel_clock_hz / timing->pixel_clock_hz;
    if (design->clocks_per_pixel > 1 || fabs(pixel_clock_hz - timing->pixel_clock_hz) >= 1)
        diag_note(design->diag,
                  option_at(design->root, node_entry(design->root, "clock") ? "clock" : "timing"),
                  "a pixel lasts %d clock%s of %s, so the true refresh rate is %.2f Hz",
                  design->clocks_per_pixel, design->clocks_per_pixel > 1 ? "s" : "",
                  text_frequency(design->arena, design->clock_hz), design->refresh_hz);
    design->screen = (Size){timing->h.active, timing->v.active};
}

void vga_add_ports(Design *design, const Part *part, bool want_pins) {
    design_add_port(
        design, PORT_IO_REGISTER,
        (Port){"hsync", OUTPUT, 1, part->at, .connector = ON_VGA_HSYNC, .wants_pin = want_pins});
    design_add_port(
        design, PORT_IO_REGISTER,
        (Port){"vsync", OUTPUT, 1, part->at, .connector = ON_VGA_VSYNC, .wants_pin = want_pins});
    design_add_port(design, PORT_IO_REGISTER,
                    (Port){"de", OUTPUT, 1, part->at, .connector = ON_VGA_BLANK_N});
    for (int i = 0; i < CHANNELS; i++) {
        design->shown_bits[i] = design->depth.bits[i];
        design_add_port(design, PORT_IO_REGISTER,
                        (Port){channel_names[i], OUTPUT, design->depth.bits[i], part->at,
                               .vector = true, .connector = (Connector)(ON_VGA_RED + i),
                               .wants_pin = want_pins});
    }
    design_add_port(design, PORT_TIMED,
                    (Port){"frame", OUTPUT, 1, part->at, .connector = ON_HEADER});
}

static void declare(Design *design, Part *part) {
    vga_add_ports(design, part, true);
    vga_settle_mode(design);
}

static Expr *build_pixel_enable(Circuit *circuit, int clocks) {
    if (clocks == 1)
        return ex_true(circuit);
    circuit_section(circuit, "The pixel enable: one clock in %d.", clocks);
    Expr *ce = circuit_register(circuit, "ce", 1, NULL);
    register_reset(ce, 1);
    if (clocks == 2) {
        register_otherwise(ce, ex_not(ce));
        return ce;
    }
    Expr *count = circuit_register(circuit, "ce_count", bits_for(clocks - 2), NULL);
    register_when(count, ce, ex_like(count, 0));
    register_otherwise(count, ex_plus(count, 1));
    register_otherwise(ce, ex_and(ex_not(ce), ex_reached(count, (uint64_t)clocks - 2)));
    return ce;
}

void vga_build(Plan *plan, const Part *part) {
    (void)part;
    raster_build(plan, build_pixel_enable(plan->circuit, plan->design->clocks_per_pixel));
}

Need vga_need(const Design *design) {
    return (Need){{design->depth.bits[RED], design->depth.bits[GREEN], design->depth.bits[BLUE]},
                  false};
}

static Expr *drive_pin(Plan *plan, const char *port, Expr *value) {
    Expr *pin = plan_stage(plan, plan_name(plan, "%s_pin", port), value);
    circuit_drive(plan_port(plan, port), pin);
    return pin;
}

VgaPins vga_drive_pins(Plan *plan, Stream stream) {
    const Design *design = plan->design;
    const Raster *raster = &plan->raster;
    circuit_section(plan->circuit,
                    "The pins, all from one rank of registers. Colours are 0 in blanking.");
    Expr *active = circuit_wire("active", ex_and(raster->columns, raster->rows));
    VgaPins pins;
    pins.hsync = drive_pin(plan, "hsync",
                           design->timing.h.positive ? raster->in_hsync : ex_not(raster->in_hsync));
    pins.vsync = drive_pin(plan, "vsync",
                           design->timing.v.positive ? raster->in_vsync : ex_not(raster->in_vsync));
    pins.de = drive_pin(plan, "de", active);
    for (int i = 0; i < CHANNELS; i++) {
        Expr *level = channel_resize(stream.channel[i], design->depth.bits[i]);
        pins.channel[i] =
            drive_pin(plan, channel_names[i], ex_and(level, ex_sign_extend(active, level->width)));
    }
    circuit_drive(plan_port(plan, "frame"), plan->frame);
    return pins;
}

static void finish(Plan *plan, const Part *part, Stream stream) {
    (void)part;
    vga_drive_pins(plan, stream);
}

void vga_show(const Design *design, Image picture) {
    uint8_t shown[CHANNELS][256];
    for (int i = 0; i < CHANNELS; i++)
        for (int level = 0, bits = design->depth.bits[i]; level < 256; level++)
            shown[i][level] = (uint8_t)channel_widen(level >> (8 - bits), bits);
    for (Pixel *pixel = picture.pixels, *end = pixel + image_area(picture); pixel < end; pixel++)
        *pixel = pixel_rgb(shown[RED][pixel->channel[RED]], shown[GREEN][pixel->channel[GREEN]],
                           shown[BLUE][pixel->channel[BLUE]]);
}

const char *vga_describe(const Design *design) {
    return text_format(design->arena, "%s (%s) at %.2f Hz, %s, from a clock of %s",
                       text_for_comment(design->arena, design->timing.name, 40),
                       design->timing.origin, design->refresh_hz,
                       depth_name(design->arena, design->depth),
                       text_frequency(design->arena, design->clock_hz));
}

const OutputKind vga_output = {
    .part = {.info = {.name = "vga",
                      .help =
                          "Sync and colour pins for a monitor, in the mode that `timing` names."},
             .declare = declare,
             .build = vga_build},
    .need = vga_need,
    .finish = finish,
    .show = vga_show,
    .describe = vga_describe,
};
