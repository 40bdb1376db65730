/* Patterns for whole lines. <a> to <h> stand for text; a letter that comes twice means the same
 * text. */
#pragma once

#include "base/text.h"

typedef struct {
    const char *start;
    size_t size;
} Span;

typedef struct {
    Span span['h' - 'a' + 1];
} Captures;

/* Letters that `captures` already has must match too. A failure leaves it as it was. */
bool pattern_match(const char *pattern, const char *text, Captures *captures);
const char *pattern_text(Arena *arena, const Captures *captures, char letter);
/* 0 if `pattern` starts with <a>, and so on; else -1. */
int pattern_hole(const char *pattern);
/* How many letters, digits and underscores start here. */
size_t pattern_word_length(const char *at);
