#include "template/template.h"

#include <stdlib.h>

#include "base/embedded.h"
#include "template/syntax.h"
#include "template/table.h"

#define ALIGN_MARK '\x01'

typedef struct Scope {
    const struct Scope *outer;
    const char *name;
    const Value *value;
    int round, rounds;
} Scope;

typedef struct {
    Arena *arena;
    const Value *values;
    Buffer out;
    Tags parts;
    const char *error;
} Renderer;

static void render_tags(Renderer *renderer, Tags tags, const Scope *scope);

static void wrong(Renderer *renderer, const Tag *tag, const char *problem, const char *name) {
    if (!renderer->error)
        fail(renderer->arena, &renderer->error, "%s:%d: %s '%s'", tag->file, tag->line, problem,
             name);
}

static const Value *loop_values(Arena *arena, const Scope *scope) {
    Value *loop = value_map(arena);
    value_add_flag(loop, "first", scope->round == 0);
    value_add_flag(loop, "last", scope->round == scope->rounds - 1);
    value_add_int(loop, "index", scope->round);
    return loop;
}

static const Value *find_name(Renderer *renderer, const Scope *scope, const char *name) {
    if (scope && text_equal(name, "loop"))
        return loop_values(renderer->arena, scope);
    for (; scope; scope = scope->outer)
        if (text_equal(scope->name, name))
            return scope->value;
    return value_find(renderer->values, name);
}

static const Value *look_up(Renderer *renderer, const Tag *tag, const Scope *scope,
                            const char *path) {
    const Value *value = NULL;
    for (const char *at = path; *at;) {
        char name[64];
        size_t size = strcspn(at, ".");
        memcpy(name, at, size < sizeof name ? size : sizeof name - 1);
        name[size < sizeof name ? size : sizeof name - 1] = '\0';
        value = value ? value_find(value, name) : find_name(renderer, scope, name);
        if (!value)
            break;
        at += size + (at[size] == '.');
    }
    if (value)
        return value;
    wrong(renderer, tag, "unknown name", path);
    return value_list(renderer->arena);
}

static void render_value(Renderer *renderer, const Tag *tag, const Scope *scope) {
    if (text_equal(tag->text, "|")) {
        buffer_add_byte(&renderer->out, ALIGN_MARK);
    } else if (scope && (text_equal(tag->text, ",") || text_equal(tag->text, ";"))) {
        if (scope->round < scope->rounds - 1)
            buffer_add(&renderer->out, tag->text);
    } else {
        const Value *value = look_up(renderer, tag, scope, tag->text);
        if (value->text)
            buffer_add(&renderer->out, value->text);
        else
            wrong(renderer, tag, "cannot print", tag->text);
    }
}

static void render_indented(Renderer *renderer, Tags tags, const Scope *scope, int indent) {
    if (!indent) {
        render_tags(renderer, tags, scope);
        return;
    }
    Buffer outer = renderer->out;
    renderer->out = (Buffer){.arena = renderer->arena};
    render_tags(renderer, tags, scope);
    for (const char *line = buffer_text(&renderer->out); *line;) {
        size_t size = (size_t)(text_next_line(line) - line);
        if (*line != '\n')
            memset(buffer_extend(&outer, (size_t)indent), ' ', (size_t)indent);
        buffer_append(&outer, line, size);
        line += size;
    }
    renderer->out = outer;
}

static void render_include(Renderer *renderer, const Tag *tag, const Scope *scope) {
    const char *path = tag->words.items[1];
    if (tag->words.count == 4 && text_equal(tag->words.items[2], "in")) {
        const char *folder = look_up(renderer, tag, scope, tag->words.items[3])->text;
        path = text_format(renderer->arena, "templates/%s/%s", folder ? folder : "", path);
    } else {
        path = text_format(renderer->arena, "templates/%s", path);
    }
    const EmbeddedFile *file = embedded_find(path);
    if (!file) {
        wrong(renderer, tag, "there is no template", path);
        return;
    }
    Tags tags = {0};
    if (!renderer->error &&
        template_parse(renderer->arena, file->path, file->data, &tags, &renderer->error))
        render_indented(renderer, tags, scope, tag->indent);
}

static void render_use(Renderer *renderer, const Tag *tag, const Scope *scope) {
    FOR_EACH (part, renderer->parts) {
        if (text_equal((*part)->words.items[1], tag->words.items[1])) {
            render_indented(renderer, (*part)->body, scope, tag->indent);
            return;
        }
    }
    wrong(renderer, tag, "unknown part", tag->words.items[1]);
}

static void render_loop(Renderer *renderer, const Tag *tag, const Scope *scope) {
    const Value *list = look_up(renderer, tag, scope, tag->words.items[3]);
    if (list->kind != VALUE_LIST)
        wrong(renderer, tag, "cannot loop over", tag->words.items[3]);
    for (int i = 0; i < list->members.count; i++) {
        Scope inner = {scope, tag->words.items[1], list->members.items[i].value, i,
                       list->members.count};
        render_tags(renderer, tag->body, &inner);
    }
}

static void render_tag(Renderer *renderer, Tag *tag, const Scope *scope) {
    const char **words = tag->words.items;
    switch (tag->kind) {
    case TAG_TEXT:
        buffer_add(&renderer->out, tag->text);
        break;
    case TAG_VALUE:
        render_value(renderer, tag, scope);
        break;
    case TAG_IF: {
        bool holds = look_up(renderer, tag, scope, words[tag->words.count - 1])->truth;
        render_tags(renderer, holds != text_equal(words[1], "not") ? tag->body : tag->otherwise,
                    scope);
        break;
    }
    case TAG_FOR:
        render_loop(renderer, tag, scope);
        break;
    case TAG_DEFINE:
        LIST_PUSH(renderer->arena, renderer->parts, tag);
        break;
    case TAG_USE:
        render_use(renderer, tag, scope);
        break;
    case TAG_INCLUDE:
        render_include(renderer, tag, scope);
        break;
    case TAG_TABLE:
        table_print(&renderer->out, look_up(renderer, tag, scope, words[1])->words,
                    (TableStyle){words[3], words[4], atoi(words[2]), tag->indent});
        break;
    }
}

static void render_tags(Renderer *renderer, Tags tags, const Scope *scope) {
    FOR_EACH (tag, tags)
        render_tag(renderer, *tag, scope);
}

/* The column of the line's first mark, or -1. */
static int mark_column(const char *line) {
    size_t column = strcspn(line, "\x01\n");
    return line[column] == ALIGN_MARK ? (int)column : -1;
}

/* Lines up, and removes, the first mark of each line. False if there is none. */
static bool align_once(Buffer *text) {
    const char *line = buffer_text(text), *last = strrchr(line, ALIGN_MARK);
    if (!last)
        return false;
    Buffer head = {.arena = text->arena};
    for (int widest = -1; line <= last; line = text_next_line(line)) {
        int column = mark_column(line);
        if (column < 0)
            widest = -1;
        else if (widest < 0)
            for (const char *later = line; mark_column(later) >= 0; later = text_next_line(later))
                widest = mark_column(later) > widest ? mark_column(later) : widest;
        if (column >= 0)
            buffer_format(&head, "%-*.*s", widest, column, line);
        buffer_append(&head, line + column + 1, (size_t)(text_next_line(line) - line - column - 1));
    }
    /* What follows the last mark may be a large table, so it moves within its buffer. */
    size_t old_head = (size_t)(line - text->data), tail = text->size - old_head;
    buffer_extend(text, head.size);
    memmove(text->data + head.size, text->data + old_head, tail);
    memcpy(text->data, buffer_text(&head), head.size);
    text->size = head.size + tail;
    return true;
}

char *template_render_text(const char *name, const char *text, const Value *values,
                           const char **error) {
    Renderer renderer = {.arena = values->arena, .values = values, .out = {.arena = values->arena}};
    Tags tags = {0};
    if (template_parse(renderer.arena, name, text, &tags, &renderer.error))
        render_tags(&renderer, tags, NULL);
    while (align_once(&renderer.out))
        continue;
    *error = renderer.error;
    return renderer.error ? NULL : buffer_text(&renderer.out);
}

char *template_render(const char *path, const Value *values) {
    const EmbeddedFile *file = embedded_require(text_format(values->arena, "templates/%s", path));
    const char *error;
    char *text = template_render_text(file->path, file->data, values, &error);
    if (!text)
        internal_error("%s", error);
    return text;
}
