#include "sim/cosim.h"

#include <errno.h>

#include "base/files.h"
#include "template/template.h"

static const char MARK[] = "vgagen:";

/* One bit of a port, in the design and in its shadows. */
typedef struct {
    Pin pins[1 + SHADOWS]; /* with no storage where there is none */
    int place;
} Bit;

typedef LIST(Bit) Bits;

struct Cosim {
    Arena *arena;
    Diag *diag;
    const SimulatorModule *module;
    Process run;
    OsDialogue *dialogue; /* NULL once it has ended */
    Bits inputs, outputs;
    Buffer said;    /* by the module itself, since the last question */
    char *question; /* the last that set the inputs */
    char *answer;   /* as digits: the outputs now, and those after a rising edge */
};

static char digit_of(const Bit *bit) {
    return !bit->pins[0].storage || pin_bit(bit->pins[0], bit->place) ? '1' : '0';
}

void cosim_stop(Cosim *cosim) {
    if (cosim->dialogue)
        os_dialogue_end(cosim->dialogue, &cosim->run);
    cosim->dialogue = NULL;
}

/* False if GHDL ends first. */
static bool hear_answer(Cosim *cosim, int digits) {
    for (const char *line; (line = os_dialogue_hear(cosim->dialogue));) {
        const char *mark = strstr(line, MARK);
        if (mark && strlen(mark + strlen(MARK)) == (size_t)digits) {
            memcpy(cosim->answer, mark + strlen(MARK), (size_t)digits);
            return true;
        }
        buffer_add(&cosim->said, line);
        buffer_add(&cosim->said, "\n");
    }
    return false;
}

/* What the module prints itself is of use only if it then stops. */
static bool ask(Cosim *cosim, const char *question, int digits) {
    if (!cosim->dialogue)
        return false;
    cosim->said.size = 0;
    os_dialogue_say(cosim->dialogue, question);
    if (hear_answer(cosim, digits))
        return true;
    cosim_stop(cosim);
    cosim->run.output = buffer_text(&cosim->said);
    process_report(
        cosim->diag, &cosim->run,
        text_format(cosim->arena, "GHDL's simulator stops in '%s':", cosim->module->unit));
    return false;
}

/* True if they differ from the last. */
static bool read_inputs(Cosim *cosim) {
    bool changed = false;
    char *digit = cosim->question + 1;
    FOR_EACH (bit, cosim->inputs) {
        changed |= *digit != digit_of(bit);
        *digit++ = digit_of(bit);
    }
    return changed;
}

bool cosim_follow_inputs(Cosim *cosim) {
    return !read_inputs(cosim) || ask(cosim, cosim->question, cosim->outputs.count);
}

bool cosim_begin_tick(Cosim *cosim) {
    return !cosim->module->is_clocked || ask(cosim, "t\n", 2 * cosim->outputs.count);
}

void cosim_finish_tick(Cosim *cosim) {
    if (cosim->module->is_clocked)
        memcpy(cosim->answer, cosim->answer + cosim->outputs.count, (size_t)cosim->outputs.count);
}

bool cosim_drive_outputs(Cosim *cosim) {
    bool changed = false;
    const char *digit = cosim->answer;
    FOR_EACH (bit, cosim->outputs) {
        char wanted = *digit++;
        if (wanted == digit_of(bit))
            continue;
        changed = true;
        for (int i = 0; i < COUNT_OF(bit->pins) && bit->pins[i].storage; i++)
            pin_set_bit(bit->pins[i], bit->place, wanted == '1');
    }
    return changed;
}

static void add_port(Cosim *cosim, const Simulator *simulator, const ModulePort *port,
                     Value *value) {
    Bits *bits = port->is_input ? &cosim->inputs : &cosim->outputs;
    value_add_text(value, "name", port->name);
    value_add_flag(value, "input", port->is_input);
    value_add_int(value, "first", bits->count);
    value_add_int(value, "last", bits->count + port->width - 1);
    Bit bit = {0};
    for (int i = 0; port->pin && i < COUNT_OF(bit.pins); i++) {
        const Simulator *copy = i ? simulator_shadow(simulator, i - 1) : simulator;
        if (copy)
            bit.pins[i] = simulator_pin(copy, port->pin);
    }
    for (bit.place = port->width - 1; bit.place >= 0; bit.place--)
        LIST_PUSH(cosim->arena, *bits, bit);
}

static const char *bench_text(Cosim *cosim, const SimulatorModule *module,
                              const Simulator *simulator, const char *name) {
    Arena *arena = cosim->arena;
    Value *values = value_map(arena), *ports = value_add_list(values, "ports");
    FOR_EACH (port, module->ports)
        add_port(cosim, simulator, port, value_add_map(ports, NULL));
    cosim->question = text_format(arena, "s%*s\n", cosim->inputs.count, "");
    cosim->answer = NEW_ARRAY(arena, char, 2 * cosim->outputs.count + 1);
    read_inputs(cosim);
    value_add_text(values, "name", name);
    value_add_text(values, "unit", SHELL_NAME);
    value_add_text(values, "shell", module->shell);
    value_add_text(values, "mark", MARK);
    value_add_int(values, "input_bits", cosim->inputs.count);
    value_add_int(values, "output_bits", cosim->outputs.count);
    value_add_text(values, "first_inputs",
                   text_copy(arena, cosim->question + 1, (size_t)cosim->inputs.count));
    return template_render("sim/cosim.vhd", values);
}

Cosim *cosim_start(Arena *arena, Diag *diag, const Ghdl *ghdl, const SimulatorModule *module,
                   const Simulator *simulator, const char *bench_file) {
    Cosim *cosim = NEW(arena, Cosim);
    *cosim = (Cosim){.arena = arena, .diag = diag, .module = module, .said = {.arena = arena}};
    const char *text = bench_text(cosim, module, simulator, path_stem(arena, bench_file)), *error;
    if (!file_create(arena, bench_file, bytes_of_text(text), &error)) {
        diag_error(diag, NOWHERE, "%s", error);
        return NULL;
    }
    if (!ghdl_simulation(arena, diag, ghdl, bench_file, &cosim->run))
        return NULL;
    PROCESS_ADD(arena, &cosim->run, "--unbuffered");
    if (!(cosim->dialogue = os_dialogue_start(arena, &cosim->run)))
        diag_error(diag, NOWHERE, "cannot start GHDL: %s", strerror(errno));
    return ask(cosim, cosim->question, cosim->outputs.count) ? cosim : NULL;
}
