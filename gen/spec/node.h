/* A YAML document as a tree of values that know their place. */
#pragma once

#include "base/diag.h"
#include "base/text.h"

enum {
    NODE_MAX_FILE_BYTES = 4 << 20,
    NODE_MAX_DEPTH = 64,
    /* These two count keys as well as values, and every copy that an alias makes. */
    NODE_MAX_COUNT = 500000,
    NODE_MAX_TEXT_BYTES = 16 << 20,
};

typedef enum { NODE_SCALAR, NODE_LIST, NODE_MAP } NodeKind;

typedef struct Node Node;

typedef struct {
    Node *key; /* a scalar */
    Node *value;
} Entry;

struct Node {
    NodeKind kind;
    Location at; /* for a value from --set, the flag is the source's path and there is no line */
    const char *text; /* of a scalar; "" for the others */
    bool quoted;      /* quoted or a block scalar: its text starts after `at`, and is never null */
    bool null;        /* nothing, ~ or null */
    bool comment_follows; /* a null followed by #, as an unquoted "#ff0000" is */
    LIST(Node *) items;
    LIST(Entry) entries; /* in the file's order, merge keys resolved, no key twice */
};

/* Aliases become copies. An empty document is an empty map at line 1. NULL after an error. */
Node *node_load_file(Arena *arena, Diag *diag, const char *path);
Node *node_load_text(Arena *arena, Diag *diag, const Source *source);

/* Applies one `--set KEY=VALUE`: a dotted path, and a value that is YAML if it starts with a
 * bracket or a quote, else plain text. A key set below a short form, such as `memory: lut`, makes
 * it a map that holds the short value under the key "". */
bool node_set(Arena *arena, Diag *diag, Node *root, const char *assignment);

Node *node_scalar(Arena *arena, const char *text, Location at);
/* A map or a list with nothing in it. */
Node *node_empty(Arena *arena, NodeKind kind, Location at);
/* Adds an entry, and gives `value` back. */
Node *node_put(Arena *arena, Node *map, const char *key, Node *value);
/* Where the byte at `offset` of a scalar's text stands. It takes a pass over the source. */
Location node_place(const Node *node, int offset);

/* Whether a key as typed means `name`: letter case, - or space for _, colour for color, grey for
 * gray, and type for kind make no difference. */
bool key_means(const char *typed, const char *name);
/* The one spelling that all keys of the same meaning share. */
const char *key_canonical(Arena *arena, const char *typed);
/* The entry whose key means `name`, or NULL, also when `map` is NULL or no map. */
Entry *node_entry(const Node *map, const char *name);
