/* What the files of this folder share. The program's text is UTF-8, and Windows takes UTF-16. */
#pragma once

#define WIN32_LEAN_AND_MEAN
#define NOGDI
#include <windows.h>

#include "os/os.h"

wchar_t *to_wide(Arena *arena, const char *text);
char *from_wide(Arena *arena, const wchar_t *text);
/* With the forward slashes that the tools and the portable code like best. */
char *path_from_wide(Arena *arena, const wchar_t *path);
/* Absolute, and marked if it is longer than Windows takes otherwise. */
wchar_t *path_to_wide(Arena *arena, const char *path);
/* An existing path by its short name, if that spares a tool letters outside its code page. */
const char *path_for_tools(Arena *arena, const char *path);

/* The same for all the names of one file or folder; NULL if there is none. */
const char *file_identity(Arena *arena, const char *path);

/* For what must last as long as the program. */
Arena *lasting_arena(void);

/* Sets errno from the last call's error, and returns false. */
bool set_errno(void);
/* The last call's error, in the system's words. */
const char *last_error_text(Arena *arena);

/* One line, which the C runtime of the program that is started splits into these words again. */
wchar_t *command_line_of(Arena *arena, TextList words);

/* If this run was started to remove another's temporary folder, does that and ends. */
void scratch_sweep_if_asked(int count, char **words);

/* A handle has 32 bits that count, also on 64-bit Windows. */
static inline OsHandle from_handle(HANDLE handle) {
    return (OsHandle)(intptr_t)handle;
}

static inline HANDLE to_handle(OsHandle handle) {
    return LongToHandle(handle);
}
