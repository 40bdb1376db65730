/* Turns a module of the circuit into the values that templates/LANGUAGE/module.* prints. */
#include "emit/expression_text.h"
#include "emit/hdl.h"
#include "template/template.h"

enum { COMMENT_COLUMNS = 94 };

typedef struct {
    Circuit *circuit;
    Printer printer;
} Writer;

static void add_wrapped(Value *lines, const char *text) {
    do {
        size_t size = strlen(text);
        if (size > COMMENT_COLUMNS) {
            for (size = COMMENT_COLUMNS; size > 0 && text[size] != ' ';)
                size--;
            size = size ? size : strcspn(text, " ");
        }
        value_add_text(lines, NULL, text_copy(lines->arena, text, size));
        text += size + strspn(text + size, " ");
    } while (*text);
}

static const char *constant_for(Writer *writer, const Net *net, uint64_t value) {
    return print_update(&writer->printer, ex_constant(writer->circuit, net->width, value),
                        net->type);
}

static void add_net(Writer *writer, Value *list, const Net *net) {
    Value *value = value_add_map(list, NULL);
    value_add_text(value, "name", net->name);
    value_add_flag(value, "input", net->direction == INPUT);
    value_add_flag(value, "vector", net->type != NET_BIT);
    value_add_flag(value, "logic_vector", net->type == NET_LOGIC_VECTOR);
    value_add_int(value, "high", net->width - 1);
    value_add_flag(value, "probed", net->probed);
    value_add_flag(value, "register", net->storage != NULL);
    if (net->storage)
        value_add_text(value, "initial", constant_for(writer, net, net->storage->initial));
}

static void add_wire(Writer *writer, Value *wires, const Net *net) {
    Value *wire = value_add_map(wires, NULL);
    value_add_text(wire, "name", net->name);
    value_add_text(wire, "value", print_wire_value(&writer->printer, net->value, net->type));
}

static void add_table(Writer *writer, Value *reg, const Net *net) {
    const Register *storage = net->storage;
    const char *zero = constant_for(writer, net, 0);
    Value *rows = value_add_list(reg, "rows");
    for (int i = 0; i < storage->table_size; i++) {
        if (!storage->table[i] && i)
            continue;
        Value *row = value_add_map(rows, NULL);
        value_add_text(row, "index",
                       print_choice(&writer->printer, ex_like(storage->selector, (uint64_t)i)));
        value_add_text(row, "value", constant_for(writer, net, storage->table[i]));
    }
    bool complete =
        storage->selector->width < 31 && rows->members.count == 1 << storage->selector->width;
    value_add_text(reg, "zero", zero);
    value_add_text(reg, "default", complete ? NULL : zero);
}

static void add_register(Writer *writer, Value *registers, const Net *net) {
    const Register *storage = net->storage;
    Printer *printer = &writer->printer;
    Value *reg = value_add_map(registers, NULL);
    value_add_text(reg, "name", net->name);
    value_add_text(reg, "initial", constant_for(writer, net, storage->initial));
    value_add_text(reg, "selector", storage->selector ? storage->selector->net->name : NULL);
    if (storage->selector) {
        add_table(writer, reg, net);
        return;
    }
    const Clause *first = storage->clauses.items;
    value_add_text(reg, "plain",
                   first->condition ? NULL : print_update(printer, first->value, net->type));
    Value *clauses = value_add_list(reg, "clauses");
    FOR_EACH (clause, storage->clauses) {
        Value *entry = value_add_map(clauses, NULL);
        value_add_text(entry, "condition",
                       clause->condition ? print_condition(printer, clause->condition) : NULL);
        value_add_text(entry, "value", print_update(printer, clause->value, net->type));
    }
}

/* Neighbouring registers with the same enable and reset share a clocked block. */
static void add_blocks(Writer *writer, Value *blocks, const Section *section) {
    const Register *previous = NULL;
    Value *registers = NULL;
    FOR_EACH (net, section->nets) {
        const Register *storage = (*net)->storage;
        if (!(*net)->live || !storage)
            continue;
        if (!previous || previous->resets != storage->resets ||
            !ex_same(previous->enable, storage->enable)) {
            Value *block = value_add_map(blocks, NULL);
            value_add_flag(block, "resets", storage->resets);
            value_add_text(block, "enable",
                           storage->enable ? print_condition(&writer->printer, storage->enable)
                                           : NULL);
            registers = value_add_list(block, "registers");
        }
        add_register(writer, registers, *net);
        previous = storage;
    }
}

static void add_instance(Writer *writer, Value *instances, Value *constants,
                         const Instance *instance) {
    Value *value = value_add_map(instances, NULL);
    value_add_text(value, "unit", instance->unit);
    value_add_text(value, "label", instance->label);
    Value *parameters = value_add_list(value, "parameters"),
          *connections = value_add_list(value, "connections");
    FOR_EACH (parameter, instance->parameters) {
        Value *entry = value_add_map(parameters, NULL);
        value_add_text(entry, "name", parameter->name);
        if (parameter->constant) {
            value_add_text(entry, "value", parameter->constant);
            entry = value_add_map(constants, NULL);
            value_add_text(entry, "name", parameter->constant);
        }
        value_add_int(entry, "value", parameter->value);
    }
    for (Direction direction = INPUT; direction <= OUTPUT; direction++) {
        FOR_EACH (connection, instance->connections) {
            if (connection->direction != direction)
                continue;
            Value *entry = value_add_map(connections, NULL);
            value_add_text(entry, "port", connection->port);
            value_add_text(entry, "value",
                           print_actual(&writer->printer, connection->value, connection->type));
        }
    }
}

static void add_section(Writer *writer, Value *sections, Value *nets, Value *constants,
                        const Section *section) {
    Value *value = value_map(sections->arena);
    Value *comment = value_add_list(value, "comment"), *wires = value_add_list(value, "wires");
    Value *instances = value_add_list(value, "instances"),
          *blocks = value_add_list(value, "blocks");
    if (section->comment)
        add_wrapped(comment, section->comment);
    FOR_EACH (net, section->nets) {
        if ((*net)->live && (*net)->direction == INTERNAL)
            add_net(writer, nets, *net);
        if ((*net)->live && (*net)->value)
            add_wire(writer, wires, *net);
    }
    FOR_EACH (instance, section->instances)
        if ((*instance)->live)
            add_instance(writer, instances, constants, *instance);
    add_blocks(writer, blocks, section);
    if (wires->truth || instances->truth || blocks->truth)
        value_add(sections, NULL, value);
}

static void add_unread(Writer *writer, Value *lines, const Module *module) {
    TextList names = {0};
    FOR_EACH (bits, module->unread)
        LIST_PUSH(lines->arena, names, print_update(&writer->printer, *bits, NET_UNSIGNED));
    Value *wrapped = value_list(lines->arena);
    if (names.count)
        add_wrapped(wrapped,
                    text_format(lines->arena, "%s,", text_join(lines->arena, names, ", ")));
    FOR_EACH (line, wrapped->members)
        value_add_text(lines, NULL, line->value->text);
}

const char *hdl_module(const Circuit *circuit, const Module *module, TextList header,
                       Language language) {
    Arena *arena = circuit->arena;
    Writer writer = {circuit->clk->circuit, printer_new(arena, language)};
    Value *values = value_map(arena);
    value_add_text(values, "name", module->instance ? module->instance->unit : circuit->name);
    Value *lines = value_add_list(values, "header"), *ports = value_add_list(values, "ports");
    Value *sections = value_add_list(values, "sections"), *nets = value_add_list(values, "nets");
    Value *constants = value_add_list(values, "constants");
    FOR_EACH (paragraph, header)
        add_wrapped(lines, *paragraph);
    FOR_EACH (port, module->ports)
        add_net(&writer, ports, *port);
    FOR_EACH (section, module->sections)
        add_section(&writer, sections, nets, constants, *section);
    add_section(&writer, sections, nets, constants, &module->outputs);
    value_add_flag(values, "uses_to_logic", writer.printer.uses_to_logic);
    value_add_flag(values, "has_probes", module == circuit->top && circuit->probes.count);
    value_add_flag(values, "uses_choose", writer.printer.uses_choose);
    add_unread(&writer, value_add_list(values, "unread"), module);
    return template_render(
        text_format(arena, "%s/module.%s", language_folder(language), language_extension(language)),
        values);
}
