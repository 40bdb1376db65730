/* What the files of the YAML loader share. */
#pragma once

#include <yaml.h>

#include "spec/node.h"

/* Reads the value of a flag. Its nodes and errors have no line. */
Node *load_flag_value(Arena *arena, Diag *diag, const Source *source);

/* JSON writes a character past U+FFFF as two escapes, where libyaml wants one. Spaces after the
 * string keep the later columns in place. */
const char *load_join_surrogates(Arena *arena, const char *text);

#define HINT_CHOICE "YAML reads ': ' as the end of a key; put all of 'A ? B : C' in quotes"

bool load_spells_null(const char *text);
/* Whether the value of this key is shown on the screen, where braces hold a signal. */
bool load_key_holds_text(const char *key);

/* A place in the text; lines and columns count from 1. */
typedef struct {
    const char *at;
    int line, column;
} Cursor;

static inline Cursor cursor_start(const char *text) {
    return (Cursor){text, 1, 1};
}

void cursor_step(Cursor *cursor);
/* Moves forward only, and stops at the end of the text. */
void cursor_seek(Cursor *cursor, int line, int column);

/* What is wrong and how to mend it. The message is NULL if nothing is. */
typedef struct {
    const char *message;
    int line, column;
} Hint;

/* For a text that libyaml must not be given. */
Hint hint_for_text(Arena *arena, const char *text);
/* For a parser that has failed. `bracket_line` is where the outermost open { or [ stands, or 0. */
Hint hint_for_syntax(Arena *arena, const char *text, const yaml_parser_t *parser, int bracket_line);

/* These look at unquoted text that is valid YAML, but hardly what was meant. NULL if all is well.
 */
const char *hint_for_odd_space(Arena *arena, const char *text, bool is_key);
const char *hint_for_tight_colon(Arena *arena, const char *text);
const char *hint_for_tight_dash(Arena *arena, const char *text);
const char *hint_for_curly_quote(const char *text);

#define HINT_BRACE "text that starts with '{' needs quotes, as in \"{score} points\""
