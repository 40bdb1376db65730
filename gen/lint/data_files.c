#include "lint/data_files.h"

#include "base/files.h"
#include "base/tokens.h"

enum { SOURCE_MAX_BYTES = 1 << 30 };

/* The first argument of the call that starts here, or NULL. */
static const char *file_read_by(Arena *arena, const Tokens *tokens) {
    const char *quoted = tokens_peek(tokens, 2).text;
    if (!tokens_match_any(tokens, "$readmemh $readmemb") || !tokens_match(tokens, 1, "(") ||
        *quoted != '"')
        return NULL;
    size_t size = strcspn(quoted + 1, "\"\\");
    return quoted[1 + size] == '"' ? text_copy(arena, quoted + 1, size) : NULL;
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
    for (Tokens tokens = tokens_read(arena, file, VERILOG); tokens_left(&tokens); tokens.next++) {
        conditions +=
            tokens_match_any(&tokens, "`ifdef `ifndef") - tokens_match(&tokens, 0, "`endif");
        const char *name = conditions ? NULL : file_read_by(arena, &tokens);
        if (name && !file_exists(path_join(arena, folder, name)))
            LIST_PUSH(arena, missing, (DataFile){name, tokens_peek(&tokens, 0).at});
    }
    return missing;
}
