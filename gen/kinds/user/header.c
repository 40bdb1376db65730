#include "kinds/user/header.h"

#include <stdlib.h>

/* Bounds on the work and on the numbers, whatever the file holds. */
enum { MOST_NESTING = 32, MOST_LOOKUPS = 1024, LARGEST_CONSTANT = 1 << 30 };

/* One module's tokens. */
typedef struct {
    Arena *arena;
    Tokens tokens;
    int first, nesting, lookups;
    Header header;
} Scanner;

/* Constants: whole numbers, parameters and generics, with + - * / and brackets */

static bool read_sum(Scanner *scanner, int64_t *value);

/* Where the value starts in `NAME = ...` or `NAME : type := ...`; 0 unless there is just one. */
static int find_definition(const Scanner *scanner, const char *name) {
    Tokens tokens = scanner->tokens;
    int found = 0, count = 0;
    for (tokens.next = scanner->first; tokens_left(&tokens); tokens.next++) {
        int equals = tokens.language == VHDL ? 4 : 1;
        if (tokens_match(&tokens, 0, name) && tokens_match(&tokens, equals, "=") &&
            !tokens_match(&tokens, equals + 1, "=") &&
            (tokens.language == VERILOG ||
             (tokens_match(&tokens, 1, ":") && tokens_match(&tokens, 3, ":")))) {
            found = tokens.next + equals + 1;
            count++;
        }
    }
    return count == 1 ? found : 0;
}

static bool read_named(Scanner *scanner, const char *name, int64_t *value) {
    Tokens *tokens = &scanner->tokens;
    int after = tokens->next;
    tokens->next = ++scanner->lookups <= MOST_LOOKUPS ? find_definition(scanner, name) : 0;
    bool known = tokens->next && read_sum(scanner, value) && tokens_match_any(tokens, ", ; )");
    tokens->next = after;
    return known;
}

static bool read_factor(Scanner *scanner, int64_t *value) {
    Token token = tokens_peek(&scanner->tokens, 0);
    scanner->tokens.next++;
    if (text_equal(token.text, "("))
        return read_sum(scanner, value) && tokens_accept(&scanner->tokens, ")");
    if (token_is_name(token))
        return read_named(scanner, token.text, value);
    char *end;
    *value = strtoll(token.text, &end, 10);
    return end > token.text && !*end && *value <= LARGEST_CONSTANT;
}

static bool read_product(Scanner *scanner, int64_t *value) {
    bool known = read_factor(scanner, value);
    while (known && tokens_match_any(&scanner->tokens, "* /")) {
        bool divides = tokens_match(&scanner->tokens, 0, "/");
        int64_t factor = 0;
        scanner->tokens.next++;
        if (!read_factor(scanner, &factor) || (divides && !factor))
            return false;
        *value = divides ? *value / factor : *value * factor;
        known = llabs(*value) <= LARGEST_CONSTANT;
    }
    return known;
}

static bool read_sum(Scanner *scanner, int64_t *value) {
    bool known = ++scanner->nesting <= MOST_NESTING && read_product(scanner, value);
    while (known && tokens_match_any(&scanner->tokens, "+ -")) {
        int64_t sign = tokens_match(&scanner->tokens, 0, "-") ? -1 : 1, term = 0;
        scanner->tokens.next++;
        known = read_product(scanner, &term) && llabs(*value + sign * term) <= LARGEST_CONSTANT;
        *value += sign * term;
    }
    scanner->nesting--;
    return known;
}

/* Reads `[a:b]` or `(a downto b)`, and gives its length, or 0. */
static int read_range(Scanner *scanner) {
    Tokens *tokens = &scanner->tokens;
    int start = tokens->next++;
    int64_t left = 0, right = 0;
    bool known = read_sum(scanner, &left) && tokens_match_any(tokens, ": downto to");
    bool ascends = tokens_match(tokens, 0, "to");
    tokens->next++;
    known = known && read_sum(scanner, &right) && tokens_match_any(tokens, "] )");
    tokens->next = start;
    tokens_skip(tokens);
    int64_t span = tokens->language == VERILOG ? llabs(left - right)
                   : ascends                   ? right - left
                                               : left - right;
    return known && span >= 0 && span < LARGEST_CONSTANT ? (int)span + 1 : 0;
}

static bool add_port(Scanner *scanner, HeaderPort port) {
    Token name = tokens_peek(&scanner->tokens, 0);
    port.name = name.text;
    port.at = name.at;
    LIST_PUSH(scanner->arena, scanner->header.ports, port);
    scanner->tokens.next++;
    return token_is_name(name);
}

/* Verilog */

#define VERILOG_DIRECTIONS "input output inout"

static HeaderPort read_verilog_type(Scanner *scanner) {
    Tokens *tokens = &scanner->tokens;
    HeaderPort port = {.width = 1,
                       .direction = tokens_match(tokens, 0, "input")    ? INPUT
                                    : tokens_match(tokens, 0, "output") ? OUTPUT
                                                                        : INTERNAL};
    for (tokens->next++; tokens_match_any(tokens, "wire reg logic signed integer"); tokens->next++)
        port.width = tokens_match(tokens, 0, "integer") ? 32 : port.width;
    if (tokens_match(tokens, 0, "["))
        port.width = read_range(scanner);
    return port;
}

/* `input [3:0] a, b, output c = 0`, up to and with `closer`. */
static bool read_verilog_declarations(Scanner *scanner, const char *closer) {
    Tokens *tokens = &scanner->tokens;
    HeaderPort port = {0};
    do {
        if (tokens_match_any(tokens, VERILOG_DIRECTIONS))
            port = read_verilog_type(scanner);
        if (!add_port(scanner, port))
            return false;
        if (tokens_accept(tokens, "="))
            while (tokens_left(tokens) && !tokens_match_any(tokens, ", ; )") &&
                   *tokens_peek(tokens, 0).text != '`')
                tokens_skip(tokens);
    } while (tokens_accept(tokens, ","));
    return tokens_accept(tokens, closer);
}

/* The older style: names in the header, and their declarations in the body. */
static bool read_verilog_body(Scanner *scanner) {
    Tokens *tokens = &scanner->tokens;
    int names = 0;
    for (; token_is_name(tokens_peek(tokens, 0)); names++)
        tokens->next += 1 + tokens_match(tokens, 1, ",");
    if (!tokens_accept(tokens, ")"))
        return false;
    while (tokens_left(tokens)) {
        if (tokens_match_any(tokens, "function task"))
            tokens_skip_to(tokens, "endfunction endtask");
        else if (!tokens_match_any(tokens, VERILOG_DIRECTIONS))
            tokens->next++;
        else if (!read_verilog_declarations(scanner, ";"))
            return false;
    }
    return names == scanner->header.ports.count;
}

static bool read_verilog_ports(Scanner *scanner) {
    Tokens *tokens = &scanner->tokens;
    if (tokens_accept(tokens, "#"))
        tokens_skip(tokens);
    if (!tokens_accept(tokens, "("))
        return tokens_accept(tokens, ";");
    return tokens_match_any(tokens, VERILOG_DIRECTIONS) ? read_verilog_declarations(scanner, ")")
                                                        : read_verilog_body(scanner);
}

/* VHDL */

static HeaderPort read_vhdl_type(Scanner *scanner) {
    Tokens *tokens = &scanner->tokens;
    HeaderPort port = {.direction = tokens_match_any(tokens, "out buffer")      ? OUTPUT
                                    : tokens_match_any(tokens, "inout linkage") ? INTERNAL
                                                                                : INPUT};
    tokens->next += tokens_match_any(tokens, "in out buffer inout linkage");
    port.type = tokens_peek(tokens, 0).text;
    port.form = tokens_match_any(tokens, "std_logic std_ulogic") ? FORM_SCALAR
                : tokens_match(tokens, 0, "std_logic_vector")    ? FORM_VECTOR
                : tokens_match_any(tokens, "unsigned signed integer natural positive boolean bit "
                                           "bit_vector std_ulogic_vector")
                    ? FORM_OTHER
                    : FORM_UNKNOWN;
    tokens->next++;
    port.width = port.form == FORM_VECTOR && tokens_match(tokens, 0, "(")
                     ? read_range(scanner)
                     : port.form == FORM_SCALAR;
    tokens_skip_to(tokens, "; )");
    return port;
}

/* `a, b : in std_logic` */
static bool read_vhdl_declaration(Scanner *scanner) {
    Tokens *tokens = &scanner->tokens;
    tokens_accept(tokens, "signal");
    int names = tokens->next;
    tokens_skip_to(tokens, ":");
    tokens->next++;
    HeaderPort port = read_vhdl_type(scanner);
    int after = tokens->next;
    tokens->next = names;
    do {
        if (!add_port(scanner, port))
            return false;
    } while (tokens_accept(tokens, ","));
    bool understood = tokens_match(tokens, 0, ":");
    tokens->next = after;
    return understood;
}

static bool read_vhdl_ports(Scanner *scanner) {
    Tokens *tokens = &scanner->tokens;
    tokens_skip_to(tokens, "port");
    if (!tokens_accept(tokens, "port"))
        return true;
    if (!tokens_accept(tokens, "("))
        return false;
    do {
        if (!read_vhdl_declaration(scanner))
            return false;
    } while (tokens_accept(tokens, ";"));
    return tokens_accept(tokens, ")");
}

/* Both */

static bool starts_module(const Tokens *tokens) {
    return token_is_name(tokens_peek(tokens, 1)) &&
           (tokens->language == VHDL
                ? tokens_match(tokens, 0, "entity") && tokens_match(tokens, 2, "is")
                : tokens_match(tokens, 0, "module"));
}

static Header scan_module(Arena *arena, Tokens *tokens) {
    Token name = tokens_peek(tokens, 1);
    tokens->next += 2;
    Scanner scanner = {arena, *tokens, tokens->next, .header = {.name = name.text, .at = name.at}};
    while (tokens_left(tokens) &&
           !tokens_match(tokens, 0, tokens->language == VHDL ? "end" : "endmodule"))
        tokens->next++;
    scanner.tokens.list.count = tokens->next;
    scanner.header.understood =
        tokens->language == VHDL ? read_vhdl_ports(&scanner) : read_verilog_ports(&scanner);
    if (!scanner.header.understood)
        scanner.header.ports.count = 0;
    return scanner.header;
}

void headers_scan(Arena *arena, const Source *source, Language language, Headers *headers) {
    Tokens tokens = tokens_read(arena, source, language);
    while (tokens_left(&tokens)) {
        headers->may_hide_more |= tokens_match_any(&tokens, "`include `ifdef `ifndef `define");
        if (starts_module(&tokens))
            LIST_PUSH(arena, headers->modules, scan_module(arena, &tokens));
        else
            tokens.next++;
    }
}
