#include "os/windows/console.h"

#include <io.h>

#include "base/numbers.h"
#include "os/windows/win32.h"

/* Older consoles refuse much more at once. */
enum { MOST_AT_ONCE = 8192 };

/* NULL unless the stream goes to one. */
static HANDLE console_of(FILE *stream, DWORD *mode) {
    HANDLE handle = to_handle((OsHandle)_get_osfhandle(_fileno(stream)));
    return GetConsoleMode(handle, mode) ? handle : NULL;
}

static bool show(HANDLE console, const char *text) {
    Arena *arena = arena_new();
    const wchar_t *at = to_wide(arena, text);
    int left = (int)wcslen(at);
    for (DWORD shown; left; at += shown, left -= (int)shown) {
        int size = min_int(left, MOST_AT_ONCE);
        size += size < left && IS_HIGH_SURROGATE(at[size - 1]);
        if (!WriteConsoleW(console, at, (DWORD)size, &shown, NULL) || !shown)
            break;
    }
    arena_free(arena);
    return !left;
}

int console_put(const char *text, FILE *stream) {
    DWORD mode;
    bool is_standard = stream == stdout || stream == stderr;
    HANDLE console = is_standard ? console_of(stream, &mode) : NULL;
    if (console)
        return fflush(stream) == 0 && show(console, text) ? 0 : EOF;
    size_t size = strlen(text);
    return fwrite(text, 1, size, stream) == size && (!is_standard || fflush(stream) == 0) ? 0 : EOF;
}

int console_print(FILE *stream, const char *format, ...) {
    /* Most text fits here, and so does the message that memory has run out. */
    char line[1024];
    va_list arguments;
    va_start(arguments, format);
    int size = vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    if (size < (int)sizeof line)
        return size < 0 || console_put(line, stream) == EOF ? -1 : size;
    Arena *arena = arena_new();
    va_start(arguments, format);
    int outcome = console_put(text_vformat(arena, format, arguments), stream);
    va_end(arguments);
    arena_free(arena);
    return outcome == EOF ? -1 : size;
}

int os_terminal_columns(FILE *stream) {
    DWORD mode;
    HANDLE console = console_of(stream, &mode);
    CONSOLE_SCREEN_BUFFER_INFO screen;
    if (!console || !SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) ||
        !GetConsoleScreenBufferInfo(console, &screen))
        return 0;
    return screen.srWindow.Right - screen.srWindow.Left + 1;
}
