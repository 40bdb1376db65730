/* The data that templates print, and that becomes JSON. */
#pragma once

#include "base/text.h"

typedef enum {
    VALUE_TEXT,
    VALUE_LITERAL,
    VALUE_FLAG,
    VALUE_LIST,
    VALUE_MAP,
    VALUE_WORDS
} ValueKind;

typedef struct Value Value;

typedef struct {
    const char *key; /* NULL in a list */
    Value *value;
} Member;

/* A memory's contents, for a template's `table`. */
typedef struct {
    const uint32_t *words;
    int count, bits, address_bits;
    bool descending;
    const char *name; /* of their array */
} Words;

struct Value {
    ValueKind kind;
    Arena *arena;
    const char *text;
    bool truth; /* false for "", 0 and false */
    LIST(Member) members;
    Words words;
};

Value *value_map(Arena *arena);
Value *value_list(Arena *arena);
const Value *value_find(const Value *map, const char *key);

/* Each adds to a map, or to a list when `key` is NULL. */
Value *value_add(Value *parent, const char *key, Value *value);
Value *value_add_map(Value *parent, const char *key);
Value *value_add_list(Value *parent, const char *key);
void value_add_text(Value *parent, const char *key, const char *text); /* NULL counts as "" */
void value_add_int(Value *parent, const char *key, int64_t number);
void value_add_number(Value *parent, const char *key, double number);
void value_add_flag(Value *parent, const char *key, bool flag);
void value_add_json(Value *parent, const char *key, const char *json);
void value_add_words(Value *parent, const char *key, Words words);

char *value_to_json(const Value *value);
