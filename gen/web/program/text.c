/* `text`: a spec in any encoding, for the editor. */
#include "base/files.h"
#include "spec/node.h"
#include "web/program/commands.h"

static Status run(Invocation *invocation) {
    Arena *arena = invocation->arena;
    Bytes file;
    const char *error;
    bool guessed;
    if (!file_read(arena, invocation->operand, NODE_MAX_FILE_BYTES, &file, &error))
        return run_error(invocation, "%s", error);
    const char *text = text_decode(arena, file, &guessed);
    if (!text) {
        /* The reader has the words for it. */
        node_load_file(arena, invocation->diag, invocation->operand);
        return STATUS_FAILED;
    }
    fputs(text, stdout);
    return STATUS_OK;
}

const Command text_command = {"text", "SPEC", "Print a spec as UTF-8.", NULL, false, .run = run};
