/* A module whose pins get a second opinion: the whole design, or one of the user's own.
 *
 * Verilator knows no undefined values, and runs VHDL only as GHDL synthesises it. So the design
 * runs beside shadows with other power-up values, and VHDL is replayed in GHDL's simulator. */
#pragma once

#include "sim/simulator.h"

typedef struct {
    const char *name;
    const char *pin; /* the simulator's port or probe that has its value; NULL for a constant 1 */
    bool is_input, is_vector;
    int width;
    bool is_clock;
    const char *in_shell; /* its name there */
} SubjectPort;

/* The first clock in which the second opinion differs. */
typedef struct {
    const char *what; /* as in "'red' is undefined"; NULL if there is none */
    int64_t clock;
    bool is_undefined; /* rather than defined, and different */
} Finding;

typedef struct {
    const char *unit;
    Location at;
    bool is_users, has_clock, has_reset;
    LIST(SubjectPort) ports; /* all but `clk` */
    bool matters;            /* its outputs do, in this clock; its rig says so before each tick */
    Finding finding;
    /* Of a user's module: the VHDL of an entity around it, with `clk` and plain vectors for ports.
     */
    const char *shell;
} Subject;
