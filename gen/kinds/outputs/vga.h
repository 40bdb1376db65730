/* The parts of the VGA output on which the DVI output is built. */
#pragma once

#include "kinds/kind.h"

/* The registers behind the ports. */
typedef struct {
    Expr *hsync, *vsync, *de, *channel[CHANNELS];
} VgaPins;

void vga_add_ports(Design *design, const Part *part, bool want_pins);
/* The screen and the clock. It comes after the ports, by which a board chooses its clocks. */
void vga_settle_mode(Design *design);
VgaPins vga_drive_pins(Plan *plan, Stream stream);

/* The hooks of these names in OutputKind. */
void vga_build(Plan *plan, const Part *part);
Need vga_need(const Design *design);
void vga_show(const Design *design, Image picture);
const char *vga_describe(const Design *design);
