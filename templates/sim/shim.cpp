// The C face of a model that Verilator made; gen/sim/simulator.c loads it. Each design is its own
// shared object, so the statics here belong to one design.
//
// design.h defines CLOCK, PORTS and, if one evaluation a tick is enough, PREVIOUS_CLOCK.
// sources.h includes the model's C++.
#include "design.h"

static std::string failure;
static bool failed;
static void *way_out[5]; // for the built-in setjmp, which costs a tick almost nothing

static void record(const char *file, int line, const char *message) {
    if (failed)
        return;
    failed = true;
    if (file && *file)
        failure = file + (line ? ":" + std::to_string(line) : "") + ": ";
    failure += message;
}

void vl_finish(const char *file, int line, const char *) {
    record(file, line, "the design ran $finish");
}

void vl_stop(const char *file, int line, const char *) {
    record(file, line, "the design ran $stop, or an assertion failed");
}

void vl_fatal(const char *file, int line, const char *, const char *message) {
    record(file, line, message);
}

// A missing $readmemh file is only a warning to Verilator.
void vl_warn(const char *file, int line, const char *, const char *message) {
    record(file, line, message);
}

// The model counts on this not returning. An exception would upset AddressSanitizer in a C program.
[[noreturn]] static void abandon(const char *file, int line, const char *, const char *message) {
    bool is_loop = strstr(message, "converge");
    record(file, line, is_loop ? "a combinational loop never settles" : message);
    __builtin_longjmp(way_out, 1);
}

// Takes {address, word} pairs.
#define FILL(memory, ...)                                                                          \
    {                                                                                              \
        static const uint64_t pairs[][2] = {__VA_ARGS__};                                          \
        for (const auto &pair : pairs)                                                             \
            memory[pair[0]] = pair[1];                                                             \
    }

#define VL_FATAL_MT abandon
#include "sources.h"
#undef VL_FATAL_MT

static VerilatedContext *context;
static Vmodel *model;

#if VM_TRACE
static Waveform *waveform;
static double half_period_ps;
static uint64_t half_periods;

static void start_waveform(const char *path, double period_ps) {
    half_period_ps = period_ps / 2;
    context->traceEverOn(true);
    waveform = new Waveform;
    model->trace(waveform, 99);
    waveform->open(path);
    if (!waveform->isOpen())
        record(path, 0, "cannot write the waveform");
}

static void pass_half_period() {
    context->time(uint64_t(half_periods++ * half_period_ps + 0.5));
    waveform->dump(context->time());
}

static void end_waveform() {
    delete waveform;
}
#else
static void start_waveform(const char *, double) {
}
static void pass_half_period() {
}
static void end_waveform() {
}
#endif

// Not inlined, because a function that calls setjmp is barely optimised.
__attribute__((noinline)) static void rising_edge() {
#if defined PREVIOUS_CLOCK && !VM_TRACE
    // Nothing heeds the low half of the clock, so it is enough that the model remembers one.
    model->rootp->PREVIOUS_CLOCK = 0;
    model->rootp->CLOCK = 1;
    Vmodel___024root___eval(model->rootp);
#else
    model->CLOCK = 0;
    model->eval();
    pass_half_period();
    model->CLOCK = 1;
    model->eval();
    pass_half_period();
#endif
}

// Verilator renamed this accessor; the overload that compiles is taken.
template <class Variable>
static auto width_of(const Variable *variable, int) -> decltype(variable->packed().elements()) {
    return variable->packed().elements();
}

template <class Variable> static int width_of(const Variable *variable, long) {
    return variable->entBits();
}

#pragma GCC visibility push(default)
extern "C" {

void shim_open(const char *waveform_path, double period_ps) {
    context = new VerilatedContext;
    context->threads(1);
    model = new Vmodel(context, "TOP");
#define PORT(name) memset(&model->name, 0, sizeof model->name);
    PORTS
#undef PORT
    start_waveform(waveform_path, period_ps);
}

// Ports count in the order of PORTS.
void *shim_port(int index) {
#define PORT(name) &model->name,
    void *const ports[] = {PORTS};
#undef PORT
    return ports[index];
}

void *shim_probe(const char *name, int *width) {
    for (const auto &scope : *context->scopeNameMap()) {
        const VerilatedVar *variable = scope.second->varFind(name);
        if (variable && !variable->udims()) {
            *width = width_of(variable, 0);
            return variable->datap();
        }
    }
    return nullptr;
}

// The first call runs the initial blocks.
bool shim_settle() {
    if (!failed && !__builtin_setjmp(way_out))
        model->eval();
    return !failed;
}

bool shim_tick() {
    if (!failed && !__builtin_setjmp(way_out))
        rising_edge();
    return !failed;
}

// Gives the reason why the design stopped, or NULL.
const char *shim_close() {
    end_waveform();
    delete model;
    delete context;
    return failed ? failure.c_str() : nullptr;
}
}
#pragma GCC visibility pop
