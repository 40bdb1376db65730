#include "base/tokens.h"

#include <ctype.h>

static bool is_word_character(char character) {
    return isalnum((unsigned char)character) || character == '_' || character == '$';
}

static const char *past(const char *at, const char *closer) {
    const char *found = strstr(at, closer);
    return found ? found + strlen(closer) : at + strlen(at);
}

/* The end of the space, comment or attribute that starts here; `at` itself if none does. */
static const char *end_of_gap(const char *at, Language language) {
    if (isspace((unsigned char)*at))
        return at + 1;
    if (text_starts_with(at, language == VHDL ? "--" : "//"))
        return past(at, "\n");
    if (text_starts_with(at, "/*"))
        return past(at + 2, "*/");
    /* Not the sensitivity list (*). */
    if (language == VERILOG && text_starts_with(at, "(*") && at[2 + strspn(at + 2, " \t")] != ')')
        return past(at + 2, "*)");
    return at;
}

static const char *end_of_token(const char *at, Language language, bool follows_word) {
    const char *end = at + 1;
    if (*at == '"') {
        while (*end && *end != '"' && *end != '\n')
            end += language == VERILOG && *end == '\\' && end[1] ? 2 : 1;
        return end + (*end == '"');
    }
    if (language == VHDL && *at == '\'' && !follows_word && at[1] && at[2] == '\'')
        return at + 3;
    while ((is_word_character(*at) || *at == '`') && is_word_character(*end))
        end++;
    return end;
}

Tokens tokens_read(Arena *arena, const Source *source, Language language) {
    Tokens tokens = {.language = language};
    Location place = {source, 1, 1};
    for (const char *at = source->text; *at;) {
        const char *end = end_of_gap(at, language);
        if (end == at) {
            end = end_of_token(at, language, at > source->text && is_word_character(at[-1]));
            LIST_PUSH(arena, tokens.list, (Token){text_copy(arena, at, (size_t)(end - at)), place});
        }
        for (; at < end; at++) {
            place.line += *at == '\n';
            place.column = *at == '\n' ? 1 : place.column + ((*at & 0xC0) != 0x80);
        }
    }
    return tokens;
}

Token tokens_peek(const Tokens *tokens, int ahead) {
    int index = tokens->next + ahead;
    return index < tokens->list.count ? tokens->list.items[index] : (Token){"", NOWHERE};
}

bool tokens_match(const Tokens *tokens, int ahead, const char *text) {
    return same_name(tokens->language, tokens_peek(tokens, ahead).text, text);
}

bool tokens_accept(Tokens *tokens, const char *text) {
    bool found = tokens_match(tokens, 0, text);
    tokens->next += found;
    return found;
}

bool tokens_match_any(const Tokens *tokens, const char *words) {
    const char *text = tokens_peek(tokens, 0).text;
    for (size_t size; (size = strcspn(words, " ")); words += size + (words[size] == ' '))
        if ((tokens->language == VHDL ? text_compare_nocase : strncmp)(words, text, size) == 0 &&
            !text[size])
            return true;
    return false;
}

void tokens_skip(Tokens *tokens) {
    int depth = 0;
    do {
        depth += tokens_match_any(tokens, "( [ {") - tokens_match_any(tokens, ") ] }");
        tokens->next++;
    } while (depth > 0 && tokens_left(tokens));
}

void tokens_skip_to(Tokens *tokens, const char *words) {
    while (tokens_left(tokens) && !tokens_match_any(tokens, words))
        tokens_skip(tokens);
}

bool token_is_name(Token token) {
    return isalpha((unsigned char)*token.text) || *token.text == '_';
}
