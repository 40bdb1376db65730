/* What a family's I/O cells do for video: send a clock out, and serialise TMDS words. */
#pragma once

#include <stdbool.h>

typedef struct {
    const char *style; /* its folder under templates/board/pads/ */
    /* That the templates instantiate, so that no module may have the name; then NULL. */
    const char *primitives[5];
    bool needs_own_registers; /* no tool moves an output's register into the I/O cell */

    int serial_times;   /* the serialisers' clock, in pixel clocks; 0 if there are none */
    const char *buffer; /* that drives a pair; NULL if the P pad drives N itself */
    /* The highest pixel clock that is sure, and the highest that often works, in megahertz. */
    double sure_mhz, most_mhz;
} PadKind;

extern const PadKind pads_ecp5, pads_gw1n, pads_gw2a, pads_series7, pads_spartan6, pads_spartan3e,
    pads_ice40, pads_intel;
