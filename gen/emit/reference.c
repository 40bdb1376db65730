/* The reference page, docs/spec.md. */
#include "design/board_choice.h"
#include "emit/schema.h"
#include "template/template.h"

static const char *cell(Arena *arena, const char *text) {
    return text ? text_replace(arena, text, "|", "\\|") : NULL;
}

static void add_rows(Value *rows, const Option *options, const char *prefix) {
    Arena *arena = rows->arena;
    for (const Option *option = options; option && option->name; option++) {
        if (option->unlisted)
            continue;
        Value *row = value_add_map(rows, NULL);
        const char *key = text_format(arena, "%s%s", prefix, option->name);
        value_add_text(row, "key", key);
        value_add_text(row, "form", cell(arena, option_form(arena, option)));
        value_add_text(row, "fallback", option->fallback);
        value_add_text(row, "help", cell(arena, option->help));
        value_add_flag(row, "required", option->required);
        value_add_flag(row, "main", option->main);
        add_rows(rows, option->members, text_format(arena, "%s.", key));
    }
}

static void add_kinds(Value *list, const void *kinds) {
    const KindInfo *info;
    for (int i = 0; (info = kind_at(kinds, i)); i++) {
        Value *kind = value_add_map(list, NULL);
        value_add_text(kind, "name", info->name);
        value_add_text(kind, "alias", info->alias);
        value_add_text(kind, "help", info->help);
        add_rows(value_add_list(kind, "rows"), info->options, "");
    }
}

static void add_table(Value *values, const char *name, const Option *first, const Option *second) {
    Value *rows = value_add_list(value_add_map(value_add_list(values, name), NULL), "rows");
    add_rows(rows, first, "");
    add_rows(rows, second, "");
}

const char *schema_markdown(Arena *arena, const Kinds *kinds) {
    Value *values = value_map(arena);
    add_table(values, "top", design_options, board_choice_options);
    add_table(values, "timing", timing_options, NULL);
    add_table(values, "any_layer", layer_options, condition_options);
    add_kinds(value_add_list(values, "layers"), kinds->layers);
    add_kinds(value_add_list(values, "filters"), kinds->filters);
    add_kinds(value_add_list(values, "parts"), kinds->parts);
    add_kinds(value_add_list(values, "outputs"), kinds->outputs);
    return template_render("reference.md", values);
}
