/* Reads a formula by precedence climbing. */
#include <ctype.h>

#include "base/numbers.h"
#include "formula/formula.h"

enum { LONGEST_QUOTE = 40, HIGHEST_BIT = 9999 };

#define SPACES " \t\n"

/* The loosest first. */
typedef enum {
    BINDS_OR = 1,
    BINDS_AND,
    BINDS_NOT,
    BINDS_COMPARISON,
    BINDS_BIT_OR,
    BINDS_BIT_XOR,
    BINDS_BIT_AND,
    BINDS_SHIFT,
    BINDS_SUM,
    BINDS_PRODUCT,
} Binding;

typedef struct {
    const char *symbol;
    Binding binding;
    StepKind kind;
} Operator;

/* A symbol comes before any that it starts with. */
static const Operator operators[] = {
    {"||", BINDS_OR, STEP_OR},
    {"or", BINDS_OR, STEP_OR},
    {"&&", BINDS_AND, STEP_AND},
    {"and", BINDS_AND, STEP_AND},
    {"<<", BINDS_SHIFT, STEP_SHIFT_LEFT},
    {">>", BINDS_SHIFT, STEP_SHIFT_RIGHT},
    {"==", BINDS_COMPARISON, STEP_EQUAL},
    {"!=", BINDS_COMPARISON, STEP_UNEQUAL},
    {"<=", BINDS_COMPARISON, STEP_AT_MOST},
    {">=", BINDS_COMPARISON, STEP_AT_LEAST},
    {"<", BINDS_COMPARISON, STEP_LESS},
    {">", BINDS_COMPARISON, STEP_GREATER},
    {"|", BINDS_BIT_OR, STEP_BIT_OR},
    {"^", BINDS_BIT_XOR, STEP_BIT_XOR},
    {"&", BINDS_BIT_AND, STEP_BIT_AND},
    {"+", BINDS_SUM, STEP_ADD},
    {"-", BINDS_SUM, STEP_SUBTRACT},
    {"*", BINDS_PRODUCT, STEP_MULTIPLY},
};

#define NO_REMAINDER "there is no remainder; '& 7' gives that of a division by 8"
#define NO_CHOICE "a choice is written 'CONDITION ? A : B'"

/* What other languages have in an operator's place. */
static const struct {
    const char *symbol, *advice;
} strangers[] = {
    {"/=", "'is not equal to' is written '!='"},
    {"=", "a comparison is written '==', '<=' or '>='"},
    {"/", "there is no division; '>> 3' divides by 8"},
    {"%", NO_REMAINDER},
    {"mod", NO_REMAINDER},
    {"xor", "'xor' is written '^'"},
    {"if", NO_CHOICE},
    {"when", NO_CHOICE},
    {")", "this ')' closes no bracket"},
    {"[", "only a signal can be sliced; name this part under 'signals', or use '>>' and '&'"},
};

typedef struct {
    Arena *arena;
    const char *text, *at;
    Formula *formula;
    FormulaError *error;
    int nesting, steps;
} Parser;

static FormulaStep *PRINTF_LIKE(3, 4)
    refuse(Parser *parser, const char *at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    *parser->error =
        (FormulaError){text_vformat(parser->arena, format, arguments), (int)(at - parser->text)};
    va_end(arguments);
    return NULL;
}

static size_t word_size(const char *at) {
    size_t size = 0;
    while (isalnum((unsigned char)at[size]) || (at[size] && strchr("_.$", at[size])))
        size++;
    return size;
}

/* The word or the character at the cursor, for a message. */
static const char *found(const Parser *parser) {
    const char *end = parser->at + word_size(parser->at);
    if (!*parser->at)
        return "the end";
    if (end == parser->at)
        utf8_next(&end);
    return text_format(parser->arena, "'%.*s'", min_int((int)(end - parser->at), LONGEST_QUOTE),
                       parser->at);
}

static void advance(Parser *parser, size_t size) {
    parser->at += size;
    parser->at += strspn(parser->at, SPACES);
}

static bool sees(const Parser *parser, const char *symbol) {
    return text_starts_with_nocase(parser->at, symbol) &&
           (!isalpha((unsigned char)*symbol) || word_size(parser->at) == strlen(symbol));
}

static bool take(Parser *parser, const char *symbol) {
    bool is_there = sees(parser, symbol);
    if (is_there)
        advance(parser, strlen(symbol));
    return is_there;
}

static const Operator *next_operator(const Parser *parser) {
    for (int i = 0; i < COUNT_OF(operators); i++)
        if (sees(parser, operators[i].symbol))
            return &operators[i];
    return NULL;
}

static FormulaStep *add_step(Parser *parser, const char *at, FormulaStep step) {
    if (++parser->steps > FORMULA_MAX_STEPS)
        return refuse(parser, at,
                      "the expression has more than %d parts, which is the limit; name some of it "
                      "under 'signals'",
                      FORMULA_MAX_STEPS);
    step.offset = (int)(at - parser->text);
    return arena_copy(parser->arena, &step, sizeof step);
}

/* For what follows a whole value, and is no operator. */
static FormulaStep *refuse_rest(Parser *parser) {
    for (int i = 0; i < COUNT_OF(strangers); i++)
        if (sees(parser, strangers[i].symbol))
            return refuse(parser, parser->at, "%s", strangers[i].advice);
    return refuse(parser, parser->at, "expected an operator, such as '+' or 'and', but found %s",
                  found(parser));
}

static bool read_number(Parser *parser, uint64_t *value) {
    const char *start = parser->at, *end = start + word_size(start);
    int mark = *start == '0' ? tolower((unsigned char)start[1]) : 0;
    uint64_t base = mark == 'x' ? 16 : mark == 'b' ? 2 : 10;
    const char *first = base == 10 ? start : start + 2, *at = first;
    for (*value = 0; at < end && isxdigit((unsigned char)*at); at++) {
        int character = tolower((unsigned char)*at);
        uint64_t digit = (uint64_t)(isdigit(character) ? character - '0' : character - 'a' + 10);
        if (digit >= base)
            break;
        if (*value > (UINT64_MAX - digit) / base)
            return refuse(parser, start, "this number takes more than 64 bits");
        *value = *value * base + digit;
    }
    if (*end == '\'')
        return refuse(parser, start, "a number has no width here; write it as 31, 0x1F or 0b11111");
    if (at == first || at < end)
        return refuse(parser, start, "%s is no whole number; write one as 31, 0x1F or 0b11111",
                      found(parser));
    advance(parser, (size_t)(end - start));
    return true;
}

static bool read_bit(Parser *parser, int *bit) {
    uint64_t value;
    if (!isdigit((unsigned char)*parser->at) || !read_number(parser, &value))
        return false;
    *bit = value < HIGHEST_BIT ? (int)value : HIGHEST_BIT;
    return true;
}

/* "[3]", "[3:1]", "(3)", "(3:1)" or "(3 downto 1)". */
static bool read_slice(Parser *parser, FormulaOperand *operand) {
    const char *close = *parser->at == '[' ? "]" : ")";
    advance(parser, 1);
    operand->is_slice = true;
    if (!read_bit(parser, &operand->high))
        return false;
    operand->low = operand->high;
    if ((take(parser, ":") || take(parser, "downto")) && !read_bit(parser, &operand->low))
        return false;
    return operand->high >= operand->low && take(parser, close);
}

static FormulaStep *parse_operand(Parser *parser) {
    const char *start = parser->at;
    FormulaOperand operand = {.name = text_copy(parser->arena, start, word_size(start)),
                              .offset = (int)(start - parser->text)};
    advance(parser, strlen(operand.name));
    if ((sees(parser, "[") || sees(parser, "(")) && !read_slice(parser, &operand)) {
        size_t size = strcspn(start, "])");
        return refuse(parser, start,
                      "'%.*s' is no slice; write %.80s[0], or the higher bit first, as in "
                      "%.80s[3:0]",
                      size < LONGEST_QUOTE ? (int)size + 1 : LONGEST_QUOTE, start, operand.name,
                      operand.name);
    }
    FormulaStep step = {STEP_OPERAND, .number = (uint64_t)parser->formula->operands.count};
    LIST_PUSH(parser->arena, parser->formula->operands, operand);
    return add_step(parser, start, step);
}

static FormulaStep *parse_choice(Parser *parser);

/* Whatever stands inside something else is read through this. */
static FormulaStep *nested(Parser *parser, FormulaStep *(*parse)(Parser *)) {
    if (++parser->nesting > FORMULA_MAX_NESTING)
        return refuse(parser, parser->at,
                      "the expression is nested more than %d deep, which is the limit; name some "
                      "of it under 'signals'",
                      FORMULA_MAX_NESTING);
    FormulaStep *step = parse(parser);
    parser->nesting--;
    return step;
}

static FormulaStep *parse_atom(Parser *parser) {
    const char *start = parser->at;
    uint64_t number;
    if (take(parser, "(")) {
        FormulaStep *inside = nested(parser, parse_choice);
        if (!inside || take(parser, ")"))
            return inside;
        return *parser->at ? refuse_rest(parser)
                           : refuse(parser, start, "this bracket is never closed; add a ')'");
    }
    if (isdigit((unsigned char)*start))
        return read_number(parser, &number)
                   ? add_step(parser, start,
                              (FormulaStep){STEP_NUMBER, .number = number,
                                            .in_hex = text_starts_with_nocase(start, "0x")})
                   : NULL;
    if (sees(parser, "not"))
        return refuse(parser, start,
                      "'not' binds less tightly than the operator before it; write '(not ...)'");
    if (isalpha((unsigned char)*start) && !next_operator(parser))
        return parse_operand(parser);
    return refuse(parser, start, "expected a signal, a number or '(', but found %s", found(parser));
}

static FormulaStep *parse_prefixed(Parser *parser) {
    const char *start = parser->at;
    if (!take(parser, "~") && !take(parser, "!") && !take(parser, "-"))
        return parse_atom(parser);
    StepKind kind = *start == '~' ? STEP_INVERT : *start == '!' ? STEP_NOT : STEP_NEGATE;
    FormulaStep *part = nested(parser, parse_prefixed);
    if (part && kind == STEP_INVERT && part->kind != STEP_OPERAND && part->kind != STEP_INVERT)
        return refuse(parser, start,
                      "'~' takes a signal or a slice, as only those have a width; write 'not' "
                      "before a condition, or flip bits as in '(...) ^ 0xFF'");
    return part ? add_step(parser, start, (FormulaStep){kind, .part = {part}}) : NULL;
}

static FormulaStep *parse_binary(Parser *parser, Binding least);

static FormulaStep *parse_not(Parser *parser) {
    const char *start = parser->at;
    if (!take(parser, "not"))
        return parse_binary(parser, BINDS_COMPARISON);
    FormulaStep *part = nested(parser, parse_not);
    return part ? add_step(parser, start, (FormulaStep){STEP_NOT, .part = {part}}) : NULL;
}

static FormulaStep *parse_binary(Parser *parser, Binding least) {
    FormulaStep *left = least <= BINDS_NOT ? parse_not(parser) : parse_prefixed(parser);
    bool has_compared = false;
    for (const Operator *next; left && (next = next_operator(parser)) && next->binding >= least;) {
        const char *at = parser->at;
        if (has_compared && next->binding == BINDS_COMPARISON)
            return refuse(parser, at, "comparisons do not chain; write 'a < b and b < c'");
        has_compared = next->binding == BINDS_COMPARISON;
        advance(parser, strlen(next->symbol));
        FormulaStep *right = parse_binary(parser, next->binding + 1);
        left =
            right ? add_step(parser, at, (FormulaStep){next->kind, .part = {left, right}}) : NULL;
    }
    return left;
}

static FormulaStep *parse_choice(Parser *parser) {
    FormulaStep *condition = parse_binary(parser, BINDS_OR);
    const char *at = parser->at;
    if (!condition || !take(parser, "?"))
        return condition;
    FormulaStep *first = nested(parser, parse_choice);
    if (first && !*parser->at)
        return refuse(parser, at,
                      "this '?' has no ':'; write 'CONDITION ? A : B', and put all of it in "
                      "quotes, as YAML reads ': ' as the end of a key");
    if (first && !take(parser, ":"))
        return refuse_rest(parser);
    FormulaStep *second = first ? nested(parser, parse_choice) : NULL;
    return second ? add_step(parser, at,
                             (FormulaStep){STEP_CHOOSE, .part = {condition, first, second}})
                  : NULL;
}

static const char *on_one_line(Arena *arena, const char *text) {
    TextList pieces = text_split(arena, text, SPACES), words = {0};
    FOR_EACH (piece, pieces)
        if (**piece)
            LIST_PUSH(arena, words, *piece);
    return text_join(arena, words, " ");
}

Formula *formula_parse(Arena *arena, const char *text, FormulaError *error) {
    Formula *formula = NEW(arena, Formula);
    Parser parser = {.arena = arena, .text = text, .at = text, .formula = formula, .error = error};
    advance(&parser, 0);
    bool is_bracketed = sees(&parser, "(");
    formula->root = parse_choice(&parser);
    if (formula->root && *parser.at)
        formula->root = refuse_rest(&parser);
    if (!formula->root)
        return NULL;
    formula->is_bare = formula->root->kind == STEP_OPERAND && !is_bracketed;
    formula->text = on_one_line(arena, text);
    return formula;
}

void formula_make_truth(Arena *arena, Formula *formula) {
    FormulaStep *zero = NEW(arena, FormulaStep), *test = NEW(arena, FormulaStep);
    *test = (FormulaStep){STEP_UNEQUAL, formula->root->offset, .part = {formula->root, zero}};
    formula->root = test;
}
