#include "sim/ghdl.h"

bool ghdl_links(Arena *arena, const char *ghdl) {
    Process run = {0};
    PROCESS_ADD(arena, &run, ghdl, "--version");
    process_run(arena, &run, 1);
    return strstr(run.output, "llvm code") || strstr(run.output, "GCC back-end");
}

Process ghdl_command(Arena *arena, const char *ghdl, const char *command, const char *library) {
    Process run = {0};
    /* Under 93c, a component finds the entity of its name, as it does in the vendors' tools. */
    PROCESS_ADD(arena, &run, ghdl, command, "--std=93c", "-fsynopsys", "-fexplicit",
                "--mb-comments", text_format(arena, "--workdir=%s", library));
    return run;
}
