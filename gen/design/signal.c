#include "design/signal.h"

#include <ctype.h>

#include "base/numbers.h"
#include "design/design.h"

const Signal *signal_find(const Design *design, const char *name) {
    FOR_EACH (signal, design->signals)
        if (text_equal_nocase((*signal)->name, name))
            return *signal;
    return NULL;
}

Signal *signal_declare(Design *design, const char *name, int width, SignalOrigin origin,
                       Location at) {
    const Signal *other = signal_find(design, name);
    if (other)
        diag_error(design->diag, at,
                   "'%s' clashes with '%s' on line %d, as VHDL ignores letter case; rename one",
                   name, other->name, other->at.line);
    Signal *signal = NEW(design->arena, Signal);
    *signal = (Signal){name, width, origin, design->signals.count, at};
    LIST_PUSH(design->arena, design->signals, signal);
    return signal;
}

SignalUse *signal_use(Design *design, const char *text, const char *key, Location at) {
    SignalUse *use = NEW(design->arena, SignalUse);
    *use = (SignalUse){.text = text_replace(design->arena, text, " ", ""), .key = key, .at = at};
    LIST_PUSH(design->arena, design->signal_uses, use);
    return use;
}

static bool unknown_signal(const Design *design, const SignalUse *use, const char *name) {
    Arena *arena = design->arena;
    TextList names = {0};
    FOR_EACH (signal, design->signals)
        LIST_PUSH(arena, names, (*signal)->name);
    const char *color = use->is_color ? text_nearest(name, color_names(arena)) : NULL;
    const char *hint = option_hint(arena, name, names);
    if (color && !text_nearest(name, names))
        hint = text_format(arena, "; did you mean '%s'?", color);
    else if (use->is_color && !text_nearest(name, names))
        hint = "; a colour is a CSS name, \"#rgb\", \"#rrggbb\" or [r, g, b]";
    else if (text_starts_with(name, "uart.") && !text_nearest(name, names))
        hint = "; 'uart: {protocol: none}' gives uart.data and uart.valid, and with 'send' also "
               "uart.busy";
    else if (!names.count)
        hint = "; declare it under 'inputs'";
    return diag_error(design->diag, use->at, "there is no %ssignal '%.80s'%s",
                      use->is_color ? "colour or " : "", name, hint);
}

/* Reads "[3]", "[3:1]", "(3)" or "(3:1)". */
static bool parse_slice(Arena *arena, const char *text, int64_t *high, int64_t *low) {
    if (!text_ends_with(text, *text == '[' ? "]" : ")"))
        return false;
    char *inside = text_replace(arena, text_copy(arena, text + 1, strlen(text) - 2), "downto", ":");
    char *colon = strchr(inside, ':');
    if (colon)
        *colon = '\0';
    return parse_integer(inside, high) && parse_integer(colon ? colon + 1 : inside, low);
}

bool signal_resolve(const Design *design, SignalUse *use) {
    const char *bracket = use->text + strcspn(use->text, "[(");
    const char *name = text_copy(design->arena, use->text, (size_t)(bracket - use->text));
    const Signal *signal = use->signal = signal_find(design, name);
    if (!signal)
        return unknown_signal(design, use, name);
    int64_t high = signal->width - 1, low = 0;
    if (*bracket && (!parse_slice(design->arena, bracket, &high, &low) || low < 0 || high < low))
        return diag_error(
            design->diag, use->at,
            "'%.80s' is no slice; write %s[0], or the higher bit first, as in %s[%d:0]", use->text,
            name, name, signal->width - 1);
    if (high >= signal->width)
        return diag_error(design->diag, use->at, "'%s' is out of range: '%s' has bits %d to 0",
                          use->text, name, signal->width - 1);
    use->low = (int)low;
    use->width = (int)(high - low + 1);
    int wanted = use->exact_width;
    if (!wanted || use->width == wanted)
        return true;
    const char *fix =
        wanted > signal->width ? text_format(design->arena, "give '%s' a width of %d", name, wanted)
        : wanted == 1
            ? text_format(design->arena, "pick one, as in %s[0]", name)
            : text_format(design->arena, "take a slice, as in %s[%d:0]", name, wanted - 1);
    return diag_error(design->diag, use->at, "'%s' needs a signal of %d bit%s, but '%s' has %d; %s",
                      use->key, wanted, wanted > 1 ? "s" : "", use->text, use->width, fix);
}

void signals_resolve(Design *design) {
    FOR_EACH (use, design->signal_uses)
        if (!diag_is_full(design->diag))
            signal_resolve(design, *use);
}

void signal_set_bits(uint64_t *values, const SignalUse *use, uint64_t value) {
    uint64_t mask = low_mask(use->width) << use->low, *whole = &values[use->signal->index];
    *whole = (*whole & ~mask) | (value << use->low & mask);
}

static bool read_use(Reader *reader, const Option *option, const Node *node, SignalUse **slot,
                     int width) {
    if (!isalpha((unsigned char)*node->text))
        return option_mismatch(reader, option, node);
    *slot = signal_use(reader->owner, node->text, option->name, node->at);
    (*slot)->exact_width = width;
    return true;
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

static bool read_any_paint(Reader *reader, const Option *option, const Node *node, void *slot) {
    Paint *paint = slot;
    paint->given = true;
    if (node->items.count == CHANNELS)
        return read_channels(reader, option, node, &paint->color);
    if (color_parse(node->text, &paint->color))
        return true;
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
    if (isalpha((unsigned char)*node->text))
        return read_use(reader, option, node, &amount->signal, 8);
    Option number = {
        .name = option->name, .type = &option_int, .most = 255, .form = option->type->form};
    return option_read_value(reader, &number, node, &amount->number);
}

#define PAINT_FORM "a colour (a CSS name, \"#rrggbb\" or [r, g, b]) or a signal"
#define PAINT_SCHEMA "{\"type\": [\"string\", \"array\"], \"items\": {\"type\": \"integer\"}}"

const OptionType option_signal = {"a signal", "{\"type\": \"string\"}", read_signal, false};
const OptionType option_condition = {"a one-bit signal", "{\"type\": \"string\"}", read_condition,
                                     false};
const OptionType option_paint = {PAINT_FORM, PAINT_SCHEMA, read_paint, false};
const OptionType option_any_paint = {PAINT_FORM, PAINT_SCHEMA, read_any_paint, false};
const OptionType option_level = {"a whole number from 0 to 255, or an 8-bit signal",
                                 "{\"type\": [\"integer\", \"string\"]}", read_level, false};
