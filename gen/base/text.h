/* Strings in an arena, and a buffer to build them in. */
#pragma once

#include <stdarg.h>
#include <string.h>

#include "base/arena.h"

typedef struct {
    const uint8_t *data;
    size_t size;
} Bytes;

/* Start one as `Buffer out = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    char *data;
    size_t size, capacity;
} Buffer;

/* Adds `size` bytes for the caller to fill. */
char *buffer_extend(Buffer *buffer, size_t size);
void buffer_append(Buffer *buffer, const void *data, size_t size);
void buffer_add(Buffer *buffer, const char *text);
void buffer_add_byte(Buffer *buffer, int byte);
void buffer_add_utf8(Buffer *buffer, uint32_t code_point);
void buffer_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
char *buffer_text(Buffer *buffer); /* valid until the buffer grows */
Bytes buffer_bytes(Buffer *buffer);

char *text_copy(Arena *arena, const char *text, size_t size);
char *text_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
char *text_vformat(Arena *arena, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
char *text_lower(Arena *arena, const char *text);
char *text_upper(Arena *arena, const char *text);
char *text_trim(Arena *arena, const char *text);
char *text_replace(Arena *arena, const char *text, const char *old, const char *replacement);
/* The pieces between any of the `separators`, empty ones too; "\n" gives the lines. Never empty. */
TextList text_split(Arena *arena, const char *text, const char *separators);
/* Where the next line starts, or the text's end: for a scanner that copies nothing. */
const char *text_next_line(const char *at);
char *text_join(Arena *arena, TextList list, const char *separator);
/* "a, b or c" */
char *text_choices(Arena *arena, TextList list);
/* Printable ASCII on one line, of at most `limit` characters: safe in a comment of any language. */
char *text_for_comment(Arena *arena, const char *text, size_t limit);
/* A comment's line that no tool takes for a directive, as it would one that starts "verilator". */
const char *text_comment_line(Arena *arena, const char *line);
/* One word of a command that we suggest, quoted for a shell if it needs to be. */
const char *text_shell_word(Arena *arena, const char *word);
/* The same, to stand in a comment of the HDL: what could do harm there is escaped, as $'\303'. */
const char *text_shell_word_for_comment(Arena *arena, const char *word);
/* Exactly `digits` of them, highest first. */
char *text_binary(Arena *arena, uint64_t value, int digits);
/* 25175000 as "25.175 MHz" */
char *text_frequency(Arena *arena, double hertz);

bool text_equal(const char *a, const char *b);
bool text_equal_nocase(const char *a, const char *b);
bool text_starts_with(const char *text, const char *prefix);
bool text_starts_with_nocase(const char *text, const char *prefix);
/* As strncmp(), with ASCII letters of either case alike. */
int text_compare_nocase(const char *a, const char *b, size_t size);
/* Reads no further than `limit` bytes. */
size_t text_length_up_to(const char *text, size_t limit);
bool text_ends_with(const char *text, const char *suffix);

/* The candidate that `word` is a likely slip for, or NULL. */
const char *text_nearest(const char *word, TextList candidates);

/* Reads one code point and moves on. A malformed byte gives UTF8_INVALID. */
#define UTF8_INVALID UINT32_MAX
uint32_t utf8_next(const char **cursor);

/* Joins letters and the combining accents after them, as macOS may save them, for Latin-1 and
 * Greek. */
char *text_compose(Arena *arena, const char *text);
/* In ASCII: "Größe" is "Groesse", and "π" is "pi". What has no such spelling is "?". */
char *text_plain_letters(Arena *arena, const char *text);

/* A text file as UTF-8 with LF line ends and no byte order mark. Reads UTF-8, UTF-16 and, failing
 * those, Windows-1252, which sets `*guessed`. NULL for a file that is not text. */
char *text_decode(Arena *arena, Bytes file, bool *guessed);

/* Stores a message in `*error` and returns false: `return fail(arena, error, "...")`. */
bool fail(Arena *arena, const char **error, const char *format, ...) PRINTF_LIKE(3, 4);
