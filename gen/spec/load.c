/* Builds the tree from libyaml's events, so that the limits hold before anything large exists. */
#include "spec/load.h"

#include "spec/load_table.h"

typedef struct {
    Arena *arena, *scratch;
    Diag *diag;
    const Source *source;
    bool has_lines;
    yaml_parser_t parser;
    yaml_event_t event; /* the current one */
    Cursor cursor;
    NodeTable anchors, keys, meanings;
    const Node *open[NODE_MAX_DEPTH]; /* the lists and maps being read, outermost first */
    int depth, bracket_line;
    size_t nodes, text_bytes;
} Loader;

bool load_spells_null(const char *text) {
    return !*text || text_equal(text, "~") || text_equal(text, "null") ||
           text_equal(text, "Null") || text_equal(text, "NULL");
}

bool load_key_holds_text(const char *key) {
    return key_means(key, "text") || key_means(key, "title");
}

static Location place(const Loader *loader, int line, int column) {
    return loader->has_lines ? (Location){loader->source, line, column}
                             : (Location){.source = loader->source};
}

static Location here(const Loader *loader) {
    yaml_mark_t mark = loader->event.start_mark;
    return place(loader, (int)mark.line + 1, (int)mark.column + 1);
}

/* These two return true if there is nothing to report. */
static bool allow(Loader *loader, Location at, const char *problem) {
    return !problem || diag_error(loader->diag, at, "%s", problem);
}

static bool allow_hint(Loader *loader, Hint hint) {
    return allow(loader, place(loader, hint.line, hint.column), hint.message);
}

static bool advance(Loader *loader) {
    yaml_event_delete(&loader->event);
    return yaml_parser_parse(&loader->parser, &loader->event) ||
           allow_hint(loader, hint_for_syntax(loader->scratch, loader->source->text,
                                              &loader->parser, loader->bracket_line));
}

static Node *new_node(Loader *loader, Node node) {
    loader->text_bytes += strlen(node.text);
    if (++loader->nodes > NODE_MAX_COUNT)
        diag_error(loader->diag, here(loader),
                   "too many values: the limit is %d, counting each copy that an alias makes",
                   NODE_MAX_COUNT);
    else if (loader->text_bytes > NODE_MAX_TEXT_BYTES)
        diag_error(loader->diag, here(loader), "aliases expand to more than the limit of %d MiB",
                   NODE_MAX_TEXT_BYTES >> 20);
    else
        return arena_copy(loader->arena, &node, sizeof node);
    return NULL;
}

static bool may_nest(Loader *loader, int depth) {
    return depth < NODE_MAX_DEPTH ||
           diag_error(loader->diag, here(loader),
                      "lists and maps are nested too deeply: the limit is %d levels",
                      NODE_MAX_DEPTH);
}

static Node *copy_node(Loader *loader, Node *original, int depth) {
    if (original->kind == NODE_SCALAR)
        return new_node(loader, *original);
    Node *copy = may_nest(loader, depth)
                     ? new_node(loader, (Node){original->kind, original->at, .text = ""})
                     : NULL;
    if (!copy)
        return NULL;
    FOR_EACH (item, original->items) {
        Node *value = copy_node(loader, *item, depth + 1);
        if (!value)
            return NULL;
        LIST_PUSH(loader->arena, copy->items, value);
    }
    FOR_EACH (entry, original->entries) {
        Node *key = new_node(loader, *entry->key);
        Node *value = key ? copy_node(loader, entry->value, depth + 1) : NULL;
        if (!value)
            return NULL;
        LIST_PUSH(loader->arena, copy->entries, (Entry){key, value});
    }
    return copy;
}

static Node **anchor_slot(Loader *loader, const yaml_char_t *anchor) {
    const char *name = (const char *)anchor;
    return node_table_slot(&loader->anchors, NULL, text_copy(loader->scratch, name, strlen(name)));
}

static Node *read_alias(Loader *loader) {
    const yaml_char_t *name = loader->event.data.alias.anchor;
    Node *original = *anchor_slot(loader, name);
    if (!original) {
        diag_error(loader->diag, here(loader),
                   "unknown alias '*%s'; mark a value above with '&%s', or put text that starts "
                   "with '*' in quotes",
                   name, name);
        return NULL;
    }
    for (int i = 0; i < loader->depth; i++) {
        if (loader->open[i] == original) {
            diag_error(loader->diag, here(loader),
                       "the alias '*%s' is inside the value that it names, which would never end",
                       name);
            return NULL;
        }
    }
    return copy_node(loader, original, loader->depth);
}

static bool allow_tag(Loader *loader, const yaml_char_t *tag) {
    return !tag || text_starts_with((const char *)tag, "tag:yaml.org,2002:") ||
           diag_error(loader->diag, here(loader),
                      "YAML reads '%s' as a tag; put text that starts with '!' in quotes, or "
                      "write 'not' in its place; 'unless:' is the opposite of 'when:'",
                      tag);
}

static bool comment_follows(Loader *loader) {
    yaml_mark_t end = loader->event.end_mark;
    cursor_seek(&loader->cursor, (int)end.line + 1, (int)end.column + 1);
    return loader->cursor.at[strspn(loader->cursor.at, " \t")] == '#';
}

static Node *read_scalar(Loader *loader) {
    __typeof__(loader->event.data.scalar) scalar = loader->event.data.scalar;
    Node node = {.kind = NODE_SCALAR,
                 .at = here(loader),
                 .text = text_copy(loader->arena, (const char *)scalar.value, scalar.length),
                 .quoted = scalar.style != YAML_PLAIN_SCALAR_STYLE};
    bool tagged_text = scalar.tag && text_equal((const char *)scalar.tag, YAML_STR_TAG);
    node.null = !node.quoted && !tagged_text && load_spells_null(node.text);
    node.comment_follows = node.null && comment_follows(loader);
    const char *problem = NULL;
    if (strlen(node.text) != scalar.length)
        problem = "text cannot hold a NUL character; for a backslash, use single quotes";
    else if (!node.quoted)
        problem = hint_for_odd_space(loader->scratch, node.text, false);
    if (!allow_tag(loader, scalar.tag) || !allow(loader, node.at, problem))
        return NULL;
    if (!node.quoted && hint_for_curly_quote(node.text))
        diag_warning(loader->diag, node.at, "%s", hint_for_curly_quote(node.text));
    Node *made = new_node(loader, node);
    if (scalar.anchor)
        *anchor_slot(loader, scalar.anchor) = made;
    return made;
}

/* `key:value` at the start of a line is valid YAML for a piece of text. */
static void warn_of_tight_colon(Loader *loader, const Node *node) {
    const char *problem = node->quoted ? NULL : hint_for_tight_colon(loader->scratch, node->text);
    if (problem)
        diag_warning(loader->diag, node->at, "%s", problem);
}

static Node *read_node(Loader *loader, const Node *key);

static bool read_items(Loader *loader, Node *list) {
    while (advance(loader)) {
        if (loader->event.type == YAML_SEQUENCE_END_EVENT)
            return true;
        Node *item = read_node(loader, NULL);
        if (!item)
            return false;
        warn_of_tight_colon(loader, item);
        LIST_PUSH(loader->arena, list->items, item);
    }
    return false;
}

static bool is_merge_key(const Node *key) {
    return !key->quoted && text_equal(key->text, "<<");
}

static bool allow_key(Loader *loader, const Node *map, Node *key) {
    if (key->kind != NODE_SCALAR)
        return allow(loader, key->at, "a key cannot be a list or a map; " HINT_BRACE);
    if (!*key->text)
        return allow(loader, key->at, "a key is missing before the ':'");
    if (!key->quoted && strstr(key->text, " ? "))
        return allow(loader, key->at, HINT_CHOICE);
    if (!key->quoted &&
        !(allow(loader, key->at, hint_for_odd_space(loader->scratch, key->text, true)) &&
          allow(loader, key->at, hint_for_tight_dash(loader->scratch, key->text))))
        return false;
    Node **first = node_table_slot(&loader->keys, map, key->text);
    if (!*first || is_merge_key(key)) {
        *first = key;
        return true;
    }
    if (!loader->has_lines || (*first)->at.line == key->at.line)
        return diag_error(loader->diag, key->at, "'%s' is given twice; keep one", key->text);
    return diag_error(loader->diag, key->at, "'%s' is given twice, on lines %d and %d; keep one%s",
                      key->text, (*first)->at.line, key->at.line,
                      loader->depth > 2 ? ", or start a new list item with '- '" : "");
}

/* Inside braces, a key needs no colon: {score} and {type:rect} are maps with one empty value. */
static bool allow_value(Loader *loader, const Node *map, const Node *map_key, Entry entry) {
    if (entry.value->at.line > entry.key->at.line)
        warn_of_tight_colon(loader, entry.value);
    if (!loader->bracket_line || !entry.value->null || *entry.value->text || entry.key->quoted)
        return true;
    if (map_key && load_key_holds_text(map_key->text) && !map->entries.count)
        return allow(loader, map->at, HINT_BRACE);
    return allow(loader, entry.key->at, hint_for_tight_colon(loader->scratch, entry.key->text));
}

/* Whether no key of this meaning has been claimed for the map before. */
static bool claim(Loader *loader, const Node *map, Node *key) {
    Node **slot =
        node_table_slot(&loader->meanings, map, key_canonical(loader->scratch, key->text));
    bool unclaimed = !*slot;
    *slot = key;
    return unclaimed;
}

static bool merge_map(Loader *loader, Node *map, Node *other, Location at) {
    if (other->kind != NODE_MAP)
        return allow(loader, at, "'<<' takes a map or a list of maps, as in '<<: *name'");
    FOR_EACH (entry, other->entries) {
        /* Counted again, or maps merged within maps would multiply the work. */
        Node *key = new_node(loader, *entry->key);
        if (!key)
            return false;
        if (claim(loader, map, key))
            LIST_PUSH(loader->arena, map->entries, (Entry){key, entry->value});
    }
    return true;
}

/* The map's own keys win, then those merged first. */
static bool resolve_merges(Loader *loader, Node *map) {
    Node written = *map;
    *map = (Node){NODE_MAP, written.at, .text = ""};
    FOR_EACH (entry, written.entries)
        claim(loader, map, entry->key);
    FOR_EACH (entry, written.entries) {
        if (!is_merge_key(entry->key)) {
            LIST_PUSH(loader->arena, map->entries, *entry);
            continue;
        }
        if (entry->value->kind != NODE_LIST &&
            !merge_map(loader, map, entry->value, entry->key->at))
            return false;
        FOR_EACH (item, entry->value->items)
            if (!merge_map(loader, map, *item, entry->key->at))
                return false;
    }
    return true;
}

static bool read_entries(Loader *loader, Node *map, const Node *map_key) {
    bool merges = false;
    while (advance(loader)) {
        if (loader->event.type == YAML_MAPPING_END_EVENT)
            return !merges || resolve_merges(loader, map);
        Entry entry = {.key = read_node(loader, NULL)};
        if (!entry.key || !allow_key(loader, map, entry.key) || !advance(loader))
            return false;
        entry.value = read_node(loader, entry.key);
        if (!entry.value || !allow_value(loader, map, map_key, entry))
            return false;
        merges = merges || is_merge_key(entry.key);
        LIST_PUSH(loader->arena, map->entries, entry);
    }
    return false;
}

static Node *read_collection(Loader *loader, const Node *key) {
    __typeof__(loader->event.data) data = loader->event.data;
    bool is_map = loader->event.type == YAML_MAPPING_START_EVENT;
    const yaml_char_t *anchor = is_map ? data.mapping_start.anchor : data.sequence_start.anchor;
    bool bracketed = is_map ? data.mapping_start.style == YAML_FLOW_MAPPING_STYLE
                            : data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE;
    if (!may_nest(loader, loader->depth) ||
        !allow_tag(loader, is_map ? data.mapping_start.tag : data.sequence_start.tag))
        return NULL;
    Node *node = new_node(loader, (Node){is_map ? NODE_MAP : NODE_LIST, here(loader), .text = ""});
    if (!node)
        return NULL;
    if (anchor)
        *anchor_slot(loader, anchor) = node;
    int outer_bracket_line = loader->bracket_line;
    if (bracketed && !outer_bracket_line)
        loader->bracket_line = (int)loader->event.start_mark.line + 1;
    loader->open[loader->depth++] = node;
    bool done = is_map ? read_entries(loader, node, key) : read_items(loader, node);
    loader->depth--;
    loader->bracket_line = outer_bracket_line;
    return done ? node : NULL;
}

/* Reads the value that starts at the current event. `key` is the one it belongs to, or NULL. */
static Node *read_node(Loader *loader, const Node *key) {
    if (loader->event.type == YAML_ALIAS_EVENT)
        return read_alias(loader);
    return loader->event.type == YAML_SCALAR_EVENT ? read_scalar(loader)
                                                   : read_collection(loader, key);
}

/* Empty documents do not count, so a stray `---` does no harm. */
static Node *read_stream(Loader *loader) {
    Node *root = NULL;
    while (advance(loader)) {
        if (loader->event.type == YAML_STREAM_END_EVENT)
            return root ? root
                        : new_node(loader, (Node){NODE_MAP, place(loader, 1, 1), .text = ""});
        if (loader->event.type != YAML_DOCUMENT_START_EVENT)
            continue;
        Location start = here(loader);
        Node *node = advance(loader) ? read_node(loader, NULL) : NULL;
        if (!node)
            return NULL;
        if (node->null)
            continue;
        if (root) {
            allow(loader, start,
                  "a second document starts here; delete the '---', or give each "
                  "document a file of its own");
            return NULL;
        }
        warn_of_tight_colon(loader, node);
        root = node;
    }
    return NULL;
}

static Node *load(Arena *arena, Diag *diag, const Source *source, bool has_lines) {
    Arena *scratch = arena_new();
    Loader loader = {.arena = arena,
                     .scratch = scratch,
                     .diag = diag,
                     .source = source,
                     .has_lines = has_lines,
                     .cursor = cursor_start(source->text),
                     .anchors.arena = scratch,
                     .keys.arena = scratch,
                     .meanings.arena = scratch};
    Node *root = NULL;
    if (allow_hint(&loader, hint_for_text(scratch, source->text))) {
        if (!yaml_parser_initialize(&loader.parser))
            internal_error("libyaml cannot start");
        const char *text = load_join_surrogates(scratch, source->text);
        yaml_parser_set_input_string(&loader.parser, (const yaml_char_t *)text, strlen(text));
        root = read_stream(&loader);
        yaml_event_delete(&loader.event);
        yaml_parser_delete(&loader.parser);
    }
    arena_free(scratch);
    return root;
}

Node *node_load_text(Arena *arena, Diag *diag, const Source *source) {
    return load(arena, diag, source, true);
}

Node *load_flag_value(Arena *arena, Diag *diag, const Source *source) {
    return load(arena, diag, source, false);
}
