#include "sim/lint.h"

#include "base/files.h"
#include "sim/scratch.h"
#include "sim/sources.h"

static const char *const STANDARDS[] = {"93", "08"};
enum { STANDARD_COUNT = COUNT_OF(STANDARDS) };

static Status lint_verilog(Arena *arena, Diag *diag, const char *verilator, const char *folder,
                           const char *top) {
    Process lint = {0};
    PROCESS_ADD(arena, &lint, verilator, "--lint-only", "-Wall", "--default-language", "1364-2001",
                "--top-module", top);
    if (!sources_add(arena, diag, folder, &lint))
        return STATUS_FAILED;
    /* Newer versions print statistics even when all is well. */
    if (process_run(arena, &lint, 1) && !strstr(lint.output, "%Warning"))
        return STATUS_OK;
    return process_report(diag, &lint,
                          text_format(arena, "Verilator finds fault in '%s':", folder));
}

/* Runs one GHDL for each standard. Only the first complaint is shown, as most come from both. */
static bool all_silent(Arena *arena, Diag *diag, Process *runs) {
    process_run(arena, runs, STANDARD_COUNT);
    for (int i = 0; i < STANDARD_COUNT; i++) {
        if (runs[i].exit_status || *runs[i].output) {
            process_report(diag, &runs[i],
                           text_format(arena, "GHDL finds fault in '%s' (as VHDL-%s):",
                                       runs[i].folder, STANDARDS[i]));
            return false;
        }
    }
    return true;
}

static bool lint_vhdl(Arena *arena, Diag *diag, const char *ghdl, const char *folder,
                      const char *top, const char *scratch) {
    Process analyse[STANDARD_COUNT] = {0}, elaborate[STANDARD_COUNT] = {0};
    for (int i = 0; i < STANDARD_COUNT; i++) {
        const char *library = path_join(arena, scratch, STANDARDS[i]), *error;
        if (!folder_make(arena, library, &error))
            return diag_error(diag, NOWHERE, "%s", error);
        const char *standard = text_format(arena, "--std=%s", STANDARDS[i]);
        const char *workdir = text_format(arena, "--workdir=%s", library);
        PROCESS_ADD(arena, &analyse[i], ghdl, "-a", standard, workdir);
        if (!sources_add(arena, diag, folder, &analyse[i]))
            return false;
        PROCESS_ADD(arena, &elaborate[i], ghdl, "-e", standard, workdir, "-o",
                    path_join(arena, library, "program"), top);
        elaborate[i].folder = folder;
    }
    return all_silent(arena, diag, analyse) && all_silent(arena, diag, elaborate);
}

Status lint_folder(Arena *arena, Diag *diag, Language language, const char *folder,
                   const char *top) {
    const char *name = language == VERILOG ? "verilator" : "ghdl", *tool;
    Status status = process_find(arena, diag, name, name, &tool);
    if (status != STATUS_OK)
        return status;
    if (language == VERILOG)
        return lint_verilog(arena, diag, tool, folder, top);
    Scratch scratch;
    if (!scratch_open(arena, diag, &scratch))
        return STATUS_FAILED;
    bool clean = lint_vhdl(arena, diag, tool, folder, top, scratch.path);
    scratch_close(&scratch);
    return clean ? STATUS_OK : STATUS_FAILED;
}
