/* A whole spec, from its text to its HDL. Files that it names are sought in an empty folder. */
#include "emit/hdl.h"
#include "kinds/kinds.h"
#include "target/target.h"

/* Larger designs are legal, but too slow to fuzz. */
enum { MOST_PIXELS = 1 << 20 };

static bool is_small(const Design *design) {
    int64_t pixels = 0;
    FOR_EACH (layer, design->layers)
        pixels += (int64_t)(*layer)->place.size.width * (*layer)->place.size.height;
    return pixels <= MOST_PIXELS;
}

/* The fuzzer must not wander off into the machine's files. */
static bool stays_in_folder(const Node *node) {
    bool stays = node->text[0] != '/' && node->text[0] != '\\' && !strstr(node->text, "..");
    FOR_EACH (item, node->items)
        stays &= stays_in_folder(*item);
    FOR_EACH (entry, node->entries)
        stays &= stays_in_folder(entry->value);
    return stays;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_new();
    Diag diag = {0};
    bool guessed;
    Source source = {"no-such-folder/spec.yaml", text_decode(arena, (Bytes){data, size}, &guessed)};
    Node *root = source.text ? node_load_text(arena, &diag, &source) : NULL;
    const Design *design = root && stays_in_folder(root)
                               ? design_read(arena, &diag, &all_kinds, root, source.path)
                               : NULL;
    Plan *plan = design && is_small(design) ? plan_build(arena, &diag, design) : NULL;
    const Target *target = plan ? target_fit(plan) : NULL;
    for (Language language = 0; target && language < LANGUAGES; language++)
        hdl_emit(plan, (HdlStyle){0}, language);
    arena_free(arena);
    return 0;
}
