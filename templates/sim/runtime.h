// What every model includes; it is precompiled once.
#include <cstdarg>
#include <cstdio>
#include <string>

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
