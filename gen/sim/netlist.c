#include "sim/netlist.h"

#include "base/embedded.h"
#include "base/files.h"
#include "base/tokens.h"

enum { NETLIST_MAX_BYTES = 1 << 30 };

typedef struct {
    Arena *arena;
    Diag *diag;
    const char *scratch, *awk;
    Netlist *netlist;
    TextList scripts;
} Job;

/* The last tool that ran, and what to say if it failed. */
typedef struct {
    Process run;
    const char *failure;
} Attempt;

static bool put(const Job *job, const char *name, const char *text) {
    const char *error;
    return file_write(job->arena, path_join(job->arena, job->scratch, name), bytes_of_text(text),
                      &error) ||
           diag_error(job->diag, NOWHERE, "%s", error);
}

static const char *get(const Job *job, const char *folder, const char *name) {
    Bytes data;
    const char *error;
    if (file_read(job->arena, path_join(job->arena, folder, name), NETLIST_MAX_BYTES, &data,
                  &error))
        return (const char *)data.data;
    diag_error(job->diag, NOWHERE, "%s", error);
    return NULL;
}

static bool put_scripts(Job *job) {
    for (const EmbeddedFile *file = embedded_files; file->path; file++) {
        const char *name = path_name(file->path);
        if (!text_starts_with(file->path, "templates/netlist/"))
            continue;
        if (!put(job, name, file->data))
            return false;
        LIST_PUSH(job->arena, job->scripts, name);
    }
    return put(job, "version.txt", job->netlist->ghdl.version);
}

static const char *wires_from_outside(const Job *job) {
    Buffer wires = {.arena = job->arena};
    FOR_EACH (gone, job->netlist->left_out)
        FOR_EACH (port, gone->module->ports)
            if (!port->is_input)
                buffer_format(&wires, " %s", text_lower(job->arena, port->pin));
    return buffer_text(&wires);
}

static Attempt attempt(const Job *job, const Sources *sources, const char *wires) {
    Arena *arena = job->arena;
    Process run = ghdl_command(arena, &job->netlist->ghdl, "--synth", job->scratch);
    run.output_file = path_join(arena, job->scratch, "gates.txt");
    PROCESS_ADD(arena, &run, "--out=dump");
    sources_add(arena, sources, &run);
    PROCESS_ADD(arena, &run, "-e", sources->top);
    if (!process_run(arena, &run, 1))
        return (Attempt){run, "GHDL cannot synthesise"};

    run = (Process){.folder = job->scratch,
                    .output_file = path_join(arena, job->scratch, NETLIST_FILE)};
    /* Any version of GHDL will do here, as `check` holds the netlist to GHDL's own simulator. */
    PROCESS_ADD(arena, &run, job->awk, "-v", "tables=netlist_", "-v", "untested=1", "-v",
                text_format(arena, "own=%s", text_join(arena, sources->users, " ")), "-v",
                text_format(arena, "outside=%s", wires));
    FOR_EACH (script, job->scripts)
        PROCESS_ADD(arena, &run, "-f", *script);
    PROCESS_ADD(arena, &run, os_real_path(arena, sources->folder), "version.txt", "gates.txt");
    bool done = process_run(arena, &run, 1);
    return (Attempt){run, done ? NULL : "cannot use GHDL's netlist of"};
}

/* The design's sources, with `text` in place of the top's file. False after an error. */
static bool with_top(const Job *job, const char *top, const char *text, Sources *sources) {
    *sources = job->netlist->ghdl.sources;
    TextList *all = &sources->all;
    all->items = arena_copy(job->arena, all->items, (size_t)all->count * sizeof *all->items);
    all->capacity = all->count;
    all->items[all->count - 1] = path_join(job->arena, job->scratch, "top.vhd");
    sources->top = top;
    return put(job, "top.vhd", text);
}

static const char *first_complaint(Arena *arena, const char *output) {
    TextList lines = text_split(arena, output, "\n");
    FOR_EACH (line, lines)
        if (**line && **line != ' ' && !strstr(*line, "warning:") && !strstr(*line, "note:"))
            return **line == '*' ? "GHDL itself fails" : text_replace(arena, *line, " error:", "");
    return "GHDL itself fails";
}

static bool is_left_out(const Netlist *netlist, const char *unit) {
    FOR_EACH (gone, netlist->left_out)
        if (text_equal_nocase(gone->module->unit, unit))
            return true;
    return false;
}

static bool find_culprits(const Job *job, const SimulatorRequest *request) {
    Netlist *netlist = job->netlist;
    FOR_EACH (module, request->modules) {
        Sources sources;
        if (is_left_out(netlist, module->unit))
            continue;
        if (!with_top(job, SHELL_NAME, module->shell, &sources))
            return false;
        Attempt alone = attempt(job, &sources, "");
        const char *reason = first_complaint(job->arena, alone.run.output);
        FOR_EACH (other, request->modules)
            if (alone.failure && text_equal_nocase(other->unit, module->unit))
                LIST_PUSH(job->arena, netlist->left_out,
                          (LeftOut){other, other == module ? reason : NULL});
    }
    return true;
}

/* Empties the lines of each `label : entity work.unit ... ;` that is left out. */
static const char *without_culprits(const Job *job, const char *text) {
    Source source = {"", text};
    TextList lines = text_split(job->arena, text, "\n");
    for (Tokens tokens = tokens_read(job->arena, &source, VHDL); tokens_left(&tokens);
         tokens.next++) {
        if (!tokens_match(&tokens, 2, "entity") || !tokens_match(&tokens, 4, ".") ||
            !is_left_out(job->netlist, tokens_peek(&tokens, 5).text))
            continue;
        int line = tokens_peek(&tokens, 0).at.line;
        for (tokens_skip_to(&tokens, ";"); line <= tokens_peek(&tokens, 0).at.line; line++)
            lines.items[line - 1] = "";
    }
    return text_join(job->arena, lines, "\n");
}

static bool synthesise(const Job *job, const SimulatorRequest *request) {
    Sources sources = job->netlist->ghdl.sources;
    Attempt last = attempt(job, &sources, "");
    if (last.failure && !find_culprits(job, request))
        return false;
    if (job->netlist->left_out.count) {
        const char *top = get(job, sources.folder, sources.all.items[sources.all.count - 1]);
        if (!top || !with_top(job, sources.top, without_culprits(job, top), &sources))
            return false;
        last = attempt(job, &sources, wires_from_outside(job));
    }
    if (last.failure)
        process_report(job->diag, &last.run,
                       text_format(job->arena, "%s '%s':", last.failure, sources.folder));
    else if (*last.run.output)
        diag_note(job->diag, NOWHERE, "%s", text_trim(job->arena, last.run.output));
    return !last.failure;
}

/* GHDL spells the top as its entity does, whatever it was asked for. It comes first. */
static bool read_top(const Job *job) {
    const char *text = get(job, job->scratch, NETLIST_FILE);
    if (!text)
        return false;
    const char *name = text + strcspn(text, "\\");
    job->netlist->top = *name ? text_copy(job->arena, name + 1, strcspn(name + 1, " ")) : "";
    return true;
}

Status netlist_from_vhdl(Arena *arena, Diag *diag, const SimulatorRequest *request,
                         const char *scratch, Netlist *netlist) {
    Job job = {.arena = arena, .diag = diag, .scratch = scratch, .netlist = netlist};
    Status status = ghdl_open(arena, diag, request->folder, request->top, &netlist->ghdl);
    if (status != STATUS_OK || (status = process_find(arena, diag, "awk", &job.awk)) != STATUS_OK)
        return status;
    return put_scripts(&job) && synthesise(&job, request) && read_top(&job) ? STATUS_OK
                                                                            : STATUS_FAILED;
}
