/* VHDL as Verilog, by way of GHDL's synthesis and the scripts of templates/netlist/. */
#pragma once

#include "sim/ghdl.h"
#include "sim/simulator.h"

#define NETLIST_FILE "netlist.v"

/* A module of the user's that is not in the netlist. The wires of its outputs are inputs there. */
typedef struct {
    const SimulatorModule *module;
    const char *reason; /* in a line; NULL if it is only that another of its entity is left out */
} LeftOut;

typedef struct {
    const char *top; /* as the netlist spells it */
    Ghdl ghdl;
    LIST(LeftOut) left_out;
} Netlist;

/* Writes NETLIST_FILE into `scratch`. It loads its memories from files beside it. */
Status netlist_from_vhdl(Arena *arena, Diag *diag, const SimulatorRequest *request,
                         const char *scratch, Netlist *netlist);
