#include "board/family.h"

#include <math.h>

#include "board/primitives.h"

static const RamKind m9k = {
    "M9K", 1, MAP_NO_MULTIPLEXER,
    .shapes = {{8192, 1}, {4096, 2}, {2048, 4}, {1024, 9}, {512, 18}, {256, 36}}};
static const RamKind m10k = {
    "M10K", 1, MAP_NO_MULTIPLEXER,
    .shapes = {{8192, 1}, {4096, 2}, {2048, 5}, {1024, 10}, {512, 20}, {256, 40}}};
static const RamKind ramb16 = {
    "RAMB16", 1, MAP_NO_MULTIPLEXER,
    .shapes = {{16384, 1}, {8192, 2}, {4096, 4}, {2048, 9}, {1024, 18}, {512, 36}}};
static const RamKind ramb36 = {
    "RAMB36E1", 2, MAP_NO_MULTIPLEXER,
    .shapes = {{16384, 1}, {8192, 2}, {4096, 4}, {2048, 9}, {1024, 18}, {512, 36}}};
static const RamKind ram4k = {"SB_RAM40_4K", 1, MAP_AS_YOSYS,
                              .shapes = {{2048, 2}, {1024, 4}, {512, 8}, {256, 16}},
                              .masked_width = 16};

/* Quartus picks its own counters, and may miss a ratio at the very edge of 600 to 1300 MHz. */
#define INTEL_COUNTERS                                                                             \
    .detector = {5, 325}, .oscillator = {610, 1290}, .divide_in = {1, 512}, .multiply = {1, 512},  \
    .divide_out = {1, 512}, .step = 1
/* A DCM has neither a phase detector nor an oscillator to keep in range. */
#define DCM_COUNTERS                                                                               \
    .detector = {0, INFINITY}, .oscillator = {0, INFINITY}, .divide_in = {1, 1},                   \
    .multiply = {2, 32}, .divide_out = {1, 32}, .step = 1

static const PllKind altpll = {"altpll", "altpll", .in = {5, 472.5}, .out = {2, 402.5},
                               INTEL_COUNTERS};
static const PllKind altera_pll = {"altera_pll",    "altera_pll",   .in = {5, 622},
                                   .out = {2, 460}, INTEL_COUNTERS, .wants_decimal = true};
static const PllKind dcm = {"dcm",       "DCM", .buffer = "BUFG", .in = {1, 280}, .out = {18, 210},
                            DCM_COUNTERS};
static const PllKind dcm_sp = {"dcm",           "DCM_SP",    .buffer = "BUFG", .in = {0.2, 333},
                               .out = {5, 307}, DCM_COUNTERS};
static const PllKind mmcm = {.style = "mmcm",
                             .primitive = "MMCME2_BASE",
                             .buffer = "BUFG",
                             .in = {10, 800},
                             .detector = {10, 450},
                             .oscillator = {600, 1200},
                             .out = {4.69, 464},
                             .divide_in = {1, 106},
                             .multiply = {2, 64},
                             .divide_out = {2, 128},
                             .step = 0.125};
static const PllKind pll40 = {.style = "pll40",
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

/* A few hundred clocks, for the families that are not known to need a wait. */
#define BRIEF_START_UP 20e-6

const Family families[] = {
    {"cyclone4e", "Cyclone IV E", &quartus_flow, &m9k, &altpll, intel_primitives, "3.3-V LVTTL",
     "EP4CE6E22C8", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 1,
     .start_up_seconds = BRIEF_START_UP},
    {"cyclone5", "Cyclone V", &quartus_flow, &m10k, &altera_pll, intel_primitives, "3.3-V LVTTL",
     "5CSEMA5F31C6", .rom_bits_in_a_lut = 32, .ram_bits_in_a_lut = 2,
     .start_up_seconds = BRIEF_START_UP},
    {"max10", "MAX 10", &quartus_flow, &m9k, &altpll, intel_primitives, "3.3-V LVTTL",
     "10M50DAF484C7G", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 1,
     .start_up_seconds = BRIEF_START_UP},
    {"spartan3", "Spartan3", &ise_flow, &ramb16, &dcm, xilinx_primitives, "LVCMOS33",
     "xc3s200-ft256-4", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 8,
     .start_up_seconds = BRIEF_START_UP, .has_pull_downs = true},
    {"spartan3e", "Spartan3E", &ise_flow, &ramb16, &dcm_sp, xilinx_primitives, "LVCMOS33",
     "xc3s500e-fg320-4", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 8,
     .start_up_seconds = BRIEF_START_UP, .has_pull_downs = true},
    {"spartan3a", "Spartan3A and Spartan3AN", &ise_flow, &ramb16, &dcm_sp, xilinx_primitives,
     "LVCMOS33", "xc3s700an-fgg484-4", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 8,
     .start_up_seconds = BRIEF_START_UP, .has_pull_downs = true, .flash_suffix = "an"},
    {"artix7", "Artix-7", &vivado_flow, &ramb36, &mmcm, xilinx_primitives, "LVCMOS33",
     "xc7a35tcpg236-1", .rom_bits_in_a_lut = 64, .ram_bits_in_a_lut = 32,
     .start_up_seconds = BRIEF_START_UP, .has_pull_downs = true},
    /* Its block RAM reads as zeros for some microseconds after configuration. */
    {"ice40", "iCE40", &icestorm_flow, &ram4k, &pll40, ice40_primitives, "SB_LVCMOS", "up5k-sg48",
     .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 1, .start_up_seconds = 20e-6},
    {0},
};
