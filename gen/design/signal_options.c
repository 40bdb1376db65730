/* The options that take a signal or an expression. */
#include <ctype.h>

#include "design/design.h"

bool signal_is_meant(const Node *node) {
    const char *text = node->text + (*node->text == '-' || *node->text == '+');
    return isalpha((unsigned char)*text) || strpbrk(text, "(~!+-*<>&|^?=");
}

static bool read_expression(Reader *reader, const Option *option, const Node *node,
                            SignalUse **slot, int width, bool may_be_negative) {
    Design *design = reader->owner;
    if (!*node->text)
        return option_mismatch(reader, option, node);
    Formula *formula = signal_parse(design, node);
    if (!formula)
        return false;
    SignalUse *use = *slot = signal_use(design, formula->text, option->name, node->at);
    use->exact_width = width;
    if (formula->is_bare)
        return true;
    use->signal = signal_of_expression(design, formula, node, width == 1, may_be_negative);
    return use->signal;
}

static bool read_use(Reader *reader, const Option *option, const Node *node, SignalUse **slot,
                     int width) {
    return read_expression(reader, option, node, slot, width, false);
}

static bool read_signed_signal(Reader *reader, const Option *option, const Node *node, void *slot) {
    return read_expression(reader, option, node, slot, 0, true);
}

static bool read_signal(Reader *reader, const Option *option, const Node *node, void *slot) {
    return read_use(reader, option, node, slot, 0);
}

static bool read_condition(Reader *reader, const Option *option, const Node *node, void *slot) {
    return read_use(reader, option, node, slot, 1);
}

static bool read_channels(Reader *reader, const Option *option, const Node *node, Pixel *color) {
    Option each = {.name = option->name,
                   .type = &option_int,
                   .most = 255,
                   .form = "[r, g, b], each from 0 to 255"};
    int value[CHANNELS];
    for (int i = 0; i < CHANNELS; i++)
        if (!option_read_value(reader, &each, node->items.items[i], &value[i]))
            return false;
    *color = pixel_rgb(value[RED], value[GREEN], value[BLUE]);
    return true;
}

/* "#12", "00ff00" or "rgb(1, 2, 3)": the parser's complaint would be beside the point. */
static bool is_broken_color(const char *text) {
    size_t digits = strspn(text, "0123456789abcdefABCDEF");
    bool lacks_hash = isdigit((unsigned char)*text) && !text[digits] &&
                      (digits == 3 || digits == 6) && !text_starts_with(text, "0b");
    return lacks_hash || strpbrk(text, "#,");
}

static bool read_any_paint(Reader *reader, const Option *option, const Node *node, void *slot) {
    Paint *paint = slot;
    paint->given = true;
    if (node->items.count == CHANNELS)
        return read_channels(reader, option, node, &paint->color);
    if (color_parse(node->text, &paint->color))
        return true;
    const char *joined = text_replace(reader->arena, node->text, " ", "");
    if (isalpha((unsigned char)*joined) && color_parse(joined, &paint->color))
        return diag_error(reader->diag, node->at, "a colour's name has no spaces; write '%s'",
                          joined);
    if (is_broken_color(node->text))
        return option_mismatch(reader, option, node);
    if (!read_use(reader, option, node, &paint->signal, 0))
        return false;
    paint->signal->is_color = true;
    return true;
}

static bool read_paint(Reader *reader, const Option *option, const Node *node, void *slot) {
    const Design *design = reader->owner;
    Paint *paint = slot;
    bool good = read_any_paint(reader, option, node, slot);
    if (paint->signal)
        paint->signal->exact_width = depth_bits(design->depth);
    return good;
}

static bool read_level(Reader *reader, const Option *option, const Node *node, void *slot) {
    Amount *amount = slot;
    if (signal_is_meant(node))
        return read_use(reader, option, node, &amount->signal, 8);
    Option number = {
        .name = option->name, .type = &option_int, .most = 255, .form = option->type->form};
    return option_read_value(reader, &number, node, &amount->number);
}

#define SIGNAL_SCHEMA "{\"type\": [\"string\", \"integer\"]}"
#define PAINT_FORM "a colour (a CSS name, \"#rrggbb\" or [r, g, b]) or a signal"
#define PAINT_SCHEMA                                                                               \
    "{\"type\": [\"string\", \"array\", \"integer\"], \"items\": {\"type\": "                      \
    "\"integer\"}, " COLOR_EXAMPLES "}"

const OptionType option_signal = {"a signal", SIGNAL_SCHEMA, read_signal, false};
const OptionType option_signed_signal = {"a signal", SIGNAL_SCHEMA, read_signed_signal, false};
const OptionType option_condition = {"a one-bit signal", SIGNAL_SCHEMA, read_condition, false};
const OptionType option_paint = {PAINT_FORM, PAINT_SCHEMA, read_paint, false};
const OptionType option_any_paint = {PAINT_FORM, PAINT_SCHEMA, read_any_paint, false};
const OptionType option_level = {"a whole number from 0 to 255, or an 8-bit signal", SIGNAL_SCHEMA,
                                 read_level, false};
