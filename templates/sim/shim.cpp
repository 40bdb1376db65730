// The C face of a model that Verilator made; gen/sim/simulator.c loads it. Each design is its own
// shared object, so the statics here belong to one design, of which there may be several copies.
//
// design.h defines CLOCK and three lists of ports, and sources.h includes the model's C++.
#include "design.h"

static void *way_out[5]; // for the built-in setjmp, which costs a tick almost nothing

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

// With one thread there are no messages between threads, and looking for them slows each evaluation.
#define mtaskId(task) debug()
#define endOfThreadMTask(queue) debug()
#define endOfEval(queue) debug()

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

#pragma GCC visibility push(default)
extern "C" {

// `power_up` is Verilator's: what has no power-up value starts as 0 (0), ones (1) or at random (2).
Copy *shim_open(int power_up, const char *waveform_path, double period_ps) {
    start_copy(power_up);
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
    return find_variable(copy, name, width);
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

// Gives a shadow the original's inputs, but for the clocks. True if their outputs are the same.
bool shim_follow(Copy *shadow, const Copy *original) {
    Vmodel *to = shadow->model, *from = original->model;
#define PORT(name) memcpy(&to->name, &from->name, sizeof to->name);
    DATA_INPUTS
#undef PORT
#define PORT(name) && !memcmp(&to->name, &from->name, sizeof to->name)
    return true OUTPUTS;
#undef PORT
}

// The reason why the design stopped, or NULL.
const char *shim_failure(Copy *copy) {
    return copy->failed ? copy->failure : nullptr;
}

void shim_close(Copy *copy) {
    running = copy;
    Verilated::threadContextp(copy->context);
    end_waveform();
    delete copy->model;
    end_copy(copy);
}
}
#pragma GCC visibility pop
