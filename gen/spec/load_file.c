/* From the bytes of a file to text that libyaml reads. */
#include <stdlib.h>

#include "base/files.h"
#include "spec/load.h"

static unsigned long escaped_unit(const char *at) {
    char digits[5] = "";
    if (!text_starts_with(at, "\\u") || text_length_up_to(at, 6) < 6)
        return 0;
    return strtoul(memcpy(digits, at + 2, 4), NULL, 16);
}

const char *load_join_surrogates(Arena *arena, const char *text) {
    if (text[strspn(text, " \t\n")] != '{')
        return text;
    Buffer out = {.arena = arena};
    size_t saved = 0;
    for (const char *at = text; *at; at++) {
        unsigned long high = escaped_unit(at), low = high ? escaped_unit(at + 6) : 0;
        if (high >> 10 == 0x36 && low >> 10 == 0x37) {
            buffer_format(&out, "\\U%08lX", 0x10000 + ((high & 0x3FF) << 10) + (low & 0x3FF));
            at += 11;
            saved += 2;
            continue;
        }
        buffer_add_byte(&out, *at);
        if (*at == '\\' && at[1])
            buffer_add_byte(&out, *++at);
        else if (*at == '"')
            for (; saved; saved--)
                buffer_add_byte(&out, ' ');
    }
    return buffer_text(&out);
}

static Location first_non_ascii(const Source *source) {
    Cursor place = cursor_start(source->text);
    while (*place.at && (unsigned char)*place.at < 0x80)
        cursor_step(&place);
    return (Location){source, place.line, place.column};
}

Node *node_load_file(Arena *arena, Diag *diag, const char *path) {
    Bytes file;
    const char *error;
    if (!file_read(arena, path, NODE_MAX_FILE_BYTES, &file, &error)) {
        diag_error(diag, NOWHERE, "%s", error);
        return NULL;
    }
    bool guessed;
    Source *source = NEW(arena, Source);
    *source = (Source){path, text_decode(arena, file, &guessed)};
    if (!source->text) {
        diag_error(diag, (Location){source, 1, 1},
                   "this is not a text file; expected YAML or JSON, in UTF-8 or UTF-16");
        return NULL;
    }
    if (guessed)
        diag_warning(diag, first_non_ascii(source),
                     "this file is not UTF-8, so its encoding is taken to be Windows-1252; save it "
                     "as UTF-8");
    return node_load_text(arena, diag, source);
}
