/* Declarations in VHDL. */
#include "base/numbers.h"
#include "design/user/outline.h"
#include "kinds/user/interface/reading.h"

#define MODES "in out buffer inout linkage"

/* Constants, generics and types */

/* Moves past `a, b :`, and gives the token of the first name, or 0. */
static int skip_names(Tokens *tokens) {
    int first = tokens->next;
    while (token_is_name(tokens_peek(tokens, 0)) && tokens_match(tokens, 1, ","))
        tokens->next += 2;
    if (!token_is_name(tokens_peek(tokens, 0)) || !tokens_match(tokens, 1, ":"))
        return 0;
    tokens->next += 2;
    return first;
}

/* Moves to a declaration's end, and gives the token of the value after its `:=`, or 0. */
static int skip_value(Tokens *tokens) {
    tokens_skip_to(tokens, ": ; )");
    int value = tokens_match(tokens, 0, ":") ? tokens->next + 2 : 0;
    tokens_skip_to(tokens, "; )");
    return value;
}

/* `a, b : natural := 8` */
static void read_constants(Reading *reading, bool is_parameter) {
    Tokens *tokens = &reading->tokens;
    tokens_accept(tokens, "constant");
    int first = skip_names(tokens), end = tokens->next;
    tokens_accept(tokens, "in");
    Definition definition = {.is_parameter = is_parameter, .type = tokens->next};
    definition.value = skip_value(tokens);
    for (int name = first; first && name < end; name += 2) {
        definition.name = tokens->list.items[name];
        definition_add(reading, definition);
    }
}

static void open_entity(Reading *reading, const char *arithmetic) {
    Tokens *tokens = &reading->tokens;
    scope_open(reading, (Scope){.arithmetic = arithmetic}, true);
    tokens->next += 2;
    if (tokens_accept(tokens, "generic") && tokens_accept(tokens, "(")) {
        do
            read_constants(reading, true);
        while (tokens_accept(tokens, ";"));
    }
}

/* A type of the user's own has no `type` token, as no signal could stand for it. */
static void read_type_definition(Reading *reading) {
    Tokens *tokens = &reading->tokens;
    definition_add(reading,
                   (Definition){.name = tokens_peek(tokens, 1),
                                .is_type = true,
                                .type = tokens_match(tokens, 0, "subtype") ? tokens->next + 3 : 0});
    tokens->next += 3;
}

/* The rest of a unit is hidden from an entity's header. */
static bool starts_other_unit(const Tokens *tokens) {
    return (tokens_match(tokens, 0, "architecture") && tokens_match(tokens, 2, "of")) ||
           (tokens_match(tokens, 0, "package") && tokens_match(tokens, 3, "is"));
}

void vhdl_find_definitions(Reading *reading) {
    Tokens *tokens = &reading->tokens;
    const char *arithmetic = NULL; /* that the next unit uses */
    while (tokens_left(tokens)) {
        const Scope *scope = reading->scope;
        if (tokens_match_any(tokens, "std_logic_arith numeric_bit") &&
            tokens_match(tokens, 2, "all"))
            arithmetic = text_lower(reading->arena, tokens_peek(tokens, 0).text);
        if (outline_starts_module(tokens)) {
            open_entity(reading, arithmetic);
        } else if (tokens_match(tokens, 0, "package") && tokens_match(tokens, 2, "is")) {
            tokens->next++;
            scope_open(reading, (Scope){.is_shared = true, .arithmetic = arithmetic}, false);
        } else if (starts_other_unit(tokens)) {
            tokens->next++;
            scope_open(reading, (Scope){0}, false);
        } else if (tokens_match(tokens, 0, "constant")) {
            read_constants(reading, false);
        } else if (tokens_match_any(tokens, "type subtype") && tokens_match(tokens, 2, "is")) {
            read_type_definition(reading);
        } else {
            tokens->next++;
        }
        arithmetic = reading->scope == scope ? arithmetic : NULL;
    }
}

/* Types */

static const HdlType standard_types[] = {
    {"std_logic", FORM_LOGIC, .width = 1},
    {"std_ulogic", FORM_LOGIC, .width = 1},
    {"bit", FORM_BIT, .width = 1},
    {"boolean", FORM_BOOLEAN, .width = 1},
    {"std_logic_vector", FORM_LOGIC_VECTOR, .unsized = true},
    {"std_ulogic_vector", FORM_LOGIC_ARRAY, .unsized = true},
    {"unsigned", FORM_UNSIGNED, .unsized = true},
    {"signed", FORM_LOGIC_ARRAY, .unsized = true, .is_signed = true},
    {"bit_vector", FORM_BIT_ARRAY, .unsized = true},
    {"integer", FORM_INTEGER, 32, INT32_MIN, INT32_MAX, .is_signed = true, .unsized = true},
    {"natural", FORM_INTEGER, 31, 0, INT32_MAX, .unsized = true},
    {"positive", FORM_INTEGER, 31, 1, INT32_MAX, .unsized = true},
    {"real", .form = FORM_REAL},
    {"string", .form = FORM_STRING},
    {"character", .form = FORM_OTHER},
    {"time", .form = FORM_OTHER},
};

/* Three packages each have an `unsigned` and a `signed` of their own. */
static HdlType in_package(Arena *arena, HdlType type, const char *package) {
    if (!package || text_equal_nocase(package, "numeric_std") ||
        !text_ends_with(type.name, "signed"))
        return type;
    type.form = text_equal_nocase(package, "numeric_bit") ? FORM_BIT_ARRAY : FORM_LOGIC_ARRAY;
    type.name = text_format(arena, "ieee.%s.%s", text_lower(arena, package), type.name);
    return type;
}

static HdlType read_type_name(Reading *reading) {
    Tokens *tokens = &reading->tokens;
    bool is_qualified = tokens_match(tokens, 1, ".");
    const Definition *definition = definition_read(reading, true);
    const char *name = tokens_peek(tokens, -1).text;
    if (definition && !definition->type)
        return (HdlType){.form = FORM_OTHER, .name = name};
    if (definition) {
        Bookmark bookmark = definition_enter(reading, definition, definition->type);
        HdlType type = vhdl_read_type(reading);
        definition_leave(reading, bookmark);
        return type;
    }
    for (int i = 0; i < COUNT_OF(standard_types); i++)
        if (text_equal_nocase(standard_types[i].name, name))
            return in_package(reading->arena, standard_types[i],
                              is_qualified ? tokens_peek(tokens, -3).text
                                           : reading->scope->arithmetic);
    return (HdlType){.name = name};
}

/* `a to b` or `b downto a`, which must not be empty. */
static bool read_range(Reading *reading, HdlType *type) {
    Tokens *tokens = &reading->tokens;
    int64_t left, right;
    if (!constant_read(reading, &left) || !tokens_match_any(tokens, "to downto"))
        return false;
    bool descends = tokens_match(tokens, 0, "downto");
    tokens->next++;
    if (!constant_read(reading, &right) || !tokens_match_any(tokens, ") ; :"))
        return false;
    int64_t low = descends ? right : left, high = descends ? left : right;
    if (low > high || low < INT32_MIN || high > INT32_MAX)
        return false;
    type->descends = descends;
    type->low = low;
    type->high = high;
    return true;
}

/* Of an integer, in two's complement if it may be negative. */
static int range_width(HdlType type) {
    int64_t largest = type.high > ~type.low ? type.high : ~type.low;
    return type.low >= 0 ? bits_for(type.high) : largest > 0 ? bits_for(largest) + 1 : 1;
}

HdlType vhdl_read_type(Reading *reading) {
    Tokens *tokens = &reading->tokens;
    HdlType type = read_type_name(reading);
    int start = tokens->next;
    if (type_is_array(type) && tokens_accept(tokens, "(")) {
        bool known = read_range(reading, &type) && type.high - type.low < WIDEST_TYPE;
        type.width = known ? (int)(type.high - type.low + 1) : 0;
        type.unsized = false;
    } else if (type.form == FORM_INTEGER && tokens_accept(tokens, "range")) {
        bool known = read_range(reading, &type);
        type.width = known ? range_width(type) : 0;
        type.is_signed = type.low < 0;
        type.unsized = false;
    }
    tokens->next = start;
    return type;
}

/* Ports */

/* `a, b : in std_logic := '0'` */
static bool read_declaration(Reading *reading) {
    Tokens *tokens = &reading->tokens;
    tokens_accept(tokens, "signal");
    int first = skip_names(tokens), end = tokens->next;
    if (!first)
        return false;
    Declared port = {.direction = tokens_match_any(tokens, "out buffer")      ? OUTPUT
                                  : tokens_match_any(tokens, "inout linkage") ? INTERNAL
                                                                              : INPUT};
    tokens->next += tokens_match_any(tokens, MODES);
    port.type = vhdl_read_type(reading);
    port.has_default = skip_value(tokens) > 0;
    int after = tokens->next;
    for (tokens->next = first; tokens->next < end; tokens->next++)
        if (!port_add(reading, port))
            return false;
    tokens->next = after;
    return true;
}

bool vhdl_read_ports(Reading *reading) {
    Tokens *tokens = &reading->tokens;
    tokens_skip_to(tokens, "port end");
    if (!tokens_accept(tokens, "port"))
        return true;
    if (!tokens_accept(tokens, "("))
        return false;
    do {
        if (!read_declaration(reading))
            return false;
    } while (tokens_accept(tokens, ";"));
    return tokens_accept(tokens, ")");
}
