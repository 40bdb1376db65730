/* Windows has no pseudo-terminal that passes for a serial port, so this is a named pipe. */
#include "os/terminal.h"

#include "os/windows/win32.h"

enum { BUFFER_BYTES = 4096 };

bool terminal_open(Arena *arena, Diag *diag, Terminal *terminal) {
    const char *path = text_format(arena, "\\\\.\\pipe\\vgagen-%d", os_process_id());
    HANDLE pipe = CreateNamedPipeW(
        to_wide(arena, path), PIPE_ACCESS_DUPLEX | FILE_FLAG_FIRST_PIPE_INSTANCE,
        PIPE_NOWAIT | PIPE_REJECT_REMOTE_CLIENTS, 1, BUFFER_BYTES, BUFFER_BYTES, 0, NULL);
    *terminal = (Terminal){.path = path, .master = from_handle(pipe), .slave = -1};
    return pipe != INVALID_HANDLE_VALUE ||
           diag_error(diag, NOWHERE, "cannot open a named pipe: %s", last_error_text(arena));
}

size_t terminal_read(Terminal *terminal, uint8_t *data, size_t size) {
    HANDLE pipe = to_handle(terminal->master);
    DWORD got;
    if (ReadFile(pipe, data, (DWORD)size, &got, NULL))
        return got;
    /* The client has gone and all of its bytes are read, so the next may come. */
    if (GetLastError() == ERROR_BROKEN_PIPE) {
        DisconnectNamedPipe(pipe);
        ConnectNamedPipe(pipe, NULL);
    }
    return 0;
}

void terminal_write(Terminal *terminal, const uint8_t *data, size_t size) {
    DWORD wrote;
    if (size)
        WriteFile(to_handle(terminal->master), data, (DWORD)size, &wrote, NULL);
}

void terminal_close(Terminal *terminal) {
    if (terminal->master != -1)
        CloseHandle(to_handle(terminal->master));
    terminal->master = -1;
}
