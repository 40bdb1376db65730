#include "kinds/user/interface/reading.h"

const Declared *declared_find(Declarations list, const char *name) {
    const Declared *alike = NULL;
    int count = 0;
    FOR_EACH (item, list) {
        if (text_equal(item->name, name))
            return item;
        if (text_equal_nocase(item->name, name)) {
            alike = item;
            count++;
        }
    }
    return count == 1 ? alike : NULL;
}

void scope_open(Reading *reading, Scope scope, bool is_module) {
    Token name = tokens_peek(&reading->tokens, 0);
    scope.name = name.text;
    reading->scope = arena_copy(reading->arena, &scope, sizeof scope);
    if (!is_module || reading->module ||
        !same_name(reading->tokens.language, name.text, reading->query->module))
        return;
    reading->module = reading->scope;
    reading->module_start = reading->tokens.next;
    reading->found = (Interface){.name = name.text, .at = name.at};
}

void definition_add(Reading *reading, Definition definition) {
    definition.scope = reading->scope;
    int room = reading->scope == reading->module ? 2 * MOST_DECLARED
               : reading->scope->is_shared       ? MOST_DECLARED
                                                 : 0;
    if (token_is_name(definition.name) && reading->definitions.count < room)
        LIST_PUSH(reading->arena, reading->definitions, definition);
}

/* Skips `work.sizes.` or `sizes::`, and gives the package's name, or NULL. */
static const char *read_package(Tokens *tokens) {
    const char *mark = tokens->language == VHDL ? "." : ":", *package = NULL;
    int marks = tokens->language == VHDL ? 1 : 2;
    while (tokens_match(tokens, 1, mark) && tokens_match(tokens, marks, mark)) {
        package = tokens_peek(tokens, 0).text;
        tokens->next += 1 + marks;
    }
    return package;
}

const Definition *definition_read(Reading *reading, bool is_type) {
    Tokens *tokens = &reading->tokens;
    const char *package = read_package(tokens), *name = tokens_peek(tokens, 0).text;
    tokens->next++;
    if (++reading->lookups > MOST_LOOKUPS)
        return NULL;
    const Definition *shared = NULL;
    int count = 0;
    FOR_EACH (item, reading->definitions) {
        if (item->is_type != is_type || !same_name(tokens->language, item->name.text, name))
            continue;
        if (package ? same_name(tokens->language, item->scope->name, package)
                    : item->scope == reading->scope)
            return item;
        if (!package && item->scope->is_shared) {
            shared = item;
            count++;
        }
    }
    return count == 1 ? shared : NULL;
}

Bookmark definition_enter(Reading *reading, const Definition *definition, int token) {
    Bookmark bookmark = {reading->tokens.next, reading->scope};
    reading->scope = definition->scope;
    reading->tokens.next =
        ++reading->nesting <= MOST_NESTING && token ? token : reading->tokens.list.count;
    return bookmark;
}

void definition_leave(Reading *reading, Bookmark bookmark) {
    reading->nesting--;
    reading->tokens.next = bookmark.next;
    reading->scope = bookmark.scope;
}

bool port_add(Reading *reading, Declared port) {
    Token name = tokens_peek(&reading->tokens, 0);
    if (!token_is_name(name) || reading->found.ports.count == MOST_DECLARED)
        return false;
    port.name = name.text;
    port.at = name.at;
    LIST_PUSH(reading->arena, reading->found.ports, port);
    reading->tokens.next++;
    return true;
}

static void list_parameters(Reading *reading) {
    FOR_EACH (definition, reading->definitions) {
        if (!definition->is_parameter || definition->scope != reading->module)
            continue;
        Declared parameter = {definition->name.text, definition->name.at, INPUT,
                              .has_default = definition->value > 0};
        if (reading->tokens.language == VHDL) {
            reading->tokens.next = definition->type;
            parameter.type = vhdl_read_type(reading);
        }
        LIST_PUSH(reading->arena, reading->found.parameters, parameter);
    }
}

Interface interface_read(const InterfaceQuery *query) {
    static const Scope outside = {.name = "", .is_shared = true};
    bool is_vhdl = query->language == VHDL;
    Reading reading = {query, query->arena, sources_expand(query), .scope = &outside};
    (is_vhdl ? vhdl_find_definitions : verilog_find_definitions)(&reading);
    if (!reading.module)
        return reading.found;
    reading.scope = reading.module;
    reading.tokens.next = reading.module_start + 1;
    reading.found.understood = (is_vhdl ? vhdl_read_ports : verilog_read_ports)(&reading);
    if (reading.found.understood) {
        list_parameters(&reading);
        return reading.found;
    }
    reading.found.ports.count = 0;
    reading.found.stumbled_at =
        tokens_left(&reading.tokens) ? tokens_peek(&reading.tokens, 0).at : reading.found.at;
    return reading.found;
}
