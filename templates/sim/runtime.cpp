// Verilator's library as one object, with all of the shim that is the same for every design. That
// includes the handlers that would end the program.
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

#include "runtime.h"

Copy *running;

void start_copy(int power_up) {
    running = new Copy{new VerilatedContext, nullptr, power_up != 0, false, nullptr};
    running->context->threads(1);
    running->context->randReset(power_up);
    running->context->randSeed(1);
    Verilated::threadContextp(running->context);
}

void end_copy(Copy *copy) {
    free(copy->failure);
    delete copy->context;
    delete copy;
}

void record(const char *file, int line, const char *message) {
    if (running->failed)
        return;
    std::string place = file && *file ? file + (line ? ":" + std::to_string(line) : "") + ": " : "";
    running->failed = true;
    running->failure = strdup((place + message).c_str());
}

// What the design displays is shown once.
int shim_printf(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int size = running->is_shadow ? 0 : vprintf(format, arguments);
    va_end(arguments);
    return size;
}

void vl_finish(const char *file, int line, const char *) {
    record(file, line, "the design ran $finish");
}

void vl_stop(const char *file, int line, const char *) {
    record(file, line, "the design ran $stop, or an assertion failed");
}

// A data file that is longer than its memory is cut short, as in synthesis.
void vl_fatal(const char *file, int line, const char *, const char *message) {
    static std::set<std::string> too_long;
    if (!strstr(message, "$readmem file address beyond bounds"))
        record(file, line, message);
    else if (too_long.insert(file).second)
        fprintf(stderr, "%s: warning: the memory is full, so the rest is left out\n", file);
}

// A missing $readmemh file is only a warning to Verilator.
void vl_warn(const char *file, int line, const char *, const char *message) {
    record(file, line, message);
}

// Verilator renamed this accessor; the overload that compiles is taken.
template <class Variable>
static auto width_of(const Variable *variable, int) -> decltype(variable->packed().elements()) {
    return variable->packed().elements();
}

template <class Variable> static int width_of(const Variable *variable, long) {
    return variable->entBits();
}

void *find_variable(const Copy *copy, const char *name, int *width) {
    for (const auto &scope : *copy->context->scopeNameMap()) {
        const VerilatedVar *variable = scope.second->varFind(name);
        if (variable && !variable->udims()) {
            *width = width_of(variable, 0);
            return variable->datap();
        }
    }
    return nullptr;
}
