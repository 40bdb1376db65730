/* Just enough of a lexer for Verilog and VHDL to read a module's header, or find a call. */
#pragma once

#include "base/diag.h"
#include "base/language.h"
#include "base/text.h"

/* A word, a number, a string, a `directive or one character of punctuation. */
typedef struct {
    const char *text;
    Location at;
} Token;

typedef struct {
    Language language;
    LIST(Token) list;
    int next;
} Tokens;

/* Comments and Verilog's attributes are dropped. */
Tokens tokens_read(Arena *arena, const Source *source, Language language);

/* Past the end there is an empty token. */
Token tokens_peek(const Tokens *tokens, int ahead);
/* VHDL ignores letter case. */
bool tokens_match(const Tokens *tokens, int ahead, const char *text);
bool tokens_accept(Tokens *tokens, const char *text);
/* `words` are separated by spaces. */
bool tokens_match_any(const Tokens *tokens, const char *words);
/* Moves past one token, or past a whole group if it opens a bracket. */
void tokens_skip(Tokens *tokens);
/* Skips up to one of `words`, or to the end. */
void tokens_skip_to(Tokens *tokens, const char *words);

bool token_is_name(Token token);

static inline bool same_name(Language language, const char *a, const char *b) {
    return language == VHDL ? text_equal_nocase(a, b) : text_equal(a, b);
}

static inline bool tokens_left(const Tokens *tokens) {
    return tokens->next < tokens->list.count;
}
