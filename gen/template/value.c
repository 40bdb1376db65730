#include "template/value.h"

#include <inttypes.h>

static Value *value_new(Arena *arena, ValueKind kind, const char *text, bool truth) {
    Value *value = NEW(arena, Value);
    *value = (Value){.kind = kind, .arena = arena, .text = text, .truth = truth};
    return value;
}

Value *value_map(Arena *arena) {
    return value_new(arena, VALUE_MAP, NULL, false);
}

Value *value_list(Arena *arena) {
    return value_new(arena, VALUE_LIST, NULL, false);
}

const Value *value_find(const Value *map, const char *key) {
    FOR_EACH (member, map->members)
        if (member->key && text_equal(member->key, key))
            return member->value;
    return NULL;
}

Value *value_add(Value *parent, const char *key, Value *value) {
    LIST_PUSH(parent->arena, parent->members, (Member){key, value});
    parent->truth = true;
    return value;
}

Value *value_add_map(Value *parent, const char *key) {
    return value_add(parent, key, value_map(parent->arena));
}

Value *value_add_list(Value *parent, const char *key) {
    return value_add(parent, key, value_list(parent->arena));
}

static Value *add_scalar(Value *parent, const char *key, ValueKind kind, const char *text,
                         bool truth) {
    return value_add(parent, key, value_new(parent->arena, kind, text, truth));
}

void value_add_text(Value *parent, const char *key, const char *text) {
    add_scalar(parent, key, VALUE_TEXT, text ? text : "", text && *text);
}

void value_add_int(Value *parent, const char *key, int64_t number) {
    add_scalar(parent, key, VALUE_LITERAL, text_format(parent->arena, "%" PRId64, number),
               number != 0);
}

void value_add_number(Value *parent, const char *key, double number) {
    add_scalar(parent, key, VALUE_LITERAL, text_format(parent->arena, "%.12g", number),
               number != 0);
}

void value_add_flag(Value *parent, const char *key, bool flag) {
    add_scalar(parent, key, VALUE_FLAG, flag ? "true" : "false", flag);
}

void value_add_json(Value *parent, const char *key, const char *json) {
    add_scalar(parent, key, VALUE_LITERAL, json, true);
}

void value_add_words(Value *parent, const char *key, Words words) {
    add_scalar(parent, key, VALUE_WORDS, NULL, words.words != NULL)->words = words;
}

static void add_json_string(Buffer *out, const char *text) {
    buffer_add_byte(out, '"');
    while (*text) {
        uint32_t character = utf8_next(&text);
        if (character == '"' || character == '\\')
            buffer_format(out, "\\%c", (int)character);
        else if (character < ' ' || character == UTF8_INVALID)
            buffer_format(out, "\\u%04x", character < ' ' ? character : 0xFFFD);
        else
            buffer_add_utf8(out, character);
    }
    buffer_add_byte(out, '"');
}

static bool is_flat(const Value *value) {
    FOR_EACH (member, value->members)
        if (member->value->members.count)
            return false;
    return value->kind == VALUE_LIST || value->members.count <= 6;
}

static void add_json(Buffer *out, const Value *value, int depth) {
    if (value->kind == VALUE_TEXT) {
        add_json_string(out, value->text);
        return;
    }
    if (value->text) {
        buffer_add(out, value->text);
        return;
    }
    bool one_line = depth > 0 && is_flat(value);
    buffer_add_byte(out, value->kind == VALUE_MAP ? '{' : '[');
    FOR_EACH (member, value->members) {
        if (member != value->members.items)
            buffer_add(out, one_line ? ", " : ",");
        if (!one_line)
            buffer_format(out, "\n%*s", 2 * depth + 2, "");
        if (member->key) {
            add_json_string(out, member->key);
            buffer_add(out, ": ");
        }
        add_json(out, member->value, depth + 1);
    }
    if (!one_line)
        buffer_format(out, "\n%*s", 2 * depth, "");
    buffer_add_byte(out, value->kind == VALUE_MAP ? '}' : ']');
}

char *value_to_json(const Value *value) {
    Buffer out = {.arena = value->arena};
    add_json(&out, value, 0);
    buffer_add_byte(&out, '\n');
    return buffer_text(&out);
}
