#include "board/family.h"

#include <math.h>
#include <stddef.h>

static const RamKind m9k = {
    "M9K", 1, {{8192, 1}, {4096, 2}, {2048, 4}, {1024, 9}, {512, 18}, {256, 36}}};
static const RamKind m10k = {
    "M10K", 1, {{8192, 1}, {4096, 2}, {2048, 5}, {1024, 10}, {512, 20}, {256, 40}}};
static const RamKind ramb16 = {
    "RAMB16", 1, {{16384, 1}, {8192, 2}, {4096, 4}, {2048, 9}, {1024, 18}, {512, 36}}};
static const RamKind ramb36 = {
    "RAMB36E1", 2, {{16384, 1}, {8192, 2}, {4096, 4}, {2048, 9}, {1024, 18}, {512, 36}}};
static const RamKind ram4k = {"SB_RAM40_4K", 1, {{2048, 2}, {1024, 4}, {512, 8}, {256, 16}}};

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
static const PllKind dcm = {"dcm", "DCM", .in = {1, 280}, .out = {18, 210}, DCM_COUNTERS};
static const PllKind dcm_sp = {"dcm", "DCM_SP", .in = {0.2, 333}, .out = {5, 307}, DCM_COUNTERS};
static const PllKind mmcm = {.style = "mmcm",
                             .primitive = "MMCME2_BASE",
                             .in = {10, 800},
                             .detector = {10, 450},
                             .oscillator = {600, 1200},
                             .out = {4.69, 464},
                             .divide_in = {1, 106},
                             .multiply = {2, 64},
                             .divide_out = {2, 128},
                             .step = 0.125};
static const PllKind pll40 = {.style = "pll40",
                              .primitive = "SB_PLL40",
                              .in = {10, 133},
                              .detector = {10, 133},
                              .oscillator = {533, 1066},
                              .out = {16, 275},
                              .divide_in = {1, 16},
                              .multiply = {1, 128},
                              .divide_out = {2, 64},
                              .step = 1,
                              .binary_out = true};

const char *const family_ids[] = {"cyclone4e", "cyclone5", "max10", "spartan3", "spartan3e",
                                  "spartan3a", "artix7",   "ice40", NULL};
const Family families[] = {
    {"Cyclone IV E", TOOL_QUARTUS, &m9k, &altpll, "3.3-V LVTTL", "EP4CE6E22C8", 16, 1},
    {"Cyclone V", TOOL_QUARTUS, &m10k, &altera_pll, "3.3-V LVTTL", "5CSEMA5F31C6", 32, 2},
    {"MAX 10", TOOL_QUARTUS, &m9k, &altpll, "3.3-V LVTTL", "10M50DAF484C7G", 16, 1},
    {"Spartan3", TOOL_ISE, &ramb16, &dcm, "LVCMOS33", "xc3s200-ft256-4", 16, 8},
    {"Spartan3E", TOOL_ISE, &ramb16, &dcm_sp, "LVCMOS33", "xc3s500e-fg320-4", 16, 8},
    {"Spartan3A and Spartan3AN", TOOL_ISE, &ramb16, &dcm_sp, "LVCMOS33", "xc3s700an-fgg484-4", 16,
     8},
    {"Artix-7", TOOL_VIVADO, &ramb36, &mmcm, "LVCMOS33", "xc7a35tcpg236-1", 64, 32},
    {"iCE40", TOOL_ICESTORM, &ram4k, &pll40, "SB_LVCMOS", "up5k-sg48", 16, 1},
};

const char *tool_id(Tool tool) {
    static const char *const ids[] = {"quartus", "ise", "vivado", "icestorm"};
    return ids[tool];
}

const char *tool_title(Tool tool) {
    static const char *const titles[] = {"Quartus", "ISE", "Vivado", "IceStorm"};
    return titles[tool];
}

static bool within(Limits limits, double value) {
    return value >= limits.least && value <= limits.most;
}

static double pll_cost(Pll pll, double wanted_hz) {
    const double inexact = 0.002;
    if (!pll.kind)
        return INFINITY;
    bool is_decimal = fabs(pll.out_hz - round(pll.out_hz)) < 1e-4;
    return fabs(pll.out_hz / wanted_hz - 1) +
           (pll.kind->wants_decimal && !is_decimal ? inexact : 0);
}

/* Tries the output dividers on both sides of the ideal one. The first of equals wins. */
static void try_outputs(Pll pll, double wanted_hz, Pll *best) {
    const PllKind *kind = pll.kind;
    double oscillator_hz = pll.in_hz * pll.multiply / pll.divide_in;
    if (!within(kind->oscillator, oscillator_hz / 1e6))
        return;
    double ideal =
        fmax(kind->divide_out.least, fmin(oscillator_hz / wanted_hz, kind->divide_out.most));
    for (int above = 0; above < 2; above++) {
        pll.divide_out = kind->binary_out ? exp2(floor(log2(ideal)) + above)
                                          : (floor(ideal / kind->step) + above) * kind->step;
        pll.out_hz = oscillator_hz / pll.divide_out;
        if (within(kind->divide_out, pll.divide_out) && within(kind->out, pll.out_hz / 1e6) &&
            pll_cost(pll, wanted_hz) < pll_cost(*best, wanted_hz) - 1e-12)
            *best = pll;
    }
}

Pll pll_nearest(const PllKind *kind, double in_hz, double wanted_hz) {
    Pll best = {0};
    if (!within(kind->in, in_hz / 1e6))
        return best;
    int multipliers = (int)((kind->multiply.most - kind->multiply.least) / kind->step) + 1;
    for (int divide = (int)kind->divide_in.least; divide <= kind->divide_in.most; divide++)
        for (int i = 0; i < multipliers && within(kind->detector, in_hz / 1e6 / divide); i++)
            try_outputs((Pll){.kind = kind,
                              .in_hz = in_hz,
                              .divide_in = divide,
                              .multiply = kind->multiply.least + i * kind->step},
                        wanted_hz, &best);
    return best;
}
