/* Verilog's `define, `ifdef and `include. A macro with arguments, or one that no file defines,
 * stays as it is. */
#include "kinds/user/interface/reading.h"

enum { MOST_EXPANDED_TOKENS = 1 << 20, MOST_INCLUDES = 256 };

typedef struct {
    const char *name;
    Tokens body;
    bool is_defined, has_arguments, is_in_use;
} Macro;

typedef struct {
    const InterfaceQuery *query;
    Tokens out;
    LIST(Macro) macros;
    int depth, includes, expanded;
} Preprocessor;

static void expand(Preprocessor *state, Tokens tokens);

static Macro *find_macro(const Preprocessor *state, const char *name) {
    FOR_EACH (macro, state->macros)
        if (text_equal(macro->name, name))
            return macro;
    return NULL;
}

/* Reads a macro's name. */
static bool is_defined(const Preprocessor *state, Tokens *tokens) {
    const Macro *macro = find_macro(state, tokens_peek(tokens, 0).text);
    tokens->next++;
    return macro && macro->is_defined;
}

/* A backslash takes in the next line too. */
static Tokens read_line(Arena *arena, Tokens *tokens, int line) {
    Tokens rest = {.language = VERILOG};
    for (; tokens_left(tokens) && tokens_peek(tokens, 0).at.line <= line; tokens->next++) {
        if (tokens_match(tokens, 0, "\\"))
            line++;
        else
            LIST_PUSH(arena, rest.list, tokens_peek(tokens, 0));
    }
    return rest;
}

static void define(Preprocessor *state, Tokens *tokens, bool is_defined) {
    Token name = tokens_peek(tokens, 0), next = tokens_peek(tokens, 1);
    Macro macro = {.name = name.text,
                   .is_defined = is_defined,
                   .has_arguments = text_equal(next.text, "(") &&
                                    next.at.column == name.at.column + (int)strlen(name.text)};
    tokens->next++;
    if (is_defined)
        macro.body = read_line(state->query->arena, tokens, name.at.line);
    Macro *earlier = find_macro(state, name.text);
    if (earlier)
        *earlier = macro;
    else if (state->macros.count < MOST_DECLARED)
        LIST_PUSH(state->query->arena, state->macros, macro);
}

/* Skips to the branch that holds, if `may_choose`, or else past the `endif. */
static void skip_branches(const Preprocessor *state, Tokens *tokens, bool may_choose) {
    for (int depth = 0; tokens_left(tokens) && depth >= 0;) {
        bool is_own = may_choose && !depth;
        if (is_own && tokens_accept(tokens, "`else"))
            return;
        if (is_own && tokens_accept(tokens, "`elsif")) {
            if (is_defined(state, tokens))
                return;
            continue;
        }
        depth += tokens_match_any(tokens, "`ifdef `ifndef") - tokens_match(tokens, 0, "`endif");
        tokens->next++;
    }
}

static bool may_expand(Preprocessor *state, Tokens tokens) {
    if (state->depth >= MOST_NESTING || tokens.list.count >= MOST_EXPANDED_TOKENS - state->expanded)
        return false;
    state->expanded += tokens.list.count + 1;
    return true;
}

static void include(Preprocessor *state, Tokens *tokens) {
    const InterfaceQuery *query = state->query;
    Token quoted = tokens_peek(tokens, 0);
    size_t size = strlen(quoted.text);
    tokens->next++;
    if (*quoted.text != '"' || size < 3 || ++state->includes > MOST_INCLUDES)
        return;
    const Source *source =
        query->include(query, quoted.at.source, text_copy(query->arena, quoted.text + 1, size - 2));
    Tokens included = source ? tokens_read(query->arena, source, VERILOG) : (Tokens){0};
    if (may_expand(state, included))
        expand(state, included);
    else
        state->includes = MOST_INCLUDES;
}

static void use_macro(Preprocessor *state, Token use) {
    Macro *macro = find_macro(state, use.text + 1);
    if (!macro || !macro->is_defined || macro->has_arguments || macro->is_in_use ||
        !may_expand(state, macro->body)) {
        LIST_PUSH(state->query->arena, state->out.list, use);
        return;
    }
    macro->is_in_use = true;
    expand(state, macro->body);
    find_macro(state, use.text + 1)->is_in_use = false; /* it may have moved */
}

static void follow_directive(Preprocessor *state, Tokens *tokens) {
    Token directive = tokens_peek(tokens, 0);
    bool is_negated = tokens_match(tokens, 0, "`ifndef");
    if (tokens_accept(tokens, "`define") || tokens_accept(tokens, "`undef")) {
        define(state, tokens, text_equal(directive.text, "`define"));
    } else if (tokens_accept(tokens, "`ifdef") || tokens_accept(tokens, "`ifndef")) {
        if (is_defined(state, tokens) == is_negated)
            skip_branches(state, tokens, true);
    } else if (tokens_accept(tokens, "`else") || tokens_accept(tokens, "`elsif")) {
        skip_branches(state, tokens, false);
    } else if (tokens_accept(tokens, "`include")) {
        include(state, tokens);
    } else if (!tokens_accept(tokens, "`endif")) {
        tokens->next++;
        use_macro(state, directive);
    }
}

static void expand(Preprocessor *state, Tokens tokens) {
    state->depth++;
    while (tokens_left(&tokens)) {
        if (tokens.language == VERILOG && *tokens_peek(&tokens, 0).text == '`')
            follow_directive(state, &tokens);
        else
            LIST_PUSH(state->query->arena, state->out.list, tokens.list.items[tokens.next++]);
    }
    state->depth--;
}

Tokens sources_expand(const InterfaceQuery *query) {
    Preprocessor state = {.query = query, .out = {.language = query->language}};
    FOR_EACH (source, query->sources)
        expand(&state, tokens_read(query->arena, *source, query->language));
    return state.out;
}
