#include "sim/netlist.h"

#include "base/embedded.h"
#include "base/files.h"
#include "sim/ghdl.h"
#include "sim/sources.h"

enum { NETLIST_MAX_BYTES = 1 << 30 };

static bool synthesise(Arena *arena, Diag *diag, const Ghdl *ghdl, const char *scratch) {
    Process run = ghdl_command(arena, ghdl, "--synth", scratch), *synthesis = &run;
    const char *folder = ghdl->sources.folder, *error;
    if (!file_create(arena, path_join(arena, scratch, "version.txt"), bytes_of_text(ghdl->version),
                     &error))
        return diag_error(diag, NOWHERE, "%s", error);
    run.output_file = path_join(arena, scratch, "gates.txt");
    PROCESS_ADD(arena, &run, "--out=dump");
    sources_add(arena, &ghdl->sources, &run);
    PROCESS_ADD(arena, &run, "-e", ghdl->sources.top);
    if (process_run(arena, &run, 1))
        return true;
    process_report(diag, synthesis, text_format(arena, "GHDL cannot synthesise '%s':", folder));
    if (strstr(synthesis->output, "GHDL Bug occurred"))
        diag_note(diag, NOWHERE,
                  "GHDL itself failed, and the VHDL may be right. Version 2.0 fails on abs of an "
                  "integer, rotation of a signed, a product with a constant of over 32 bits, and "
                  "signals that slice a constant or index it three deep");
    return false;
}

/* Any version of GHDL will do here, as `check` holds the netlist to GHDL's own simulator. */
static bool translate(Arena *arena, Diag *diag, const char *awk, const char *folder,
                      const char *scratch) {
    Process run = {.folder = scratch, .output_file = path_join(arena, scratch, NETLIST_FILE)};
    PROCESS_ADD(arena, &run, awk, "-v", "tables=netlist_", "-v", "untested=1");
    for (const EmbeddedFile *file = embedded_files; file->path; file++) {
        const char *name = path_name(file->path), *error;
        if (!text_starts_with(file->path, "templates/netlist/"))
            continue;
        if (!file_create(arena, path_join(arena, scratch, name), bytes_of_text(file->data), &error))
            return diag_error(diag, NOWHERE, "%s", error);
        PROCESS_ADD(arena, &run, "-f", name);
    }
    PROCESS_ADD(arena, &run, os_real_path(arena, folder), "version.txt", "gates.txt");
    if (!process_run(arena, &run, 1)) {
        process_report(diag, &run,
                       text_format(arena, "cannot use GHDL's netlist of '%s':", folder));
        return false;
    }
    if (*run.output)
        diag_note(diag, NOWHERE, "%s", text_trim(arena, run.output));
    return true;
}

/* GHDL spells the top as its entity does, whatever it was asked for. It comes first. */
static bool read_top(Arena *arena, Diag *diag, const char *scratch, const char **module) {
    Bytes netlist;
    const char *error;
    if (!file_read(arena, path_join(arena, scratch, NETLIST_FILE), NETLIST_MAX_BYTES, &netlist,
                   &error))
        return diag_error(diag, NOWHERE, "%s", error);
    const char *name = (const char *)netlist.data + strcspn((const char *)netlist.data, "\\");
    *module = *name ? text_copy(arena, name + 1, strcspn(name + 1, " ")) : "";
    return true;
}

Status netlist_from_vhdl(Arena *arena, Diag *diag, const char *folder, const char *top,
                         const char *scratch, const char **module) {
    Ghdl ghdl;
    const char *awk;
    Status status = ghdl_open(arena, diag, folder, top, &ghdl);
    if (status != STATUS_OK ||
        (status = process_find(arena, diag, "awk", "mawk", &awk)) != STATUS_OK)
        return status;
    return synthesise(arena, diag, &ghdl, scratch) &&
                   translate(arena, diag, awk, folder, scratch) &&
                   read_top(arena, diag, scratch, module)
               ? STATUS_OK
               : STATUS_FAILED;
}
