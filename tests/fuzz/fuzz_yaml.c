/* The input is a spec; a first line that starts with '=' is a --set to apply to it. */
#include <stdlib.h>

#include "spec/node.h"

static void check_tree(Node *node) {
    if (!node->text || !node->at.source || (node->kind != NODE_SCALAR && node->null))
        abort();
    FOR_EACH (item, node->items)
        check_tree(*item);
    FOR_EACH (entry, node->entries) {
        if (entry->key->kind != NODE_SCALAR)
            abort();
        for (const Entry *earlier = node->entries.items; earlier < entry; earlier++)
            if (text_equal(earlier->key->text, entry->key->text))
                abort();
        check_tree(entry->value);
    }
}

static void load_and_set(Arena *arena, Diag *diag, const char *text) {
    size_t first_line = *text == '=' ? strcspn(text, "\n") : 0;
    Source source = {"fuzz.yaml", text + first_line};
    Node *root = node_load_text(arena, diag, &source);
    bool done = root && (!first_line ||
                         node_set(arena, diag, root, text_copy(arena, text + 1, first_line - 1)));
    if (done != (diag->errors == 0))
        abort();
    if (done)
        check_tree(root);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_new();
    Diag diag = {.arena = arena};
    bool guessed;
    const char *text = text_decode(arena, (Bytes){data, size}, &guessed);
    if (text)
        load_and_set(arena, &diag, text);
    /* This exercises the code that quotes a line. */
    FOR_EACH (record, diag.records)
        diagnostic_text(arena, record);
    arena_free(arena);
    return 0;
}
