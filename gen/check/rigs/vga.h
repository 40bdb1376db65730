/* The monitor of `vga_rig`, for a rig that has decoded the signals from something else. */
#pragma once

#include "check/bench.h"

typedef struct {
    Pin hsync, vsync, de, color[CHANNELS];
    int latency; /* in clocks, behind the ports */
} VgaWires;

extern const RigKind vga_rig;

VgaWires vga_wires_of_ports(const Bench *bench);
/* Returns the state that the hooks of `vga_rig` take. */
void *vga_monitor_open(Bench *bench, VgaWires wires);
