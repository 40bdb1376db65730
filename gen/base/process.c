#include "base/process.h"

#include "base/files.h"

#define UCRT "mingw-w64-ucrt-x86_64-"

const char *process_how_to_install(Arena *arena, const char *name) {
    static const struct {
        const char *name, *debian, *msys2;
    } packages[] = {
        {"verilator", "verilator", UCRT "verilator"}, {"g++", "g++", UCRT "gcc"},
        {"ghdl", "ghdl", UCRT "ghdl-llvm"},           {"awk", "mawk", "gawk"},
        {"SDL2", "libsdl2-2.0-0", UCRT "SDL2"},       {"zlib.h", "zlib1g-dev", UCRT "zlib"},
        {"lz4.h", "liblz4-dev", UCRT "lz4"},
    };
    for (int i = 0; i < COUNT_OF(packages); i++) {
        if (!text_equal(packages[i].name, name))
            continue;
        if (!OS_IS_WINDOWS)
            return text_format(arena, "on Debian or Ubuntu: sudo apt install %s",
                               packages[i].debian);
        return text_format(
            arena,
            "in MSYS2 (msys2.org): pacman -S %s, then put C:\\msys64\\%s\\bin on the "
            "PATH",
            packages[i].msys2, text_starts_with(packages[i].msys2, UCRT) ? "ucrt64" : "usr");
    }
    internal_error("no package is known for '%s'", name);
}

Status process_find(Arena *arena, Diag *diag, const char *name, const char **path) {
    *path = os_find_program(arena, name);
    if (*path)
        return STATUS_OK;
    diag_error(diag, NOWHERE, "cannot find '%s' on PATH; %s", name,
               process_how_to_install(arena, name));
    return STATUS_TOOL_MISSING;
}

void process_add(Arena *arena, Process *process, const char *const *words) {
    for (; *words; words++)
        LIST_PUSH(arena, process->arguments, *words);
}

Status process_report(Diag *diag, const Process *process, const char *what) {
    diag_error(diag, NOWHERE, "%s", what);
    diag_tool_output(diag, process->output);
    if (process->exit_status && !*process->output)
        diag_note(diag, NOWHERE, "%s ended with status %d and no message",
                  path_name(process->arguments.items[0]), process->exit_status);
    return STATUS_FAILED;
}
