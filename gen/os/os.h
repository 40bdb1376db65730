/* All that differs between systems, but for the two devices of terminal.h and serial_port.h. Each
 * system has a folder beside this file. A call that fails and gives no message sets errno. */
#pragma once

#include <stdio.h>

#include "base/diag.h"
#include "base/text.h"
#include "os/conventions.h"

/* Something that the system holds open for us. */
typedef int OsHandle;

/* Files and folders. base/files.h has the everyday calls, which are built on these. */

typedef enum { OS_NOTHING, OS_FILE, OS_FOLDER, OS_LINK_OR_DEVICE } OsEntryKind;

typedef struct {
    OsEntryKind kind; /* with OS_NOTHING, errno says why */
    int64_t size, modified;
} OsEntry;

/* What the path names itself, and what it leads to by way of any links. */
OsEntry os_entry(const char *path);
OsEntry os_target(const char *path);
bool os_is_same_file(const char *a, const char *b);
bool os_may_write(const char *path);
bool os_is_absolute(const char *path);
/* Absolute and free of links; NULL if there is nothing at `path`. */
const char *os_real_path(Arena *arena, const char *path);

typedef enum {
    OS_READ,      /* a pipe that nobody writes to reads as empty */
    OS_CREATE,    /* fails if the path exists */
    OS_OVERWRITE, /* fails unless it exists */
} OsOpening;

/* A binary stream that no child process inherits, or NULL. */
FILE *os_open(const char *path, OsOpening opening);
/* Replaces any file at `to`, in one step. */
bool os_rename(const char *from, const char *to);
bool os_remove_file(const char *path);

bool os_make_folder(const char *path);
bool os_remove_empty_folder(const char *path);
/* With all that it holds. Links are not followed. */
void os_remove_tree(const char *path);
/* The names in it, sorted by their bytes. */
TextList os_list_folder(Arena *arena, const char *path);

/* Changes the working folder, until os_leave_folder() is given `*before`. */
bool os_enter_folder(const char *path, OsHandle *before);
bool os_leave_folder(OsHandle before);

typedef enum {
    OS_LOCK_HELD,     /* also on a file system that has no locks */
    OS_LOCK_BUSY,     /* another program has it; never the answer after waiting */
    OS_LOCK_REPLACED, /* the folder was removed meanwhile */
    OS_LOCK_FAILED,
} OsLocking;

/* A lock ends with the program, if not before. */
OsLocking os_lock_folder(const char *path, bool wait, OsHandle *lock);
void os_unlock_folder(OsHandle lock);

/* A private temporary folder that goes away however this program ends, Ctrl-C included. */
typedef struct {
    const char *path; /* absolute */
    OsHandle sweeper, lifeline;
} Scratch;

bool scratch_open(Arena *arena, Diag *diag, Scratch *scratch);
void scratch_close(Scratch *scratch);

/* Other programs. base/process.h has the helpers. */

typedef struct {
    TextList arguments;      /* the first is an absolute path */
    const char *folder;      /* where it runs; NULL is here */
    const char *output_file; /* takes standard output, if set */

    int exit_status;    /* 128 + N after signal N; 127 if it could not start */
    const char *output; /* standard error, and standard output unless that went to a file */
} Process;

/* Its absolute path, or NULL if it is not on the PATH. */
const char *os_find_program(Arena *arena, const char *name);
/* Runs them all at once, with no input and, but on Windows, a large stack. True if all exit with 0.
 * If this program is ended meanwhile, so are they and their children. */
bool process_run(Arena *arena, Process *processes, int count);

/* A program that runs beside this one, and is talked to in lines. */
typedef struct OsDialogue OsDialogue;

/* NULL if it cannot be started. */
OsDialogue *os_dialogue_start(Arena *arena, const Process *process);
/* To its standard input. If it has ended, that shows when it is next heard. */
void os_dialogue_say(OsDialogue *dialogue, const char *text);
/* The next line of its standard output or error, valid until the next call; NULL at their end. */
const char *os_dialogue_hear(OsDialogue *dialogue);
/* Ends it if it still runs, and sets the exit status. */
void os_dialogue_end(OsDialogue *dialogue, Process *process);

/* Shared libraries, which stay loaded: Verilator's has destructors that run as the program ends. */

typedef struct OsLibrary OsLibrary;
typedef void (*OsFunction)(void);

extern const char OS_SDL_LIBRARY[];

OsLibrary *os_load_library(Arena *arena, const char *path, const char **error);
/* NULL if it has none of that name. Cast it to its true type. */
OsFunction os_library_function(OsLibrary *library, const char *name);

/* Signals */

/* The first call of a program. */
void os_start(void);

/* Between these two, Ctrl-C and its like wait, and a limit on file size is an ordinary error. */
typedef struct OsSignals OsSignals;
OsSignals *os_hold_signals(Arena *arena);
void os_release_signals(const OsSignals *before);

/* From here on, a request to stop does not end the program, which must ask for it. */
void os_defer_stop(void);
bool os_stop_is_requested(void);

/* Time and surroundings */

/* Seconds on a clock that never steps. */
double os_now(void);
void os_sleep(double seconds);

int os_process_id(void);
/* Of the environment; NULL if it is not set. */
const char *os_variable(const char *name);
/* Where the user's programs keep what can be made again; NULL if there is no such place. */
const char *os_cache_folder(Arena *arena);
/* 0 unless the stream is a terminal on which a line can be redrawn. */
int os_terminal_columns(FILE *stream);
