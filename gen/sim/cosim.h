/* A module that GHDL cannot synthesise runs in GHDL's simulator, in step with the rest. The netlist
 * then lacks it, and has the wires of its outputs as inputs. */
#pragma once

#include "sim/ghdl.h"
#include "sim/simulator.h"

typedef struct Cosim Cosim;

/* The simulator must have powered up, with its shadows. NULL after an error. */
Cosim *cosim_start(Arena *arena, Diag *diag, const Ghdl *ghdl, const SimulatorModule *module,
                   const Simulator *simulator, const char *bench_file);
void cosim_stop(Cosim *cosim);

/* Both are false, after an error, if GHDL has stopped. */
/* Gives the module its inputs as they are now. */
bool cosim_follow_inputs(Cosim *cosim);
/* A falling and a rising edge. The outputs after the second wait for cosim_finish_tick(). */
bool cosim_begin_tick(Cosim *cosim);
void cosim_finish_tick(Cosim *cosim);

/* Puts the outputs on their wires, in every copy of the design. True if any changed. */
bool cosim_drive_outputs(Cosim *cosim);
