/* The working folder, and locks on folders. */
#include <inttypes.h>

#include "base/hash.h"
#include "os/windows/win32.h"

static LIST(const wchar_t *) folders_left;

bool os_enter_folder(const char *path, OsHandle *before) {
    Arena *arena = lasting_arena();
    *before = folders_left.count;
    LIST_PUSH(arena, folders_left, path_to_wide(arena, "."));
    return SetCurrentDirectoryW(path_to_wide(arena, path)) || set_errno();
}

bool os_leave_folder(OsHandle before) {
    return SetCurrentDirectoryW(folders_left.items[before]) || set_errno();
}

/* A folder cannot be locked, so a mutex that is named after it stands in. Windows releases that
 * when its holder ends. */
static OsLocking take_mutex(Arena *arena, const char *path, bool wait, HANDLE *mutex) {
    const char *identity = file_identity(arena, path);
    if (!identity)
        return OS_LOCK_FAILED;
    const char *name = text_format(arena, "Global\\vgagen-folder-%016" PRIx64,
                                   hash_bytes(identity, strlen(identity)));
    *mutex = CreateMutexW(NULL, FALSE, to_wide(arena, name));
    if (!*mutex)
        return OS_LOCK_HELD;
    if (WaitForSingleObject(*mutex, wait ? INFINITE : 0) == WAIT_TIMEOUT)
        return OS_LOCK_BUSY;
    const char *now = file_identity(arena, path);
    return now && text_equal(now, identity) ? OS_LOCK_HELD : OS_LOCK_REPLACED;
}

OsLocking os_lock_folder(const char *path, bool wait, OsHandle *lock) {
    HANDLE mutex = NULL;
    OsLocking outcome = take_mutex(lasting_arena(), path, wait, &mutex);
    *lock = from_handle(mutex);
    if (outcome != OS_LOCK_HELD)
        os_unlock_folder(*lock);
    return outcome;
}

void os_unlock_folder(OsHandle lock) {
    if (!lock)
        return;
    ReleaseMutex(to_handle(lock));
    CloseHandle(to_handle(lock));
}
