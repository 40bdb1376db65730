/* JSON Schema, draft 7. It describes the spellings of the manual; the reader takes more. */
#include "emit/schema.h"

#include "design/board_choice.h"

static void add_option(Value *schema, const Option *option);

/* Makes `schema` a closed object with the options of these tables. Returns its properties. */
static Value *add_object(Value *schema, const Option *const *tables, int count,
                         const char *kind_name) {
    value_add_text(schema, "type", "object");
    value_add_flag(schema, "additionalProperties", false);
    Value *properties = value_add_map(schema, "properties"), *required = value_list(schema->arena);
    if (kind_name) {
        value_add_text(value_add_map(properties, "type"), "const", kind_name);
        value_add_text(value_add_map(properties, "kind"), "const", kind_name);
    }
    for (int i = 0; i < count; i++) {
        for (const Option *option = tables[i]; option && option->name; option++) {
            if (option->unlisted)
                continue;
            bool is_kind = text_equal(option->name, "kind");
            add_option(value_add_map(properties, option->name), option);
            if (is_kind)
                add_option(value_add_map(properties, "type"), option);
            if (option->required && !is_kind)
                value_add_text(required, NULL, option->name);
        }
    }
    if (required->truth)
        value_add(schema, "required", required);
    return properties;
}

/* The map, or its main value, or nothing if it requires nothing. */
static void add_group(Value *schema, const Option *options, const Option *more) {
    Value *forms = value_add_list(schema, "anyOf");
    add_object(value_add_map(forms, NULL), (const Option *[]){options, more}, 2, NULL);
    bool needs_keys = false;
    for (const Option *option = options; option && option->name; option++) {
        needs_keys |= option->required;
        if (option->main)
            add_option(value_add_map(forms, NULL), option);
    }
    if (!needs_keys)
        value_add_text(value_add_map(forms, NULL), "type", "null");
}

/* What an editor offers, where other values are right too. */
static void add_examples(Value *schema, TextList examples) {
    Value *list = value_add_list(schema, "examples");
    FOR_EACH (example, examples)
        value_add_text(list, NULL, *example);
}

static void add_option(Value *schema, const Option *option) {
    bool is_number = option->type == &option_int || option->type == &option_number;
    value_add_text(schema, "description", option->help);
    if (option->fallback && (is_number || option->type == &option_flag))
        value_add_json(schema, "default", option->fallback);
    else if (option->fallback)
        value_add_text(schema, "default", option->fallback);
    if (is_number && option->most != 0) {
        value_add_number(schema, "minimum", option->least);
        value_add_number(schema, "maximum", option->most);
    }
    if (option->type == &option_depth)
        add_examples(schema, depth_examples(schema->arena, option->help));
    if (option->schema) {
        value_add_json(value_add_list(schema, "allOf"), NULL, option->schema);
    } else if (option->members) {
        add_group(schema, option->members, NULL);
    } else if (option->choices) {
        Value *choices = value_add_list(schema, "enum");
        for (const char *const *choice = option->choices; *choice; choice++)
            value_add_text(choices, NULL, *choice);
    } else {
        value_add_json(value_add_list(schema, "allOf"), NULL, option->type->schema);
    }
}

/* A map with a `type` or a `kind`, or just the kind's name. */
static void add_kinds(Value *schema, const void *kinds, const Option *first, const Option *second) {
    Value *forms = value_add_list(schema, "anyOf"), *names = value_list(schema->arena);
    const KindInfo *info;
    for (int i = 0; (info = kind_at(kinds, i)); i++) {
        Value *form = value_add_map(forms, NULL);
        value_add_text(form, "description", info->help);
        add_object(form, (const Option *[]){info->options, first, second}, 3, info->name);
        value_add_json(form, "anyOf", "[{\"required\": [\"type\"]}, {\"required\": [\"kind\"]}]");
        value_add_text(names, NULL, info->name);
    }
    value_add(value_add_map(forms, NULL), "enum", names);
}

static void add_filters(Value *schema, const Kinds *kinds) {
    Value *forms = value_add_list(schema, "anyOf");
    Value *names = value_add_list(value_add_map(forms, NULL), "enum"),
          *with_options = value_add_map(forms, NULL);
    Value *properties = add_object(with_options, NULL, 0, NULL);
    value_add_int(with_options, "minProperties", 1);
    value_add_int(with_options, "maxProperties", 1);
    for (const FilterKind *const *kind = kinds->filters; *kind; kind++) {
        const char *spellings[] = {(*kind)->info.name, (*kind)->info.alias};
        for (int i = 0; i < COUNT_OF(spellings) && spellings[i]; i++) {
            value_add_text(names, NULL, spellings[i]);
            Value *filter = value_add_map(properties, spellings[i]);
            value_add_text(filter, "description", (*kind)->info.help);
            add_group(filter, (*kind)->info.options, condition_options);
        }
    }
}

static Value *add_list_of(Value *definitions, const char *name) {
    Value *list = value_add_map(definitions, name);
    value_add_json(list, "type", "[\"array\", \"null\"]");
    return value_add_map(list, "items");
}

const char *schema_json(Arena *arena, const Kinds *kinds) {
    Value *root = value_map(arena);
    value_add_text(root, "$schema", "http://json-schema.org/draft-07/schema#");
    value_add_text(root, "title", "vgagen spec");
    Value *properties =
        add_object(root, (const Option *[]){design_options, board_choice_options}, 2, NULL);
    for (const PartKind *const *kind = kinds->parts; *kind; kind++) {
        Value *part = value_add_map(properties, (*kind)->info.name);
        value_add_text(part, "description", (*kind)->info.help);
        if ((*kind)->named)
            value_add_json(part, "type", "[\"object\", \"null\"]");
        add_group((*kind)->named ? value_add_map(part, "additionalProperties") : part,
                  (*kind)->info.options, NULL);
    }
    Value *definitions = value_add_map(root, "definitions");
    add_kinds(add_list_of(definitions, "layers"), kinds->layers, layer_options, condition_options);
    add_filters(add_list_of(definitions, "pipeline"), kinds);
    add_kinds(value_add_map(definitions, "output"), kinds->outputs, NULL, NULL);
    add_examples(value_add_map(definitions, "color"), color_names(arena));
    Value *timings = value_add_list(value_add_map(definitions, "timing"), "anyOf");
    Value *mode_name = value_add_map(timings, NULL);
    value_add_text(mode_name, "type", "string");
    add_examples(mode_name, timing_standard_names(arena));
    add_object(value_add_map(timings, NULL), (const Option *[]){timing_options}, 1, NULL);
    return value_to_json(root);
}
