/* All of a run's scratch folders lie in one, which a second run of this program removes once the
 * first has ended. No handler could do that: a library that is loaded cannot be deleted, and a
 * program that is terminated is told nothing. */
#include <errno.h>
#include <stdlib.h>

#include "base/files.h"
#include "os/windows/win32.h"

#define SWEEP_FLAG "--sweep-after"

enum { SWEEPS = 50, SWEEP_PAUSE_MILLISECONDS = 100, LONGEST_PATH = 1 << 15 };

/* The sweeper is told these numbers, not a path, so it can remove no other folder. */
static const char *run_folder(Arena *arena, DWORD process, DWORD serial) {
    wchar_t temporary[MAX_PATH + 1] = L"";
    GetTempPathW(COUNT_OF(temporary), temporary);
    return text_format(arena, "%svgagen-%lu-%lu",
                       path_for_tools(arena, path_from_wide(arena, temporary)), process, serial);
}

void scratch_sweep_if_asked(int count, char **words) {
    if (count != 4 || !text_equal(words[1], SWEEP_FLAG))
        return;
    Arena *arena = lasting_arena();
    DWORD process = strtoul(words[2], NULL, 10);
    const char *path = run_folder(arena, process, strtoul(words[3], NULL, 10));
    /* Windows would keep the user's working folder from being renamed or removed. */
    SetCurrentDirectoryW(path_to_wide(arena, path_folder(arena, path)));
    HANDLE owner = OpenProcess(SYNCHRONIZE, FALSE, process);
    if (owner)
        WaitForSingleObject(owner, INFINITE);
    /* A tool that is still dying may hold a file. */
    for (int sweep = 0; sweep < SWEEPS && folder_exists(path); sweep++) {
        Sleep(sweep ? SWEEP_PAUSE_MILLISECONDS : 0);
        os_remove_tree(path);
    }
    ExitProcess(0);
}

/* With no console, so that Ctrl-C does not reach it. */
static bool start_sweeper(Arena *arena, DWORD serial) {
    wchar_t *program = NEW_ARRAY(arena, wchar_t, LONGEST_PATH);
    GetModuleFileNameW(NULL, program, LONGEST_PATH);
    const char *line =
        text_format(arena, "vgagen " SWEEP_FLAG " %lu %lu", GetCurrentProcessId(), serial);
    STARTUPINFOW start = {.cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES};
    PROCESS_INFORMATION sweeper;
    if (!CreateProcessW(program, to_wide(arena, line), NULL, NULL, FALSE, DETACHED_PROCESS, NULL,
                        NULL, &start, &sweeper))
        return false;
    CloseHandle(sweeper.hThread);
    CloseHandle(sweeper.hProcess);
    return true;
}

static const char *make_run_folder(Arena *arena, Diag *diag) {
    for (DWORD serial = GetTickCount();; serial++) {
        const char *path = run_folder(arena, GetCurrentProcessId(), serial);
        if (os_make_folder(path)) {
            if (start_sweeper(arena, serial))
                return path;
            diag_error(diag, NOWHERE, "cannot set up '%s': %s", path, last_error_text(arena));
            os_remove_empty_folder(path);
            return NULL;
        }
        if (errno != EEXIST) {
            const char *cause = strerror(errno);
            diag_error(diag, NOWHERE, "cannot make a folder in '%s': %s", path_folder(arena, path),
                       cause);
            return NULL;
        }
    }
}

bool scratch_open(Arena *arena, Diag *diag, Scratch *scratch) {
    static const char *parent;
    static int count;
    const OsSignals *signals = os_hold_signals(arena);
    if (!parent)
        parent = make_run_folder(lasting_arena(), diag);
    os_release_signals(signals);
    if (!parent)
        return false;
    *scratch = (Scratch){.path = text_format(arena, "%s/%d", parent, ++count)};
    return os_make_folder(scratch->path) ||
           diag_error(diag, NOWHERE, "cannot make '%s': %s", scratch->path, strerror(errno));
}

void scratch_close(Scratch *scratch) {
    os_remove_tree(scratch->path);
}
