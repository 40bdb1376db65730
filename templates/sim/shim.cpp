// The C face of a model that Verilator made; gen/sim/simulator.c loads it. Each design is its own
// shared object, so the statics here belong to one design, of which there may be several copies.
//
// design.h defines CLOCK and PORTS, and sources.h includes the model's C++.
#include "design.h"

class Vmodel;

struct Copy {
    VerilatedContext *context;
    Vmodel *model;
    bool is_shadow, failed;
    std::string failure;
};

static Copy *running;
static void *way_out[5]; // for the built-in setjmp, which costs a tick almost nothing

static void record(const char *file, int line, const char *message) {
    if (running->failed)
        return;
    running->failed = true;
    if (file && *file)
        running->failure = file + (line ? ":" + std::to_string(line) : "") + ": ";
    running->failure += message;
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

// A newer Verilator makes every x random, where it should start as all that is undefined does.
#define VL_SCOPED_RAND_RESET_ASSIGN_I VL_SCOPED_RAND_RESET_I
#define VL_SCOPED_RAND_RESET_ASSIGN_Q VL_SCOPED_RAND_RESET_Q
#define VL_SCOPED_RAND_RESET_ASSIGN_W VL_SCOPED_RAND_RESET_W

#define VL_FATAL_MT abandon
#include "sources.h"
#undef VL_FATAL_MT

#if VM_TRACE
static Waveform *waveform;
static double half_period_ps;
static uint64_t half_periods, next_free_ps;

static void start_waveform(const char *path, double period_ps) {
    half_period_ps = period_ps / 2;
    running->context->traceEverOn(true);
    waveform = new Waveform;
    running->model->trace(waveform, 99);
    waveform->open(path);
    if (!waveform->isOpen())
        record(path, 0, "cannot write the waveform");
}

// No two changes share a time, so a crowd of other edges can delay one of the main clock.
static void dump_from(uint64_t earliest_ps) {
    const int CHANGES_IN_HALF_PERIOD = 64;
    uint64_t now_ps = std::max(earliest_ps, next_free_ps);
    next_free_ps =
        now_ps + std::max(uint64_t(half_period_ps / CHANGES_IN_HALF_PERIOD), uint64_t(1));
    running->context->time(now_ps);
    waveform->dump(now_ps);
}

static void pass_half_period() {
    dump_from(uint64_t(half_periods++ * half_period_ps + 0.5));
}

static void pass_moment() {
    dump_from(0);
}

static void end_waveform() {
    delete waveform;
}
#else
static void start_waveform(const char *, double) {
}
static void pass_half_period() {
}
static void pass_moment() {
}
static void end_waveform() {
}
#endif

// Not inlined, because a function that calls setjmp is barely optimised.
__attribute__((noinline)) static void rising_edge(Vmodel *model) {
    model->CLOCK = 0;
    model->eval();
    pass_half_period();
    model->CLOCK = 1;
    model->eval();
    pass_half_period();
}

__attribute__((noinline)) static void other_edge(Vmodel *model, CData *clock) {
    for (CData level : {0, 1}) {
        *clock = level;
        model->eval();
        pass_moment();
    }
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

// `power_up` is Verilator's: what has no power-up value starts as 0 (0), ones (1) or at random (2).
Copy *shim_open(int power_up, const char *waveform_path, double period_ps) {
    running = new Copy{new VerilatedContext, nullptr, power_up != 0, false, ""};
    running->context->threads(1);
    running->context->randReset(power_up);
    running->context->randSeed(1);
    Verilated::threadContextp(running->context);
    Vmodel *model = running->model = new Vmodel(running->context, "TOP");
#define PORT(name) memset(&model->name, 0, sizeof model->name);
    PORTS
#undef PORT
    start_waveform(waveform_path, period_ps);
    return running;
}

// Ports count in the order of PORTS.
void *shim_port(Copy *copy, int index) {
#define PORT(name) &copy->model->name,
    void *const ports[] = {PORTS};
#undef PORT
    return ports[index];
}

void *shim_probe(Copy *copy, const char *name, int *width) {
    for (const auto &scope : *copy->context->scopeNameMap()) {
        const VerilatedVar *variable = scope.second->varFind(name);
        if (variable && !variable->udims()) {
            *width = width_of(variable, 0);
            return variable->datap();
        }
    }
    return nullptr;
}

// The first call runs the initial blocks.
bool shim_settle(Copy *copy) {
    running = copy;
    Verilated::threadContextp(copy->context);
    if (!copy->failed && !__builtin_setjmp(way_out))
        copy->model->eval();
    return !running->failed;
}

bool shim_tick(Copy *copy) {
    running = copy;
    if (!copy->failed && !__builtin_setjmp(way_out))
        rising_edge(copy->model);
    return !running->failed;
}

bool shim_edge(Copy *copy, CData *clock) {
    running = copy;
    if (!copy->failed && !__builtin_setjmp(way_out))
        other_edge(copy->model, clock);
    return !running->failed;
}

// The reason why the design stopped, or NULL.
const char *shim_failure(Copy *copy) {
    return copy->failed ? copy->failure.c_str() : nullptr;
}

void shim_close(Copy *copy) {
    running = copy;
    Verilated::threadContextp(copy->context);
    end_waveform();
    delete copy->model;
    delete copy->context;
    delete copy;
}
}
#pragma GCC visibility pop
