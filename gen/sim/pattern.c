#include "sim/pattern.h"

#include <ctype.h>

int pattern_hole(const char *pattern) {
    bool is_hole = pattern[0] == '<' && pattern[1] >= 'a' && pattern[1] <= 'h' && pattern[2] == '>';
    return is_hole ? pattern[1] - 'a' : -1;
}

bool pattern_match(const char *pattern, const char *text, Captures *captures) {
    int hole;
    for (; (hole = pattern_hole(pattern)) < 0; pattern++, text++)
        if (*pattern != *text || !*text)
            return *pattern == *text;
    Span *span = &captures->span[hole];
    if (span->start)
        return strncmp(text, span->start, span->size) == 0 &&
               pattern_match(pattern + 3, text + span->size, captures);
    for (const char *end = text; *end && (end = strchr(end + 1, pattern[3]));) {
        *span = (Span){text, (size_t)(end - text)};
        if (pattern_match(pattern + 3, end, captures))
            return true;
    }
    *span = (Span){0};
    return false;
}

const char *pattern_text(Arena *arena, const Captures *captures, char letter) {
    Span span = captures->span[letter - 'a'];
    return text_copy(arena, span.start, span.size);
}

size_t pattern_word_length(const char *at) {
    size_t length = 0;
    while (isalnum((unsigned char)at[length]) || at[length] == '_')
        length++;
    return length;
}
