// Verilator's library as one object. shim.cpp supplies the handlers that would end the program.
#define VL_USER_FATAL
#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_WARN
#define VL_PRINTF shim_printf
int shim_printf(const char *format, ...);

#include "verilated.cpp"
#include "verilated_threads.cpp"

#if VM_TRACE_FST
#include "verilated_fst_c.cpp"
#elif VM_TRACE
#include "verilated_vcd_c.cpp"
#endif
