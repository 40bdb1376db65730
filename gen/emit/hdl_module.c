/* Turns a module of the circuit into the values that templates/LANGUAGE/module.* prints. */
#include <stdlib.h>

#include "emit/expression_text.h"
#include "emit/hdl.h"
#include "emit/hdl_own.h"
#include "template/template.h"

enum { COMMENT_COLUMNS = 94 };

typedef struct {
    Circuit *circuit;
    Printer printer;
    Language language;
} Emitter;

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

static const char *constant_for(Emitter *emitter, const Net *net, uint64_t value) {
    return print_update(&emitter->printer, ex_constant(emitter->circuit, net->width, value),
                        net->type);
}

static void add_net(Emitter *emitter, Value *list, const Net *net) {
    Value *value = value_add_map(list, NULL);
    value_add_text(value, "name", net->name);
    value_add_flag(value, "input", net->direction == INPUT);
    value_add_flag(value, "vector", net->type != NET_BIT);
    value_add_flag(value, "logic_vector", net->type == NET_LOGIC_VECTOR);
    value_add_int(value, "high", net->width - 1);
    value_add_flag(value, "dangles", net->dangles);
    value_add_flag(value, "probed", net->probed);
    if (net->adapts)
        hdl_add_own_type(value, net->adapts);
    else
        value_add_flag(value, "type", false);
    value_add_flag(value, "register", net->storage != NULL);
    if (net->storage)
        value_add_text(value, "initial", constant_for(emitter, net, net->storage->initial));
}

static void add_assignment(Emitter *emitter, Value *list, const Net *net, const char *value) {
    Value *assignment = value_add_map(list, NULL);
    value_add_text(assignment, "name", net->name);
    value_add_text(assignment, "value", value);
    value_add_text(assignment, "note", print_notes(&emitter->printer));
}

static const char *table_entry(Emitter *emitter, const Net *net, int index) {
    const Register *storage = net->storage;
    if (!storage->table)
        return print_update(&emitter->printer, storage->clauses.items[index].value, net->type);
    return net->in_hex && net->width > 1
               ? print_hex(&emitter->printer, storage->table[index], net->width)
               : constant_for(emitter, net, storage->table[index]);
}

static void add_table(Emitter *emitter, Value *statement, const Net *const *nets, int count) {
    const Register *first = nets[0]->storage;
    Value *rows = value_add_list(statement, "rows"), *zeros = value_add_list(statement, "zeros");
    for (int i = 0; i < first->table_size; i++) {
        if (first->table && !first->table[i] && i)
            continue;
        Value *row = value_add_map(rows, NULL), *updates = value_add_list(row, "updates");
        value_add_text(row, "index",
                       print_choice(&emitter->printer, ex_like(first->selector, (uint64_t)i)));
        for (const Net *const *net = nets; net < nets + count; net++)
            add_assignment(emitter, updates, *net, table_entry(emitter, *net, i));
    }
    for (const Net *const *net = nets; net < nets + count; net++)
        add_assignment(emitter, zeros, *net, constant_for(emitter, *net, 0));
    value_add_flag(statement, "complete",
                   first->selector->width < 31 &&
                       rows->members.count == 1 << first->selector->width);
}

static bool branch_alike(const Register *a, const Register *b) {
    if (a->table || b->table || !ex_same(a->selector, b->selector) ||
        a->clauses.count != b->clauses.count)
        return false;
    for (int i = 0; i < a->clauses.count; i++)
        if (!ex_same(a->clauses.items[i].condition, b->clauses.items[i].condition))
            return false;
    return true;
}

typedef LIST(const Net *) Nets;

/* One statement, for registers that branch alike. */
static void add_statement(Emitter *emitter, Value *statements, const Net *const *nets, int count) {
    const Register *first = nets[0]->storage;
    Value *statement = value_add_map(statements, NULL);
    value_add_text(statement, "selector", first->selector ? first->selector->net->name : NULL);
    value_add_flag(statement, "several", count > 1);
    if (first->selector) {
        add_table(emitter, statement, nets, count);
        return;
    }
    value_add_flag(statement, "branching", first->clauses.items->condition != NULL);
    Value *branches = value_add_list(statement, "branches");
    for (int i = 0; i < first->clauses.count; i++) {
        const Expr *condition = first->clauses.items[i].condition;
        Value *branch = value_add_map(branches, NULL), *updates = value_add_list(branch, "updates");
        value_add_text(branch, "condition",
                       condition ? print_condition(&emitter->printer, condition) : NULL);
        value_add_text(branch, "note", print_notes(&emitter->printer));
        for (const Net *const *net = nets; net < nets + count; net++) {
            if ((*net)->note)
                LIST_PUSH(emitter->printer.arena, emitter->printer.notes, (*net)->note);
            add_assignment(emitter, updates, *net,
                           print_update(&emitter->printer, (*net)->storage->clauses.items[i].value,
                                        (*net)->type));
        }
    }
}

/* Neighbours that have no reset stand in one process, whatever their enables. */
static bool share_a_process(Nets a, Nets b) {
    const Register *one = a.items[0]->storage, *other = b.items[0]->storage;
    return !one->rst && !other->rst && ex_same(one->clk, other->clk);
}

static Value *add_block(Emitter *emitter, Value *blocks, Nets nets) {
    const Register *first = nets.items[0]->storage;
    Value *block = value_add_map(blocks, NULL);
    Value *resets = value_add_list(block, "resets"),
          *statements = value_add_list(block, "statements");
    value_add_text(block, "clk", first->clk->net->name);
    value_add_text(block, "rst", first->rst ? first->rst->net->name : NULL);
    value_add_text(block, "enable",
                   first->enable ? print_condition(&emitter->printer, first->enable) : NULL);
    FOR_EACH (net, nets)
        if (first->rst)
            add_assignment(emitter, resets, *net,
                           constant_for(emitter, *net, (*net)->storage->initial));
    for (int start = 0, end = 1; start < nets.count; start = end++) {
        while (end < nets.count &&
               branch_alike(nets.items[start]->storage, nets.items[end]->storage))
            end++;
        add_statement(emitter, statements, nets.items + start, end - start);
    }
    return block;
}

static bool share_a_block(const Register *a, const Register *b) {
    return ex_same(a->clk, b->clk) && ex_same(a->rst, b->rst) && ex_same(a->enable, b->enable);
}

static void add_blocks(Emitter *emitter, Value *blocks, const Section *section) {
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
    for (int i = 0; i < groups.count; i++) {
        const Nets *group = &groups.items[i];
        Value *block = add_block(emitter, blocks, *group);
        value_add_flag(block, "opens", i == 0 || !share_a_process(group[-1], *group));
        value_add_flag(block, "closes",
                       i == groups.count - 1 || !share_a_process(*group, group[1]));
    }
}

static void add_constants(Emitter *emitter, Value *list, const Module *module) {
    FOR_EACH (item, module->constants) {
        const Constant *constant = *item;
        Value *entry = value_add_map(list, NULL);
        value_add_text(entry, "name", constant->name);
        value_add_text(entry, "note", constant->note);
        value_add_flag(entry, "vector", constant->width > 0);
        value_add_int(entry, "high", constant->width - 1);
        if (constant->width)
            value_add_text(
                entry, "value",
                print_hex(&emitter->printer, (uint64_t)constant->value, constant->width));
        else
            value_add_int(entry, "value", constant->value);
    }
}

static void add_parameter(Value *parameters, const Parameter *parameter) {
    Value *entry = value_add_map(parameters, NULL), *sum = value_add_list(entry, "sum");
    value_add_text(entry, "name", parameter->name);
    FOR_EACH (addend, parameter->sum) {
        Value *part = value_add_map(sum, NULL);
        value_add_flag(part, "negative", addend->number < 0);
        if (addend->constant)
            value_add_text(part, "size", addend->constant->name);
        else
            value_add_int(part, "size", llabs(addend->number));
    }
}

static void add_instance(Emitter *emitter, Value *instances, const Instance *instance) {
    Value *value = value_add_map(instances, NULL);
    value_add_text(value, "unit", instance->unit);
    value_add_text(value, "label", instance->label);
    if (instance->own) {
        hdl_add_own_map(&emitter->printer, emitter->language, instance->own, value);
        return;
    }
    value_add_list(value, "adapters");
    Value *parameters = value_add_list(value, "parameters"),
          *connections = value_add_list(value, "connections");
    FOR_EACH (parameter, instance->parameters)
        add_parameter(parameters, parameter);
    for (Direction direction = INPUT; direction <= OUTPUT; direction++) {
        FOR_EACH (connection, instance->connections) {
            if (connection->direction != direction)
                continue;
            Value *entry = value_add_map(connections, NULL);
            value_add_text(entry, "port", connection->port);
            value_add_flag(entry, "dangles",
                           direction == OUTPUT && connection->value->net->dangles);
            value_add_text(entry, "value",
                           print_actual(&emitter->printer, connection->value, connection->type));
        }
    }
}

static void add_section(Emitter *emitter, Value *sections, Value *nets, const Section *section) {
    Value *value = value_map(sections->arena);
    Value *comment = value_add_list(value, "comment"), *wires = value_add_list(value, "wires");
    Value *instances = value_add_list(value, "instances"),
          *blocks = value_add_list(value, "blocks");
    if (section->comment)
        add_wrapped(comment, section->comment, true);
    FOR_EACH (net, section->nets) {
        if ((*net)->live && (*net)->direction == INTERNAL &&
            (!(*net)->adapts || emitter->language == VHDL))
            add_net(emitter, nets, *net);
        if ((*net)->live && (*net)->value)
            add_assignment(emitter, wires, *net,
                           print_wire_value(&emitter->printer, (*net)->value, (*net)->type));
    }
    FOR_EACH (instance, section->instances)
        if ((*instance)->live)
            add_instance(emitter, instances, *instance);
    add_blocks(emitter, blocks, section);
    if (wires->truth || instances->truth || blocks->truth)
        value_add(sections, NULL, value);
}

static void add_power_up_values(Emitter *emitter, Value *registers, const Section *section) {
    FOR_EACH (net, section->nets)
        if ((*net)->live && (*net)->storage)
            add_assignment(emitter, registers, *net,
                           constant_for(emitter, *net, (*net)->storage->initial));
}

static void add_unread(Emitter *emitter, Value *lines, const Module *module) {
    TextList names = {0};
    FOR_EACH (bits, module->unread)
        LIST_PUSH(lines->arena, names, print_update(&emitter->printer, *bits, NET_UNSIGNED));
    if (names.count)
        add_wrapped(lines, text_format(lines->arena, "%s,", text_join(lines->arena, names, ", ")),
                    false);
}

const char *hdl_module(const Circuit *circuit, const Module *module, TextList header,
                       Language language) {
    Arena *arena = arena_new();
    Emitter emitter = {circuit->clk->circuit, printer_new(arena, language, module->helpers),
                       language};
    Value *values = value_map(arena);
    value_add_text(values, "name", module->instance ? module->instance->unit : circuit->name);
    Value *lines = value_add_list(values, "header"), *ports = value_add_list(values, "ports");
    Value *sections = value_add_list(values, "sections"), *nets = value_add_list(values, "nets");
    add_constants(&emitter, value_add_list(values, "constants"), module);
    FOR_EACH (paragraph, header) {
        if (**paragraph == ' ')
            value_add_text(lines, NULL, text_comment_line(arena, *paragraph));
        else
            add_wrapped(lines, *paragraph, true);
    }
    FOR_EACH (port, module->ports)
        add_net(&emitter, ports, *port);
    Value *registers = value_add_list(values, "registers");
    FOR_EACH (section, module->sections) {
        add_section(&emitter, sections, nets, *section);
        add_power_up_values(&emitter, registers, *section);
    }
    add_section(&emitter, sections, nets, &module->outputs);
    add_power_up_values(&emitter, registers, &module->outputs);
    value_add_text(values, "unused", module->helpers.unused);
    value_add_text(values, "to_logic",
                   emitter.printer.uses_to_logic ? module->helpers.to_logic : NULL);
    value_add_flag(values, "has_probes", module == circuit->top && circuit->probes.count);
    value_add_text(values, "choose", emitter.printer.uses_choose ? module->helpers.choose : NULL);
    add_unread(&emitter, value_add_list(values, "unread"), module);
    const char *text = template_render(
        text_format(arena, "%s/module.%s", language_folder(language), language_extension(language)),
        values);
    text = text_copy(circuit->arena, text, strlen(text));
    arena_free(arena);
    return text;
}
