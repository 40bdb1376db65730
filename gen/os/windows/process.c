/* Children run in a job, which Windows ends, with all in it, when its handle is closed: at the
 * latest as this program ends. What they print is given with the line ends of other systems. */
#include "base/files.h"
#include "os/windows/win32.h"

enum { CANNOT_START = 127, CRASHED = 128 + 11, LARGEST_OUTPUT = 1 << 30, PIPE_BYTES = 1 << 16 };

static SECURITY_ATTRIBUTES inherited = {.nLength = sizeof inherited, .bInheritHandle = TRUE};

static HANDLE open_job(void) {
    HANDLE job = CreateJobObjectW(NULL, NULL);
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags =
                                                       JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE |
                                                       JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION};
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    return job;
}

/* NULL on failure. It waits until it is in the job, so that none of its own children is outside. */
static HANDLE start(Arena *arena, const Process *process, HANDLE job, HANDLE input, HANDLE output,
                    HANDLE errors) {
    const char *program = process->arguments.items[0];
    if (!text_equal_nocase(path_extension(program), "exe"))
        program = text_format(arena, "%s.exe", program);
    /* A tool may find its own files by its first word, and know only backslashes there. */
    TextList words = {0};
    FOR_EACH (word, process->arguments)
        LIST_PUSH(arena, words, words.count ? *word : text_replace(arena, program, "/", "\\"));
    STARTUPINFOW startup = {.cb = sizeof startup,
                            .dwFlags = STARTF_USESTDHANDLES,
                            .hStdInput = input,
                            .hStdOutput = output,
                            .hStdError = errors};
    PROCESS_INFORMATION child;
    if (!CreateProcessW(path_to_wide(arena, program), command_line_of(arena, words), NULL, NULL,
                        TRUE, CREATE_SUSPENDED, NULL,
                        process->folder ? path_to_wide(arena, process->folder) : NULL, &startup,
                        &child))
        return NULL;
    AssignProcessToJobObject(job, child.hProcess);
    ResumeThread(child.hThread);
    CloseHandle(child.hThread);
    return child.hProcess;
}

static int exit_status_of(HANDLE child) {
    DWORD status = CANNOT_START;
    WaitForSingleObject(child, INFINITE);
    GetExitCodeProcess(child, &status);
    CloseHandle(child);
    return status == STATUS_DLL_NOT_FOUND || status == STATUS_ENTRYPOINT_NOT_FOUND ? CANNOT_START
           : status > INT_MAX                                                      ? CRASHED
                                                                                   : (int)status;
}

/* A file that goes when it is closed. Unlike a pipe it never fills, so nothing need watch it. */
static HANDLE open_capture(Arena *arena) {
    static unsigned count;
    wchar_t folder[MAX_PATH + 1] = L"";
    GetTempPathW(COUNT_OF(folder), folder);
    const char *path = text_format(arena, "%svgagen-%d-%u.txt", from_wide(arena, folder),
                                   os_process_id(), count++);
    return CreateFileW(path_to_wide(arena, path), GENERIC_READ | GENERIC_WRITE, 0, &inherited,
                       CREATE_ALWAYS, FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE, NULL);
}

/* Adds what one read gives, less its carriage returns. False at the end. */
static bool read_more(HANDLE source, Buffer *text) {
    char chunk[1 << 14];
    DWORD got, kept = 0;
    if (!ReadFile(source, chunk, sizeof chunk, &got, NULL))
        return false;
    for (DWORD i = 0; i < got; i++)
        if (chunk[i] != '\r')
            chunk[kept++] = chunk[i];
    buffer_append(text, chunk, kept);
    return got || GetFileType(source) == FILE_TYPE_PIPE;
}

static void close_capture(HANDLE capture, Buffer *text) {
    if (capture == INVALID_HANDLE_VALUE)
        return;
    SetFilePointer(capture, 0, NULL, FILE_BEGIN);
    while (text->size < LARGEST_OUTPUT && read_more(capture, text))
        continue;
    CloseHandle(capture);
}

typedef struct {
    HANDLE child, output, errors;
    Buffer said;
} Run;

static Run begin(Arena *arena, const Process *process, HANDLE job, HANDLE input) {
    Run run = {.errors = open_capture(arena), .said = {.arena = arena}};
    run.output = process->output_file ? open_capture(arena) : run.errors;
    if (run.errors == INVALID_HANDLE_VALUE || run.output == INVALID_HANDLE_VALUE)
        buffer_format(&run.said, "cannot write in the folder of TMP: %s\n", last_error_text(arena));
    else if (!(run.child = start(arena, process, job, input, run.output, run.errors)))
        buffer_format(&run.said, "cannot start %s: %s\n", process->arguments.items[0],
                      last_error_text(arena));
    return run;
}

static void finish(Arena *arena, Process *process, Run *run) {
    process->exit_status = run->child ? exit_status_of(run->child) : CANNOT_START;
    close_capture(run->errors, &run->said);
    if (process->output_file) {
        Buffer output = {.arena = arena};
        const char *error;
        close_capture(run->output, &output);
        if (!file_write(arena, process->output_file, buffer_bytes(&output), &error)) {
            buffer_format(&run->said, "%s\n", error);
            process->exit_status = CANNOT_START;
        }
    }
    if (process->exit_status == CANNOT_START && !run->said.size)
        buffer_format(&run->said, "%s lacks a DLL; put its own folder first on the PATH\n",
                      process->arguments.items[0]);
    process->output = buffer_text(&run->said);
}

bool process_run(Arena *arena, Process *processes, int count) {
    HANDLE job = open_job();
    HANDLE nothing = CreateFileW(L"NUL", GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE,
                                 &inherited, OPEN_EXISTING, 0, NULL);
    Run *runs = NEW_ARRAY(arena, Run, count);
    for (int i = 0; i < count; i++)
        runs[i] = begin(arena, &processes[i], job, nothing);
    bool all_well = true;
    for (int i = 0; i < count; i++) {
        finish(arena, &processes[i], &runs[i]);
        all_well &= processes[i].exit_status == 0;
    }
    CloseHandle(nothing);
    CloseHandle(job);
    return all_well;
}

struct OsDialogue {
    HANDLE job, child, said, heard;
    Buffer text;
    size_t taken; /* of `text`, by the lines already given */
    bool has_ended;
};

OsDialogue *os_dialogue_start(Arena *arena, const Process *process) {
    OsDialogue *dialogue = NEW(arena, OsDialogue);
    *dialogue = (OsDialogue){.job = open_job(), .text = {.arena = arena}};
    HANDLE input = NULL, output = NULL;
    if (CreatePipe(&input, &dialogue->said, &inherited, PIPE_BYTES) &&
        CreatePipe(&dialogue->heard, &output, &inherited, PIPE_BYTES) &&
        SetHandleInformation(dialogue->said, HANDLE_FLAG_INHERIT, 0) &&
        SetHandleInformation(dialogue->heard, HANDLE_FLAG_INHERIT, 0))
        dialogue->child = start(arena, process, dialogue->job, input, output, output);
    CloseHandle(input);
    CloseHandle(output);
    if (dialogue->child)
        return dialogue;
    CloseHandle(dialogue->said);
    CloseHandle(dialogue->heard);
    CloseHandle(dialogue->job);
    return NULL;
}

void os_dialogue_say(OsDialogue *dialogue, const char *text) {
    DWORD sent;
    WriteFile(dialogue->said, text, (DWORD)strlen(text), &sent, NULL);
}

const char *os_dialogue_hear(OsDialogue *dialogue) {
    Buffer *text = &dialogue->text;
    if (dialogue->taken >= text->size)
        dialogue->taken = text->size = 0;
    while (!dialogue->has_ended && !strchr(buffer_text(text) + dialogue->taken, '\n'))
        dialogue->has_ended = !read_more(dialogue->heard, text);
    if (!text->size)
        return NULL;
    char *line = buffer_text(text) + dialogue->taken;
    size_t size = strcspn(line, "\n");
    line[size] = 0;
    dialogue->taken += size + 1;
    return line;
}

void os_dialogue_end(OsDialogue *dialogue, Process *process) {
    if (!dialogue->has_ended)
        TerminateProcess(dialogue->child, 128 + 9);
    process->exit_status = exit_status_of(dialogue->child);
    CloseHandle(dialogue->said);
    CloseHandle(dialogue->heard);
    CloseHandle(dialogue->job);
}
