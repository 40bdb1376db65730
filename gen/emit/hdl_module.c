/* Turns a module of the circuit into the values that templates/LANGUAGE/module.* prints. */
#include "emit/expression_text.h"
#include "emit/hdl.h"
#include "template/template.h"

enum { COMMENT_COLUMNS = 94 };

typedef struct {
    Circuit *circuit;
    Printer printer;
} Writer;

static void add_wrapped(Value *lines, const char *text, bool is_comment) {
    do {
        size_t size = strlen(text);
        if (size > COMMENT_COLUMNS) {
            for (size = COMMENT_COLUMNS; size > 0 && text[size] != ' ';)
                size--;
            size = size ? size : strcspn(text, " ");
        }
        const char *line = text_copy(lines->arena, text, size);
        value_add_text(lines, NULL, is_comment ? text_comment_line(lines->arena, line) : line);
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

static void add_assignment(Value *list, const Net *net, const char *value) {
    Value *assignment = value_add_map(list, NULL);
    value_add_text(assignment, "name", net->name);
    value_add_text(assignment, "value", value);
}

static void add_table(Writer *writer, Value *statement, const Net *net) {
    const Register *storage = net->storage;
    const char *zero = constant_for(writer, net, 0);
    Value *rows = value_add_list(statement, "rows");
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
    value_add_text(statement, "name", net->name);
    value_add_text(statement, "zero", zero);
    value_add_text(statement, "default", complete ? NULL : zero);
}

static bool branch_alike(const Register *a, const Register *b) {
    if (a->selector || b->selector || a->clauses.count != b->clauses.count)
        return false;
    for (int i = 0; i < a->clauses.count; i++)
        if (!ex_same(a->clauses.items[i].condition, b->clauses.items[i].condition))
            return false;
    return true;
}

typedef LIST(const Net *) Nets;

/* One statement, for registers that branch alike. */
static void add_statement(Writer *writer, Value *statements, const Net *const *nets, int count) {
    const Register *first = nets[0]->storage;
    Value *statement = value_add_map(statements, NULL);
    value_add_text(statement, "selector", first->selector ? first->selector->net->name : NULL);
    if (first->selector) {
        add_table(writer, statement, nets[0]);
        return;
    }
    value_add_flag(statement, "branching", first->clauses.items->condition != NULL);
    value_add_flag(statement, "several", count > 1);
    Value *branches = value_add_list(statement, "branches");
    for (int i = 0; i < first->clauses.count; i++) {
        const Expr *condition = first->clauses.items[i].condition;
        Value *branch = value_add_map(branches, NULL), *updates = value_add_list(branch, "updates");
        value_add_text(branch, "condition",
                       condition ? print_condition(&writer->printer, condition) : NULL);
        for (const Net *const *net = nets; net < nets + count; net++)
            add_assignment(updates, *net,
                           print_update(&writer->printer, (*net)->storage->clauses.items[i].value,
                                        (*net)->type));
    }
}

static void add_block(Writer *writer, Value *blocks, Nets nets) {
    const Register *first = nets.items[0]->storage;
    Value *block = value_add_map(blocks, NULL);
    Value *resets = value_add_list(block, "resets"),
          *statements = value_add_list(block, "statements");
    value_add_text(block, "clk", first->clk->net->name);
    value_add_text(block, "rst", first->rst ? first->rst->net->name : NULL);
    value_add_text(block, "enable",
                   first->enable ? print_condition(&writer->printer, first->enable) : NULL);
    FOR_EACH (net, nets)
        if (first->rst)
            add_assignment(resets, *net, constant_for(writer, *net, (*net)->storage->initial));
    for (int start = 0, end = 1; start < nets.count; start = end++) {
        while (end < nets.count &&
               branch_alike(nets.items[start]->storage, nets.items[end]->storage))
            end++;
        add_statement(writer, statements, nets.items + start, end - start);
    }
}

static bool share_a_block(const Register *a, const Register *b) {
    return ex_same(a->clk, b->clk) && ex_same(a->rst, b->rst) && ex_same(a->enable, b->enable);
}

static void add_blocks(Writer *writer, Value *blocks, const Section *section) {
    LIST(Nets) groups = {0};
    FOR_EACH (net, section->nets) {
        const Register *storage = (*net)->storage;
        if (!(*net)->live || !storage)
            continue;
        int i = 0;
        while (i < groups.count && !share_a_block(groups.items[i].items[0]->storage, storage))
            i++;
        if (i == groups.count)
            LIST_PUSH(blocks->arena, groups, (Nets){0});
        LIST_PUSH(blocks->arena, groups.items[i], *net);
    }
    FOR_EACH (group, groups)
        add_block(writer, blocks, *group);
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
        add_wrapped(comment, section->comment, true);
    FOR_EACH (net, section->nets) {
        if ((*net)->live && (*net)->direction == INTERNAL)
            add_net(writer, nets, *net);
        if ((*net)->live && (*net)->value)
            add_assignment(wires, *net,
                           print_wire_value(&writer->printer, (*net)->value, (*net)->type));
    }
    FOR_EACH (instance, section->instances)
        if ((*instance)->live)
            add_instance(writer, instances, constants, *instance);
    add_blocks(writer, blocks, section);
    if (wires->truth || instances->truth || blocks->truth)
        value_add(sections, NULL, value);
}

static void add_power_up_values(Writer *writer, Value *registers, const Section *section) {
    FOR_EACH (net, section->nets)
        if ((*net)->live && (*net)->storage)
            add_assignment(registers, *net, constant_for(writer, *net, (*net)->storage->initial));
}

static void add_unread(Writer *writer, Value *lines, const Module *module) {
    TextList names = {0};
    FOR_EACH (bits, module->unread)
        LIST_PUSH(lines->arena, names, print_update(&writer->printer, *bits, NET_UNSIGNED));
    if (names.count)
        add_wrapped(lines, text_format(lines->arena, "%s,", text_join(lines->arena, names, ", ")),
                    false);
}

const char *hdl_module(const Circuit *circuit, const Module *module, TextList header,
                       Language language) {
    Arena *arena = arena_new();
    Writer writer = {circuit->clk->circuit, printer_new(arena, language, module->helpers)};
    Value *values = value_map(arena);
    value_add_text(values, "name", module->instance ? module->instance->unit : circuit->name);
    Value *lines = value_add_list(values, "header"), *ports = value_add_list(values, "ports");
    Value *sections = value_add_list(values, "sections"), *nets = value_add_list(values, "nets");
    Value *constants = value_add_list(values, "constants");
    FOR_EACH (paragraph, header) {
        if (**paragraph == ' ')
            value_add_text(lines, NULL, text_comment_line(arena, *paragraph));
        else
            add_wrapped(lines, *paragraph, true);
    }
    FOR_EACH (port, module->ports)
        add_net(&writer, ports, *port);
    Value *registers = value_add_list(values, "registers");
    FOR_EACH (section, module->sections) {
        add_section(&writer, sections, nets, constants, *section);
        add_power_up_values(&writer, registers, *section);
    }
    add_section(&writer, sections, nets, constants, &module->outputs);
    add_power_up_values(&writer, registers, &module->outputs);
    value_add_text(values, "unused", module->helpers.unused);
    value_add_text(values, "to_logic",
                   writer.printer.uses_to_logic ? module->helpers.to_logic : NULL);
    value_add_flag(values, "has_probes", module == circuit->top && circuit->probes.count);
    value_add_text(values, "choose", writer.printer.uses_choose ? module->helpers.choose : NULL);
    add_unread(&writer, value_add_list(values, "unread"), module);
    const char *text = template_render(
        text_format(arena, "%s/module.%s", language_folder(language), language_extension(language)),
        values);
    text = text_copy(circuit->arena, text, strlen(text));
    arena_free(arena);
    return text;
}
