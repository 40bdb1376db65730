#include "cli/replay.h"

#include "base/files.h"
#include "os/os.h"

static void add(Arena *arena, TextList *words, const char *flag, const char *value) {
    LIST_PUSH(arena, *words, text_format(arena, "--%s", flag));
    if (*value)
        LIST_PUSH(arena, *words, value);
}

/* A flag counts unless it is listed here. */
static bool shapes_output(const char *flag) {
    return !text_equal(flag, "output") && !text_equal(flag, "check");
}

/* A board file is found from the working folder, and told from an id by a dot or a slash. */
static const char *board_from_spec(const Design *design, const char *board) {
    if (!strpbrk(board, "./\\"))
        return board;
    const char *path = path_relative(design->arena, design->reader.folder, board);
    return strpbrk(path, "./") ? path : text_format(design->arena, "./%s", path);
}

static const char *without_absolute_paths(const Design *design, const char *change) {
    FOR_EACH (file, design->reader.files) {
        const char *found = os_is_absolute(*file) ? strstr(change, *file) : NULL;
        if (found && found > change && strchr("= [,\"'", found[-1]))
            change = text_replace(design->arena, change, *file,
                                  path_relative(design->arena, design->reader.folder, *file));
    }
    return change;
}

TextList replay_arguments(const Invocation *invocation, const Design *design) {
    Arena *arena = invocation->arena;
    TextList words = {0}, changes = flag_values(invocation, "set");
    const char *board = flag_value(invocation, "board");
    if (board)
        add(arena, &words, "board", board_from_spec(design, board));
    FOR_EACH (change, changes)
        add(arena, &words, "set", without_absolute_paths(design, *change));
    for (const Flag *flag = generate_command.flags; flag->name; flag++) {
        const char *value = flag_value(invocation, flag->name);
        bool is_default =
            value && text_equal(flag->name, "lang") && text_equal_nocase(value, "both");
        if (value && shapes_output(flag->name) && !is_default)
            add(arena, &words, flag->name, value);
    }
    return words;
}
