/* A COM port, or the simulator's named pipe. One read and one write go on in the background. */
#include "os/serial_port.h"

#include <math.h>

#include "base/numbers.h"
#include "os/windows/win32.h"
#include "serial/port.h"

enum { TRANSFER_BYTES = 4096, PIPE_WAIT_MILLISECONDS = 2000 };

typedef struct {
    OVERLAPPED request;
    bool is_pending;
    int size, taken;
    uint8_t data[TRANSFER_BYTES];
} Transfer;

struct SerialTransfers {
    Transfer in, out;
};

static HANDLE handle_of(const SerialPort *port) {
    return to_handle(port->descriptor);
}

/* The names that Windows lists as present. */
static TextList present_ports(Arena *arena) {
    TextList names = {0};
    HKEY key;
    if (RegOpenKeyExW(HKEY_LOCAL_MACHINE, L"HARDWARE\\DEVICEMAP\\SERIALCOMM", 0, KEY_READ, &key))
        return names;
    for (DWORD i = 0;; i++) {
        wchar_t driver[MAX_PATH], name[MAX_PATH] = {0};
        DWORD driver_size = MAX_PATH, name_size = MAX_PATH;
        if (RegEnumValueW(key, i, driver, &driver_size, NULL, NULL, (BYTE *)name, &name_size))
            break;
        LIST_PUSH(arena, names, from_wide(arena, name));
    }
    RegCloseKey(key);
    return names;
}

static bool open_failed(const SerialPort *port, const char **error) {
    Arena *arena = port->arena;
    DWORD cause = GetLastError();
    const char *why = last_error_text(arena);
    if (cause == ERROR_FILE_NOT_FOUND || cause == ERROR_PATH_NOT_FOUND) {
        TextList present = present_ports(arena);
        why = port->is_pseudo ? "no simulator has that name; take it from the line 'uart:'"
              : present.count ? text_format(arena, "there is no such device; this computer has %s",
                                            text_join(arena, present, ", "))
                              : "there is no such device; plug the board in, and look for its COM "
                                "number under Ports in the Device Manager";
    } else if (cause == ERROR_ACCESS_DENIED || cause == ERROR_SHARING_VIOLATION ||
               cause == ERROR_PIPE_BUSY) {
        why = SERIAL_IS_BUSY;
    }
    return serial_cannot_open(port, why, error);
}

static bool apply(SerialPort *port, DCB *settings) {
    DCB wanted = *settings;
    return SetCommState(handle_of(port), settings) && GetCommState(handle_of(port), settings) &&
           settings->ByteSize == wanted.ByteSize && settings->Parity == wanted.Parity &&
           settings->StopBits == wanted.StopBits;
}

static bool configure(SerialPort *port, const char **error) {
    static const BYTE parities[] = {NOPARITY, ODDPARITY, EVENPARITY};
    UartFormat format = port->format;
    DCB settings = {.DCBlength = sizeof settings};
    if (!GetCommState(handle_of(port), &settings))
        return serial_cannot_open(port, SERIAL_IS_NO_PORT, error);
    /* After five bits, a UART's two stop bits are one and a half, and Windows calls them so. */
    BYTE long_stop = format.bits == 5 ? ONE5STOPBITS : TWOSTOPBITS;
    settings = (DCB){.DCBlength = sizeof settings,
                     .BaudRate = (DWORD)format.baud,
                     .fBinary = TRUE,
                     .fDtrControl = DTR_CONTROL_ENABLE,
                     .fRtsControl = RTS_CONTROL_ENABLE,
                     .ByteSize = (BYTE)min_int(format.bits, 8),
                     .Parity = format.bits == 9 ? SPACEPARITY : parities[format.parity],
                     .StopBits = format.stop_bits == 2 ? long_stop : ONESTOPBIT,
                     .XonChar = 'Q' - '@',
                     .XoffChar = 'S' - '@'};
    /* With these, a read ends as soon as it has a byte. */
    COMMTIMEOUTS timeouts = {.ReadIntervalTimeout = MAXDWORD,
                             .ReadTotalTimeoutMultiplier = MAXDWORD,
                             .ReadTotalTimeoutConstant = 60000};
    bool taken = apply(port, &settings) && SetCommTimeouts(handle_of(port), &timeouts);
    PurgeComm(handle_of(port), PURGE_RXCLEAR);
    return serial_judge_settings(port, taken, settings.BaudRate, error);
}

bool serial_open(Arena *arena, const char *path, UartFormat format, SerialPort *port,
                 const char **error) {
    /* Only COM1 to COM9 are known by their bare names. */
    const char *device = strpbrk(path, "/\\")
                             ? text_replace(arena, path, "/", "\\")
                             : text_format(arena, "\\\\.\\%.*s", (int)strcspn(path, ":"), path);
    *port = (SerialPort){.arena = arena,
                         .path = path,
                         .format = format,
                         .is_pseudo = text_starts_with_nocase(device, "\\\\.\\pipe\\"),
                         .transfers = NEW(arena, struct SerialTransfers)};
    if (port->is_pseudo)
        WaitNamedPipeW(to_wide(arena, device), PIPE_WAIT_MILLISECONDS);
    HANDLE handle = CreateFileW(to_wide(arena, device), GENERIC_READ | GENERIC_WRITE, 0, NULL,
                                OPEN_EXISTING, FILE_FLAG_OVERLAPPED, NULL);
    if (handle == INVALID_HANDLE_VALUE)
        return open_failed(port, error);
    port->descriptor = from_handle(handle);
    if (!serial_check_nine_bits(port, error) || (!port->is_pseudo && !configure(port, error))) {
        CloseHandle(handle);
        return false;
    }
    port->transfers->in.request.hEvent = CreateEventW(NULL, TRUE, TRUE, NULL);
    port->transfers->out.request.hEvent = CreateEventW(NULL, TRUE, TRUE, NULL);
    return true;
}

void serial_close(SerialPort *port) {
    Transfer *transfers[] = {&port->transfers->in, &port->transfers->out};
    /* Closing waits for unsent data, which only a failed upload leaves. */
    if (!port->is_pseudo && serial_unsent(port) > 0)
        PurgeComm(handle_of(port), PURGE_TXABORT | PURGE_TXCLEAR);
    CancelIo(handle_of(port));
    for (int i = 0; i < COUNT_OF(transfers); i++) {
        DWORD moved;
        if (transfers[i]->is_pending)
            GetOverlappedResult(handle_of(port), &transfers[i]->request, &moved, TRUE);
        CloseHandle(transfers[i]->request.hEvent);
    }
    CloseHandle(handle_of(port));
}

static bool has_begun(Transfer *transfer, bool is_done) {
    return transfer->is_pending = is_done || GetLastError() == ERROR_IO_PENDING;
}

/* Notes whether it has ended. False if it has failed. */
static bool follow(const SerialPort *port, Transfer *transfer) {
    DWORD moved;
    if (!transfer->is_pending)
        return true;
    if (!GetOverlappedResult(handle_of(port), &transfer->request, &moved, FALSE))
        return GetLastError() == ERROR_IO_INCOMPLETE;
    transfer->is_pending = false;
    transfer->size = (int)moved;
    return true;
}

static bool keep_reading(SerialPort *port) {
    Transfer *in = &port->transfers->in;
    if (!in->is_pending && in->taken == in->size) {
        in->taken = in->size = 0;
        if (!has_begun(in, ReadFile(handle_of(port), in->data, TRANSFER_BYTES, NULL, &in->request)))
            return false;
    }
    return follow(port, in);
}

bool serial_wait(SerialPort *port, bool to_write, double seconds, const char **error) {
    if (!keep_reading(port))
        return serial_disconnected(port, error);
    /* An event is set unless its transfer is under way. */
    HANDLE events[] = {port->transfers->in.request.hEvent, port->transfers->out.request.hEvent};
    WaitForMultipleObjects(to_write ? 2 : 1, events, FALSE,
                           (DWORD)ceil(fmin(fmax(seconds, 0), 3600) * 1000));
    return true;
}

int serial_read(SerialPort *port, uint8_t *data, int size, const char **error) {
    Transfer *in = &port->transfers->in;
    if (!keep_reading(port)) {
        serial_disconnected(port, error);
        return -1;
    }
    int count = min_int(size, in->size - in->taken);
    memcpy(data, in->data + in->taken, (size_t)count);
    in->taken += count;
    return count;
}

int serial_write(SerialPort *port, const uint8_t *data, int size, const char **error) {
    Transfer *out = &port->transfers->out;
    if (follow(port, out)) {
        if (out->is_pending)
            return 0;
        out->size = min_int(size, TRANSFER_BYTES);
        memcpy(out->data, data, (size_t)out->size);
        if (has_begun(out,
                      WriteFile(handle_of(port), out->data, (DWORD)out->size, NULL, &out->request)))
            return out->size;
    }
    serial_disconnected(port, error);
    return -1;
}

int serial_unsent(const SerialPort *port) {
    Transfer *out = &port->transfers->out;
    DWORD errors;
    COMSTAT status;
    int queued = !port->is_pseudo && ClearCommError(handle_of(port), &errors, &status)
                     ? (int)status.cbOutQue
                     : 0;
    /* Not every driver counts the write that it is busy with. */
    return !queued && follow(port, out) && out->is_pending ? out->size : queued;
}

bool serial_drain(SerialPort *port, double patience, const char **error) {
    return serial_wait_until_sent(port, patience, error) &&
           ((follow(port, &port->transfers->out) &&
             (port->is_pseudo || FlushFileBuffers(handle_of(port)) ||
              GetLastError() == ERROR_INVALID_FUNCTION || GetLastError() == ERROR_NOT_SUPPORTED)) ||
            serial_disconnected(port, error));
}

bool serial_set_ninth_bit(SerialPort *port, bool value, const char **error) {
    DCB settings = {.DCBlength = sizeof settings};
    if (!GetCommState(handle_of(port), &settings))
        return serial_disconnected(port, error);
    settings.Parity = value ? MARKPARITY : SPACEPARITY;
    port->ninth_bit = value;
    return apply(port, &settings) || serial_disconnected(port, error);
}
