/* Reads `files`, `inputs` and `outputs`. */
#include "kinds/user/module.h"

enum { MOST_FILES = 256, MOST_PORTS = 256 };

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

#define FILES_HELP " in compile order, and any data files that they read."

const Option user_file_options[] = {
    {"verilog", &option_paths, VERILOG * sizeof(UserPaths), .help = "Verilog sources" FILES_HELP},
    {"vhdl", &option_paths, VHDL * sizeof(UserPaths), .help = "VHDL sources" FILES_HELP},
    {0},
};

static bool read_port(Reader *reader, const Entry *entry, UserPort *port) {
    const char *name = entry->key->text;
    Option as_name = {.name = "port", .type = &option_name},
           as_signal = {.name = name, .type = &option_signal},
           as_width = {.name = name,
                       .type = &option_int,
                       .least = 1,
                       .most = SIGNAL_MAX_WIDTH,
                       .form = "its width in bits, from 1 to 32"};
    port->at = entry->key->at;
    return option_name.read(reader, &as_name, entry->key, &port->name) &&
           (port->direction == INPUT
                ? option_read_value(reader, &as_signal, entry->value, &port->source)
                : option_read_value(reader, &as_width, entry->value, &port->width));
}

static bool read_ports(Reader *reader, const Option *option, const Node *node, UserPorts *ports,
                       Direction direction) {
    if (node->kind != NODE_MAP && !node->null)
        return option_mismatch(reader, option, node);
    if (node->entries.count > MOST_PORTS)
        return diag_error(reader->diag, node->at, "'%s' has %d ports; the limit is %d",
                          option->name, node->entries.count, MOST_PORTS);
    bool good = true;
    FOR_EACH (entry, node->entries) {
        UserPort port = {.direction = direction};
        good &= read_port(reader, entry, &port);
        LIST_PUSH(reader->arena, *ports, port);
    }
    return good;
}

static bool read_inputs(Reader *reader, const Option *option, const Node *node, void *slot) {
    return read_ports(reader, option, node, slot, INPUT);
}

static bool read_outputs(Reader *reader, const Option *option, const Node *node, void *slot) {
    return read_ports(reader, option, node, slot, OUTPUT);
}

#define MAP_SCHEMA(values)                                                                         \
    "{\"type\": [\"object\", \"null\"], \"additionalProperties\": " values "}"

const OptionType option_user_inputs = {"a map from ports to signals (as in {up1: up})",
                                       MAP_SCHEMA("{\"type\": \"string\"}"), read_inputs, true};
const OptionType option_user_outputs = {
    "a map from ports to widths (as in {score: 4})",
    MAP_SCHEMA("{\"type\": \"integer\", \"minimum\": 1, \"maximum\": 32}"), read_outputs, true};
