/* A recursive-descent parser. Each level gives NULL once the error is set. */
#include "numeric/expression.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

static const char *const function_names[] = {
    [EXPRESSION_SIN] = "sin", [EXPRESSION_COS] = "cos",   [EXPRESSION_ABS] = "abs",
    [EXPRESSION_EXP] = "exp", [EXPRESSION_TANH] = "tanh", [EXPRESSION_SIGN] = "sign"};

const char *expression_function_name(ExpressionKind kind) {
    return function_names[kind];
}

typedef struct {
    Arena *arena;
    const char *text, *at;
    TextList names;
    int nesting;
    ExpressionError *error;
} Parser;

static int offset_of(const Parser *parser, const char *place) {
    int offset = 0;
    for (const char *at = parser->text; at < place; at++)
        offset += (*at & 0xC0) != 0x80;
    return offset;
}

PRINTF_LIKE(3, 4)
static const Expression *refuse(Parser *parser, const char *place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    *parser->error =
        (ExpressionError){text_vformat(parser->arena, format, arguments), offset_of(parser, place)};
    va_end(arguments);
    return NULL;
}

/* Reads one character, giving the ASCII sign that a typeset one stands for. */
static uint32_t read_character(const char **at) {
    static const uint32_t plain[][2] = {{0x2212, '-'}, {0x2013, '-'}, {0xD7, '*'},   {0xB7, '*'},
                                        {0x22C5, '*'}, {0x2217, '*'}, {0x2219, '*'}, {0xF7, '/'},
                                        {0xA0, ' '},   {0x2009, ' '}, {0x202F, ' '}, {'\t', ' '},
                                        {'\n', ' '},   {'\r', ' '}};
    uint32_t code = utf8_next(at);
    for (int i = 0; i < COUNT_OF(plain); i++)
        if (code == plain[i][0])
            return plain[i][1];
    return code;
}

/* Moves past spaces, and gives the character there. */
static uint32_t peek(Parser *parser) {
    for (const char *next = parser->at;; parser->at = next) {
        uint32_t code = read_character(&next);
        if (code != ' ')
            return code;
    }
}

static bool take(Parser *parser, uint32_t code) {
    if (peek(parser) != code)
        return false;
    read_character(&parser->at);
    return true;
}

static bool is_digit(uint32_t code) {
    return code >= '0' && code <= '9';
}

static bool starts_name(uint32_t code) {
    bool is_latin_or_greek = code >= 0xC0 && code < 0x400;
    return code < 0x80 ? isalpha((int)code) || code == '_' : is_latin_or_greek || code == 0xB5;
}

static bool continues_name(uint32_t code) {
    bool is_subscript = code >= 0x2080 && code <= 0x2089;
    return starts_name(code) || is_digit(code) || is_subscript;
}

static const Expression *leaf(Parser *parser, const char *place, Expression node) {
    node.offset = offset_of(parser, place);
    return arena_copy(parser->arena, &node, sizeof node);
}

static bool is_number(const Expression *node) {
    return node->kind == EXPRESSION_NUMBER;
}

/* Folds constants. `node.left` is NULL after an error. */
static const Expression *operation(Parser *parser, const char *place, Expression node) {
    if (!node.left)
        return NULL;
    const Expression *divisor = expression_divisor(&node);
    if (divisor && is_number(divisor) && divisor->number == 0)
        return refuse(parser, place, "division by zero");
    if (!is_number(node.left) || (node.right && !is_number(node.right)))
        return leaf(parser, place, node);
    double value = expression_value(&node, NULL);
    if (!isfinite(value))
        return refuse(parser, place, "this constant is too large");
    return leaf(parser, place, (Expression){.kind = EXPRESSION_NUMBER, .number = value});
}

static const Expression *parse_sum(Parser *parser);
static const Expression *parse_signed(Parser *parser);

static const Expression *unexpected(Parser *parser, const char *wanted) {
    uint32_t code = peek(parser);
    const char *place = parser->at, *end = place;
    if (code == 0)
        return refuse(parser, place, "expected %s, but the equation ends here", wanted);
    if (code == UTF8_INVALID || code < ' ' || code == 0x7F)
        return refuse(parser, place, "expected %s, not the byte 0x%02X", wanted, *place & 0xFF);
    read_character(&end);
    const char *fix = code == ','                   ? "; write decimals with a point, as in 0.5"
                      : code == '=' || code == '\'' ? "; write only the right-hand side"
                      : code == '|'                 ? "; write abs(x) for |x|"
                      : strchr("[]{}", *place)      ? "; use round brackets"
                                                    : "";
    return refuse(parser, place, "expected %s, not '%.*s'%s", wanted, (int)(end - place), place,
                  fix);
}

/* For what stands after a whole operand and is no operator. */
static const Expression *stray(Parser *parser) {
    uint32_t code = peek(parser);
    if (code == ')')
        return refuse(parser, parser->at, "this ')' has no '(' before it");
    if (continues_name(code) || code == '(')
        return refuse(parser, parser->at, "missing '*' here; write products as 2*x or a*(y - x)");
    return unexpected(parser, "an operator (+ - * / ^)");
}

static const Expression *parse_bracketed(Parser *parser) {
    const char *opening = parser->at++;
    const Expression *inside = parse_sum(parser);
    if (!inside || take(parser, ')'))
        return inside;
    return peek(parser) ? stray(parser)
                        : refuse(parser, opening, "this '(' is never closed; add a ')'");
}

static const Expression *parse_number(Parser *parser) {
    const char *start = parser->at;
    /* A copy of only these characters, since strtod would also read 0x10. */
    char *digits = text_copy(parser->arena, start, strspn(start, "0123456789.eE+-")), *end;
    double value = strtod(digits, &end);
    if (end == digits)
        return unexpected(parser, "a number, a name or '('");
    if (!isfinite(value))
        return refuse(parser, start, "this number is too large");
    parser->at += end - digits;
    return leaf(parser, start, (Expression){.kind = EXPRESSION_NUMBER, .number = value});
}

/* "xyz" as "x*y*z", taking the longest name at each place; NULL if it is not made of names. */
static const char *as_product(Parser *parser, const char *word) {
    TextList factors = {0};
    while (*word) {
        const char *longest = "";
        FOR_EACH (name, parser->names)
            if (text_starts_with(word, *name) && strlen(*name) > strlen(longest))
                longest = *name;
        if (!*longest)
            return NULL;
        LIST_PUSH(parser->arena, factors, longest);
        word += strlen(longest);
    }
    return text_join(parser->arena, factors, "*");
}

static const Expression *unknown(Parser *parser, const char *place, const char *word) {
    Arena *arena = parser->arena;
    const char *product = as_product(parser, word);
    if (product)
        return refuse(parser, place, "unknown name '%s'; is a '*' missing, as in %s?", word,
                      product);
    bool is_call = peek(parser) == '(';
    TextList known = is_call ? (TextList){0} : parser->names;
    for (int kind = EXPRESSION_SIN; is_call && kind < COUNT_OF(function_names); kind++)
        LIST_PUSH(arena, known, function_names[kind]);
    const char *nearest = text_nearest(word, known);
    FOR_EACH (name, known)
        if (text_equal_nocase(word, *name))
            nearest = *name;
    return refuse(parser, place, "unknown %s '%s'; %s%s%s", is_call ? "function" : "name", word,
                  nearest       ? text_format(arena, "did you mean '%s'? Known are ", nearest)
                  : known.count ? "known are "
                                : "only numbers can stand here",
                  text_join(arena, known, ", "),
                  nearest || is_call || !known.count ? "" : ". Add it as a parameter or equation");
}

static const Expression *parse_name(Parser *parser) {
    const char *start = parser->at;
    for (const char *next = start; continues_name(read_character(&next));)
        parser->at = next;
    const char *word = text_copy(parser->arena, start, (size_t)(parser->at - start));
    ExpressionKind function = EXPRESSION_NAME;
    for (int kind = EXPRESSION_SIN; kind < COUNT_OF(function_names); kind++)
        if (text_equal(word, function_names[kind]))
            function = (ExpressionKind)kind;
    if (function != EXPRESSION_NAME && peek(parser) == '(')
        return operation(parser, start,
                         (Expression){.kind = function, .left = parse_bracketed(parser)});
    for (int i = 0; i < parser->names.count; i++)
        if (text_equal(word, parser->names.items[i]))
            return leaf(parser, start, (Expression){.kind = EXPRESSION_NAME, .name = i});
    if (function != EXPRESSION_NAME)
        return refuse(parser, start, "'%s' needs brackets, as in %s(x)", word, word);
    if (text_equal(word, "pi") || text_equal(word, "π"))
        return leaf(parser, start, (Expression){.kind = EXPRESSION_NUMBER, .number = acos(-1)});
    return unknown(parser, start, word);
}

static const Expression *parse_operand(Parser *parser) {
    uint32_t code = peek(parser);
    if (code == '(')
        return parse_bracketed(parser);
    if (is_digit(code) || code == '.')
        return parse_number(parser);
    return starts_name(code) ? parse_name(parser) : unexpected(parser, "a number, a name or '('");
}

static int take_superscript_digit(Parser *parser) {
    static const uint32_t digits[] = {0x2070, 0xB9,   0xB2,   0xB3,   0x2074,
                                      0x2075, 0x2076, 0x2077, 0x2078, 0x2079};
    for (int i = 0; i < COUNT_OF(digits); i++)
        if (take(parser, digits[i]))
            return i;
    return -1;
}

/* NaN if there is none. */
static double take_superscript(Parser *parser) {
    const char *start = parser->at;
    double sign = take(parser, 0x207B) ? -1 : 1, value = NAN;
    for (int digit; (digit = take_superscript_digit(parser)) >= 0;)
        value = isnan(value) ? digit : 10 * value + digit;
    if (isnan(value))
        parser->at = start;
    return sign * value;
}

static const Expression *parse_power(Parser *parser) {
    const Expression *base = parse_operand(parser);
    if (!base)
        return NULL;
    size_t sign_size = peek(parser) == '^' ? 1 : text_starts_with(parser->at, "**") ? 2 : 0;
    const char *place = parser->at;
    double exponent = take_superscript(parser);
    if (sign_size) {
        parser->at += sign_size;
        const Expression *given = parse_signed(parser);
        if (!given)
            return NULL;
        if (!is_number(given) || given->number != floor(given->number))
            return refuse(parser, place, "an exponent must be a whole number, as in x^3");
        exponent = given->number;
    }
    if (isnan(exponent))
        return base;
    if (fabs(exponent) > EXPRESSION_MAX_EXPONENT)
        return refuse(parser, place, "an exponent must be from -%d to %d", EXPRESSION_MAX_EXPONENT,
                      EXPRESSION_MAX_EXPONENT);
    return operation(
        parser, place,
        (Expression){.kind = EXPRESSION_POWER, .left = base, .exponent = (int)exponent});
}

/* Every recursion passes through here. */
static const Expression *parse_signed(Parser *parser) {
    peek(parser);
    const char *place = parser->at;
    if (parser->nesting++ > EXPRESSION_MAX_NESTING)
        return refuse(parser, place, "the equation is nested more than %d deep",
                      EXPRESSION_MAX_NESTING);
    const Expression *result;
    if (take(parser, '-'))
        result = operation(parser, place,
                           (Expression){.kind = EXPRESSION_NEGATE, .left = parse_signed(parser)});
    else
        result = take(parser, '+') ? parse_signed(parser) : parse_power(parser);
    parser->nesting--;
    return result;
}

typedef struct {
    uint32_t signs[2];
    ExpressionKind kinds[2];
    const Expression *(*parse_part)(Parser *);
} Level;

static const Expression *parse_chain(Parser *parser, Level level) {
    const Expression *left = level.parse_part(parser);
    while (left) {
        int which = peek(parser) == level.signs[1];
        const char *place = parser->at;
        if (!take(parser, level.signs[which]))
            break;
        Expression node = {level.kinds[which], .left = left, .right = level.parse_part(parser)};
        left = node.right ? operation(parser, place, node) : NULL;
    }
    return left;
}

static const Expression *parse_product(Parser *parser) {
    return parse_chain(parser,
                       (Level){{'*', '/'}, {EXPRESSION_MULTIPLY, EXPRESSION_DIVIDE}, parse_signed});
}

static const Expression *parse_sum(Parser *parser) {
    return parse_chain(parser,
                       (Level){{'+', '-'}, {EXPRESSION_ADD, EXPRESSION_SUBTRACT}, parse_product});
}

const Expression *expression_parse(Arena *arena, const char *text, TextList names,
                                   ExpressionError *error) {
    Parser parser = {.arena = arena, .text = text, .at = text, .names = names, .error = error};
    if (text_length_up_to(text, EXPRESSION_MAX_BYTES + 1) > EXPRESSION_MAX_BYTES)
        return refuse(&parser, text, "the equation is longer than %d bytes", EXPRESSION_MAX_BYTES);
    const Expression *tree = parse_sum(&parser);
    return tree && peek(&parser) ? stray(&parser) : tree;
}
