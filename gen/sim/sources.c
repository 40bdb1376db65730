#include "sim/sources.h"

#include "base/files.h"

enum { LIST_MAX_BYTES = 1 << 20 };

bool sources_add(Arena *arena, Diag *diag, const char *folder, Process *tool) {
    const char *list = path_join(arena, folder, "files.f"), *error;
    Bytes file;
    if (!file_read(arena, list, LIST_MAX_BYTES, &file, &error))
        return diag_error(diag, NOWHERE, "%s", error);
    int before = tool->arguments.count;
    TextList lines =
        text_split(arena, text_copy(arena, (const char *)file.data, file.size), "\r\n");
    FOR_EACH (line, lines) {
        const char *name = text_trim(arena, *line);
        if (!*name || *name == '#' || text_starts_with(name, "//"))
            continue;
        if (!file_exists(path_join(arena, folder, name)))
            return diag_error(diag, NOWHERE, "'%s' lists '%s', which does not exist", list, name);
        bool like_an_option = strchr("-+@", *name);
        PROCESS_ADD(arena, tool, like_an_option ? text_format(arena, "./%s", name) : name);
    }
    tool->folder = folder;
    return tool->arguments.count > before ||
           diag_error(diag, NOWHERE, "'%s' lists no source file", list);
}
