/* Holds the netlist that Verilator runs to the VHDL itself. */
#pragma once

#include "check/bench.h"

/* It records every subject's pins, and to conclude, replays them in GHDL's simulator. */
extern const RigKind replay_rig;
