/* The first step of building a simulator: from HDL to C++ in a folder. */
#pragma once

#include "sim/netlist.h"

typedef struct {
    const char *runtime_folder; /* Verilator's own include folder */
    LIST(SimulatorPort) ports;  /* in the shim's order, named as in the request */
    Netlist netlist;            /* of VHDL */
} Verilated;

typedef enum { WAVEFORM_NONE, WAVEFORM_VCD, WAVEFORM_FST } WaveformFormat;

/* As process_find(). */
Status verilator_find(Arena *arena, Diag *diag, const char **path);
WaveformFormat verilate_waveform_format(const SimulatorRequest *request);
/* The name that a probe has in the model. */
const char *verilate_probe_name(Arena *arena, const SimulatorRequest *request, const char *probe);

/* Fills `scratch` with the model and the two headers that templates/sim/shim.cpp includes. Fails if
 * the design's ports are not those of the request. */
Status verilate(Arena *arena, Diag *diag, const SimulatorRequest *request, const char *scratch,
                Verilated *model);
