#include "sim/verilate.h"

#include <stdlib.h>

#include "base/embedded.h"
#include "base/files.h"
#include "sim/tables.h"

enum { GENERATED_MAX_BYTES = 1 << 30, LARGE_SETUP_BYTES = 100 << 10 };

typedef struct {
    SimulatorPort port;
    const char *member; /* its name in C++ */
    bool is_inout;
} ModelPort;

typedef struct {
    Arena *arena;
    Diag *diag;
    SimulatorRequest request;
    const char *scratch;
    LIST(ModelPort) ports;
    Netlist netlist;
} Job;

WaveformFormat verilate_waveform_format(const SimulatorRequest *request) {
    if (!request->waveform)
        return WAVEFORM_NONE;
    return text_equal_nocase(path_extension(request->waveform), "fst") ? WAVEFORM_FST
                                                                       : WAVEFORM_VCD;
}

const char *verilate_probe_name(Arena *arena, const SimulatorRequest *request, const char *probe) {
    return request->language == VHDL ? text_lower(arena, probe) : probe;
}

static bool put(Job *job, const char *name, const char *text) {
    const char *error;
    return file_create(job->arena, path_join(job->arena, job->scratch, name), bytes_of_text(text),
                       &error) ||
           diag_error(job->diag, NOWHERE, "%s", error);
}

/* Empty if absent, which a later step then reports in its own terms. */
static char *get(Job *job, const char *name) {
    Bytes data = bytes_of_text("");
    const char *error;
    file_read(job->arena, path_join(job->arena, job->scratch, name), GENERATED_MAX_BYTES, &data,
              &error);
    return text_replace(job->arena, (const char *)data.data, "\r\n", "\n");
}

/* Running Verilator */

/* `verilator` is a script in Perl, which takes longer to start than the program takes to run. It is
 * needed only to tell a program that has been moved where its files are. */
Status verilator_find(Arena *arena, Diag *diag, const char **path) {
    Status status = process_find(arena, diag, "verilator", path);
    const char *script = status == STATUS_OK ? os_real_path(arena, *path) : NULL;
    if (!script || os_variable("VERILATOR_ROOT") || os_variable("VERILATOR_BIN"))
        return status;
    const char *program = text_format(arena, "%s_bin", script);
    Process run = {0};
    PROCESS_ADD(arena, &run, program, "--getenv", "VERILATOR_ROOT");
    if (process_run(arena, &run, 1) &&
        os_is_same_file(text_trim(arena, run.output),
                        path_join(arena, path_folder(arena, script), "../share/verilator")))
        *path = program;
    return STATUS_OK;
}

static bool add_probes(Job *job, const char *top, Process *run) {
    Arena *arena = job->arena;
    const char *form =
        text_replace(arena, embedded_require("templates/sim/probe.vlt")->data, "<top>", top);
    Buffer out = {.arena = arena};
    FOR_EACH (probe, job->request.probes)
        buffer_add(&out, text_replace(arena, form, "<probe>",
                                      verilate_probe_name(arena, &job->request, *probe)));
    PROCESS_ADD(arena, run, path_join(arena, job->scratch, "probes.vlt"));
    return put(job, "probes.vlt", buffer_text(&out));
}

static Status add_design(Job *job, Process *run) {
    SimulatorRequest *request = &job->request;
    const char *top = request->top;
    if (request->language == VHDL) {
        Status status =
            netlist_from_vhdl(job->arena, job->diag, request, job->scratch, &job->netlist);
        if (status != STATUS_OK)
            return status;
        top = job->netlist.top;
    }
    PROCESS_ADD(job->arena, run, "--top-module", top);
    if (!add_probes(job, top, run))
        return STATUS_FAILED;
    if (request->language == VERILOG) {
        Sources sources;
        if (!sources_read(job->arena, job->diag, request->folder, top, &sources))
            return STATUS_FAILED;
        sources_add(job->arena, &sources, run);
        return STATUS_OK;
    }
    run->folder = job->scratch;
    PROCESS_ADD(job->arena, run, NETLIST_FILE);
    return STATUS_OK;
}

static Status run_verilator(Job *job) {
    Arena *arena = job->arena;
    const char *verilator;
    Status status = verilator_find(arena, job->diag, &verilator);
    if (status != STATUS_OK)
        return status;
    Process run = {0};
    bool shadows = job->request.with_shadows;
    PROCESS_ADD(arena, &run, verilator, "--cc", "-O3", "--prefix", "Vmodel", "--Mdir", job->scratch,
                "--x-assign", shadows ? "unique" : "0", "--x-initial", shadows ? "unique" : "fast",
                "--no-timing", "--timescale-override", "1ns/1ps", "+1364-2005ext+v", "-Wno-fatal",
                "-Wno-lint", "-Wno-style", "-Wno-COMBDLY", "-Wno-INITIALDLY", "-Wno-UNOPTFLAT",
                "-Wno-BLKANDNBLK", "--output-split-cfuncs", "10000");
    WaveformFormat format = verilate_waveform_format(&job->request);
    if (format != WAVEFORM_NONE)
        PROCESS_ADD(arena, &run, format == WAVEFORM_FST ? "--trace-fst" : "--trace");
    status = add_design(job, &run);
    if (status != STATUS_OK || process_run(arena, &run, 1))
        return status;
    return process_report(
        job->diag, &run, text_format(arena, "Verilator cannot compile '%s':", job->request.folder));
}

/* Ports */

/* Verilator puts __SYM__ before a keyword of C++, and writes awkward characters as __0 and hex. */
static const char *name_in_hdl(Arena *arena, const char *member) {
    Buffer name = {.arena = arena};
    const char *at = member + (text_starts_with(member, "__SYM__") ? strlen("__SYM__") : 0);
    for (; *at; at++) {
        bool is_code = text_starts_with(at, "__0") && at[3] && at[4];
        buffer_add_byte(&name, is_code ? (int)strtol(text_copy(arena, at + 3, 2), NULL, 16) : *at);
        at += is_code ? 4 : 0;
    }
    return buffer_text(&name);
}

/* From lines such as "VL_OUT8(&red,3,0);". */
static void read_ports(Job *job) {
    TextList lines = text_split(job->arena, get(job, "Vmodel.h"), "\n");
    FOR_EACH (indented, lines) {
        const char *line = *indented + strspn(*indented, " ");
        const char *name = strstr(line, "(&");
        bool is_input = text_starts_with(line, "VL_IN");
        if (!name || !(is_input || text_starts_with(line, "VL_OUT")))
            continue;
        const char *member = text_copy(job->arena, name + 2, strcspn(name + 2, ",)"));
        char *end;
        long high = strtol(name + strcspn(name, ",") + 1, &end, 10),
             low = strtol(end + 1, NULL, 10);
        SimulatorPort port = {name_in_hdl(job->arena, member), is_input, (int)labs(high - low) + 1};
        LIST_PUSH(job->arena, job->ports,
                  (ModelPort){port, member, text_starts_with(line, "VL_INOUT")});
    }
}

static ModelPort *find_port(Job *job, const char *name) {
    FOR_EACH (found, job->ports)
        if ((job->request.language == VHDL ? text_equal_nocase : text_equal)(found->port.name,
                                                                             name))
            return found;
    return NULL;
}

static bool check_port(Job *job, const char *design, SimulatorPort wanted) {
    const char *direction = wanted.is_input ? "input" : "output";
    ModelPort *found = find_port(job, wanted.name);
    if (!found)
        return diag_error(job->diag, NOWHERE, "%s lacks the %s port '%s'", design, direction,
                          wanted.name);
    found->port.name = wanted.name;
    if (found->is_inout || found->port.is_input != wanted.is_input)
        return diag_error(job->diag, NOWHERE, "port '%s' of %s should be an %s", wanted.name,
                          design, direction);
    return found->port.width == wanted.width ||
           diag_error(job->diag, NOWHERE, "port '%s' of %s has a width of %d, but should have %d",
                      wanted.name, design, found->port.width, wanted.width);
}

static bool is_requested(SimulatorRequest *request, const char *name) {
    FOR_EACH (port, request->ports)
        if (text_equal(port->name, name))
            return true;
    return false;
}

/* The clocks that the request leaves out come first. */
static void complete_ports(Job *job) {
    SimulatorRequest whole = {0}, *request = &job->request;
    if (!is_requested(request, "clk"))
        LIST_PUSH(job->arena, whole.ports, (SimulatorPort){"clk", true, 1});
    FOR_EACH (clock, request->clocks)
        if (!is_requested(request, *clock))
            LIST_PUSH(job->arena, whole.ports, (SimulatorPort){*clock, true, 1});
    FOR_EACH (port, request->ports)
        LIST_PUSH(job->arena, whole.ports, *port);
    FOR_EACH (gone, job->netlist.left_out)
        FOR_EACH (port, gone->module->ports)
            if (!port->is_input)
                LIST_PUSH(job->arena, whole.ports, (SimulatorPort){port->pin, true, port->width});
    request->ports = whole.ports;
}

static bool check_ports(Job *job) {
    SimulatorRequest *request = &job->request;
    const char *design = text_format(job->arena, "'%s' in '%s'", request->top, request->folder);
    bool same = true;
    complete_ports(job);
    FOR_EACH (port, request->ports)
        same &= check_port(job, design, *port);
    FOR_EACH (found, job->ports)
        if (!is_requested(request, found->port.name))
            same = diag_error(job->diag, NOWHERE, "%s has an unexpected port '%s'", design,
                              found->port.name);
    return same;
}

/* The shim's headers */

static bool is_source(const char *name) {
    return text_starts_with(name, "Vmodel") && text_ends_with(name, ".cpp") &&
           !text_equal(name, "Vmodel__Dpi.cpp");
}

static bool is_clock(const SimulatorRequest *request, const char *name) {
    FOR_EACH (clock, request->clocks)
        if (text_equal(*clock, name))
            return true;
    return text_equal(name, "clk");
}

static bool write_headers(Job *job) {
    Arena *arena = job->arena;
    Buffer sources = {.arena = arena}, large = sources, design = sources;
    TextList names = os_list_folder(arena, job->scratch);
    FOR_EACH (name, names) {
        if (!is_source(*name))
            continue;
        const char *text = get(job, *name);
        bool runs_once = text_ends_with(*name, "__Slow.cpp");
        if (runs_once && strlen(text) > LARGE_SETUP_BYTES)
            buffer_add(&large, tables_gather(arena, text));
        else
            buffer_format(&sources, "#include \"%s\"\n", *name);
    }
    buffer_format(&sources,
                  "#pragma GCC push_options\n#pragma GCC optimize 0\n%s#pragma GCC pop_options\n",
                  buffer_text(&large));

    const char *clock = find_port(job, "clk")->member;
    Buffer ports = design, inputs = design, outputs = design;
    FOR_EACH (port, job->ports) {
        buffer_format(&ports, " PORT(%s)", port->member);
        if (!is_clock(&job->request, port->port.name))
            buffer_format(port->port.is_input ? &inputs : &outputs, " PORT(%s)", port->member);
    }
    buffer_format(&design,
                  "#define CLOCK %s\n#define PORTS%s\n#define DATA_INPUTS%s\n#define OUTPUTS%s\n",
                  clock, buffer_text(&ports), buffer_text(&inputs), buffer_text(&outputs));
    return put(job, "sources.h", buffer_text(&sources)) &&
           put(job, "design.h", buffer_text(&design));
}

static const char *runtime_folder(Job *job) {
    static const char SETTING[] = "\nVERILATOR_ROOT = ";
    const char *root = strstr(get(job, "Vmodel.mk"), SETTING);
    root = root ? root + strlen(SETTING) : "/usr/share/verilator";
    return text_format(job->arena, "%.*s/include", (int)strcspn(root, "\n"), root);
}

Status verilate(Arena *arena, Diag *diag, const SimulatorRequest *request, const char *scratch,
                Verilated *model) {
    Job job = {.arena = arena, .diag = diag, .request = *request, .scratch = scratch};
    Status status = run_verilator(&job);
    if (status != STATUS_OK)
        return status;
    read_ports(&job);
    if (!check_ports(&job) || !write_headers(&job))
        return STATUS_FAILED;
    *model = (Verilated){.runtime_folder = runtime_folder(&job), .netlist = job.netlist};
    FOR_EACH (found, job.ports)
        LIST_PUSH(arena, model->ports, found->port);
    return STATUS_OK;
}
