#include "emit/expression_text.h"

#include <inttypes.h>

#include "base/embedded.h"

/* VHDL keeps these apart; Verilog's spellings for the conversions are empty. */
typedef enum { AS_TRUTH, AS_BIT, AS_VECTOR } Form;

/* How tightly a text binds. Anything looser than its surroundings gets brackets. */
typedef enum { LOOSE, CHAIN, COMPARISON, SUM, PRODUCT, PREFIXED, ATOM } Binding;

typedef struct {
    const char *text;
    Binding binding;
} Text;

Printer printer_new(Arena *arena, Language language, HelperNames helpers) {
    Printer printer = {.arena = arena, .helpers = helpers};
    const char *file = embedded_require(text_format(arena, "templates/%s/expressions.txt",
                                                    language_folder(language)))
                           ->data;
    TextList lines = text_split(arena, file, "\n");
    for (int i = 0; i < lines.count; i++) {
        const char *line = lines.items[i];
        const char *equals = strstr(line, " = ");
        if (*line != '#' && equals)
            LIST_PUSH(arena, printer.spellings,
                      (Spelling){text_copy(arena, line, (size_t)(equals - line)), equals + 3});
    }
    return printer;
}

static const char *format_of(const Printer *printer, const char *name) {
    FOR_EACH (spelling, printer->spellings)
        if (text_equal(spelling->name, name))
            return spelling->format;
    internal_error("no spelling for %s", name);
}

static const char *spell_parts(Printer *printer, const char *name, const char *const parts[4]) {
    Buffer out = {.arena = printer->arena};
    for (const char *at = format_of(printer, name); *at; at++) {
        if (at[0] == '$' && at[1] >= '1' && at[1] <= '4')
            buffer_add(&out, parts[*++at - '1']);
        else
            buffer_add_byte(&out, *at);
    }
    return buffer_text(&out);
}

#define SPELL(printer, name, ...) spell_parts(printer, name, (const char *const[4]){__VA_ARGS__})

/* For spellings that may leave their part as it is. */
static Text convert(Printer *printer, const char *name, Text text, Binding binding) {
    const char *converted = SPELL(printer, name, text.text, printer->helpers.to_logic);
    return text_equal(converted, text.text) ? text : (Text){converted, binding};
}

static const char *decimal(Printer *printer, int64_t number) {
    return text_format(printer->arena, "%" PRId64, number);
}

static const char *tight(Printer *printer, Text text, Binding least) {
    return text.binding < least ? SPELL(printer, "group", text.text) : text.text;
}

static bool is_literal(const Expr *expr) {
    return ex_is_constant(expr) && !expr->named;
}

static bool is_comparison(const Expr *expr) {
    return expr->op >= OP_EQUAL && expr->op <= OP_AT_MOST;
}

/* One-bit logic that is best written as a condition. */
static bool is_truth(const Expr *expr) {
    bool is_logic = expr->width == 1 && expr->op >= OP_NOT && expr->op <= OP_XOR;
    return is_comparison(expr) || (expr->width == 1 && expr->op == OP_MUX) ||
           (is_logic &&
            (is_truth(expr->operand[0]) || (expr->operand[1] && is_truth(expr->operand[1]))));
}

static Text print(Printer *printer, const Expr *expr, Form form);

static Text print_bits(Printer *printer, const Expr *expr, const char *spelling) {
    const char *digits = text_binary(printer->arena, expr->value, expr->width);
    return (Text){SPELL(printer, spelling, digits, decimal(printer, expr->width)), ATOM};
}

static Text print_number(Printer *printer, const Expr *expr, const char *spelling) {
    if (expr->value > INT32_MAX)
        return print_bits(printer, expr, "bits");
    if (expr->in_hex)
        return (Text){
            SPELL(printer, text_format(printer->arena, "%s_in_hex", spelling),
                  text_format(printer->arena, "%0*" PRIx64, (expr->width + 3) / 4, expr->value),
                  decimal(printer, expr->width)),
            ATOM};
    return (Text){SPELL(printer, spelling, decimal(printer, (int64_t)expr->value),
                        decimal(printer, expr->width)),
                  ATOM};
}

static Text print_part(Printer *printer, const Expr *expr, const char *name, int whole_width) {
    const char *low = decimal(printer, expr->low);
    const char *high = decimal(printer, expr->low + expr->width - 1);
    return (Text){expr->width == 1            ? SPELL(printer, "bit", name, low)
                  : expr->width < whole_width ? SPELL(printer, "slice", name, high, low)
                                              : name,
                  ATOM};
}

static Text print_name(Printer *printer, const Expr *expr) {
    const Net *net = expr->net;
    if (net->type == NET_BIT)
        return (Text){net->name, ATOM};
    Text text = print_part(printer, expr, net->name, net->width);
    return net->type == NET_LOGIC_VECTOR && expr->width > 1
               ? convert(printer, "from_logic_vector", text, ATOM)
               : text;
}

static Form natural_form(const Expr *expr) {
    return expr->width > 1 ? AS_VECTOR : AS_BIT;
}

static const char *concat_parts(Printer *printer, const Expr *expr) {
    if (expr->op == OP_CONCAT)
        return SPELL(printer, "concat_next", concat_parts(printer, expr->operand[0]),
                     concat_parts(printer, expr->operand[1]));
    if (is_literal(expr) && expr->width > 1)
        return print_bits(printer, expr, expr->value ? "bare_bits" : "zero_bits").text;
    return tight(printer, print(printer, expr, natural_form(expr)), PREFIXED);
}

/* How often a concatenation repeats its last part, or 0 if it has others too. */
static int repeats_of(const Expr *expr, const Expr *part) {
    if (ex_same(expr, part))
        return 1;
    int before = expr->op == OP_CONCAT && ex_same(expr->operand[1], part)
                     ? repeats_of(expr->operand[0], part)
                     : 0;
    return before ? before + 1 : 0;
}

static const char *print_concat(Printer *printer, const Expr *expr, const char *spelling) {
    const char *parts = concat_parts(printer, expr);
    int repeats = repeats_of(expr, expr->operand[1]);
    if (repeats)
        parts = SPELL(printer, "repeated_parts", parts, decimal(printer, repeats),
                      concat_parts(printer, expr->operand[1]));
    return SPELL(printer, spelling, parts);
}

static Text print_extension(Printer *printer, const Expr *expr) {
    const Expr *narrow = expr->operand[0];
    if (narrow->width == 1 && expr->op == OP_SIGN_EXTEND)
        return (Text){SPELL(printer, "repeat", print(printer, narrow, AS_BIT).text,
                            decimal(printer, expr->width), decimal(printer, expr->width - 1)),
                      ATOM};
    if (narrow->width == 1) {
        Expr zeros = {.op = OP_CONSTANT, .width = expr->width - 1};
        return (Text){SPELL(printer, "typed_concat",
                            SPELL(printer, "concat_next", concat_parts(printer, &zeros),
                                  concat_parts(printer, narrow))),
                      ATOM};
    }
    const char *sign = expr->operand[1] ? print(printer, expr->operand[1], AS_BIT).text : NULL;
    bool joins = !sign && narrow->op == OP_CONCAT;
    int added = expr->width - narrow->width;
    const char *spelling = sign ? (added > 1 ? "sign_extend" : "sign_extend_by_one")
                                : (joins ? "extend_concat" : "extend");
    const char *inner =
        joins ? concat_parts(printer, narrow) : print(printer, narrow, AS_VECTOR).text;
    return (Text){SPELL(printer, spelling, inner, decimal(printer, expr->width),
                        decimal(printer, added), sign),
                  ATOM};
}

static const char *operator_name(Printer *printer, const Expr *expr) {
    static const char *const names[] = {
        [OP_NOT] = "not",           [OP_AND] = "and",           [OP_OR] = "or",
        [OP_XOR] = "xor",           [OP_ADD] = "add",           [OP_SUBTRACT] = "subtract",
        [OP_MULTIPLY] = "multiply", [OP_EQUAL] = "equal",       [OP_UNEQUAL] = "unequal",
        [OP_LESS] = "less",         [OP_AT_LEAST] = "at_least", [OP_GREATER] = "greater",
        [OP_AT_MOST] = "at_most"};
    return expr->width == 1 && expr->op <= OP_XOR
               ? text_format(printer->arena, "logical_%s", names[expr->op])
               : names[expr->op];
}

/* A run of one logical operator needs no brackets; VHDL wants them around any other. */
static const char *logic_operand(Printer *printer, const Expr *parent, const Expr *operand,
                                 Form form) {
    if (is_literal(operand) && form == AS_VECTOR)
        return print_bits(printer, operand, "bare_bits").text;
    Text text = print(printer, operand, form);
    return tight(printer, text,
                 operand->op == parent->op                  ? CHAIN
                 : form == AS_TRUTH && parent->op != OP_XOR ? COMPARISON
                                                            : PREFIXED);
}

static Text print_logic(Printer *printer, const Expr *expr, Form form) {
    const char *name = operator_name(printer, expr);
    if (expr->op == OP_NOT)
        return (Text){
            SPELL(printer, name, tight(printer, print(printer, expr->operand[0], form), ATOM)),
            PREFIXED};
    return (Text){SPELL(printer, name, logic_operand(printer, expr, expr->operand[0], form),
                        logic_operand(printer, expr, expr->operand[1], form)),
                  CHAIN};
}

static Text print_arithmetic(Printer *printer, const Expr *expr) {
    const Expr *right = expr->operand[1];
    bool multiplies = expr->op == OP_MULTIPLY;
    Text second = is_literal(right) && !multiplies ? print_number(printer, right, "bare_number")
                                                   : print(printer, right, AS_VECTOR);
    Text left = print(printer, expr->operand[0], AS_VECTOR);
    if (expr->op == OP_TIMES)
        return (Text){SPELL(printer, "times", tight(printer, left, PRODUCT),
                            tight(printer, second, PREFIXED), decimal(printer, expr->width)),
                      PRODUCT};
    return (Text){SPELL(printer, operator_name(printer, expr), tight(printer, left, SUM),
                        tight(printer, second, is_comparison(expr) ? SUM : PRODUCT)),
                  is_comparison(expr) ? COMPARISON : SUM};
}

static Text print_mux(Printer *printer, const Expr *expr) {
    Expr *const *operand = expr->operand;
    if (expr->width == 1) {
        Expr *chosen =
            ex_or(ex_and(operand[0], operand[1]), ex_and(ex_not(operand[0]), operand[2]));
        return print(printer, chosen, AS_TRUTH);
    }
    printer->uses_choose = true;
    const char *parts[4] = {[3] = printer->helpers.choose};
    for (int i = 0; i < 3; i++)
        parts[i] = tight(printer, print(printer, operand[i], i ? AS_VECTOR : AS_TRUTH), CHAIN);
    const char *text = spell_parts(printer, "mux", parts);
    return (Text){text, text_starts_with(text, parts[0]) ? LOOSE : ATOM};
}

static Text print_as_is(Printer *printer, const Expr *expr, Form form) {
    if (expr->meaning) {
        const char *plain = print(printer, expr->meaning, AS_TRUTH).text;
        LIST_PUSH(printer->arena, printer->notes, SPELL(printer, "reached", plain));
    }
    switch (expr->op) {
    case OP_CONSTANT:
        if (expr->named)
            return print_part(printer, expr, expr->named->name, expr->named->width);
        return form == AS_VECTOR ? print_number(printer, expr, "number")
                                 : print_bits(printer, expr, "bit_constant");
    case OP_NET:
    case OP_SLICE:
        return print_name(printer, expr);
    case OP_CONCAT:
        return (Text){print_concat(printer, expr, "typed_concat"), ATOM};
    case OP_EXTEND:
    case OP_SIGN_EXTEND:
        return print_extension(printer, expr);
    case OP_NOT:
    case OP_AND:
    case OP_OR:
    case OP_XOR:
        return print_logic(printer, expr, form);
    case OP_MUX:
        return print_mux(printer, expr);
    default:
        return print_arithmetic(printer, expr);
    }
}

static Text print(Printer *printer, const Expr *expr, Form form) {
    if (expr->width > 1 || (is_literal(expr) && form == AS_VECTOR))
        return print_as_is(printer, expr, AS_VECTOR);
    if (form == AS_VECTOR)
        return convert(printer, "bit_as_vector", print(printer, expr, AS_BIT), ATOM);
    if (form == AS_BIT && is_truth(expr)) {
        printer->uses_to_logic = true;
        return convert(printer, "truth_as_bit", print(printer, expr, AS_TRUTH), ATOM);
    }
    if (form == AS_TRUTH && expr->op <= OP_SLICE)
        return convert(printer, "is_high", print_as_is(printer, expr, AS_BIT), COMPARISON);
    if (form == AS_TRUTH && expr->op == OP_NOT && expr->operand[0]->op <= OP_SLICE)
        return convert(printer, "is_low", print_as_is(printer, expr->operand[0], AS_BIT),
                       COMPARISON);
    return print_as_is(printer, expr, form);
}

const char *print_condition(Printer *printer, const Expr *expr) {
    return print(printer, expr, AS_TRUTH).text;
}

const char *print_actual(Printer *printer, const Expr *expr, NetType type) {
    if (expr->net)
        return expr->op == OP_NET
                   ? expr->net->name
                   : print_part(printer, expr, expr->net->name, expr->net->width).text;
    if (expr->named)
        return print_update(printer, expr, type);
    if (type == NET_LOGIC_VECTOR)
        return print_bits(printer, expr, "bare_bits").text;
    return print(printer, expr, type == NET_BIT ? AS_BIT : AS_VECTOR).text;
}

const char *print_choice(Printer *printer, const Expr *constant) {
    return SPELL(printer, "choice", decimal(printer, (int64_t)constant->value),
                 decimal(printer, constant->width),
                 text_binary(printer->arena, constant->value, constant->width));
}

const char *print_hex(Printer *printer, uint64_t value, int width) {
    return SPELL(printer, width % 4 ? "uneven_hex" : "hex",
                 text_format(printer->arena, "%0*" PRIx64, (width + 3) / 4, value),
                 decimal(printer, width), text_binary(printer->arena, value, width));
}

const char *print_notes(Printer *printer) {
    const char *text = text_join(printer->arena, printer->notes, "; ");
    printer->notes.count = 0;
    return text;
}

const char *print_update(Printer *printer, const Expr *expr, NetType type) {
    if (type != NET_BIT && is_literal(expr) && !expr->value)
        return SPELL(printer, "zeros", decimal(printer, expr->width));
    if (is_literal(expr) || (expr->op == OP_NET && expr->net->type == type))
        return print_actual(printer, expr, type);
    if (type == NET_UNSIGNED && expr->op == OP_CONCAT)
        return print_concat(printer, expr, "concat");
    Text text = print(printer, expr, type == NET_BIT ? AS_BIT : AS_VECTOR);
    return (type == NET_LOGIC_VECTOR ? convert(printer, "to_logic_vector", text, ATOM) : text).text;
}

const char *print_wire_value(Printer *printer, const Expr *expr, NetType type) {
    if (expr->op != OP_MUX || expr->operand[1]->op == OP_MUX)
        return print_update(printer, expr, type);
    return SPELL(printer, "whole_mux", print_condition(printer, expr->operand[0]),
                 print_update(printer, expr->operand[1], type),
                 print_wire_value(printer, expr->operand[2], type));
}
