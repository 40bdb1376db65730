#include "generate/arguments.h"

#include "base/files.h"
#include "os/os.h"

static void add(Arena *arena, TextList *words, const char *flag, const char *value) {
    LIST_PUSH(arena, *words, text_format(arena, "--%s", flag));
    LIST_PUSH(arena, *words, value);
}

/* A board file is found from the working folder, and told from an id by a dot or a slash. */
static const char *board_from_spec(const Design *design, const char *board) {
    if (!strpbrk(board, "./\\"))
        return board;
    const char *path = path_relative(design->arena, design->reader.folder, board);
    return strpbrk(path, "./") ? path : text_format(design->arena, "./%s", path);
}

static const char *without_absolute_paths(const Design *design, const char *change) {
    Arena *arena = design->arena;
    FOR_EACH (file, design->reader.files) {
        /* The reader may have turned backslashes, so neither side's count. */
        const char *turned = text_replace(arena, change, "\\", "/");
        const char *found = strstr(turned, text_replace(arena, *file, "\\", "/"));
        if (os_is_absolute(*file) && found && found > turned && strchr("= [,\"'", found[-1]))
            change = text_replace(arena, change,
                                  text_copy(arena, change + (found - turned), strlen(*file)),
                                  path_relative(arena, design->reader.folder, *file));
    }
    return change;
}

TextList arguments_to_regenerate(const GenerateRequest *request, const Design *design) {
    Arena *arena = design->arena;
    TextList words = {0};
    if (request->board)
        add(arena, &words, "board", board_from_spec(design, request->board));
    FOR_EACH (change, request->changes)
        add(arena, &words, "set", without_absolute_paths(design, *change));
    if (request->language && !text_equal_nocase(request->language, "both"))
        add(arena, &words, "lang", request->language);
    if (request->inline_memories)
        LIST_PUSH(arena, words, "--inline");
    if (request->testbench)
        LIST_PUSH(arena, words, "--testbench");
    return words;
}
