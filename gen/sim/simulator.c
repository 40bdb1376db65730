#include "sim/simulator.h"

#include <errno.h>

#include "base/files.h"
#include "base/process.h"
#include "os/os.h"
#include "sim/compile.h"
#include "sim/cosim.h"

static const double DEFAULT_CLOCK_HZ = 100e6, PICOSECONDS = 1e12;
enum { MOST_ROUNDS_TO_SETTLE = 100 };

typedef struct {
    const char *name;
    Pin pin;
} NamedPin;

/* The functions of templates/sim/shim.cpp. */
typedef struct {
    void *(*open)(int power_up, const char *waveform, double period_ps);
    void *(*port)(void *copy, int index);
    void *(*probe)(void *copy, const char *name, int *width);
    bool (*settle)(void *copy);
    bool (*tick)(void *copy);
    bool (*edge)(void *copy, uint8_t *clock);
    bool (*follow)(void *shadow, const void *original);
    const char *(*failure)(void *copy);
    void (*close)(void *copy);
} Shim;

struct Simulator {
    Diag *diag;
    const char *folder;
    Shim shim;
    void *copy;
    LIST(NamedPin) pins;
    Simulator *shadows[SHADOWS];
    LIST(Cosim *) cosims; /* a shadow has none, and is given their outputs */
    bool cosim_failed;
};

static bool load(Arena *arena, Simulator *simulator, const char *path) {
    const char *error;
    OsLibrary *library = os_load_library(arena, path, &error);
    if (!library) {
        diag_error(simulator->diag, NOWHERE,
                   "cannot load the simulator: %s; if programs may not run from there, "
                   "set " OS_TEMPORARY_VARIABLE " to another folder",
                   error);
        return false;
    }
    Shim *shim = &simulator->shim;
#define BIND(name)                                                                                 \
    (shim->name = (__typeof__(shim->name))os_library_function(library, "shim_" #name))
    if (!(BIND(open) && BIND(port) && BIND(probe) && BIND(settle) && BIND(tick) && BIND(edge) &&
          BIND(follow) && BIND(failure) && BIND(close)))
        internal_error("'%s' lacks a function of the shim", path);
#undef BIND
    return true;
}

static bool find_pins(Arena *arena, Simulator *simulator, const SimulatorRequest *request,
                      const Verilated *model) {
    for (int i = 0; i < model->ports.count; i++) {
        SimulatorPort port = model->ports.items[i];
        LIST_PUSH(arena, simulator->pins,
                  (NamedPin){port.name, {simulator->shim.port(simulator->copy, i), port.width}});
    }
    bool all_found = true;
    TextList probes = request->probes;
    FOR_EACH (name, probes) {
        Pin pin = {0};
        pin.storage = simulator->shim.probe(simulator->copy,
                                            verilate_probe_name(arena, request, *name), &pin.width);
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
    OsHandle here;
    bool entered = os_enter_folder(folder, &here);
    bool running = entered && simulator_settle(simulator);
    if (!entered || !os_leave_folder(here))
        running = diag_error(simulator->diag, NOWHERE, "cannot go to '%s' and back: %s", folder,
                             strerror(errno));
    return running;
}

/* Found out before the build, with the cause, which Verilator would not give. */
static bool can_write(Arena *arena, Diag *diag, const char *path) {
    const char *error, *folder = path_folder(arena, path);
    if (!folder_make(arena, folder, &error))
        return diag_error(diag, NOWHERE, "%s", error);
    errno = EISDIR;
    return (!folder_exists(path) && os_may_write(file_exists(path) ? path : folder)) ||
           diag_error(diag, NOWHERE, "cannot write '%s': %s", path, strerror(errno));
}

/* Modules in GHDL's simulator */

static bool drive_from_cosims(Simulator *simulator) {
    bool changed = false;
    FOR_EACH (cosim, simulator->cosims)
        changed |= cosim_drive_outputs(*cosim);
    for (int i = 0; changed && i < SHADOWS && simulator->shadows[i]; i++)
        simulator_settle(simulator->shadows[i]);
    return changed;
}

static bool ask_cosims(Simulator *simulator, bool (*ask)(Cosim *)) {
    FOR_EACH (cosim, simulator->cosims)
        simulator->cosim_failed = simulator->cosim_failed || !ask(*cosim);
    return !simulator->cosim_failed;
}

static bool settle_with_cosims(Simulator *simulator) {
    for (int round = 0; round < MOST_ROUNDS_TO_SETTLE; round++) {
        if (!simulator->shim.settle(simulator->copy) || !ask_cosims(simulator, cosim_follow_inputs))
            return false;
        if (!drive_from_cosims(simulator))
            return true;
    }
    simulator->cosim_failed = true;
    return diag_error(simulator->diag, NOWHERE, "a combinational loop in '%s' never settles",
                      simulator->folder);
}

/* Each side takes the edge with the values that the other had before it. */
static bool tick_with_cosims(Simulator *simulator) {
    if (!settle_with_cosims(simulator) || !ask_cosims(simulator, cosim_begin_tick))
        return false;
    drive_from_cosims(simulator);
    if (!simulator->shim.tick(simulator->copy))
        return false;
    FOR_EACH (cosim, simulator->cosims)
        cosim_finish_tick(*cosim);
    drive_from_cosims(simulator);
    return settle_with_cosims(simulator);
}

static bool start_cosims(Arena *arena, Simulator *simulator, const Netlist *netlist,
                         const char *scratch) {
    FOR_EACH (gone, netlist->left_out) {
        const char *bench =
            text_format(arena, "%s/vgagen_cosim_%d.vhd", scratch, simulator->cosims.count);
        Cosim *cosim =
            cosim_start(arena, simulator->diag, &netlist->ghdl, gone->module, simulator, bench);
        if (!cosim)
            return false;
        LIST_PUSH(arena, simulator->cosims, cosim);
        if (gone->reason)
            diag_note(simulator->diag, gone->module->at,
                      "GHDL cannot synthesise '%s' (%s), so it runs in GHDL's simulator, which is "
                      "slow; it cannot be built for an iCE40",
                      gone->module->unit, gone->reason);
    }
    return simulator_settle(simulator);
}

static Status build_and_start(Arena *arena, Simulator *simulator, const SimulatorRequest *request,
                              const char *compiler, const char *scratch) {
    Verilated model;
    Status status = verilate(arena, simulator->diag, request, scratch, &model);
    if (status != STATUS_OK)
        return status;
    const char *library = path_join(arena, scratch, "model.so");
    if (!compile_model(arena, simulator->diag, compiler, request, &model, scratch, library) ||
        !load(arena, simulator, library))
        return STATUS_FAILED;
    const char *folder = request->language == VHDL ? scratch : request->folder;
    const Simulator unstarted = *simulator;
    simulator->copy = simulator->shim.open(
        0, request->waveform,
        PICOSECONDS / (request->clock_hz > 0 ? request->clock_hz : DEFAULT_CLOCK_HZ));
    if (find_pins(arena, simulator, request, &model) && power_up(simulator, folder)) {
        for (int i = 0; i < SHADOWS && request->with_shadows; i++) {
            Simulator *shadow = simulator->shadows[i] =
                arena_copy(arena, &unstarted, sizeof unstarted);
            shadow->copy = shadow->shim.open(1 + i, NULL, 0);
            find_pins(arena, shadow, request, &model);
            /* One that stops here fails its first tick. */
            power_up(shadow, folder);
        }
        if (start_cosims(arena, simulator, &model.netlist, scratch))
            return STATUS_OK;
    }
    simulator_close(simulator);
    return STATUS_FAILED;
}

Status simulator_open(Arena *arena, Diag *diag, const SimulatorRequest *request,
                      Simulator **simulator) {
    const char *tool, *compiler;
    Status status = process_find(arena, diag, "verilator", &tool);
    if (status == STATUS_OK)
        status = process_find(arena, diag, "g++", &compiler);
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

Simulator *simulator_shadow(const Simulator *simulator, int index) {
    return simulator->shadows[index];
}

bool simulator_follow(Simulator *shadow, const Simulator *original) {
    return shadow->shim.follow(shadow->copy, original->copy);
}

bool simulator_tick(Simulator *simulator) {
    return simulator->cosims.count ? tick_with_cosims(simulator)
                                   : simulator->shim.tick(simulator->copy);
}

bool simulator_edge(Simulator *simulator, Pin clock) {
    return simulator->shim.edge(simulator->copy, clock.storage);
}

bool simulator_settle(Simulator *simulator) {
    return simulator->cosims.count ? settle_with_cosims(simulator)
                                   : simulator->shim.settle(simulator->copy);
}

Status simulator_close(Simulator *simulator) {
    const char *failure = simulator->shim.failure(simulator->copy);
    if (failure)
        diag_error(simulator->diag, NOWHERE, "the simulation of '%s' stopped: %s",
                   simulator->folder, failure);
    for (int i = 0; i < SHADOWS && simulator->shadows[i]; i++)
        simulator->shim.close(simulator->shadows[i]->copy);
    simulator->shim.close(simulator->copy);
    FOR_EACH (cosim, simulator->cosims)
        cosim_stop(*cosim);
    return failure || simulator->cosim_failed ? STATUS_FAILED : STATUS_OK;
}
