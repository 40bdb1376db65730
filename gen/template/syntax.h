/* A template, parsed. */
#pragma once

#include "base/text.h"

typedef enum {
    TAG_TEXT,
    TAG_VALUE,
    TAG_IF,
    TAG_FOR,
    TAG_DEFINE,
    TAG_USE,
    TAG_INCLUDE,
    TAG_TABLE,
} TagKind;

typedef struct Tag Tag;
typedef LIST(Tag *) Tags;

struct Tag {
    TagKind kind;
    const char *file;
    int line;
    const char *text; /* the text itself, or the value's path */
    int indent;
    TextList words; /* of a {% %} tag */
    Tags body, otherwise;
};

bool template_parse(Arena *arena, const char *name, const char *text, Tags *tags,
                    const char **error);
