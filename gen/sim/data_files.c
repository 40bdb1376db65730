#include "sim/data_files.h"

#include "base/files.h"

enum { SOURCE_MAX_BYTES = 1 << 30 };

static const char *skip_space(const char *at) {
    return at + strspn(at, " \t\r\n");
}

/* Past the comment or string that starts here, else past one character. */
static const char *skip_one(const char *at) {
    if (text_starts_with(at, "//"))
        return at + strcspn(at, "\n");
    if (text_starts_with(at, "/*")) {
        const char *end = strstr(at + 2, "*/");
        return end ? end + 2 : at + strlen(at);
    }
    if (*at != '"')
        return at + 1;
    for (at++; *at && *at != '"' && *at != '\n';)
        at += *at == '\\' && at[1] ? 2 : 1;
    return at + (*at == '"');
}

/* The first argument of the call that starts here, or NULL. */
static const char *file_read_by(Arena *arena, const char *call) {
    if (!text_starts_with(call, "$readmemh") && !text_starts_with(call, "$readmemb"))
        return NULL;
    const char *bracket = skip_space(call + strlen("$readmemh"));
    const char *quote = *bracket == '(' ? skip_space(bracket + 1) : "";
    if (*quote != '"')
        return NULL;
    size_t size = strcspn(quote + 1, "\"\\\n");
    return quote[1 + size] == '"' ? text_copy(arena, quote + 1, size) : NULL;
}

static Location locate(const Source *source, const char *place) {
    Location at = {source, 1, 1};
    for (const char *cursor = source->text; cursor < place;) {
        bool ends_line = utf8_next(&cursor) == '\n';
        at.line += ends_line;
        at.column = ends_line ? 1 : at.column + 1;
    }
    return at;
}

DataFiles data_files_missing(Arena *arena, const char *folder, const char *source) {
    DataFiles missing = {0};
    Source *file = NEW(arena, Source);
    file->path = path_join(arena, folder, source);
    Bytes data;
    const char *error;
    bool guessed;
    if (!file_read(arena, file->path, SOURCE_MAX_BYTES, &data, &error) ||
        !strstr((const char *)data.data, "$readmem") ||
        !(file->text = text_decode(arena, data, &guessed)))
        return missing;
    int conditions = 0;
    for (const char *at = file->text; *(at += strcspn(at, "/\"`$")); at = skip_one(at)) {
        conditions += text_starts_with(at, "`ifdef") + text_starts_with(at, "`ifndef") -
                      text_starts_with(at, "`endif");
        const char *name = conditions ? NULL : file_read_by(arena, at);
        if (name && !file_exists(path_join(arena, folder, name)))
            LIST_PUSH(arena, missing, (DataFile){name, locate(file, at)});
    }
    return missing;
}
