#include "board/family.h"

#include "board/primitives.h"

static const RamKind m4k = {
    "M4K", 1, MAP_NO_MULTIPLEXER,
    .shapes = {{4096, 1}, {2048, 2}, {1024, 4}, {512, 9}, {256, 18}, {128, 36}}};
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
static const RamKind dp16kd = {
    "DP16KD", 1, MAP_AS_YOSYS,
    .shapes = {{16384, 1}, {8192, 2}, {4096, 4}, {2048, 9}, {1024, 18}, {512, 36}},
    .yosys = {.masked_width = 9, .mask_bits = 9, .cost = 256}};
static const RamKind bsram = {
    "BSRAM", 1, MAP_AS_YOSYS,
    .shapes = {{16384, 1}, {8192, 2}, {4096, 4}, {2048, 9}, {1024, 18}, {512, 36}},
    .yosys = {.masked_width = 9, .mask_bits = 9, .cost = 256}};
static const RamKind ram4k = {"SB_RAM40_4K", 1, MAP_AS_YOSYS,
                              .shapes = {{2048, 2}, {1024, 4}, {512, 8}, {256, 16}},
                              .yosys = {.masked_width = 16, .mask_bits = 1, .cost = 128}};
/* The smallest blocks in common use. */
static const RamKind unknown_ram = {"4-kbit", 1, MAP_FEWEST_BLOCKS,
                                    .shapes = {{2048, 2}, {1024, 4}, {512, 8}, {256, 16}}};

/* A few hundred clocks, for the families that are not known to need a wait. */
#define BRIEF_START_UP 20e-6

const Family families[] = {
    {"cyclone2", "Cyclone II", &quartus_flow, &m4k, &pll_altpll_cyclone2, intel_primitives,
     "3.3-V LVTTL", "EP2C35F672C6", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 1,
     .start_up_seconds = BRIEF_START_UP, .shares_nceo = true, .pads = &pads_intel},
    {"cyclone3", "Cyclone III", &quartus_flow, &m9k, &pll_altpll, intel_primitives, "3.3-V LVTTL",
     "EP3C16F484C6", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 1,
     .start_up_seconds = BRIEF_START_UP, .shares_nceo = true, .pads = &pads_intel},
    {"cyclone4e", "Cyclone IV E", &quartus_flow, &m9k, &pll_altpll, intel_primitives, "3.3-V LVTTL",
     "EP4CE6E22C8", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 1,
     .start_up_seconds = BRIEF_START_UP, .shares_nceo = true, .pads = &pads_intel},
    {"cyclone5", "Cyclone V", &quartus_flow, &m10k, &pll_altera, intel_primitives, "3.3-V LVTTL",
     "5CSEMA5F31C6", .rom_bits_in_a_lut = 32, .ram_bits_in_a_lut = 2,
     .start_up_seconds = BRIEF_START_UP, .pads = &pads_intel},
    {"cyclone10lp", "Cyclone 10 LP", &quartus_flow, &m9k, &pll_altpll, intel_primitives,
     "3.3-V LVTTL", "10CL025YU256C8G", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 1,
     .start_up_seconds = BRIEF_START_UP, .shares_nceo = true, .pads = &pads_intel},
    {"max10", "MAX 10", &quartus_flow, &m9k, &pll_altpll, intel_primitives, "3.3-V LVTTL",
     "10M50DAF484C7G", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 1,
     .start_up_seconds = BRIEF_START_UP, .pads = &pads_intel},
    {"spartan3", "Spartan3", &ise_flow, &ramb16, &pll_dcm, xilinx_primitives, "LVCMOS33",
     "xc3s200-ft256-4", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 8,
     .start_up_seconds = BRIEF_START_UP, .has_pull_downs = true},
    {"spartan3e", "Spartan3E", &ise_flow, &ramb16, &pll_dcm_sp, xilinx_primitives, "LVCMOS33",
     "xc3s500e-fg320-4", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 8,
     .start_up_seconds = BRIEF_START_UP, .has_pull_downs = true, .pads = &pads_spartan3e},
    {"spartan3a", "Spartan3A and Spartan3AN", &ise_flow, &ramb16, &pll_dcm_sp, xilinx_primitives,
     "LVCMOS33", "xc3s700an-fgg484-4", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 8,
     .start_up_seconds = BRIEF_START_UP, .has_pull_downs = true, .flash_suffix = "an",
     .pads = &pads_spartan3e},
    {"spartan6", "Spartan6", &ise_flow, &ramb16, &pll_spartan6, xilinx_primitives, "LVCMOS33",
     "xc6slx45-csg324-3", .rom_bits_in_a_lut = 64, .ram_bits_in_a_lut = 16,
     .start_up_seconds = BRIEF_START_UP, .has_pull_downs = true, .tmds_standard = "TMDS_33",
     .pads = &pads_spartan6},
    {"spartan7", "Spartan-7", &vivado_flow, &ramb36, &pll_mmcm, xilinx_primitives, "LVCMOS33",
     "xc7s50csga324-1", .rom_bits_in_a_lut = 64, .ram_bits_in_a_lut = 32,
     .start_up_seconds = BRIEF_START_UP, .has_pull_downs = true, .tmds_standard = "TMDS_33",
     .pads = &pads_series7},
    {"artix7", "Artix-7", &vivado_flow, &ramb36, &pll_mmcm, xilinx_primitives, "LVCMOS33",
     "xc7a35tcpg236-1", .rom_bits_in_a_lut = 64, .ram_bits_in_a_lut = 32,
     .start_up_seconds = BRIEF_START_UP, .has_pull_downs = true, .tmds_standard = "TMDS_33",
     .pads = &pads_series7},
    {"zynq", "Zynq-7000", &vivado_flow, &ramb36, &pll_mmcm, xilinx_primitives, "LVCMOS33",
     "xc7z020clg400-1", .rom_bits_in_a_lut = 64, .ram_bits_in_a_lut = 32,
     .start_up_seconds = BRIEF_START_UP, .has_pull_downs = true, .tmds_standard = "TMDS_33",
     .pads = &pads_series7},
    /* Its block RAM reads as zeros for some microseconds after configuration. */
    {"ice40", "iCE40", &icestorm_flow, &ram4k, &pll_ice40, ice40_primitives, "SB_LVCMOS",
     "up5k-sg48", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 1, .start_up_seconds = 20e-6,
     .pads = &pads_ice40},
    {"ecp5", "ECP5", &trellis_flow, &dp16kd, &pll_ecp5, ecp5_primitives, "LVCMOS33",
     "LFE5U-85F-6BG381C", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 10,
     .start_up_seconds = BRIEF_START_UP, .has_pull_downs = true, .tmds_standard = "LVCMOS33D",
     .pads = &pads_ecp5},
    {"gw1n", "GW1N", &gowin_flow, &bsram, &pll_gw1n, gowin_primitives, "LVCMOS33",
     "GW1NR-LV9QN88PC6/I5", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 2,
     .start_up_seconds = BRIEF_START_UP, .has_pull_downs = true, .pads = &pads_gw1n},
    {"gw2a", "GW2A", &gowin_flow, &bsram, &pll_gw2a, gowin_primitives, "LVCMOS33",
     "GW2AR-LV18QN88C8/I7", .rom_bits_in_a_lut = 16, .ram_bits_in_a_lut = 2,
     .start_up_seconds = BRIEF_START_UP, .has_pull_downs = true, .pads = &pads_gw2a},
    {"generic", "generic", &no_flow, &unknown_ram, .rom_bits_in_a_lut = 64, .ram_bits_in_a_lut = 32,
     .start_up_seconds = BRIEF_START_UP, .has_pull_downs = true},
    {0},
};
