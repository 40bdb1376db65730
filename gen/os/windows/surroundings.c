/* Time, the environment, libraries and Ctrl-C. */
#include <math.h>
#include <stdatomic.h>

#include "os/windows/win32.h"

double os_now(void) {
    LARGE_INTEGER count, rate;
    QueryPerformanceCounter(&count);
    QueryPerformanceFrequency(&rate);
    return (double)count.QuadPart / (double)rate.QuadPart;
}

void os_sleep(double seconds) {
    Sleep((DWORD)ceil(fmax(seconds, 0) * 1000));
}

int os_process_id(void) {
    return (int)GetCurrentProcessId();
}

const char *os_variable(const char *name) {
    Arena *arena = lasting_arena();
    const wchar_t *wide_name = to_wide(arena, name);
    DWORD size = GetEnvironmentVariableW(wide_name, NULL, 0);
    if (!size)
        return NULL;
    wchar_t *value = NEW_ARRAY(arena, wchar_t, size);
    GetEnvironmentVariableW(wide_name, value, size);
    return from_wide(arena, value);
}

const char *os_cache_folder(Arena *arena) {
    const char *folder = os_variable("LOCALAPPDATA");
    if (!folder || !os_is_absolute(folder))
        return NULL;
    return path_for_tools(arena, text_replace(arena, folder, "\\", "/"));
}

const char OS_SDL_LIBRARY[] = "SDL2.dll";

OsLibrary *os_load_library(Arena *arena, const char *path, const char **error) {
    /* A bare name is looked for beside the program and on the PATH, not in the working folder. */
    SetDllDirectoryW(L"");
    HMODULE library =
        LoadLibraryW(os_is_absolute(path) ? path_to_wide(arena, path) : to_wide(arena, path));
    if (!library)
        fail(arena, error, "%s: %s", path, last_error_text(arena));
    return (OsLibrary *)library;
}

OsFunction os_library_function(OsLibrary *library, const char *name) {
    return (OsFunction)GetProcAddress((HMODULE)library, name);
}

struct OsSignals {
    bool was_held;
};

static atomic_bool is_held, is_requested;

/* Runs in a thread of its own. */
static BOOL WINAPI on_stop(DWORD event) {
    is_requested = true;
    if (!is_held)
        return FALSE;
    /* When the window is closed, the program ends as this returns, or after a few seconds. */
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
        Sleep(INFINITE);
    return TRUE;
}

void os_defer_stop(void) {
    static bool is_handled;
    is_held = true;
    is_handled = is_handled || SetConsoleCtrlHandler(on_stop, TRUE);
}

bool os_stop_is_requested(void) {
    return is_requested;
}

OsSignals *os_hold_signals(Arena *arena) {
    OsSignals *before = NEW(arena, OsSignals);
    before->was_held = is_held;
    os_defer_stop();
    return before;
}

void os_release_signals(const OsSignals *before) {
    is_held = before->was_held;
    if (!is_held && is_requested)
        ExitProcess(STATUS_CONTROL_C_EXIT);
}
