#include "board/pads.h"

#define MHZ_480P 25.2
#define MHZ_720P 74.25
#define MHZ_1080P 148.5

const PadKind pads_ecp5 = {
    "ecp5", {"ODDRX1F"}, .serial_times = 5, .sure_mhz = MHZ_720P, .most_mhz = MHZ_720P};

#define GOWIN_SERIALISER                                                                           \
    "gowin", {"ODDR", "OSER10", "CLKDIV"}, .serial_times = 5, .most_mhz = MHZ_720P

const PadKind pads_gw1n = {GOWIN_SERIALISER, .buffer = "ELVDS_OBUF", .sure_mhz = MHZ_480P};
const PadKind pads_gw2a = {GOWIN_SERIALISER, .buffer = "TLVDS_OBUF", .sure_mhz = MHZ_720P};

/* In the slowest grade the pads take 950 Mb/s, and the clock's buffer 464 MHz. */
const PadKind pads_series7 = {"series7",          {"ODDR", "OSERDESE2"}, .serial_times = 5,
                              .buffer = "OBUFDS", .sure_mhz = 92.8,      .most_mhz = MHZ_1080P};
const PadKind pads_spartan6 = {"spartan",          {"ODDR2", "OSERDES2", "BUFPLL"},
                               .serial_times = 10, .buffer = "OBUFDS",
                               .sure_mhz = 94.5,   .most_mhz = 94.5};
const PadKind pads_spartan3e = {.style = "spartan", .primitives = {"ODDR2"}};
const PadKind pads_ice40 = {"ice40", {"SB_IO"}, .needs_own_registers = true};
const PadKind pads_intel = {.style = "intel", .primitives = {"altddio_out"}};
