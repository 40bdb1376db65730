/* Reads `module`, `files`, `parameters`, `inputs` and `outputs`. */
#include <ctype.h>

#include "kinds/user/module.h"

enum { MOST_FILES = 256, MOST_ENTRIES = 256, LONGEST_NAME = 128 };

static bool read_paths(Reader *reader, const Option *option, const Node *node, void *slot) {
    UserPaths *paths = slot;
    Option each = {.name = option->name, .type = &option_file, .form = option->type->form};
    if (node->items.count > MOST_FILES)
        return diag_error(reader->diag, node->at, "'%s' has %d files; the limit is %d",
                          option->name, node->items.count, MOST_FILES);
    for (int i = 0; i < (node->kind == NODE_LIST ? node->items.count : 1); i++) {
        const Node *item = node->kind == NODE_LIST ? node->items.items[i] : node;
        UserPath path = {.at = item->at};
        if (!option_read_value(reader, &each, item, &path.path))
            return false;
        LIST_PUSH(reader->arena, *paths, path);
    }
    return true;
}

static const OptionType option_paths = {
    "a path, or a list of paths",
    "{\"type\": [\"string\", \"array\"], \"items\": {\"type\": \"string\"}}", read_paths, false};

#define FILES_HELP " in any order, and any data files that they read."

const Option user_file_options[] = {
    {"verilog", &option_paths, VERILOG * sizeof(UserPaths), .help = "Verilog sources" FILES_HELP},
    {"vhdl", &option_paths, VHDL * sizeof(UserPaths), .help = "VHDL sources" FILES_HELP},
    {0},
};

/* Whether the name is legal in its own language is for that language's tools to say. */
static bool read_name(Reader *reader, const Option *option, const Node *node, void *slot) {
    const char *name = *(const char **)slot = node->text;
    if (node->kind != NODE_SCALAR)
        return option_mismatch(reader, option, node);
    bool is_plain = (isalpha((unsigned char)*name) || *name == '_') && strlen(name) <= LONGEST_NAME;
    for (const char *at = name; *at; at++)
        is_plain &= isalnum((unsigned char)*at) || *at == '_' || *at == '$';
    return is_plain || diag_error(reader->diag, node->at,
                                  "'%.80s' is no name in Verilog or VHDL; write it as your file "
                                  "does, with up to %d letters, digits and underscores",
                                  name, LONGEST_NAME);
}

const OptionType option_user_name = {"a name", "{\"type\": \"string\"}", read_name, false};

static bool is_map(Reader *reader, const Option *option, const Node *node) {
    if (node->kind != NODE_MAP && !node->null)
        return option_mismatch(reader, option, node);
    return node->entries.count <= MOST_ENTRIES ||
           diag_error(reader->diag, node->at, "'%s' has %d entries; the limit is %d", option->name,
                      node->entries.count, MOST_ENTRIES);
}

static bool parse_truth(const char *text, int64_t *value) {
    *value = text_equal_nocase(text, "true");
    return *value || text_equal_nocase(text, "false");
}

/* Digits on both sides of the point, as both languages want it. */
static bool is_real(const char *text) {
    static const char digits[] = "0123456789";
    text += *text == '-';
    size_t whole = strspn(text, digits);
    if (!whole || text[whole] != '.' || !isdigit((unsigned char)text[whole + 1]))
        return false;
    text += whole + 1 + strspn(text + whole + 1, digits);
    if (tolower((unsigned char)*text) != 'e')
        return !*text;
    text += 1 + (text[1] == '-' || text[1] == '+');
    return *text && !text[strspn(text, digits)];
}

/* It goes between quotes in both languages, which escape characters differently. */
static bool is_quotable(const char *text) {
    for (; *text; text++)
        if (*text < ' ' || *text > '~' || strchr("\"\\`", *text))
            return false;
    return true;
}

static bool read_parameter_value(Reader *reader, const Node *node, OwnParameter *value) {
    const char *text = value->text = node->text;
    value->form = node->quoted                          ? FORM_STRING
                  : is_real(text)                       ? FORM_REAL
                  : parse_integer(text, &value->number) ? FORM_INTEGER
                  : parse_truth(text, &value->number)   ? FORM_BOOLEAN
                                                        : FORM_STRING;
    if (node->kind != NODE_SCALAR || node->null || !is_quotable(text))
        return diag_error(reader->diag, node->at,
                          "a parameter takes a number, true, false, or ASCII text with no \", \\ "
                          "or `");
    if (value->form == FORM_INTEGER && value->number < INT32_MIN)
        return diag_error(reader->diag, node->at, "a parameter cannot be below %d", INT32_MIN);
    if (value->form == FORM_STRING && !node->quoted && !isalpha((unsigned char)*text) &&
        !strchr(text, '/'))
        return diag_error(reader->diag, node->at,
                          "'%.80s' is no number; write one as 255, 0xFF, 0b101 or 2.5, or put "
                          "text in quotes",
                          text);
    return true;
}

static bool read_parameters(Reader *reader, const Option *option, const Node *node, void *slot) {
    if (!is_map(reader, option, node))
        return false;
    bool good = true;
    FOR_EACH (entry, node->entries) {
        const char *name = entry->key->text;
        UserParameter parameter = {.at = entry->key->at, .value = {.names = {name, name}}};
        good &= read_name(reader, option, entry->key, &parameter.name) &&
                read_parameter_value(reader, entry->value, &parameter.value);
        LIST_PUSH(reader->arena, *(UserParameters *)slot, parameter);
    }
    return good;
}

static const Option long_input_options[] = {
    {OPTION_AS("signal", UserPort, source, option_signal, ""), .required = true},
    {OPTION(UserPort, live, option_flag, "")},
    {0},
};

static bool read_role(const Node *node, const char *const *roles, UserPort *port) {
    for (; *roles && !port->role; roles++)
        port->role = text_equal_nocase(node->text, *roles) ? *roles : NULL;
    return port->role != NULL;
}

/* A signal that the spec names `x`, `ce` or `true` goes first. */
static bool read_input(Reader *reader, const Node *node, UserPort *port, bool makes_pixels) {
    Option as_signal = {.name = port->name, .type = &option_signal};
    bool is_free = !signal_find(reader->owner, node->text);
    if (is_free && makes_pixels && read_role(node, (const char *const[]){"x", "y", NULL}, port))
        return true;
    port->feed = text_equal_nocase(node->text, "clk")                             ? FEED_CLOCK
                 : is_free && makes_pixels && text_equal_nocase(node->text, "ce") ? FEED_ENABLE
                 : parse_integer(node->text, &port->number) ||
                         (is_free && parse_truth(node->text, &port->number))
                     ? FEED_NUMBER
                     : FEED_SIGNAL;
    port->width = port->feed == FEED_CLOCK || port->feed == FEED_ENABLE;
    bool good =
        port->feed != FEED_SIGNAL ||
        (node->kind == NODE_MAP ? options_read(reader, node, "an input", long_input_options, port)
                                : option_read_value(reader, &as_signal, node, &port->source));
    port->live |= !makes_pixels;
    if (port->source)
        port->source->can_be_live = true;
    return good;
}

static bool read_output(Reader *reader, const Node *node, UserPort *port, bool makes_pixels) {
    static const char *const roles[] = {"red", "green", "blue", "opaque", NULL};
    if (makes_pixels && read_role(node, roles, port))
        return true;
    for (const char *const *role = roles; makes_pixels && *role; role++)
        if (text_equal_nocase(port->name, *role) && isalpha((unsigned char)*node->text))
            return diag_error(reader->diag, port->at,
                              "the module's port goes first, as in '%.80s: %s'", node->text, *role);
    Option as_width = {.name = port->name,
                       .type = &option_int,
                       .least = 1,
                       .most = SIGNAL_MAX_WIDTH,
                       .form = makes_pixels
                                   ? "red, green, blue, opaque, or its width in bits, from 1 to 32"
                                   : "its width in bits, from 1 to 32"};
    return option_read_value(reader, &as_width, node, &port->width);
}

static bool read_ports(Reader *reader, const Option *option, const Node *node, void *slot) {
    if (!is_map(reader, option, node))
        return false;
    const OptionType *type = option->type;
    bool good = true, are_inputs = type == &option_logic_inputs || type == &option_pixel_inputs,
         makes_pixels = type == &option_pixel_inputs || type == &option_pixel_outputs;
    FOR_EACH (entry, node->entries) {
        UserPort port = {.direction = are_inputs ? INPUT : OUTPUT, .at = entry->key->at};
        good &= read_name(reader, option, entry->key, &port.name) &&
                (are_inputs ? read_input : read_output)(reader, entry->value, &port, makes_pixels);
        LIST_PUSH(reader->arena, *(UserPorts *)slot, port);
    }
    return good;
}

#define MAP_SCHEMA(values)                                                                         \
    "{\"type\": [\"object\", \"null\"], \"additionalProperties\": " values "}"
#define OUTPUTS_FORM "a map from ports to widths (as in {score: 4})"
#define OUTPUTS_SCHEMA(types) MAP_SCHEMA("{\"type\": " types ", \"minimum\": 1, \"maximum\": 32}")
#define INPUTS_FORM "a map from ports to signals (as in {up1: up})"
#define INPUTS_SCHEMA MAP_SCHEMA("{\"type\": [\"string\", \"integer\", \"boolean\", \"object\"]}")

const OptionType option_user_parameters = {
    "a map from names to values (as in {SPEED: 3})",
    MAP_SCHEMA("{\"type\": [\"number\", \"boolean\", \"string\"]}"), read_parameters, true};
const OptionType option_logic_inputs = {INPUTS_FORM, INPUTS_SCHEMA, read_ports, true};
const OptionType option_pixel_inputs = {INPUTS_FORM, INPUTS_SCHEMA, read_ports, true};
const OptionType option_logic_outputs = {OUTPUTS_FORM, OUTPUTS_SCHEMA("\"integer\""), read_ports,
                                         true};
const OptionType option_pixel_outputs = {OUTPUTS_FORM, OUTPUTS_SCHEMA("[\"integer\", \"string\"]"),
                                         read_ports, true};
