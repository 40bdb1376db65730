/* --set KEY=VALUE */
#include <stdlib.h>

#include "spec/load.h"

typedef struct {
    Arena *arena;
    Diag *diag;
    Location at;
    TextList path;
} Setting;

static bool split_path(Setting *setting, const char *path) {
    /* layers[0].at is another way to write layers.0.at. */
    path = text_replace(setting->arena, text_replace(setting->arena, path, "[", "."), "]", "");
    for (const char *at = path;; at++) {
        size_t size = strcspn(at, ".");
        const char *step = text_trim(setting->arena, text_copy(setting->arena, at, size));
        if (!*step)
            return diag_error(setting->diag, setting->at,
                              "a key is missing; write KEY=VALUE, as in layers.0.scale=2");
        if (setting->path.count == NODE_MAX_DEPTH)
            return diag_error(setting->diag, setting->at,
                              "the key is nested too deeply: the limit is %d levels",
                              NODE_MAX_DEPTH);
        LIST_PUSH(setting->arena, setting->path, step);
        at += size;
        if (!*at)
            return true;
    }
}

static Node *null_node(const Setting *setting) {
    Node *node = node_scalar(setting->arena, "", setting->at);
    node->null = true;
    return node;
}

static Node *read_value(const Setting *setting, const char *key, const char *text) {
    Source *source = NEW(setting->arena, Source);
    *source = (Source){setting->at.source->path, text};
    bool is_text = load_key_holds_text(key);
    if (!is_text && (*text == '[' || *text == '{'))
        return load_flag_value(setting->arena, setting->diag, source);
    /* What only starts like YAML, as a modeline does with its quoted name, is text. */
    Diag silent = {0};
    Node *node = *text == '"' || *text == '\'' || *text == '['
                     ? load_flag_value(setting->arena, &silent, source)
                     : NULL;
    if (node && node->kind == NODE_SCALAR)
        return node;
    node = node_scalar(setting->arena, text, setting->at);
    node->null = load_spells_null(text);
    return node;
}

static bool is_index(const char *step) {
    return step[strspn(step, "0123456789")] == '\0';
}

static const char *path_before(const Setting *setting, int step) {
    TextList path = setting->path;
    path.count = step;
    return step ? text_format(setting->arena, "'%s'", text_join(setting->arena, path, "."))
                : "the file";
}

static Node **item_slot(const Setting *setting, Node *list, int step) {
    unsigned long index = strtoul(setting->path.items[step], NULL, 10);
    int count = list->items.count;
    if (index > (unsigned long)count) {
        diag_error(setting->diag, setting->at,
                   "%s has %d item%s, counted from 0; index %d adds one",
                   path_before(setting, step), count, count == 1 ? "" : "s", count);
        return NULL;
    }
    if (index == (unsigned long)count)
        LIST_PUSH(setting->arena, list->items, null_node(setting));
    return &list->items.items[index];
}

static Node **add_entry(const Setting *setting, Node *map, Node *key, Node *value) {
    LIST_PUSH(setting->arena, map->entries, (Entry){key, value});
    return &map->entries.items[map->entries.count - 1].value;
}

static Node **entry_slot(const Setting *setting, Node *map, const char *key) {
    /* The user's own names, such as the parameters a and A, may differ only by case. */
    FOR_EACH (entry, map->entries)
        if (text_equal(entry->key->text, key))
            return &entry->value;
    Entry *entry = node_entry(map, key);
    return entry ? &entry->value
                 : add_entry(setting, map, node_scalar(setting->arena, key, setting->at),
                             null_node(setting));
}

static void expand_short_form(const Setting *setting, Node *node, int step) {
    Node *old = arena_copy(setting->arena, node, sizeof *node);
    *node = (Node){NODE_MAP, old->at, .text = ""};
    if (is_index(setting->path.items[step - 1]) && key_means(old->text, setting->path.items[step]))
        add_entry(setting, node, old, null_node(setting));
    else
        add_entry(setting, node, node_scalar(setting->arena, "", old->at), old);
}

/* Layers and filters are lists in their own right, not the main value of something else. */
static bool is_short_form(const Setting *setting, const Node *node, int step) {
    if (step == 0 || node->kind != NODE_LIST)
        return step > 0;
    const char *key = setting->path.items[step - 1];
    return !key_means(key, "layers") && !key_means(key, "pipeline");
}

/* The place in `node` that one step of the path names, made if it is missing. */
static Node **descend(const Setting *setting, Node *node, int step) {
    const char *key = setting->path.items[step];
    if (node->null)
        *node = (Node){is_index(key) ? NODE_LIST : NODE_MAP, setting->at, .text = ""};
    if (is_index(key)) {
        Entry *main_value = node_entry(node, "");
        Node *list = main_value ? main_value->value : node;
        if (list->kind == NODE_LIST)
            return item_slot(setting, list, step);
        diag_error(setting->diag, setting->at, "%s is not a list, so it has no item %s",
                   path_before(setting, step), key);
        return NULL;
    }
    if (node->kind != NODE_MAP && !is_short_form(setting, node, step)) {
        diag_error(setting->diag, setting->at, "%s is %s", path_before(setting, step),
                   step ? "a list; name an item by its index, counted from 0"
                        : "not a map of keys");
        return NULL;
    }
    if (node->kind != NODE_MAP)
        expand_short_form(setting, node, step);
    return entry_slot(setting, node, key);
}

bool node_set(Arena *arena, Diag *diag, Node *root, const char *assignment) {
    Source *flag = NEW(arena, Source);
    flag->path = text_format(arena, "--set %s", text_for_comment(arena, assignment, 60));
    Setting setting = {arena, diag, .at.source = flag};
    const char *equals = strchr(assignment, '=');
    if (!equals)
        return diag_error(diag, setting.at,
                          "'=' is missing; write KEY=VALUE, as in layers.0.scale=2");
    const char *problem = hint_for_text(arena, assignment).message;
    if (problem)
        return diag_error(diag, setting.at, "%s", problem);
    if (!split_path(&setting, text_copy(arena, assignment, (size_t)(equals - assignment))))
        return false;
    const char *key = setting.path.count ? setting.path.items[setting.path.count - 1] : "";
    Node *value = read_value(&setting, key, text_trim(arena, equals + 1));
    Node **slot = value ? &root : NULL;
    for (int step = 0; slot && step < setting.path.count; step++)
        slot = descend(&setting, *slot, step);
    if (slot)
        *slot = value;
    return slot != NULL;
}
