/* Stands in for a tool of MSYS2's under Wine. It hands its arguments to support/msys2.py, which
 * runs the native tool, and relays that one's input and output, with Windows's line ends. */
#include <direct.h>
#include <fcntl.h>
#include <io.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <windows.h>

static DWORD started;

static const wchar_t *mail(const wchar_t *ending, wchar_t path[MAX_PATH]) {
    _snwprintf(path, MAX_PATH, L"%ls\\%lu-%lu.%ls", _wgetenv(L"STAND_IN_MAIL"),
               GetCurrentProcessId(), started, ending);
    return path;
}

static int open_mail(const wchar_t *ending) {
    wchar_t path[MAX_PATH];
    return _wopen(mail(ending, path), _O_RDWR | _O_CREAT | _O_BINARY, _S_IREAD | _S_IWRITE);
}

/* _read() would not look again once it has seen a file's end. */
static unsigned take(int from, void *data, DWORD size) {
    DWORD got;
    return ReadFile(LongToHandle((long)_get_osfhandle(from)), data, size, &got, NULL) ? got : 0;
}

static void pour(int from, int to) {
    char chunk[4096];
    for (unsigned got; (got = take(from, chunk, sizeof chunk));)
        _write(to, chunk, got);
}

static DWORD WINAPI pass_input(void *to) {
    pour(0, *(int *)to);
    return 0;
}

static void add(FILE *request, const wchar_t *word) {
    fwrite(word, sizeof *word, wcslen(word) + 1, request);
}

int wmain(int count, wchar_t **words) {
    started = GetTickCount();
    int input = open_mail(L"in"), output = open_mail(L"out"), ending = open_mail(L"status");
    wchar_t draft[MAX_PATH], path[MAX_PATH];
    const wchar_t *root = _wgetenv(L"VERILATOR_ROOT");
    FILE *request = _wfopen(mail(L"draft", draft), L"wb");
    add(request, _wgetcwd(path, MAX_PATH));
    add(request, root ? root : L"");
    for (int i = 0; i < count; i++)
        add(request, words[i]);
    fclose(request);
    _wrename(draft, mail(L"request", path));

    CreateThread(NULL, 0, pass_input, &input, 0, NULL);
    unsigned char status;
    for (bool has_ended = false; !has_ended; Sleep(5)) {
        has_ended = take(ending, &status, 1) == 1;
        pour(output, 1);
    }
    pour(open_mail(L"errors"), 2);
    ExitProcess(status);
}
