/* The option types that need to know nothing of the design. */
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>

#include "base/files.h"
#include "base/identifier.h"
#include "base/quantity.h"
#include "image/color.h"
#include "os/conventions.h"
#include "spec/option.h"

bool parse_integer(const char *text, int64_t *value) {
    const char *digits = text + (*text == '-' || *text == '+');
    int mark = digits[0] == '0' ? tolower((unsigned char)digits[1]) : 0;
    int base = mark == 'x' ? 16 : mark == 'b' ? 2 : 10;
    digits += base == 10 ? 0 : 2;
    char *end;
    errno = 0;
    *value = strtoll(digits, &end, base);
    if (!isxdigit((unsigned char)*digits) || end == digits || errno)
        return false;
    *value = *text == '-' ? -*value : *value;
    /* Programs that write JSON often make 2 into 2.0. */
    return !*end || (base == 10 && *end == '.' && end[1] == '0' && !end[2]);
}

static bool in_range(const Option *option, double value) {
    return option->most == 0 || (value >= option->least && value <= option->most);
}

static bool to_int(const Option *option, const char *text, int *slot) {
    int64_t value;
    if (!parse_integer(text, &value) || llabs(value) > INT_MAX || !in_range(option, (double)value))
        return false;
    *slot = (int)value;
    return true;
}

static bool read_int(Reader *reader, const Option *option, const Node *node, void *slot) {
    return to_int(option, node->text, slot) || option_mismatch(reader, option, node);
}

static bool read_number(Reader *reader, const Option *option, const Node *node, void *slot) {
    char *end;
    double value = strtod(node->text, &end);
    if (end > node->text && *end == ',' && isdigit((unsigned char)end[1]))
        return diag_error(reader->diag, node->at, "'%s' takes a decimal point, not a comma: %.80s",
                          option->name, text_replace(reader->arena, node->text, ",", "."));
    if (end == node->text || *end || !isfinite(value) || !in_range(option, value))
        return option_mismatch(reader, option, node);
    *(double *)slot = value;
    return true;
}

bool option_read_either(Reader *reader, const Option *option, const Node *node, const char *pairs,
                        bool *slot) {
    TextList words = text_split(reader->arena, pairs, " ");
    for (int i = 0; i < words.count; i++) {
        if (text_equal_nocase(node->text, words.items[i])) {
            *slot = i % 2;
            return true;
        }
    }
    return option_mismatch(reader, option, node);
}

static bool read_flag(Reader *reader, const Option *option, const Node *node, void *slot) {
    return option_read_either(reader, option, node, "false true no yes off on 0 1", slot);
}

static bool read_text(Reader *reader, const Option *option, const Node *node, void *slot) {
    if (node->kind != NODE_SCALAR)
        return diag_error(reader->diag, node->at,
                          "'%s' takes text; put it in quotes if it starts with { or [",
                          option->name);
    *(const char **)slot = node->text;
    return true;
}

static bool read_name(Reader *reader, const Option *option, const Node *node, void *slot) {
    if (node->kind != NODE_SCALAR)
        return option_mismatch(reader, option, node);
    *(const char **)slot = node->text;
    const char *problem = identifier_problem(node->text);
    return !problem ||
           diag_error(reader->diag, node->at, "the name '%.80s' %s; try '%s'", node->text, problem,
                      identifier_from(reader->arena, node->text, "my"));
}

static bool read_file(Reader *reader, const Option *option, const Node *node, void *slot) {
    if (!*node->text)
        return option_mismatch(reader, option, node);
    const char *path = path_join(reader->arena, reader->folder, node->text);
    const char *from_windows = path_join(reader->arena, reader->folder,
                                         text_replace(reader->arena, node->text, "\\", "/"));
    if (OS_IS_WINDOWS || (!file_exists(path) && file_exists(from_windows)))
        path = from_windows;
    if (strpbrk(node->text, "\a\b\f\n\r\t\v\x1b") && !file_exists(path))
        return diag_error(reader->diag, node->at,
                          "this path holds a control character, as a backslash in double quotes "
                          "starts an escape; use single quotes, or /");
    LIST_PUSH(reader->arena, reader->files, path);
    *(const char **)slot = path;
    return true;
}

static bool read_choice(Reader *reader, const Option *option, const Node *node, void *slot) {
    TextList choices = {0};
    for (int i = 0; option->choices[i]; i++) {
        if (key_means(node->text, option->choices[i])) {
            *(int *)slot = i;
            return true;
        }
        LIST_PUSH(reader->arena, choices, option->choices[i]);
    }
    if (!text_nearest(node->text, choices))
        return option_mismatch(reader, option, node);
    return diag_error(reader->diag, node->at, "'%s' cannot be '%.80s'%s", option->name, node->text,
                      option_hint(reader->arena, node->text, choices));
}

static bool read_frequency(Reader *reader, const Option *option, const Node *node, void *slot) {
    double *hertz = slot;
    if (!quantity_frequency(node->text, hertz) || *hertz <= 0)
        return option_mismatch(reader, option, node);
    if (*hertz < option->least && *hertz * 1e6 <= option->most &&
        isdigit((unsigned char)node->text[strlen(node->text) - 1]))
        return diag_error(reader->diag, node->at, "a bare number is in hertz; did you mean %sMHz?",
                          node->text);
    return in_range(option, *hertz) || option_mismatch(reader, option, node);
}

static bool read_time(Reader *reader, const Option *option, const Node *node, void *slot) {
    return (quantity_time(node->text, slot) && in_range(option, *(double *)slot)) ||
           option_mismatch(reader, option, node);
}

static bool read_pair(Reader *reader, const Option *option, const Node *node, int *first,
                      int *second) {
    if (node->items.count != 2)
        return option_mismatch(reader, option, node);
    for (int i = 0; i < 2; i++)
        if (!to_int(option, node->items.items[i]->text, i ? second : first))
            return option_mismatch(reader, option, node->items.items[i]);
    return true;
}

static bool read_size(Reader *reader, const Option *option, const Node *node, void *slot) {
    Arena *arena = reader->arena;
    Size *size = slot;
    char *text = text_replace(arena, text_lower(arena, node->text), "×", "x"),
         *cross = strchr(text, 'x');
    if (!cross)
        return read_pair(reader, option, node, &size->width, &size->height);
    *cross = '\0';
    return (to_int(option, text_trim(arena, text), &size->width) &&
            to_int(option, text_trim(arena, cross + 1), &size->height)) ||
           option_mismatch(reader, option, node);
}

static bool read_point(Reader *reader, const Option *option, const Node *node, void *slot) {
    Point *point = slot;
    return read_pair(reader, option, node, &point->x, &point->y);
}

static bool read_depth(Reader *reader, const Option *option, const Node *node, void *slot) {
    const char *error;
    if (node->kind != NODE_SCALAR)
        return option_mismatch(reader, option, node);
    return depth_parse(reader->arena, node->text, slot, &error) ||
           diag_error(reader->diag, node->at, "%s", error);
}

static bool read_group(Reader *reader, const Option *option, const Node *node, void *slot) {
    return options_read(reader, node, text_format(reader->arena, "'%s'", option->name),
                        option->members, slot);
}

static bool read_node(Reader *reader, const Option *option, const Node *node, void *slot) {
    (void)reader, (void)option;
    *(const Node **)slot = node;
    return true;
}

#define TEXT_SCHEMA "{\"type\": \"string\"}"
#define TEXT_OR_NUMBER_SCHEMA "{\"type\": [\"string\", \"number\"]}"
#define PAIR_SCHEMA(types)                                                                         \
    "{\"type\": " types ", \"items\": {\"type\": \"integer\"}, \"minItems\": 2, \"maxItems\": 2}"

const OptionType option_int = {"a whole number", "{\"type\": \"integer\"}", read_int, false};
const OptionType option_number = {"a number", "{\"type\": \"number\"}", read_number, false};
const OptionType option_flag = {"true or false", "{\"type\": \"boolean\"}", read_flag, false};
const OptionType option_text = {"text", TEXT_OR_NUMBER_SCHEMA, read_text, false};
const OptionType option_name = {"a name", TEXT_SCHEMA, read_name, false};
const OptionType option_file = {"a path", TEXT_SCHEMA, read_file, false};
const OptionType option_choice = {"a choice", TEXT_SCHEMA, read_choice, false};
const OptionType option_frequency = {"a frequency (as in 25.175MHz)", TEXT_OR_NUMBER_SCHEMA,
                                     read_frequency, false};
const OptionType option_time = {"a time (as in 10ms)", TEXT_OR_NUMBER_SCHEMA, read_time, false};
const OptionType option_size = {"[width, height]", PAIR_SCHEMA("[\"array\", \"string\"]"),
                                read_size, false};
const OptionType option_point = {"[x, y]", PAIR_SCHEMA("\"array\""), read_point, false};
const OptionType option_depth = {"a colour depth (as in rgb332)", TEXT_OR_NUMBER_SCHEMA, read_depth,
                                 false};
const OptionType option_group = {"a map", "{}", read_group, true};
const OptionType option_node = {"a value", "{}", read_node, true};
