#include "os/windows/win32.h"

#include <errno.h>

/* A folder's name must leave room for a file's short name. */
enum { LONGEST_PLAIN_PATH = MAX_PATH - 13 };

wchar_t *to_wide(Arena *arena, const char *text) {
    int size = MultiByteToWideChar(CP_UTF8, 0, text, -1, NULL, 0);
    wchar_t *wide = NEW_ARRAY(arena, wchar_t, size + 1);
    MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, size);
    return wide;
}

char *from_wide(Arena *arena, const wchar_t *text) {
    int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, NULL, 0, NULL, NULL);
    char *narrow = NEW_ARRAY(arena, char, size + 1);
    WideCharToMultiByte(CP_UTF8, 0, text, -1, narrow, size, NULL, NULL);
    return narrow;
}

char *path_from_wide(Arena *arena, const wchar_t *path) {
    char *text = text_replace(arena, from_wide(arena, path), "\\", "/");
    if (text_starts_with(text, "//?/UNC/"))
        return text_format(arena, "//%s", text + strlen("//?/UNC/"));
    return text_starts_with(text, "//?/") ? text + strlen("//?/") : text;
}

wchar_t *path_to_wide(Arena *arena, const char *path) {
    wchar_t *given = to_wide(arena, path);
    DWORD size = GetFullPathNameW(given, 0, NULL, NULL);
    wchar_t *full = NEW_ARRAY(arena, wchar_t, size + 1);
    if (!size || !GetFullPathNameW(given, size, full, NULL))
        return given;
    const char *text = from_wide(arena, full);
    if (size <= LONGEST_PLAIN_PATH || text_starts_with(text, "\\\\?\\"))
        return full;
    return to_wide(arena, text_starts_with(text, "\\\\")
                              ? text_format(arena, "\\\\?\\UNC%s", text + 1)
                              : text_format(arena, "\\\\?\\%s", text));
}

const char *path_for_tools(Arena *arena, const char *path) {
    const char *at = path;
    while (*at && (unsigned char)*at < 128)
        at++;
    wchar_t shorter[MAX_PATH];
    DWORD size = *at ? GetShortPathNameW(path_to_wide(arena, path), shorter, MAX_PATH) : 0;
    return size && size < MAX_PATH ? path_from_wide(arena, shorter) : path;
}

Arena *lasting_arena(void) {
    static Arena *arena;
    if (!arena)
        arena = arena_new();
    return arena;
}

bool set_errno(void) {
    static const struct {
        DWORD error;
        int number;
    } known[] = {
        {ERROR_FILE_NOT_FOUND, ENOENT},    {ERROR_PATH_NOT_FOUND, ENOENT},
        {ERROR_INVALID_DRIVE, ENOENT},     {ERROR_BAD_NETPATH, ENOENT},
        {ERROR_BAD_NET_NAME, ENOENT},      {ERROR_NOT_READY, ENODEV},
        {ERROR_ACCESS_DENIED, EACCES},     {ERROR_WRITE_PROTECT, EROFS},
        {ERROR_SHARING_VIOLATION, EBUSY},  {ERROR_LOCK_VIOLATION, EBUSY},
        {ERROR_FILE_EXISTS, EEXIST},       {ERROR_ALREADY_EXISTS, EEXIST},
        {ERROR_DISK_FULL, ENOSPC},         {ERROR_HANDLE_DISK_FULL, ENOSPC},
        {ERROR_DIR_NOT_EMPTY, ENOTEMPTY},  {ERROR_DIRECTORY, ENOTDIR},
        {ERROR_INVALID_NAME, EINVAL},      {ERROR_BAD_PATHNAME, EINVAL},
        {ERROR_NOT_SAME_DEVICE, EXDEV},    {ERROR_FILENAME_EXCED_RANGE, ENAMETOOLONG},
        {ERROR_NOT_ENOUGH_MEMORY, ENOMEM}, {ERROR_TOO_MANY_OPEN_FILES, EMFILE},
    };
    DWORD error = GetLastError();
    errno = EIO;
    for (int i = 0; i < COUNT_OF(known); i++)
        if (known[i].error == error)
            errno = known[i].number;
    return false;
}

const char *last_error_text(Arena *arena) {
    DWORD error = GetLastError();
    wchar_t words[512];
    if (!FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS |
                            FORMAT_MESSAGE_MAX_WIDTH_MASK,
                        NULL, error, 0, words, COUNT_OF(words), NULL))
        return text_format(arena, "Windows error %lu", error);
    char *text = text_trim(arena, from_wide(arena, words));
    return text_copy(arena, text, strlen(text) - text_ends_with(text, "."));
}

/* Backslashes count double before a quote. Every word is quoted, as MSYS2's programs would take a
 * bare one for a pattern, or for the name of a file of arguments. */
static void add_quoted(Buffer *line, const char *word) {
    buffer_add(line, "\"");
    for (const char *at = word; *at; at++) {
        char after_backslashes = at[strspn(at, "\\")];
        if (after_backslashes == '"' || !after_backslashes)
            buffer_add(line, "\\");
        buffer_add_byte(line, *at);
    }
    buffer_add(line, "\"");
}

wchar_t *command_line_of(Arena *arena, TextList words) {
    Buffer line = {.arena = arena};
    FOR_EACH (word, words) {
        buffer_add(&line, line.size ? " " : "");
        add_quoted(&line, *word);
    }
    return to_wide(arena, buffer_text(&line));
}
