#include "sim/simulator.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "base/files.h"
#include "base/process.h"
#include "sim/compile.h"
#include "sim/scratch.h"

static const double DEFAULT_CLOCK_HZ = 100e6, PICOSECONDS = 1e12;

typedef struct {
    const char *name;
    Pin pin;
} NamedPin;

struct Simulator {
    Diag *diag;
    const char *folder;
    LIST(NamedPin) pins;

    /* The functions of templates/sim/shim.cpp. */
    void (*open)(const char *waveform, double period_ps);
    void *(*port)(int index);
    void *(*probe)(const char *name, int *width);
    bool (*settle)(void);
    bool (*tick)(void);
    const char *(*close)(void);
};

static bool load(Simulator *simulator, const char *path) {
    /* It is never unloaded: Verilator's library has destructors that run when the thread ends. */
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!library) {
        diag_error(simulator->diag, NOWHERE,
                   "cannot load the simulator: %s; if programs may not run from there, set "
                   "TMPDIR to another folder",
                   dlerror());
        return false;
    }
#define BIND(name) (simulator->name = (__typeof__(simulator->name))dlsym(library, "shim_" #name))
    if (!(BIND(open) && BIND(port) && BIND(probe) && BIND(settle) && BIND(tick) && BIND(close)))
        internal_error("%s", dlerror());
#undef BIND
    return true;
}

static bool find_pins(Arena *arena, Simulator *simulator, const SimulatorRequest *request,
                      const Verilated *model) {
    for (int i = 0; i < model->ports.count; i++) {
        SimulatorPort port = model->ports.items[i];
        LIST_PUSH(arena, simulator->pins, (NamedPin){port.name, {simulator->port(i), port.width}});
    }
    bool all_found = true;
    TextList probes = request->probes;
    FOR_EACH (name, probes) {
        Pin pin = {0};
        pin.storage = simulator->probe(verilate_probe_name(arena, request, *name), &pin.width);
        if (!pin.storage)
            all_found = diag_error(simulator->diag, NOWHERE, "'%s' in '%s' has no signal '%s'%s",
                                   request->top, request->folder, *name,
                                   request->language == VHDL ? ", or nothing reads it" : "");
        LIST_PUSH(arena, simulator->pins, (NamedPin){*name, pin});
    }
    return all_found;
}

/* $readmemh looks for its file in the working folder. */
static bool power_up(Simulator *simulator, const char *folder) {
    int here = open(".", O_RDONLY | O_CLOEXEC);
    bool entered = here >= 0 && chdir(folder) == 0;
    bool running = entered && simulator->settle();
    if (!entered || fchdir(here) != 0)
        running = diag_error(simulator->diag, NOWHERE, "cannot go to '%s' and back: %s", folder,
                             strerror(errno));
    if (here >= 0)
        close(here);
    return running;
}

/* Found out before the build, with the cause, which Verilator would not give. */
static bool can_write(Arena *arena, Diag *diag, const char *path) {
    const char *error, *folder = path_folder(arena, path);
    if (!folder_make(arena, folder, &error))
        return diag_error(diag, NOWHERE, "%s", error);
    errno = EISDIR;
    return (!folder_exists(path) && access(file_exists(path) ? path : folder, W_OK) == 0) ||
           diag_error(diag, NOWHERE, "cannot write '%s': %s", path, strerror(errno));
}

static Status build_and_start(Arena *arena, Simulator *simulator, const SimulatorRequest *request,
                              const char *compiler, const char *scratch) {
    Verilated model;
    Status status = verilate(arena, simulator->diag, request, scratch, &model);
    if (status != STATUS_OK)
        return status;
    const char *library = path_join(arena, scratch, "model.so");
    if (!compile_model(arena, simulator->diag, compiler, request, &model, scratch, library) ||
        !load(simulator, library))
        return STATUS_FAILED;
    simulator->open(request->waveform,
                    PICOSECONDS / (request->clock_hz > 0 ? request->clock_hz : DEFAULT_CLOCK_HZ));
    if (find_pins(arena, simulator, request, &model) &&
        power_up(simulator, request->language == VHDL ? scratch : request->folder))
        return STATUS_OK;
    simulator_close(simulator);
    return STATUS_FAILED;
}

Status simulator_open(Arena *arena, Diag *diag, const SimulatorRequest *request,
                      Simulator **simulator) {
    const char *tool, *compiler;
    Status status = process_find(arena, diag, "verilator", "verilator", &tool);
    if (status == STATUS_OK)
        status = process_find(arena, diag, "g++", "g++", &compiler);
    if (status != STATUS_OK)
        return status;
    Scratch scratch;
    if ((request->waveform && !can_write(arena, diag, request->waveform)) ||
        !scratch_open(arena, diag, &scratch))
        return STATUS_FAILED;
    *simulator = NEW(arena, Simulator);
    **simulator = (Simulator){.diag = diag, .folder = request->folder};
    status = build_and_start(arena, *simulator, request, compiler, scratch.path);
    scratch_close(&scratch);
    return status;
}

Pin simulator_pin(const Simulator *simulator, const char *name) {
    for (int i = 0; i < simulator->pins.count; i++)
        if (text_equal(simulator->pins.items[i].name, name))
            return simulator->pins.items[i].pin;
    internal_error("the simulator has no pin '%s'", name);
}

bool simulator_tick(Simulator *simulator) {
    return simulator->tick();
}

bool simulator_settle(Simulator *simulator) {
    return simulator->settle();
}

Status simulator_close(Simulator *simulator) {
    const char *failure = simulator->close();
    if (!failure)
        return STATUS_OK;
    diag_error(simulator->diag, NOWHERE, "the simulation of '%s' stopped: %s", simulator->folder,
               failure);
    return STATUS_FAILED;
}
