#include "design/user/outline.h"

#include "base/identifier.h"

static bool match_at(Tokens tokens, int ahead, const char *words) {
    tokens.next += ahead;
    return tokens.next >= 0 && tokens_match_any(&tokens, words);
}

bool outline_starts_module(Tokens *tokens) {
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

static void add_module(Arena *arena, Tokens tokens, Outline *outline) {
    if (!outline_starts_module(&tokens))
        return;
    LIST_PUSH(arena, outline->units, tokens_peek(&tokens, 0));
    LIST_PUSH(arena, outline->modules, tokens_peek(&tokens, 0));
}

/* Verilog */

static bool is_free_name(Token token) {
    return token_is_name(token) && !identifier_is_reserved(token.text);
}

/* `unit #(...) label [3:0] (` */
static bool starts_instance(Tokens tokens) {
    if (!is_free_name(tokens_peek(&tokens, 0)) ||
        match_at(tokens, -1, ": . # @ function automatic static `define `ifdef `ifndef `elsif"))
        return false;
    tokens.next++;
    if (tokens_accept(&tokens, "#"))
        tokens_skip(&tokens);
    if (!is_free_name(tokens_peek(&tokens, 0)))
        return false;
    tokens.next++;
    if (tokens_match(&tokens, 0, "["))
        tokens_skip(&tokens);
    return tokens_match(&tokens, 0, "(");
}

bool outline_is_guarded(Tokens tokens) {
    if (tokens_match(&tokens, 0, "`timescale"))
        for (int line = tokens_peek(&tokens, 0).at.line; tokens_peek(&tokens, 0).at.line == line;)
            tokens.next++;
    return tokens_match(&tokens, 0, "`ifndef") && tokens_match(&tokens, 2, "`define");
}

static void add_verilog(Arena *arena, Tokens tokens, Outline *outline) {
    for (int conditions = -outline_is_guarded(tokens); tokens_left(&tokens); tokens.next++) {
        Token token = tokens_peek(&tokens, 0), next = tokens_peek(&tokens, 1);
        conditions += match_at(tokens, 0, "`ifdef `ifndef") - match_at(tokens, 0, "`endif");
        if (conditions <= 0 && match_at(tokens, 0, "import") && match_at(tokens, 2, ":") &&
            !match_at(tokens, 1, "std"))
            LIST_PUSH(arena, outline->instances, next);
        outline->may_hide_more |= match_at(tokens, 0, "`include `ifdef `ifndef `define");
        add_module(arena, tokens, outline);
        if (match_at(tokens, 0, "primitive interface package"))
            LIST_PUSH(arena, outline->units,
                      tokens_peek(&tokens, 1 + match_at(tokens, 1, "automatic static")));
        else if (match_at(tokens, 0, "`define"))
            LIST_PUSH(arena, outline->macros,
                      (Token){text_format(arena, "`%s", next.text), next.at});
        else if (*token.text == '`' || (match_at(tokens, 1, ":") && match_at(tokens, 2, ":")))
            LIST_PUSH(arena, outline->needs, token);
        else if (conditions <= 0 && starts_instance(tokens))
            LIST_PUSH(arena, outline->instances, token);
    }
}

/* VHDL */

/* What follows a colon: `entity work.unit`, `component unit` or `unit port map`. */
static void add_vhdl_instance(Arena *arena, Tokens tokens, Outline *outline) {
    bool is_announced = tokens_accept(&tokens, "component") ||
                        (match_at(tokens, 2, ".") && tokens_accept(&tokens, "entity"));
    while (match_at(tokens, 1, "."))
        tokens.next += 2;
    Token unit = tokens_peek(&tokens, 0);
    if (match_at(tokens, 1, "use")) {
        LIST_PUSH(arena, outline->units, unit);
    } else if (is_announced ||
               (match_at(tokens, 1, "port generic") && match_at(tokens, 2, "map"))) {
        LIST_PUSH(arena, outline->instances, unit);
        LIST_PUSH(arena, outline->needs, unit);
    }
}

static void add_vhdl(Arena *arena, Tokens tokens, Outline *outline) {
    while (tokens_left(&tokens)) {
        add_module(arena, tokens, outline);
        if (match_at(tokens, 0, "package") && match_at(tokens, 2, "is"))
            LIST_PUSH(arena, outline->vhdl_packages, tokens_peek(&tokens, 1));
        if (match_at(tokens, 0, "package context configuration") && match_at(tokens, 2, "is of"))
            LIST_PUSH(arena, outline->units, tokens_peek(&tokens, 1));
        if (match_at(tokens, 0, "architecture configuration") && match_at(tokens, 2, "of"))
            LIST_PUSH(arena, outline->needs, tokens_peek(&tokens, 3));
        if (match_at(tokens, 0, "work package") && match_at(tokens, 1, ". body"))
            LIST_PUSH(arena, outline->needs, tokens_peek(&tokens, 2));
        if (match_at(tokens, 0, "use") && match_at(tokens, 1, "work") && match_at(tokens, 4, "."))
            LIST_PUSH(arena, outline->instances, tokens_peek(&tokens, 3));
        if (tokens_accept(&tokens, ":"))
            add_vhdl_instance(arena, tokens, outline);
        else
            tokens.next++;
    }
}

void outline_add(Arena *arena, Tokens tokens, Outline *outline) {
    (tokens.language == VHDL ? add_vhdl : add_verilog)(arena, tokens, outline);
}

/* VHDL-2008 */

/* As in 10d"640". */
static bool is_sized_literal(Tokens tokens) {
    const char *text = tokens_peek(&tokens, 0).text, *base = text + strspn(text, "0123456789");
    return base > text && *base && *tokens_peek(&tokens, 1).text == '"';
}

static bool is_new_syntax(Tokens tokens) {
    return match_at(tokens, 0, "? numeric_std_unsigned fixed_pkg float_pkg ieee_std_context") ||
           (match_at(tokens, 0, "(") && match_at(tokens, 1, "all")) ||
           (match_at(tokens, 0, "else") && match_at(tokens, 1, "generate")) ||
           (match_at(tokens, 0, "context") && match_at(tokens, 2, "is .")) ||
           is_sized_literal(tokens);
}

/* The names in `a, b : ...`, from the last one back. */
static void add_declared(Arena *arena, Tokens tokens, TextList *names) {
    for (; tokens.next >= 0; tokens.next -= 2) {
        LIST_PUSH(arena, *names, tokens_peek(&tokens, 0).text);
        if (!match_at(tokens, -1, ","))
            break;
    }
}

static bool reads_output(Tokens tokens, TextList outputs) {
    bool is_converted = match_at(tokens, -1, "(") && match_at(tokens, -2, "unsigned signed if");
    if (!is_converted && !match_at(tokens, -1, "= + - * & and or xor not if elsif case"))
        return false;
    FOR_EACH (output, outputs)
        if (tokens_match(&tokens, 0, *output))
            return !match_at(tokens, 1, "'");
    return false;
}

/* `if ready then` may test a boolean, so it counts only for a name that is seen to be a bit. */
static bool tests_bit(Tokens tokens, TextList bits) {
    if (!match_at(tokens, 1, "then") || !match_at(tokens, -1, "if elsif not"))
        return false;
    FOR_EACH (bit, bits)
        if (tokens_match(&tokens, 0, *bit))
            return true;
    return false;
}

bool outline_needs_vhdl_2008(Arena *arena, Tokens tokens) {
    TextList outputs = {0}, bits = {0};
    bool in_entity = false, in_process = false, in_assignment = false;
    for (; tokens_left(&tokens); tokens.next++) {
        if (match_at(tokens, 0, "entity") && match_at(tokens, 2, "is")) {
            in_entity = true;
            outputs.count = bits.count = 0;
        }
        in_entity &= !match_at(tokens, 0, "end");
        if (in_entity && match_at(tokens, 1, ":") && match_at(tokens, 2, "out"))
            add_declared(arena, tokens, &outputs);
        if (match_at(tokens, 1, ":") &&
            match_at(tokens, 2 + match_at(tokens, 2, "in"), "std_logic"))
            add_declared(arena, tokens, &bits);
        if (match_at(tokens, 0, "process"))
            in_process = !match_at(tokens, -1, "end");
        in_assignment = (in_assignment && !match_at(tokens, 0, "; then loop is")) ||
                        (match_at(tokens, 0, "< :") && match_at(tokens, 1, "="));
        if (is_new_syntax(tokens) || reads_output(tokens, outputs) || tests_bit(tokens, bits) ||
            (in_process && in_assignment && match_at(tokens, 0, "when")))
            return true;
    }
    return false;
}
