/* The constant expressions from which widths and ranges are made, in either language. What cannot
 * be worked out is NAN. */
#include <ctype.h>
#include <math.h>
#include <stdlib.h>

#include "kinds/user/interface/reading.h"

#define UNKNOWN ((Number){NAN, false})
#define LARGEST_EXACT 9007199254740992.0

/* How tightly an operator binds. */
enum { CHOICE, EITHER, BOTH, EQUALITY, ORDER, SHIFT, SUM, PRODUCT, POWER, PREFIX };

typedef enum {
    RAISE,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    MODULO,
    ADD,
    SUBTRACT,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    AT_MOST,
    AT_LEAST,
    LESS,
    GREATER,
    EQUAL,
    UNEQUAL,
    AND,
    OR
} Operation;

typedef struct {
    const char *text;
    int binding;
    Operation operation;
} Operator;

/* One that starts like another comes before it. */
static const Operator operators[] = {
    {"**", POWER, RAISE},
    {"*", PRODUCT, MULTIPLY},
    {"/", PRODUCT, DIVIDE},
    {"%", PRODUCT, REMAINDER},
    {"rem", PRODUCT, REMAINDER},
    {"mod", PRODUCT, MODULO},
    {"+", SUM, ADD},
    {"-", SUM, SUBTRACT},
    {"<<", SHIFT, SHIFT_LEFT},
    {">>", SHIFT, SHIFT_RIGHT},
    {"<=", ORDER, AT_MOST},
    {">=", ORDER, AT_LEAST},
    {"<", ORDER, LESS},
    {">", ORDER, GREATER},
    {"==", EQUALITY, EQUAL},
    {"!=", EQUALITY, UNEQUAL},
    {"&&", BOTH, AND},
    {"||", EITHER, OR},
};

static Number read_expression(Reading *reading, int binding);

/* Each mark of punctuation is a token of its own. */
static bool accept_operator(Tokens *tokens, const char *text) {
    if (isalpha((unsigned char)*text))
        return tokens->language == VHDL && tokens_accept(tokens, text);
    int size = (int)strlen(text);
    for (int i = 0; i < size; i++)
        if (*tokens_peek(tokens, i).text != text[i])
            return false;
    tokens->next += size;
    return true;
}

static double apply(Operation operation, double a, double b) {
    switch (operation) {
    case RAISE:
        return pow(a, b);
    case MULTIPLY:
        return a * b;
    case DIVIDE:
        return b != 0 ? a / b : NAN;
    case REMAINDER:
        return fmod(a, b);
    case MODULO:
        return fmod(fmod(a, b) + b, b);
    case ADD:
        return a + b;
    case SUBTRACT:
        return a - b;
    case SHIFT_LEFT:
        return a * pow(2, b);
    case SHIFT_RIGHT:
        return a < 0 ? NAN : a * pow(2, -b);
    case AT_MOST:
        return a <= b;
    case AT_LEAST:
        return a >= b;
    case LESS:
        return a < b;
    case GREATER:
        return a > b;
    case EQUAL:
        return a == b;
    case UNEQUAL:
        return a != b;
    case AND:
        return a != 0 && b != 0;
    default:
        return a != 0 || b != 0;
    }
}

/* With the underscores that both languages allow. */
static double value_of_digits(Arena *arena, const char *digits, double base) {
    char *end, *plain = text_replace(arena, digits, "_", "");
    if (!(base >= 2 && base <= 16))
        return NAN;
    double value = base == 10 ? strtod(plain, &end) : (double)strtoull(plain, &end, (int)base);
    return end > plain && !*end ? value : NAN;
}

/* What follows the apostrophe of 8'hFF. */
static Number read_based(Reading *reading) {
    static const char letters[] = "bodh";
    static const int bases[] = {2, 8, 10, 16};
    const char *text = tokens_peek(&reading->tokens, 0).text;
    reading->tokens.next++;
    text += *text == 's';
    const char *letter = *text ? strchr(letters, tolower((unsigned char)*text)) : NULL;
    return letter
               ? (Number){value_of_digits(reading->arena, text + 1, bases[letter - letters]), false}
               : UNKNOWN;
}

static Number read_literal(Reading *reading) {
    Tokens *tokens = &reading->tokens;
    const char *digits = tokens_peek(tokens, 0).text;
    tokens->next++;
    if (tokens_accept(tokens, "'"))
        return read_based(reading);
    bool is_real = tokens_accept(tokens, ".");
    if (is_real) {
        digits = text_format(reading->arena, "%s.%s", digits, tokens_peek(tokens, 0).text);
        tokens->next++;
    }
    double value = value_of_digits(reading->arena, digits, 10);
    if (tokens_match(tokens, 0, "#") && tokens_match(tokens, 2, "#")) {
        value = value_of_digits(reading->arena, tokens_peek(tokens, 1).text, value);
        tokens->next += 3;
    }
    return (Number){value, is_real};
}

static Number read_bracketed(Reading *reading) {
    Number inner = read_expression(reading, CHOICE);
    return tokens_accept(&reading->tokens, ")") ? inner : UNKNOWN;
}

/* $clog2(N), and the parts of its VHDL: integer(ceil(log2(real(N)))). */
static Number read_call(Reading *reading) {
    Tokens name = reading->tokens;
    reading->tokens.next += 2;
    Number x = read_bracketed(reading);
    if (tokens_match(&name, 0, "$clog2"))
        return (Number){x.value <= 1 ? 0 : ceil(log2(x.value)), false};
    if (tokens_match_any(&name, "integer natural positive"))
        return (Number){round(x.value), false};
    if (tokens_match(&name, 0, "real"))
        return (Number){x.value, true};
    /* On an integer, these would be functions of the user's own. */
    if (!x.is_real || !tokens_match_any(&name, "ceil floor log2"))
        return UNKNOWN;
    return (Number){tokens_match(&name, 0, "ceil")    ? ceil(x.value)
                    : tokens_match(&name, 0, "floor") ? floor(x.value)
                                                      : log2(x.value),
                    true};
}

static Number read_named(Reading *reading) {
    const Definition *definition = definition_read(reading, false);
    if (!definition)
        return UNKNOWN;
    FOR_EACH (override, reading->query->overrides)
        if (definition->is_parameter && text_equal_nocase(override->name, definition->name.text))
            return override->number;
    Bookmark bookmark = definition_enter(reading, definition, definition->value);
    Number number = read_expression(reading, CHOICE);
    number = tokens_match_any(&reading->tokens, ", ; )") ? number : UNKNOWN;
    definition_leave(reading, bookmark);
    return number;
}

static Number read_operand(Reading *reading) {
    Tokens *tokens = &reading->tokens;
    if (tokens_accept(tokens, "-")) {
        Number number = read_expression(reading, tokens->language == VHDL ? PRODUCT : PREFIX);
        return (Number){-number.value, number.is_real};
    }
    if (tokens_accept(tokens, "("))
        return read_bracketed(reading);
    if (tokens_accept(tokens, "'"))
        return read_based(reading);
    if (isdigit((unsigned char)*tokens_peek(tokens, 0).text))
        return read_literal(reading);
    return tokens_match(tokens, 1, "(") ? read_call(reading) : read_named(reading);
}

static const Operator *read_operator(Tokens *tokens, int binding) {
    int start = tokens->next;
    for (const Operator *each = operators; each < operators + COUNT_OF(operators); each++) {
        if (!accept_operator(tokens, each->text))
            continue;
        if (each->binding >= binding)
            return each;
        break;
    }
    tokens->next = start;
    return NULL;
}

static Number read_choice(Reading *reading, Number condition) {
    Number if_true = read_expression(reading, CHOICE);
    if (isnan(if_true.value) || !tokens_accept(&reading->tokens, ":"))
        return UNKNOWN;
    Number if_false = read_expression(reading, CHOICE);
    return condition.value != 0 && !isnan(if_false.value) ? if_true : if_false;
}

/* As far as its operators bind at least this tightly. */
static Number read_expression(Reading *reading, int binding) {
    Tokens *tokens = &reading->tokens;
    Number left = ++reading->nesting <= MOST_NESTING ? read_operand(reading) : UNKNOWN;
    for (const Operator *each; !isnan(left.value) && (each = read_operator(tokens, binding));) {
        Number right = read_expression(reading, each->binding + 1);
        double value = isnan(right.value) ? NAN : apply(each->operation, left.value, right.value);
        left.is_real |= right.is_real;
        left.value = left.is_real ? value : trunc(value);
    }
    if (binding == CHOICE && !isnan(left.value) && tokens_accept(tokens, "?"))
        left = read_choice(reading, left);
    reading->nesting--;
    return fabs(left.value) <= LARGEST_EXACT ? left : UNKNOWN;
}

bool constant_read(Reading *reading, int64_t *value) {
    Number number = read_expression(reading, CHOICE);
    *value = isnan(number.value) ? 0 : llround(number.value);
    return !isnan(number.value);
}
