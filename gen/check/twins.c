#include "check/twins.h"

#include <inttypes.h>

#include "base/hash.h"

enum { STRETCH_CLOCKS = 1024 };
#define NEVER INT32_MAX

typedef struct {
    Pin pin;
    LIST(uint64_t) digests; /* one for each stretch of clocks */
} PortHistory;

typedef struct {
    const Subject *subject;
    PortHistory *ports;
} ModuleHistory;

struct History {
    LIST(ModuleHistory) modules;
};

static void *open_history(Bench *bench, const void *owner) {
    History *history = (History *)owner;
    FOR_EACH (item, bench->subjects) {
        const Subject *subject = *item;
        if (!subject->is_users)
            continue;
        PortHistory *ports = NEW_ARRAY(bench->arena, PortHistory, subject->ports.count);
        for (int i = 0; i < subject->ports.count; i++)
            if (subject->ports.items[i].pin)
                ports[i].pin = bench_pin(bench, subject->ports.items[i].pin);
        LIST_PUSH(bench->arena, history->modules, (ModuleHistory){subject, ports});
    }
    return history->modules.count ? history : NULL;
}

static void before_tick(Bench *bench, void *state) {
    FOR_EACH (module, ((History *)state)->modules) {
        const Subject *subject = module->subject;
        for (int i = 0; i < subject->ports.count; i++) {
            PortHistory *port = &module->ports[i];
            if (bench->clock % STRETCH_CLOCKS == 0)
                LIST_PUSH(bench->arena, port->digests, 0);
            uint64_t *digest = &port->digests.items[port->digests.count - 1];
            if (port->pin.storage && (subject->matters || subject->ports.items[i].is_input))
                *digest = hash_mix(*digest, pin_get(port->pin));
        }
    }
}

const History *twins_follow(Bench *bench) {
    static const RigKind follower = {.open = open_history, .before_tick = before_tick};
    History *history = NEW(bench->arena, History);
    bench_add_rig(bench, &follower, history);
    return history;
}

/* The first stretches in which a module's inputs and its outputs differ. */
typedef struct {
    int inputs, outputs;
    TextList names; /* of the outputs that ever do */
} Parting;

static Parting find_parting(Arena *arena, ModuleHistory a, ModuleHistory b) {
    Parting parting = {.inputs = NEVER, .outputs = NEVER};
    for (int i = 0; i < a.subject->ports.count; i++) {
        const SubjectPort *port = &a.subject->ports.items[i];
        int count = min_int(a.ports[i].digests.count, b.ports[i].digests.count), at = 0;
        while (at < count && a.ports[i].digests.items[at] == b.ports[i].digests.items[at])
            at++;
        if (at == count)
            continue;
        int *first = port->is_input ? &parting.inputs : &parting.outputs;
        *first = min_int(*first, at);
        if (!port->is_input)
            LIST_PUSH(arena, parting.names, port->name);
    }
    return parting;
}

/* A module that is given other inputs is not to blame, unless no other is. */
void twins_compare(Arena *arena, Diag *diag, const History *verilog, const History *vhdl) {
    int count = verilog->modules.count;
    Parting *partings = NEW_ARRAY(arena, Parting, count);
    bool has_culprit = false;
    for (int i = 0; i < count; i++) {
        partings[i] = find_parting(arena, verilog->modules.items[i], vhdl->modules.items[i]);
        has_culprit |= partings[i].outputs < partings[i].inputs;
    }
    for (int i = 0; i < count; i++) {
        const Subject *subject = verilog->modules.items[i].subject;
        Parting parting = partings[i];
        int64_t from = (int64_t)parting.outputs * STRETCH_CLOCKS;
        if (parting.outputs == NEVER)
            printf("'%s' gave the same outputs in both languages\n", subject->unit);
        else if (parting.outputs < parting.inputs || !has_culprit)
            diag_warning(
                diag, subject->at,
                "%sthe Verilog and the VHDL of '%s' differ in: %s; first between clocks %" PRId64
                " and %" PRId64,
                parting.outputs < parting.inputs ? "given the same inputs, " : "", subject->unit,
                text_join(arena, parting.names, ", "), from, from + STRETCH_CLOCKS);
    }
}
