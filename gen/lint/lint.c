#include "lint/lint.h"

#include "base/files.h"
#include "lint/data_files.h"
#include "os/os.h"
#include "sim/ghdl.h"
#include "sim/verilate.h"

typedef struct {
    Arena *arena;
    Diag *diag;
    Language language;
    const char *folder, *top;
    bool lenient;
    Sources sources;
    TextList *shown; /* the first lines of earlier runs' messages about those files */
} Lint;

/* What a tool said, by whose file it is about. */
typedef struct {
    Buffer generated, users, ignored;
} Findings;

/* `place` is "FILE" or starts with "FILE:". A file that is not listed is one that the user
 * included. */
static bool is_users(const Lint *lint, const char *place) {
    const char *name = text_copy(lint->arena, place, strcspn(place, ":"));
    FOR_EACH (file, lint->sources.users)
        if (text_equal(*file, name))
            return true;
    FOR_EACH (file, lint->sources.all)
        if (text_equal(*file, name))
            return false;
    return lint->sources.users.count &&
           os_target(path_join(lint->arena, lint->folder, name)).kind == OS_FILE;
}

/* Warnings that say nothing about the hardware, or that a prescribed port makes unavoidable. */
static bool is_harmless(const Lint *lint, const char *line) {
    static const char *const ports[] = {"'clk'", "'rst'",    "'frame'",    "'ce'",     "'x'",
                                        "'y'",   "'in_red'", "'in_green'", "'in_blue'"};
    for (int i = 0; i < COUNT_OF(ports); i++)
        if (text_starts_with(line, "%Warning-UNUSED") &&
            strstr(text_lower(lint->arena, line), ports[i]))
            return true;
    static const char *const styles[] = {"DECLFILENAME", "EOFNEWLINE", "GENUNNAMED", "PROCASSINIT",
                                         "UNUSEDLOOP"};
    for (int i = 0; i < COUNT_OF(styles); i++)
        if (text_starts_with(line, "%Warning-") &&
            text_starts_with(line + strlen("%Warning-"), styles[i]))
            return true;
    return false;
}

/* GHDL runs several times over the same files. */
static bool is_repeat(const Lint *lint, const char *line) {
    FOR_EACH (earlier, *lint->shown)
        if (text_equal(*earlier, line))
            return true;
    LIST_PUSH(lint->arena, *lint->shown, line);
    return false;
}

/* Where the message that starts with this line belongs, or NULL if none starts here. */
static Buffer *destination(const Lint *lint, Findings *findings, const char *line) {
    if (lint->language == VHDL) {
        if (is_users(lint, line))
            return is_repeat(lint, line) ? &findings->ignored : &findings->users;
        return text_starts_with(line, lint->top) && strchr(line, ':') ? &findings->generated : NULL;
    }
    if (*line != '%')
        return NULL;
    /* A user's module may take `rst` as an asynchronous reset, and have outputs that stay open. */
    if (lint->sources.users.count && (text_starts_with(line, "%Warning-SYNCASYNCNET") ||
                                      text_starts_with(line, "%Warning-PINCONNECTEMPTY")))
        return &findings->ignored;
    const char *place = line + strcspn(line, " ");
    if (!*place || !is_users(lint, place + 1))
        return &findings->generated;
    return is_harmless(lint, line) ? &findings->ignored : &findings->users;
}

static Findings sort_findings(const Lint *lint, const char *output) {
    Buffer empty = {.arena = lint->arena};
    Findings findings = {empty, empty, empty};
    /* Newer Verilators print statistics even when all is well. */
    Buffer *current = lint->language == VERILOG ? &findings.ignored : &findings.generated;
    TextList lines = text_split(lint->arena, output, "\n");
    FOR_EACH (line, lines) {
        Buffer *next = destination(lint, &findings, *line);
        current = next ? next : current;
        if (**line)
            buffer_format(current, "%s\n", *line);
    }
    return findings;
}

/* `must_pass`: the simulator needs this run to succeed, whoever's file is at fault. */
static bool judge(const Lint *lint, Process run, const char *tool, bool must_pass) {
    Findings findings = sort_findings(lint, run.output);
    const char *users = text_trim(lint->arena, buffer_text(&findings.users));
    bool broken = run.exit_status && (must_pass || !*users);
    if (!broken && !findings.generated.size && (lint->lenient || !*users)) {
        if (*users)
            diag_warning(lint->diag, NOWHERE, "%s finds fault in your own files:\n%s", tool, users);
        return true;
    }
    if (findings.users.size || findings.generated.size)
        run.output = text_format(lint->arena, "%s%s", buffer_text(&findings.users),
                                 buffer_text(&findings.generated));
    process_report(lint->diag, &run,
                   text_format(lint->arena, "%s finds fault in '%s':", tool, lint->folder));
    if (strstr(run.output, "unit \"std_logic_") && strstr(run.output, "not found in library"))
        diag_note(lint->diag, NOWHERE,
                  "some builds of GHDL, such as Debian's 6.0, lack the Synopsys packages; use "
                  "ieee.numeric_std instead, or another build");
    if (strstr(run.output, "cannot find resource library"))
        diag_note(lint->diag, NOWHERE,
                  "GHDL has no vendor's library, and your own files are in 'work'; remove a "
                  "'library' clause that nothing needs");
    if (lint->language == VERILOG && findings.users.size && strstr(run.output, ".v:") &&
        strstr(run.output, "syntax error"))
        diag_note(lint->diag, NOWHERE, "if that is SystemVerilog, let the file's name end in .sv");
    return false;
}

/* Verilator looks for them only once it simulates. */
static bool data_files_exist(const Lint *lint) {
    bool sound = true;
    FOR_EACH (source, lint->sources.all) {
        bool is_fatal = !lint->lenient || !is_users(lint, *source);
        DataFiles missing = data_files_missing(lint->arena, lint->folder, *source);
        FOR_EACH (file, missing) {
            const char *message = text_format(
                lint->arena, "there is no '%s' to fill this memory; %s", file->name,
                is_users(lint, *source) ? "list it under the module's 'files', and run vgagen again"
                                        : "run vgagen on the spec again to write it");
            if (is_fatal)
                sound = diag_error(lint->diag, file->at, "%s", message);
            else
                diag_warning(lint->diag, file->at, "%s", message);
        }
    }
    return sound;
}

static Status lint_verilog(Lint *lint) {
    const char *verilator;
    Status status = verilator_find(lint->arena, lint->diag, &verilator);
    if (status != STATUS_OK)
        return status;
    if (!sources_read(lint->arena, lint->diag, lint->folder, lint->top, &lint->sources))
        return STATUS_FAILED;
    Process run = {0};
    bool has_users = lint->sources.users.count;
    /* A user's file may call $clog2, set a time scale, and assign with both = and <=. */
    PROCESS_ADD(lint->arena, &run, verilator, "--lint-only", "-Wall", "-Wno-fatal",
                "--default-language", has_users ? "1364-2005" : "1364-2001", "+1800-2017ext+sv",
                "--timescale", "1ns/1ps", "--top-module", lint->top);
    if (has_users)
        PROCESS_ADD(lint->arena, &run, "--no-timing", "-Wno-BLKANDNBLK");
    sources_add(lint->arena, &lint->sources, &run);
    process_run(lint->arena, &run, 1);
    return judge(lint, run, "Verilator", true) && data_files_exist(lint) ? STATUS_OK
                                                                         : STATUS_FAILED;
}

typedef enum { ANALYSE, ELABORATE, STEP_COUNT } Step;

static const char *standard_of(const Ghdl *ghdl) {
    return ghdl->is_2008 ? "08" : "93";
}

/* A design that is all vgagen's own is held to the letter of the standard. */
static bool start_ghdl(const Lint *lint, Process *run, const Ghdl *ghdl, Step step,
                       const char *scratch) {
    Arena *arena = lint->arena;
    const char *library = text_format(arena, "%s/%s-%d", scratch, standard_of(ghdl), (int)step);
    /* A back end that links would read the library back between one file of -a and the next. */
    const char *command = step == ELABORATE ? "-c" : ghdl->links ? "-s" : "-a", *error;
    if (lint->sources.users.count)
        *run = ghdl_command(arena, ghdl, command, library);
    else
        PROCESS_ADD(arena, run, ghdl->program, command,
                    text_format(arena, "--std=%s", standard_of(ghdl)),
                    text_format(arena, "--workdir=%s", library));
    if (step == ELABORATE && ghdl->links)
        PROCESS_ADD(arena, run, "-o", path_join(arena, library, "program"));
    sources_add(arena, &lint->sources, run);
    if (step == ELABORATE)
        PROCESS_ADD(arena, run, "-e", lint->top);
    return folder_make(arena, library, &error) || diag_error(lint->diag, NOWHERE, "%s", error);
}

/* Under the design's own standard; if that is VHDL-93, under VHDL-2008 too. */
static bool run_ghdl(const Lint *lint, Ghdl own, const char *scratch) {
    Ghdl ghdls[] = {own, own};
    ghdls[1].is_2008 = true;
    int standards = own.is_2008 ? 1 : COUNT_OF(ghdls);
    for (Step step = 0; step < STEP_COUNT; step++) {
        Process runs[COUNT_OF(ghdls)] = {0};
        for (int i = 0; i < standards; i++)
            if (!start_ghdl(lint, &runs[i], &ghdls[i], step, scratch))
                return false;
        process_run(lint->arena, runs, standards);
        for (int i = 0; i < standards; i++) {
            const char *tool =
                text_format(lint->arena, "GHDL (as VHDL-%s)", standard_of(&ghdls[i]));
            if (!judge(lint, runs[i], tool, i == 0))
                return false;
            standards = runs[i].exit_status ? i : standards;
        }
    }
    return true;
}

static Status lint_vhdl(Lint *lint) {
    Ghdl ghdl;
    Status status = ghdl_open(lint->arena, lint->diag, lint->folder, lint->top, &ghdl);
    if (status != STATUS_OK)
        return status;
    lint->sources = ghdl.sources;
    Scratch scratch;
    if (!scratch_open(lint->arena, lint->diag, &scratch))
        return STATUS_FAILED;
    bool clean = run_ghdl(lint, ghdl, scratch.path);
    scratch_close(&scratch);
    return clean ? STATUS_OK : STATUS_FAILED;
}

static Status lint_with(Lint lint) {
    return lint.language == VERILOG ? lint_verilog(&lint) : lint_vhdl(&lint);
}

Status lint_folder(Arena *arena, Diag *diag, Language language, const char *folder,
                   const char *top) {
    return lint_with((Lint){arena, diag, language, folder, top, false, {0}, &(TextList){0}});
}

Status lint_folder_leniently(Arena *arena, Diag *diag, Language language, const char *folder,
                             const char *top) {
    return lint_with((Lint){arena, diag, language, folder, top, true, {0}, &(TextList){0}});
}
