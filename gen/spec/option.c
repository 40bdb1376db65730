#include "spec/option.h"

enum { MOST_LISTED = 48 };

Location option_at(const Node *map, const char *key) {
    const Entry *entry = node_entry(map, key);
    return entry ? entry->value->at : map ? map->at : NOWHERE;
}

static const char *listed(Arena *arena, TextList candidates) {
    int others = candidates.count - MOST_LISTED;
    if (others <= 1)
        return text_choices(arena, candidates);
    candidates.count = MOST_LISTED;
    return text_format(arena, "%s or one of %d more", text_join(arena, candidates, ", "), others);
}

/* A word that is near a choice may still mean another thing, as sdram does beside sram. */
const char *option_hint(Arena *arena, const char *typed, TextList candidates) {
    const char *nearest = text_nearest(typed, candidates);
    if (!nearest)
        return candidates.count ? text_format(arena, "; use %s", listed(arena, candidates)) : "";
    if (candidates.count == 1)
        return text_format(arena, "; did you mean '%s'?", nearest);
    return text_format(arena, "; did you mean '%s'? The choices are %s", nearest,
                       listed(arena, candidates));
}

static const char *bound(Arena *arena, const Option *option, double value) {
    if (option->type == &option_frequency)
        return text_frequency(arena, value);
    if (option->type == &option_time && value > 0)
        return value < 1e-3 ? text_format(arena, "%gns", value * 1e9)
                            : text_format(arena, "%gs", value);
    return text_format(arena, "%.10g", value);
}

const char *option_form(Arena *arena, const Option *option) {
    if (option->form)
        return option->form;
    if (option->choices) {
        TextList choices = {0};
        for (const char *const *choice = option->choices; *choice; choice++)
            LIST_PUSH(arena, choices, *choice);
        return text_choices(arena, choices);
    }
    if (option->most == 0)
        return option->type->form;
    return text_format(arena, "%s from %s to %s", option->type->form,
                       bound(arena, option, option->least), bound(arena, option, option->most));
}

bool option_mismatch(Reader *reader, const Option *option, const Node *node) {
    Arena *arena = reader->arena;
    const char *found = node->kind == NODE_MAP ? "a map"
                        : node->kind == NODE_LIST
                            ? text_format(arena, "this list of %d", node->items.count)
                            : text_format(arena, "'%.80s'", node->text);
    return diag_error(reader->diag, node->at, "'%s' takes %s, not %s", option->name,
                      option_form(arena, option), found);
}

bool option_read_value(Reader *reader, const Option *option, const Node *node, void *slot) {
    if (!node->null || option->type->may_be_empty)
        return option->type->read(reader, option, node, slot);
    if (node->comment_follows)
        return diag_error(reader->diag, node->at,
                          "'%s' has no value, because # starts a comment; put the value in quotes, "
                          "as in \"#ff8000\"",
                          option->name);
    return diag_error(reader->diag, node->at, "'%s' has no value; it takes %s", option->name,
                      option_form(reader->arena, option));
}

/* An option of one of the sets, and the key that gave it. */
typedef struct {
    const Option *option;
    void *slot;
    const Node *given;
} Field;

typedef LIST(Field) Fields;

static void set_default(Reader *reader, const Option *option, void *slot) {
    if (option->fallback)
        option_read_value(reader, option, node_scalar(reader->arena, option->fallback, NOWHERE),
                          slot);
    else if (option->type == &option_group)
        for (const Option *member = option->members; member->name; member++)
            set_default(reader, member, (char *)slot + member->offset);
}

static Field *find_field(Fields fields, const char *key) {
    FOR_EACH (field, fields)
        if (*key ? key_means(key, field->option->name) : field->option->main)
            return field;
    return NULL;
}

static TextList field_names(Arena *arena, Fields fields) {
    TextList names = {0};
    FOR_EACH (field, fields)
        if (!field->option->unlisted)
            LIST_PUSH(arena, names, field->option->name);
    return names;
}

bool key_is_among(Arena *arena, const char *typed, const char *words) {
    TextList list = text_split(arena, words ? words : "", " ");
    FOR_EACH (word, list)
        if (key_means(typed, *word))
            return true;
    return false;
}

/* Spelling alone would lead from color_key to color_depth. */
static const char *key_hint(Arena *arena, const char *typed, Fields fields) {
    FOR_EACH (field, fields) {
        const Option *option = field->option;
        if (!key_is_among(arena, typed, option->sought_as))
            continue;
        for (const Option *member = option->members; member && member->name; member++)
            if (key_means(typed, member->name))
                return text_format(arena, "; write '%s: {%s: ...}'", option->name, member->name);
        typed = option->name;
    }
    return option_hint(arena, typed, field_names(arena, fields));
}

static bool has_choice(const Option *option, const char *text) {
    for (const char *const *choice = option->choices; choice && *choice; choice++)
        if (key_means(text, *choice))
            return true;
    return false;
}

/* A bare value, as in `memory: tiles`, may be a choice of another key than the main one. */
static const Option *rightful_option(Fields fields, const Option *main_option, const Node *value) {
    if (value->kind != NODE_SCALAR || !main_option->choices || has_choice(main_option, value->text))
        return NULL;
    FOR_EACH (field, fields)
        if (has_choice(field->option, value->text))
            return field->option;
    return NULL;
}

/* `--set memory.kind=block` on `memory: lut` leaves both in the map. */
static bool is_replaced_main_value(Fields fields, const Node *map, const Entry *entry) {
    const Field *main_field = *entry->key->text ? NULL : find_field(fields, "");
    return main_field && node_entry(map, main_field->option->name);
}

/* An empty key stands for the main value. */
static bool read_entry(Reader *reader, Fields fields, const char *what, const Node *key,
                       const Node *value) {
    Arena *arena = reader->arena;
    if (diag_is_full(reader->diag))
        return false;
    Field *field = find_field(fields, key->text);
    if (!field && !*key->text)
        return diag_error(reader->diag, value->at, "%s takes a map of options, as in {%s: ...}",
                          what, fields.count ? fields.items[0].option->name : "key");
    if (!field && strchr(key->text, ':'))
        return diag_error(reader->diag, key->at,
                          "unknown key '%.80s' for %s; put a space after the colon", key->text,
                          what);
    if (!field)
        return diag_error(reader->diag, key->at, "unknown key '%.80s' for %s%s", key->text, what,
                          key_hint(arena, key->text, fields));
    if (field->given)
        return diag_error(reader->diag, key->at, "'%s' is given twice, first %s; keep one",
                          field->option->name, location_words(arena, field->given->at));
    const Option *rightful = *key->text ? NULL : rightful_option(fields, field->option, value);
    if (rightful)
        return diag_error(reader->diag, value->at, "'%s' needs its key in %s; write {%s: %s}",
                          value->text, what, rightful->name, value->text);
    field->given = key;
    return option_read_value(reader, field->option, value, field->slot);
}

bool options_read_sets(Reader *reader, const Node *node, const char *what, const OptionSet *sets,
                       int count) {
    Fields fields = {0};
    for (int i = 0; i < count; i++)
        for (const Option *option = sets[i].options; option && option->name; option++)
            LIST_PUSH(reader->arena, fields,
                      (Field){option, (char *)sets[i].target + option->offset, NULL});
    bool good = true;
    if (node && node->kind == NODE_MAP) {
        FOR_EACH (entry, node->entries)
            if (!is_replaced_main_value(fields, node, entry))
                good &= read_entry(reader, fields, what, entry->key, entry->value);
    } else if (node && !node->null) {
        good = read_entry(reader, fields, what, node_scalar(reader->arena, "", node->at), node);
    }
    bool keys_are_good = good;
    FOR_EACH (field, fields) {
        if (field->given)
            continue;
        set_default(reader, field->option, field->slot);
        /* After another error, a missing key is most likely the one that was mistyped. */
        if (field->option->required && keys_are_good)
            good = diag_error(reader->diag, node ? node->at : NOWHERE, "%s needs '%s': %s", what,
                              field->option->name, option_form(reader->arena, field->option));
    }
    return good;
}

bool options_read(Reader *reader, const Node *node, const char *what, const Option *options,
                  void *target) {
    return options_read_sets(reader, node, what, &(OptionSet){options, target}, 1);
}
