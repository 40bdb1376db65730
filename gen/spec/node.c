#include "spec/node.h"

#include <ctype.h>

Node *node_scalar(Arena *arena, const char *text, Location at) {
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = NODE_SCALAR, .at = at, .text = text};
    return node;
}

Node *node_empty(Arena *arena, NodeKind kind, Location at) {
    Node *node = node_scalar(arena, "", at);
    node->kind = kind;
    return node;
}

Node *node_put(Arena *arena, Node *map, const char *key, Node *value) {
    LIST_PUSH(arena, map->entries, (Entry){node_scalar(arena, key, value->at), value});
    return value;
}

typedef struct {
    const char *start, *at;
} KeyScanner;

static KeyScanner key_scanner(const char *key) {
    const char *start = text_equal_nocase(key, "type") ? "kind" : key;
    return (KeyScanner){start, start};
}

/* Whether the scanner stands at letter `index` of `word`. */
static bool stands_in(const KeyScanner *scanner, const char *word, int index) {
    return scanner->at - scanner->start >= index &&
           text_starts_with_nocase(scanner->at - index, word);
}

static int next_canonical(KeyScanner *scanner) {
    int letter = tolower((unsigned char)*scanner->at);
    if (letter == 'u' && stands_in(scanner, "colour", 4)) {
        letter = 'r';
        scanner->at++;
    } else if (letter == 'e' && stands_in(scanner, "grey", 2)) {
        letter = 'a';
    }
    scanner->at++;
    return letter == '-' || letter == ' ' ? '_' : letter;
}

bool key_means(const char *typed, const char *name) {
    KeyScanner a = key_scanner(typed), b = key_scanner(name);
    while (*a.at && *b.at)
        if (next_canonical(&a) != next_canonical(&b))
            return false;
    return !*a.at && !*b.at;
}

const char *key_canonical(Arena *arena, const char *typed) {
    Buffer out = {.arena = arena};
    for (KeyScanner scanner = key_scanner(typed); *scanner.at;)
        buffer_add_byte(&out, next_canonical(&scanner));
    return buffer_text(&out);
}

Entry *node_entry(const Node *map, const char *name) {
    if (!map || map->kind != NODE_MAP)
        return NULL;
    for (int i = 0; i < map->entries.count; i++)
        if (key_means(map->entries.items[i].key->text, name))
            return &map->entries.items[i];
    return NULL;
}
