/* Declarations in Verilog and SystemVerilog. */
#include <stdlib.h>

#include "design/user/outline.h"
#include "kinds/user/interface/reading.h"

#define DIRECTIONS "input output inout"
#define TYPE_WORDS "wire reg logic bit var tri tri0 tri1 wand wor uwire signed unsigned"

static HdlType read_type(Reading *reading);

/* Parameters and types */

/* The last name before one of `enders`, at which it stops. */
static Token read_declared_name(Tokens *tokens, const char *enders) {
    Token name = {"", NOWHERE};
    for (; tokens_left(tokens) && !tokens_match_any(tokens, enders); tokens_skip(tokens))
        name = token_is_name(tokens_peek(tokens, 0)) ? tokens_peek(tokens, 0) : name;
    return name;
}

/* `parameter [3:0] A = 1, B = 2`, up to the `;` or `)`. */
static void read_parameters(Reading *reading, bool may_be_set) {
    Tokens *tokens = &reading->tokens;
    bool is_local = false;
    do {
        if (tokens_match_any(tokens, "parameter localparam"))
            is_local = tokens_match(tokens, 0, "localparam");
        Definition definition = {.is_type = tokens_match(tokens, 1, "type")};
        definition.is_parameter = may_be_set && !is_local && !definition.is_type;
        definition.name = read_declared_name(tokens, "= , ; )");
        if (tokens_accept(tokens, "="))
            *(definition.is_type ? &definition.type : &definition.value) = tokens->next;
        definition_add(reading, definition);
        tokens_skip_to(tokens, ", ; )");
    } while (tokens_accept(tokens, ","));
}

static void read_typedef(Reading *reading) {
    Definition definition = {.is_type = true, .type = reading->tokens.next};
    definition.name = read_declared_name(&reading->tokens, ";");
    definition_add(reading, definition);
}

static void skip_imports(Tokens *tokens) {
    while (tokens_accept(tokens, "import")) {
        tokens_skip_to(tokens, ";");
        tokens->next++;
    }
}

/* True if the header has a list of parameters, which makes those of the body local. */
static bool open_module(Reading *reading) {
    Tokens *tokens = &reading->tokens;
    scope_open(reading, (Scope){0}, true);
    tokens->next++;
    skip_imports(tokens);
    if (!tokens_accept(tokens, "#") || !tokens_accept(tokens, "("))
        return false;
    read_parameters(reading, true);
    return true;
}

void verilog_find_definitions(Reading *reading) {
    Tokens *tokens = &reading->tokens;
    const Scope *outside = reading->scope;
    bool has_list = false;
    while (tokens_left(tokens)) {
        if (outline_starts_module(tokens))
            has_list = open_module(reading);
        else if (tokens_accept(tokens, "package"))
            scope_open(reading, (Scope){.is_shared = true}, false);
        else if (tokens_accept(tokens, "endmodule") || tokens_accept(tokens, "endpackage"))
            reading->scope = outside;
        else if (tokens_match_any(tokens, "function task"))
            tokens_skip_to(tokens, "endfunction endtask endmodule endpackage");
        else if (tokens_match_any(tokens, "parameter localparam"))
            read_parameters(reading, !has_list && !reading->scope->is_shared);
        else if (tokens_accept(tokens, "typedef"))
            read_typedef(reading);
        else
            tokens->next++;
    }
}

/* Types */

static int bounded(int64_t width) {
    return width <= WIDEST_TYPE ? (int)width : 0;
}

/* Reads `[a:b]`, and gives its length, or 0. */
static int read_range(Reading *reading) {
    Tokens *tokens = &reading->tokens;
    int start = tokens->next++;
    int64_t left = 0, right = 0;
    bool known = constant_read(reading, &left) && tokens_accept(tokens, ":") &&
                 constant_read(reading, &right) && tokens_accept(tokens, "]");
    tokens->next = start;
    tokens_skip(tokens);
    return known ? bounded(llabs(left - right) + 1) : 0;
}

/* The width of `{logic a, b; logic [3:0] c;}`, or 0. */
static int read_members(Reading *reading) {
    Tokens *tokens = &reading->tokens;
    int start = tokens->next++, width = 0;
    bool known = ++reading->nesting <= MOST_NESTING;
    while (known && !tokens_match(tokens, 0, "}")) {
        int each = read_type(reading).width;
        do {
            width = bounded((int64_t)width + each);
            known &= each && width;
            tokens->next++;
        } while (tokens_accept(tokens, ","));
        known &= tokens_accept(tokens, ";");
    }
    reading->nesting--;
    tokens->next = start;
    tokens_skip(tokens);
    return known ? width : 0;
}

static HdlType read_named_type(Reading *reading) {
    const Definition *definition = definition_read(reading, true);
    if (!definition)
        return (HdlType){0};
    Bookmark bookmark = definition_enter(reading, definition, definition->type);
    HdlType type = tokens_left(&reading->tokens) ? read_type(reading) : (HdlType){0};
    if (tokens_match(&reading->tokens, 1, "["))
        type = (HdlType){.form = FORM_OTHER, .name = "an unpacked array"};
    definition_leave(reading, bookmark);
    return type;
}

/* A name is a type's if another follows it, perhaps after ranges. */
static bool at_named_type(Tokens tokens) {
    if (!token_is_name(tokens_peek(&tokens, 0)))
        return false;
    for (tokens.next++; tokens_match(&tokens, 0, "[");)
        tokens_skip(&tokens);
    return token_is_name(tokens_peek(&tokens, 0)) || tokens_match(&tokens, 0, ":");
}

/* The width of the type that this word names, or 0. */
static int integer_width(const Tokens *tokens) {
    return tokens_match_any(tokens, "integer int")    ? 32
           : !token_is_name(tokens_peek(tokens, 1))   ? 0 /* in Verilog-2001, it is a port's name */
           : tokens_match(tokens, 0, "byte")          ? 8
           : tokens_match(tokens, 0, "shortint")      ? 16
           : tokens_match_any(tokens, "longint time") ? 64
                                                      : 0;
}

static bool at_type_word(const Tokens *tokens) {
    Tokens after = *tokens;
    after.next++;
    return tokens_match_any(tokens, TYPE_WORDS) && !tokens_match_any(&after, ", ; ) =");
}

static HdlType read_type(Reading *reading) {
    Tokens *tokens = &reading->tokens;
    bool is_enum = tokens_accept(tokens, "enum");
    HdlType type = {.width = is_enum && tokens_match(tokens, 0, "{") ? 32 : 1};
    for (; at_type_word(tokens) || integer_width(tokens); tokens->next++) {
        if (integer_width(tokens))
            type = (HdlType){.width = integer_width(tokens), .is_signed = true};
        if (tokens_match_any(tokens, "signed unsigned"))
            type.is_signed = tokens_match(tokens, 0, "signed");
    }
    if (tokens_match(tokens, 0, "struct") && tokens_match(tokens, 1, "packed")) {
        tokens_skip_to(tokens, "{");
        type.width = read_members(reading);
    } else if (at_named_type(*tokens)) {
        type = read_named_type(reading);
    }
    while (tokens_match(tokens, 0, "["))
        type.width = bounded((int64_t)type.width * read_range(reading));
    if (is_enum)
        tokens_skip(tokens);
    return type;
}

/* Ports */

/* `input [3:0] a, b, output c = 0`, up to and with `closer`. */
static bool read_declarations(Reading *reading, const char *closer) {
    Tokens *tokens = &reading->tokens;
    Declared port = {0};
    do {
        bool has_direction = tokens_match_any(tokens, DIRECTIONS);
        if (has_direction)
            port.direction = tokens_match(tokens, 0, "input")    ? INPUT
                             : tokens_match(tokens, 0, "output") ? OUTPUT
                                                                 : INTERNAL;
        tokens->next += has_direction;
        int start = tokens->next;
        HdlType type = read_type(reading);
        port.type = has_direction || tokens->next > start ? type : port.type;
        if (!port_add(reading, port))
            return false;
        for (; tokens_match(tokens, 0, "["); tokens_skip(tokens))
            reading->found.ports.items[reading->found.ports.count - 1].type =
                (HdlType){.form = FORM_OTHER, .name = "an unpacked array"};
        if (tokens_accept(tokens, "="))
            tokens_skip_to(tokens, ", ; )");
    } while (tokens_accept(tokens, ","));
    return tokens_accept(tokens, closer);
}

/* The older style: names in the header, and their declarations in the body. */
static bool read_body(Reading *reading) {
    Tokens *tokens = &reading->tokens;
    int start = tokens->next, names = 0;
    for (bool more = true; more && token_is_name(tokens_peek(tokens, 0)); names++) {
        tokens->next++;
        more = tokens_accept(tokens, ",");
    }
    if (!tokens_accept(tokens, ")"))
        return false;
    while (tokens_left(tokens) && !tokens_match(tokens, 0, "endmodule")) {
        if (tokens_match_any(tokens, "function task"))
            tokens_skip_to(tokens, "endfunction endtask endmodule");
        else if (!tokens_match_any(tokens, DIRECTIONS))
            tokens->next++;
        else if (!read_declarations(reading, ";"))
            return false;
    }
    tokens->next = start;
    return names == reading->found.ports.count;
}

bool verilog_read_ports(Reading *reading) {
    Tokens *tokens = &reading->tokens;
    skip_imports(tokens);
    if (tokens_accept(tokens, "#"))
        tokens_skip(tokens);
    if (!tokens_accept(tokens, "("))
        return tokens_accept(tokens, ";");
    return tokens_match_any(tokens, DIRECTIONS) ? read_declarations(reading, ")")
                                                : read_body(reading);
}
