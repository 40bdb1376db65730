#include "sim/ghdl.h"

#include "base/files.h"

/* The output of an analysis of the user's files; NULL if it passes. */
static const char *objections(Arena *arena, Ghdl ghdl, bool is_2008) {
    ghdl.is_2008 = is_2008;
    ghdl.sources.all = ghdl.sources.users;
    Process run = ghdl_command(arena, &ghdl, "-s", ".");
    sources_add(arena, &ghdl.sources, &run);
    return process_run(arena, &run, 1) ? NULL : run.output;
}

/* Files with a mistake are taken for the standard under which GHDL has less to say. */
static bool needs_2008(Arena *arena, const Ghdl *ghdl) {
    const char *as_93 = ghdl->sources.users.count ? objections(arena, *ghdl, false) : NULL;
    if (!as_93)
        return false;
    const char *as_2008 = objections(arena, *ghdl, true);
    return !as_2008 || strlen(as_2008) < strlen(as_93);
}

Status ghdl_open(Arena *arena, Diag *diag, const char *folder, const char *top, Ghdl *ghdl) {
    Status status = process_find(arena, diag, "ghdl", &ghdl->program);
    if (status != STATUS_OK)
        return status;
    if (!sources_read(arena, diag, folder, top, &ghdl->sources))
        return STATUS_FAILED;
    Process run = {0};
    PROCESS_ADD(arena, &run, ghdl->program, "--version");
    process_run(arena, &run, 1);
    ghdl->version = run.output;
    ghdl->links = strstr(run.output, "llvm code") || strstr(run.output, "GCC back-end");
    ghdl->is_2008 = needs_2008(arena, ghdl);
    return STATUS_OK;
}

Process ghdl_command(Arena *arena, const Ghdl *ghdl, const char *command, const char *library) {
    Process run = {0};
    /* Relaxed, a component finds the entity of its name, as it does in the vendors' tools. Many
     * courses teach std_logic_unsigned, and comments come in any language. */
    PROCESS_ADD(arena, &run, ghdl->program, command, ghdl->is_2008 ? "--std=08" : "--std=93c",
                "-frelaxed", "-fsynopsys", "-fexplicit", "--mb-comments",
                text_format(arena, "--workdir=%s", library));
    return run;
}

bool ghdl_simulation(Arena *arena, Diag *diag, const Ghdl *ghdl, const char *bench, Process *run) {
    const char *library = text_format(arena, "%s.work", bench),
               *program = path_join(arena, library, "program"), *error;
    if (!folder_make(arena, library, &error))
        return diag_error(diag, NOWHERE, "%s", error);
    *run = ghdl_command(arena, ghdl, "-c", library);
    PROCESS_ADD(arena, run, "-Werror=binding");
    if (ghdl->links)
        PROCESS_ADD(arena, run, "-o", program);
    sources_add(arena, &ghdl->sources, run);
    PROCESS_ADD(arena, run, bench, ghdl->links ? "-e" : "-r", path_stem(arena, bench));
    if (ghdl->links) {
        if (!process_run(arena, run, 1))
            return !process_report(diag, run, "GHDL cannot build its simulation:");
        *run = (Process){.folder = ghdl->sources.folder};
        PROCESS_ADD(arena, run, program);
    }
    PROCESS_ADD(arena, run, "--assert-level=error", "--ieee-asserts=disable",
                "--max-stack-alloc=0");
    return true;
}
