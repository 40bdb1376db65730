#include "kinds/user/header.h"

bool header_starts(Tokens *tokens) {
    bool starts = tokens->language == VHDL
                      ? tokens_match(tokens, 0, "entity") && tokens_match(tokens, 2, "is")
                      : tokens_match_any(tokens, "module macromodule");
    if (!starts || !token_is_name(tokens_peek(tokens, 1)))
        return false;
    tokens->next++;
    if (tokens->language == VERILOG && token_is_name(tokens_peek(tokens, 1)))
        tokens->next += tokens_match_any(tokens, "automatic static");
    return true;
}

void headers_scan(Arena *arena, const Source *source, Language language, Headers *headers) {
    for (Tokens tokens = tokens_read(arena, source, language); tokens_left(&tokens);
         tokens.next++) {
        headers->may_hide_more |= tokens_match_any(&tokens, "`include `ifdef `ifndef `define");
        if (!header_starts(&tokens))
            continue;
        Token name = tokens_peek(&tokens, 0);
        LIST_PUSH(arena, headers->modules, (Header){name.text, name.at});
    }
}
