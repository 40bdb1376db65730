#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "os/os.h"
#include "os/posix/lifeline.h"
#include "os/posix/process_group.h"

enum { CANNOT_START = 127, KILLED = 128 };

const char *os_find_program(Arena *arena, const char *name) {
    const char *search = getenv("PATH");
    TextList entries = text_split(arena, search ? search : "/usr/local/bin:/usr/bin:/bin", ":");
    FOR_EACH (entry, entries) {
        /* Only the folder is resolved: some tools go by the name they were called with. */
        const char *folder = os_real_path(arena, **entry ? *entry : ".");
        const char *path = folder ? text_format(arena, "%s/%s", folder, name) : NULL;
        if (path && os_target(path).kind == OS_FILE && access(path, X_OK) == 0)
            return path;
    }
    return NULL;
}

/* GHDL keeps large constants on the stack. */
static void enlarge_stack(void) {
    const rlim_t wanted = (rlim_t)1 << 30;
    struct rlimit limit;
    if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur >= wanted)
        return;
    limit.rlim_cur = limit.rlim_max < wanted ? limit.rlim_max : wanted;
    setrlimit(RLIMIT_STACK, &limit);
}

static _Noreturn void become(const Process *process, char *const *words, ProcessGroup group,
                             int input, int capture) {
    process_group_join(group);
    int output = process->output_file
                     ? open(process->output_file, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666)
                     : capture;
    enlarge_stack();
    if (output >= 0 && dup2(output, STDOUT_FILENO) >= 0 && dup2(capture, STDERR_FILENO) >= 0 &&
        dup2(input, STDIN_FILENO) >= 0 && (!process->folder || chdir(process->folder) == 0))
        execv(words[0], words);
    dprintf(capture, "cannot start %s: %s\n", words[0], strerror(errno));
    _exit(CANNOT_START);
}

static char **words_of(Arena *arena, const Process *process) {
    char **words = NEW_ARRAY(arena, char *, process->arguments.count + 1);
    memcpy(words, process->arguments.items, (size_t)process->arguments.count * sizeof *words);
    return words;
}

/* Gives the child's id and the pipe that it prints to, or -1 for both. */
static pid_t start(Arena *arena, const Process *process, ProcessGroup group, int *capture) {
    char **words = words_of(arena, process);
    int ends[2];
    *capture = -1;
    if (pipe(ends) != 0)
        return -1;
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    pid_t child = fork();
    if (child == 0)
        become(process, words, group, open("/dev/null", O_RDONLY | O_CLOEXEC), ends[1]);
    close(ends[1]);
    if (child < 0)
        close(ends[0]);
    else
        *capture = ends[0];
    return child;
}

static void drain(struct pollfd *pipe, Buffer *output) {
    char chunk[1 << 14];
    ssize_t got = read(pipe->fd, chunk, sizeof chunk);
    if (got > 0) {
        buffer_append(output, chunk, (size_t)got);
    } else if (got == 0 || errno != EINTR) {
        close(pipe->fd);
        pipe->fd = -1;
    }
}

static void collect(struct pollfd *pipes, Buffer *outputs, int count) {
    for (int first_open = 0; first_open < count;) {
        if (pipes[first_open].fd < 0)
            first_open++;
        else if (poll(pipes, (nfds_t)count, -1) > 0)
            for (int i = 0; i < count; i++)
                if (pipes[i].revents)
                    drain(&pipes[i], &outputs[i]);
    }
}

static int exit_status_of(pid_t child) {
    int status;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR)
            return CANNOT_START;
    return WIFEXITED(status) ? WEXITSTATUS(status) : KILLED + WTERMSIG(status);
}

bool process_run(Arena *arena, Process *processes, int count) {
    pid_t *children = NEW_ARRAY(arena, pid_t, count);
    struct pollfd *pipes = NEW_ARRAY(arena, struct pollfd, count);
    Buffer *outputs = NEW_ARRAY(arena, Buffer, count);
    ProcessGroup group = process_group_open();
    for (int i = 0; i < count; i++) {
        outputs[i].arena = arena;
        pipes[i].events = POLLIN;
        children[i] = start(arena, &processes[i], group, &pipes[i].fd);
        if (children[i] < 0)
            buffer_format(&outputs[i], "cannot start a process: %s\n", strerror(errno));
    }
    collect(pipes, outputs, count);
    bool all_well = true;
    for (int i = 0; i < count; i++) {
        processes[i].exit_status = children[i] < 0 ? CANNOT_START : exit_status_of(children[i]);
        processes[i].output = buffer_text(&outputs[i]);
        all_well &= processes[i].exit_status == 0;
    }
    process_group_close(group);
    return all_well;
}

struct OsDialogue {
    ProcessGroup group;
    pid_t child;
    FILE *heard; /* a socket, as writing to a dead pipe would raise a signal */
    char *line;
    size_t capacity;
};

OsDialogue *os_dialogue_start(Arena *arena, const Process *process) {
    OsDialogue *dialogue = NEW(arena, OsDialogue);
    char **words = words_of(arena, process);
    dialogue->group = process_group_open();
    int ends[2];
    if (lifeline_open(ends)) {
        if ((dialogue->child = fork()) == 0)
            become(process, words, dialogue->group, ends[1], ends[1]);
        close(ends[1]);
        if (dialogue->child > 0) {
            dialogue->heard = memory_or_exit(fdopen(ends[0], "r"));
            return dialogue;
        }
        close(ends[0]);
    }
    process_group_close(dialogue->group);
    return NULL;
}

void os_dialogue_say(OsDialogue *dialogue, const char *text) {
    for (size_t left = strlen(text); left;) {
        ssize_t sent = send(fileno(dialogue->heard), text, left, MSG_NOSIGNAL);
        if (sent < 0 && errno != EINTR)
            return;
        text += sent > 0 ? sent : 0;
        left -= sent > 0 ? (size_t)sent : 0;
    }
}

const char *os_dialogue_hear(OsDialogue *dialogue) {
    if (getline(&dialogue->line, &dialogue->capacity, dialogue->heard) < 0)
        return NULL;
    dialogue->line[strcspn(dialogue->line, "\n")] = 0;
    return dialogue->line;
}

void os_dialogue_end(OsDialogue *dialogue, Process *process) {
    if (!feof(dialogue->heard) && !ferror(dialogue->heard))
        kill(dialogue->child, SIGKILL);
    process->exit_status = exit_status_of(dialogue->child);
    fclose(dialogue->heard);
    free(dialogue->line);
    process_group_close(dialogue->group);
}
