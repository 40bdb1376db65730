#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>

#include "base/files.h"
#include "os/windows/win32.h"

#define SHARE_ALL (FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE)

/* Virus scanners and indexers hold a new file for a moment. */
enum { TRIES = 10, PAUSE_MILLISECONDS = 50 };
enum { LONGEST_PATH = 1 << 15 };

/* Ends a call that needed an arena for its paths. */
static bool outcome(Arena *arena, bool done) {
    if (!done)
        set_errno();
    int cause = errno;
    arena_free(arena);
    errno = cause;
    return done;
}

/* NULL on failure. */
static HANDLE open_handle(const char *path, DWORD access, DWORD disposition, DWORD flags) {
    Arena *arena = arena_new();
    HANDLE handle =
        CreateFileW(path_to_wide(arena, path), access, SHARE_ALL, NULL, disposition, flags, NULL);
    return outcome(arena, handle != INVALID_HANDLE_VALUE) ? handle : NULL;
}

static HANDLE look_at(const char *path, DWORD flags) {
    return open_handle(path, FILE_READ_ATTRIBUTES, OPEN_EXISTING,
                       FILE_FLAG_BACKUP_SEMANTICS | flags);
}

/* Such as NUL or COM1, which are not opened to find out. */
static bool is_device(const char *path) {
    Arena *arena = arena_new();
    bool is_one = wcsncmp(path_to_wide(arena, path), L"\\\\.\\", 4) == 0;
    arena_free(arena);
    return is_one;
}

/* A link or a junction. OneDrive's files are reparse points too, but of another kind. */
static bool is_link(HANDLE handle, DWORD attributes) {
    FILE_ATTRIBUTE_TAG_INFO tag;
    return attributes & FILE_ATTRIBUTE_REPARSE_POINT &&
           (!GetFileInformationByHandleEx(handle, FileAttributeTagInfo, &tag, sizeof tag) ||
            IsReparseTagNameSurrogate(tag.ReparseTag));
}

static int64_t joined(DWORD high, DWORD low) {
    return (int64_t)((uint64_t)high << 32 | low);
}

static OsEntry describe(const char *path, DWORD flags) {
    OsEntry entry = {.kind = OS_LINK_OR_DEVICE};
    if (is_device(path))
        return entry;
    HANDLE handle = look_at(path, flags);
    if (!handle)
        return (OsEntry){.kind = OS_NOTHING};
    BY_HANDLE_FILE_INFORMATION file;
    if (GetFileInformationByHandle(handle, &file) &&
        !(flags && is_link(handle, file.dwFileAttributes)))
        entry = (OsEntry){
            file.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? OS_FOLDER : OS_FILE,
            joined(file.nFileSizeHigh, file.nFileSizeLow),
            joined(file.ftLastWriteTime.dwHighDateTime, file.ftLastWriteTime.dwLowDateTime)};
    CloseHandle(handle);
    return entry;
}

OsEntry os_entry(const char *path) {
    return describe(path, FILE_FLAG_OPEN_REPARSE_POINT);
}

OsEntry os_target(const char *path) {
    return describe(path, 0);
}

const char *os_real_path(Arena *arena, const char *path) {
    HANDLE handle = is_device(path) ? NULL : look_at(path, 0);
    if (!handle)
        return NULL;
    wchar_t real[LONGEST_PATH];
    DWORD size = GetFinalPathNameByHandleW(handle, real, LONGEST_PATH, 0);
    CloseHandle(handle);
    /* Some RAM disks and network drives cannot tell. */
    return path_from_wide(arena, size && size < LONGEST_PATH ? real : path_to_wide(arena, path));
}

const char *file_identity(Arena *arena, const char *path) {
    HANDLE handle = is_device(path) ? NULL : look_at(path, 0);
    if (!handle)
        return NULL;
    BY_HANDLE_FILE_INFORMATION file;
    bool is_numbered =
        GetFileInformationByHandle(handle, &file) && (file.nFileIndexHigh || file.nFileIndexLow);
    CloseHandle(handle);
    if (!is_numbered)
        return os_real_path(arena, path);
    return text_format(arena, "%lx-%lx-%lx", file.dwVolumeSerialNumber, file.nFileIndexHigh,
                       file.nFileIndexLow);
}

bool os_is_same_file(const char *a, const char *b) {
    Arena *arena = arena_new();
    const char *first = file_identity(arena, a), *second = file_identity(arena, b);
    bool is_same = first && second && text_equal(first, second);
    arena_free(arena);
    return is_same;
}

/* For a folder, the same bit is the right to add a file. */
bool os_may_write(const char *path) {
    HANDLE handle = open_handle(path, FILE_WRITE_DATA, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
    return handle && CloseHandle(handle);
}

bool os_is_absolute(const char *path) {
    return *path == '/' || *path == '\\' || (isalpha((unsigned char)*path) && path[1] == ':');
}

FILE *os_open(const char *path, OsOpening opening) {
    bool reads = opening == OS_READ;
    DWORD disposition = opening == OS_CREATE       ? CREATE_NEW
                        : reads || is_device(path) ? OPEN_EXISTING
                                                   : TRUNCATE_EXISTING;
    HANDLE handle = open_handle(path, reads ? GENERIC_READ : GENERIC_WRITE, disposition, 0);
    if (!handle) {
        int cause = errno;
        errno = !folder_exists(path) ? cause : opening == OS_CREATE ? EEXIST : EISDIR;
        return NULL;
    }
    int descriptor = _open_osfhandle((intptr_t)handle, reads ? _O_RDONLY : _O_WRONLY);
    if (descriptor < 0) {
        CloseHandle(handle);
        return NULL;
    }
    return memory_or_exit(_fdopen(descriptor, reads ? "rb" : "wb"));
}

bool os_rename(const char *from, const char *to) {
    Arena *arena = arena_new();
    const wchar_t *old = path_to_wide(arena, from), *new = path_to_wide(arena, to);
    for (int tries = 1; !MoveFileExW(old, new, MOVEFILE_REPLACE_EXISTING); tries++) {
        DWORD error = GetLastError();
        if (tries == TRIES || (error != ERROR_SHARING_VIOLATION && error != ERROR_ACCESS_DENIED))
            return outcome(arena, false);
        Sleep(PAUSE_MILLISECONDS);
    }
    return outcome(arena, true);
}

/* As elsewhere, that a file is read-only does not keep it. */
bool os_remove_file(const char *path) {
    Arena *arena = arena_new();
    const wchar_t *wide = path_to_wide(arena, path);
    return outcome(arena, DeleteFileW(wide) || (os_entry(path).kind == OS_FILE &&
                                                SetFileAttributesW(wide, FILE_ATTRIBUTE_NORMAL) &&
                                                DeleteFileW(wide)));
}

bool os_make_folder(const char *path) {
    Arena *arena = arena_new();
    return outcome(arena, CreateDirectoryW(path_to_wide(arena, path), NULL));
}

bool os_remove_empty_folder(const char *path) {
    Arena *arena = arena_new();
    return outcome(arena, RemoveDirectoryW(path_to_wide(arena, path)));
}

void os_remove_tree(const char *path) {
    OsEntryKind kind = os_entry(path).kind;
    if (kind == OS_FOLDER) {
        Arena *arena = arena_new();
        TextList names = os_list_folder(arena, path);
        FOR_EACH (name, names)
            os_remove_tree(path_join(arena, path, *name));
        arena_free(arena);
    }
    /* A link to a folder is removed as a folder is, and what it leads to stays. */
    if (kind == OS_FOLDER || (kind != OS_NOTHING && !os_remove_file(path)))
        os_remove_empty_folder(path);
}

static int compare_names(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

TextList os_list_folder(Arena *arena, const char *path) {
    TextList names = {0};
    WIN32_FIND_DATAW found;
    HANDLE search = FindFirstFileW(path_to_wide(arena, path_join(arena, path, "*")), &found);
    if (search == INVALID_HANDLE_VALUE)
        return names;
    do {
        const char *name = from_wide(arena, found.cFileName);
        if (!text_equal(name, ".") && !text_equal(name, ".."))
            LIST_PUSH(arena, names, name);
    } while (FindNextFileW(search, &found));
    FindClose(search);
    if (names.count)
        qsort(names.items, (size_t)names.count, sizeof *names.items, compare_names);
    return names;
}
