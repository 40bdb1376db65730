/* Finds tools as MSYS2 installs them: in a folder such as ucrt64\bin, with usr\bin near by. Only an
 * .exe counts, as a batch file would take its arguments by way of a shell. */
#include "base/files.h"
#include "os/windows/win32.h"

static const char *program_in(Arena *arena, const char *folder, const char *name) {
    const char *file = text_format(arena, "%s.exe", name);
    if (os_target(path_join(arena, folder, file)).kind != OS_FILE)
        return NULL;
    const char *absolute = path_from_wide(arena, path_to_wide(arena, folder));
    return path_join(arena, path_for_tools(arena, absolute), file);
}

static const char *on_path(Arena *arena, const char *name) {
    const char *search = os_variable("PATH"), *path = NULL;
    TextList folders = text_split(arena, text_replace(arena, search ? search : "", "\"", ""), ";");
    FOR_EACH (folder, folders)
        if (!path && **folder)
            path = program_in(arena, *folder, name);
    return path;
}

static const char *folder_above(Arena *arena, const char *path) {
    return path_folder(arena, path_folder(arena, path));
}

/* `verilator` is a script in Perl. The program behind it knows where its files are only as a path
 * inside MSYS2, unless the environment tells it. */
static const char *find_verilator(Arena *arena) {
    const char *path = on_path(arena, "verilator_bin");
    if (!path)
        return on_path(arena, "verilator");
    const char *prefix = folder_above(arena, path);
    const char *roots[] = {path_join(arena, prefix, "share/verilator"), prefix};
    for (int i = 0; i < COUNT_OF(roots) && !os_variable("VERILATOR_ROOT"); i++)
        if (file_exists(path_join(arena, roots[i], "include/verilated.h")))
            SetEnvironmentVariableW(L"VERILATOR_ROOT", to_wide(arena, roots[i]));
    return path;
}

/* Few put usr\bin on the PATH, where it would hide Windows's own find and sort. */
static const char *find_awk(Arena *arena) {
    const char *path = on_path(arena, "awk"), *ghdl = on_path(arena, "ghdl");
    if (path || !ghdl)
        return path;
    const char *msys = path_folder(arena, folder_above(arena, ghdl));
    return program_in(arena, path_join(arena, msys, "usr/bin"), "awk");
}

const char *os_find_program(Arena *arena, const char *name) {
    if (text_equal(name, "verilator"))
        return find_verilator(arena);
    return text_equal(name, "awk") ? find_awk(arena) : on_path(arena, name);
}
