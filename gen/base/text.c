#include "base/text.h"

#include <ctype.h>
#include <stdio.h>

#include "base/numbers.h"

char *buffer_extend(Buffer *buffer, size_t size) {
    if (buffer->size + size >= buffer->capacity) {
        size_t capacity = 2 * (buffer->size + size) + 32;
        buffer->data = arena_grow(buffer->arena, buffer->data, buffer->capacity, capacity);
        buffer->capacity = capacity;
    }
    buffer->size += size;
    return buffer->data + buffer->size - size;
}

void buffer_append(Buffer *buffer, const void *data, size_t size) {
    if (size)
        memcpy(buffer_extend(buffer, size), data, size);
}

void buffer_add(Buffer *buffer, const char *text) {
    buffer_append(buffer, text, strlen(text));
}

void buffer_add_byte(Buffer *buffer, int byte) {
    *buffer_extend(buffer, 1) = (char)byte;
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_add(buffer, text_vformat(buffer->arena, format, arguments));
    va_end(arguments);
}

char *buffer_text(Buffer *buffer) {
    *buffer_extend(buffer, 0) = '\0';
    return buffer->data;
}

Bytes buffer_bytes(Buffer *buffer) {
    return (Bytes){(const uint8_t *)buffer_text(buffer), buffer->size};
}

char *text_copy(Arena *arena, const char *text, size_t size) {
    return memcpy(arena_alloc(arena, size + 1, 1), text, size);
}

char *text_vformat(Arena *arena, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    char *text = arena_alloc(arena, size, 1);
    vsnprintf(text, size, format, again);
    va_end(again);
    return text;
}

char *text_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = text_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

bool fail(Arena *arena, const char **error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    *error = text_vformat(arena, format, arguments);
    va_end(arguments);
    return false;
}

static char *map_characters(Arena *arena, const char *text, int (*map)(int)) {
    char *copy = text_copy(arena, text, strlen(text));
    for (char *at = copy; *at; at++)
        *at = (char)map((unsigned char)*at);
    return copy;
}

char *text_lower(Arena *arena, const char *text) {
    return map_characters(arena, text, tolower);
}

char *text_upper(Arena *arena, const char *text) {
    return map_characters(arena, text, toupper);
}

char *text_trim(Arena *arena, const char *text) {
    while (isspace((unsigned char)*text))
        text++;
    size_t size = strlen(text);
    while (size && isspace((unsigned char)text[size - 1]))
        size--;
    return text_copy(arena, text, size);
}

char *text_replace(Arena *arena, const char *text, const char *old, const char *replacement) {
    Buffer out = {.arena = arena};
    for (const char *found; (found = strstr(text, old)); text = found + strlen(old)) {
        buffer_append(&out, text, (size_t)(found - text));
        buffer_add(&out, replacement);
    }
    buffer_add(&out, text);
    return buffer_text(&out);
}

TextList text_split(Arena *arena, const char *text, const char *separators) {
    TextList pieces = {0};
    for (char *piece = text_copy(arena, text, strlen(text));; *piece++ = '\0') {
        LIST_PUSH(arena, pieces, piece);
        piece += strcspn(piece, separators);
        if (!*piece)
            return pieces;
    }
}

const char *text_next_line(const char *at) {
    at += strcspn(at, "\n");
    return *at ? at + 1 : at;
}

static char *join(Arena *arena, TextList list, const char *separator, const char *last) {
    Buffer out = {.arena = arena};
    for (int i = 0; i < list.count; i++) {
        buffer_add(&out, i == 0 ? "" : i == list.count - 1 ? last : separator);
        buffer_add(&out, list.items[i]);
    }
    return buffer_text(&out);
}

char *text_join(Arena *arena, TextList list, const char *separator) {
    return join(arena, list, separator, separator);
}

char *text_choices(Arena *arena, TextList list) {
    return join(arena, list, ", ", " or ");
}

/* Whether the character here could end a comment, or give it a meaning. */
static bool upsets_comment(const char *at) {
    /* A backslash continues a comment in Tcl and make; a backtick is a Verilog directive. */
    return (unsigned char)*at < ' ' || (unsigned char)*at >= 127 || *at == '\\' || *at == '`' ||
           text_starts_with(at, "*/") || text_starts_with(at, "/*");
}

/* Tools obey comments that hold these words, as in "synthesis translate_off". */
static bool makes_directive(const char *at) {
    return text_starts_with_nocase(at, "_off") || text_starts_with_nocase(at, "_case");
}

char *text_for_comment(Arena *arena, const char *text, size_t limit) {
    Buffer out = {.arena = arena};
    for (text = text_plain_letters(arena, text); *text && out.size < limit; text++)
        buffer_add_byte(&out, *text == '\n'           ? ' '
                              : upsets_comment(text)  ? '?'
                              : makes_directive(text) ? '-'
                                                      : *text);
    if (*text)
        buffer_add(&out, "...");
    return buffer_text(&out);
}

const char *text_comment_line(Arena *arena, const char *line) {
    static const char *const directives[] = {"verilator", "synopsys", "synthesis", "pragma",
                                             "cadence",   "ambit",    "altera",    "exemplar",
                                             "xilinx",    "psl"};
    for (int i = 0; i < COUNT_OF(directives); i++)
        if (text_starts_with_nocase(line + strspn(line, " "), directives[i]))
            return text_format(arena, "- %s", line);
    return line;
}

const char *text_shell_word(Arena *arena, const char *word) {
    const char *at = word;
    while (isalnum((unsigned char)*at) || (*at && strchr("_-./@+", *at)))
        at++;
    return *at ? text_format(arena, "'%s'", text_replace(arena, word, "'", "'\\''")) : word;
}

const char *text_shell_word_for_comment(Arena *arena, const char *word) {
    Buffer escaped = {.arena = arena};
    bool is_harmless = true;
    for (const char *at = word; *at; at++) {
        bool harms = upsets_comment(at) || makes_directive(at);
        is_harmless &= !harms;
        if (harms || *at == '\'')
            buffer_format(&escaped, "\\%03o", (unsigned char)*at);
        else
            buffer_add_byte(&escaped, *at);
    }
    return is_harmless ? text_shell_word(arena, word)
                       : text_format(arena, "$'%s'", buffer_text(&escaped));
}

char *text_binary(Arena *arena, uint64_t value, int digits) {
    char *text = arena_alloc(arena, (size_t)digits + 1, 1);
    for (int bit = 0; bit < digits; bit++)
        text[digits - 1 - bit] = bit < 64 && value >> bit & 1 ? '1' : '0';
    return text;
}

char *text_frequency(Arena *arena, double hertz) {
    if (hertz >= 1e6)
        return text_format(arena, "%.7g MHz", hertz / 1e6);
    if (hertz >= 1e3)
        return text_format(arena, "%.6g kHz", hertz / 1e3);
    return text_format(arena, "%.5g Hz", hertz);
}

bool text_equal(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

bool text_equal_nocase(const char *a, const char *b) {
    return text_compare_nocase(a, b, SIZE_MAX) == 0;
}

int text_compare_nocase(const char *a, const char *b, size_t size) {
    for (size_t i = 0; i < size; i++) {
        int order = tolower((unsigned char)a[i]) - tolower((unsigned char)b[i]);
        if (order || !a[i])
            return order;
    }
    return 0;
}

bool text_starts_with_nocase(const char *text, const char *prefix) {
    return text_compare_nocase(text, prefix, strlen(prefix)) == 0;
}

size_t text_length_up_to(const char *text, size_t limit) {
    const char *end = memchr(text, 0, limit);
    return end ? (size_t)(end - text) : limit;
}

bool text_starts_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool text_ends_with(const char *text, const char *suffix) {
    size_t size = strlen(text), tail = strlen(suffix);
    return size >= tail && text_equal(text + size - tail, suffix);
}

enum { LONGEST_WORD = 48 };

static bool same_letter(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Edits from one word to the other; swapping two neighbours is one edit. */
static int edit_distance(const char *a, const char *b) {
    int rows = (int)text_length_up_to(a, LONGEST_WORD),
        columns = (int)text_length_up_to(b, LONGEST_WORD);
    int cost[LONGEST_WORD + 1][LONGEST_WORD + 1] = {{0}};
    for (int i = 0; i <= rows; i++) {
        for (int j = 0; j <= columns; j++) {
            int best = i + j;
            if (i && j)
                best = min_int(min_int(cost[i - 1][j], cost[i][j - 1]) + 1,
                               cost[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                best = min_int(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[rows][columns];
}

const char *text_nearest(const char *word, TextList candidates) {
    const char *nearest = NULL;
    int least = (int)text_length_up_to(word, LONGEST_WORD) / 3 + 2;
    FOR_EACH (candidate, candidates) {
        int distance = edit_distance(word, *candidate);
        if (distance < least && distance < (int)strlen(*candidate)) {
            least = distance;
            nearest = *candidate;
        }
    }
    return nearest;
}
