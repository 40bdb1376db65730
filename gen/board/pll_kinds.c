/* The clock generators' limits. docs/vendor-tools.md has their sources. */
#include <math.h>

#include "board/pll.h"

/* Quartus picks its own counters, and may miss a ratio at the very edge of 600 to 1300 MHz. */
#define INTEL_COUNTERS                                                                             \
    .detector = {5, 325}, .oscillator = {610, 1290}, .divide_in = {1, 512}, .multiply = {1, 512},  \
    .divide_out = {1, 512}, .step = 1
/* A DCM has neither a phase detector nor an oscillator to keep in range. */
#define DCM_COUNTERS                                                                               \
    .detector = {0, INFINITY}, .oscillator = {0, INFINITY}, .divide_in = {1, 1},                   \
    .multiply = {2, 32}, .divide_out = {1, 32}, .step = 1

const PllKind pll_altpll = {"altpll", "altpll", .in = {5, 472.5}, .out = {2, 402.5},
                            INTEL_COUNTERS};
/* Without its oscillator's post-divider, and so 500 to 1000 MHz, with the same margin. */
const PllKind pll_altpll_cyclone2 = {"altpll",
                                     "altpll",
                                     .in = {10, 402.5},
                                     .detector = {10, 402.5},
                                     .oscillator = {510, 990},
                                     .out = {10, 402.5},
                                     .divide_in = {1, 4},
                                     .multiply = {1, 32},
                                     .divide_out = {1, 32},
                                     .step = 1};
const PllKind pll_altera = {"altera_pll",    "altera_pll",   .in = {5, 622},
                            .out = {2, 460}, INTEL_COUNTERS, .wants_decimal = true};
const PllKind pll_dcm = {"dcm",       "DCM", .buffer = "BUFG", .in = {1, 280}, .out = {18, 210},
                         DCM_COUNTERS};
const PllKind pll_dcm_sp = {"dcm",           "DCM_SP",    .buffer = "BUFG", .in = {0.2, 333},
                            .out = {5, 307}, DCM_COUNTERS};
const PllKind pll_mmcm = {.style = "mmcm",
                          .primitive = "MMCME2_BASE",
                          .buffer = "BUFG",
                          .in = {10, 800},
                          .detector = {10, 450},
                          .oscillator = {600, 1200},
                          .out = {4.69, 464},
                          .divide_in = {1, 106},
                          .multiply = {2, 64},
                          .divide_out = {2, 128},
                          .step = 0.125,
                          .serial_out = 800};
const PllKind pll_ice40 = {.style = "pll40",
                           .primitive = "SB_PLL40_CORE",
                           .pad_primitive = "SB_PLL40_PAD",
                           .in = {10, 133},
                           .detector = {10, 133},
                           .oscillator = {533, 1066},
                           .out = {16, 275},
                           .divide_in = {1, 16},
                           .multiply = {1, 128},
                           .divide_out = {2, 64},
                           .step = 1,
                           .divide_out_is_power_of_two = true,
                           .field_bits = {4, 7, 3, 3},
                           .filter_steps = {17, 26, 44, 66, 101}};

const PllKind pll_spartan6 = {.style = "pll_base",
                              .primitive = "PLL_BASE",
                              .buffer = "BUFG",
                              .in = {19, 540},
                              .detector = {19, 400},
                              .oscillator = {400, 1000},
                              .out = {3.125, 375},
                              .divide_in = {1, 52},
                              .multiply = {1, 64},
                              .divide_out = {1, 128},
                              .step = 1,
                              .serial_out = 950};

/* The detector stays at 5 MHz or more, the least in a public design, as jitter grows below that.
 * The lowest output keeps the product of the two dividers within 128. */
const PllKind pll_ecp5 = {.style = "ehxplll",
                          .primitive = "EHXPLLL",
                          .in = {8, 400},
                          .detector = {5, 400},
                          .oscillator = {400, 800},
                          .out = {6.25, 400},
                          .divide_in = {1, 128},
                          .multiply = {1, 80},
                          .divide_out = {1, 128},
                          .step = 1,
                          .serial_out = 400,
                          .loop_dividers = {2, 3, 4, 5, 6, 8, 12, 16, 24, 32, 48, 64}};

#define GOWIN_COUNTERS                                                                             \
    .style = "rpll", .primitive = "rPLL", .in = {3, 400}, .detector = {3, 400},                    \
    .out = {3.125, 300}, .divide_in = {1, 64}, .multiply = {1, 64}, .divide_out = {2, 128},        \
    .step = 1, .divide_out_is_even = true,                                                         \
    .loop_dividers = {2, 4, 8, 16, 32, 48, 64, 80, 96, 112, 128}

const PllKind pll_gw1n = {GOWIN_COUNTERS, .oscillator = {400, 1200}, .serial_out = 600};
const PllKind pll_gw2a = {GOWIN_COUNTERS, .oscillator = {500, 1250}, .serial_out = 625};
