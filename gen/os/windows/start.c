/* The program's entry, which gives main() its arguments in UTF-8. */
#include <fcntl.h>
#include <io.h>

#include "os/windows/win32.h"

/* MinGW's runtime reads this: a `*` in an argument is no pattern. */
int _dowildcard = 0; // NOLINT(bugprone-reserved-identifier)

int main(int argc, char **argv);

int wmain(int count, wchar_t **wide_words) {
    char **words = NEW_ARRAY(lasting_arena(), char *, count + 1);
    for (int i = 0; i < count; i++)
        words[i] = from_wide(lasting_arena(), wide_words[i]);
    scratch_sweep_if_asked(count, words);
    return main(count, words);
}

void os_start(void) {
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    /* A tool that lacks a DLL then fails, and does not wait behind a dialogue box. */
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOOPENFILEERRORBOX);
}
