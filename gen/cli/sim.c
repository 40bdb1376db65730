#include "check/bench.h"
#include "cli/job.h"

static const Flag flags[] = {
    {"lang", 0, "L", "verilog (default) or vhdl"},
    INPUT_FLAG,
    {"headless", 0, NULL, "open no window"},
    {"frames", 0, "N", "stop after N frames (default: run until interrupted)"},
    {"output", 'o', "FILE.png", "write the last frame"},
    {"trace", 0, "FILE", "write a waveform: FST if FILE ends in .fst, else VCD"},
    {0},
};

static Status run(Invocation *invocation) {
    return run_error(invocation, "sim is not built");
}

const Command sim_command = {
    "sim",
    "SPEC",
    "Run the HDL in a window, with keys as buttons and a pseudo-terminal as its UART.",
    flags,
    true,
    run};
