#include "spec/node.h"

#include <ctype.h>
#include <strings.h>

Node *node_scalar(Arena *arena, const char *text, Location at) {
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = NODE_SCALAR, .at = at, .text = text};
    return node;
}

typedef struct {
    const char *start, *at;
} KeyReader;

static KeyReader key_reader(const char *key) {
    const char *start = text_equal_nocase(key, "type") ? "kind" : key;
    return (KeyReader){start, start};
}

/* Whether the reader stands at letter `index` of `word`. */
static bool stands_in(const KeyReader *reader, const char *word, int index) {
    return reader->at - reader->start >= index &&
           strncasecmp(reader->at - index, word, strlen(word)) == 0;
}

static int next_canonical(KeyReader *reader) {
    int letter = tolower((unsigned char)*reader->at);
    if (letter == 'u' && stands_in(reader, "colour", 4)) {
        letter = 'r';
        reader->at++;
    } else if (letter == 'e' && stands_in(reader, "grey", 2)) {
        letter = 'a';
    }
    reader->at++;
    return letter == '-' || letter == ' ' ? '_' : letter;
}

bool key_means(const char *typed, const char *name) {
    KeyReader a = key_reader(typed), b = key_reader(name);
    while (*a.at && *b.at)
        if (next_canonical(&a) != next_canonical(&b))
            return false;
    return !*a.at && !*b.at;
}

const char *key_canonical(Arena *arena, const char *typed) {
    Buffer out = {.arena = arena};
    for (KeyReader reader = key_reader(typed); *reader.at;)
        buffer_add_byte(&out, next_canonical(&reader));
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
