// What every model includes; it is precompiled once.
#include "verilated.h"
#include "verilated_dpi.h"
#include "verilated_syms.h"

#if VM_TRACE_FST
#include "verilated_fst_c.h"
typedef VerilatedFstC Waveform;
#elif VM_TRACE
#include "verilated_vcd_c.h"
typedef VerilatedVcdC Waveform;
#endif

class Vmodel;

struct Copy {
    VerilatedContext *context;
    Vmodel *model;
    bool is_shadow, failed;
    char *failure;
};

extern Copy *running;

// Sets `running` to a copy that has no model yet.
void start_copy(int power_up);
void end_copy(Copy *copy);
// Why the running copy stops. The first reason is kept.
void record(const char *file, int line, const char *message);
void *find_variable(const Copy *copy, const char *name, int *width);
