/* Drops what reaches no output, and carries nets between modules through ports. */
#include <stdlib.h>

#include "circuit/circuit.h"

typedef struct {
    Circuit *circuit;
    Module *module;
    LIST(Net *) pending;
} Linker;

/* Looks at an expression that the module reads, and may replace it. */
typedef void Visit(Linker *linker, Expr **expr);

static void visit_net(Linker *linker, Net *net, Visit *visit) {
    Register *storage = net->storage;
    if (net->value)
        visit(linker, &net->value);
    if (!storage)
        return;
    visit(linker, &storage->clk);
    if (storage->rst)
        visit(linker, &storage->rst);
    if (storage->enable)
        visit(linker, &storage->enable);
    if (storage->selector)
        visit(linker, &storage->selector);
    FOR_EACH (clause, storage->clauses) {
        if (clause->condition)
            visit(linker, &clause->condition);
        visit(linker, &clause->value);
    }
}

static void visit_instance(Linker *linker, Instance *instance, Visit *visit) {
    FOR_EACH (connection, instance->connections)
        if (connection->direction == INPUT)
            visit(linker, &connection->value);
}

static void visit_module(Linker *linker, Module *module, Visit *visit) {
    linker->module = module;
    FOR_EACH (section, module->sections) {
        FOR_EACH (net, (*section)->nets)
            if ((*net)->live)
                visit_net(linker, *net, visit);
        FOR_EACH (instance, (*section)->instances)
            if ((*instance)->live)
                visit_instance(linker, *instance, visit);
    }
}

static void keep_net(Linker *linker, Net *net) {
    if (!net->live)
        LIST_PUSH(linker->circuit->arena, linker->pending, net);
    net->live = true;
}

static void keep_nets_of(Linker *linker, Expr **expr) {
    if ((*expr)->net)
        keep_net(linker, (*expr)->net);
    for (int i = 0; i < 3 && (*expr)->operand[i]; i++)
        keep_nets_of(linker, &(*expr)->operand[i]);
}

static void keep_instance(Linker *linker, Instance *instance) {
    instance->live = true;
    FOR_EACH (connection, instance->connections)
        keep_nets_of(linker, &connection->value);
}

static void keep_marked_instances(Linker *linker, Module *module) {
    FOR_EACH (section, module->sections) {
        FOR_EACH (instance, (*section)->instances) {
            if ((*instance)->live && (*instance)->kind != UNIT_MODULE) {
                keep_instance(linker, *instance);
                if (module->instance)
                    module->instance->live = true;
            }
        }
    }
}

static void find_live_nets(Linker *linker) {
    Circuit *circuit = linker->circuit;
    FOR_EACH (port, circuit->top->ports)
        keep_net(linker, *port);
    FOR_EACH (probe, circuit->probes)
        keep_net(linker, *probe);
    keep_marked_instances(linker, circuit->top);
    FOR_EACH (module, circuit->modules)
        keep_marked_instances(linker, *module);
    while (linker->pending.count) {
        Net *net = linker->pending.items[--linker->pending.count];
        if (!net->value && !net->storage && !net->instance && net->direction != INPUT)
            internal_error("nothing drives %s", net->name);
        if (net->storage && !net->storage->clauses.count && !net->storage->selector)
            register_otherwise(ex_net(circuit, net), ex_net(circuit, net));
        if (net->module->instance)
            net->module->instance->live = true;
        if (net->instance && !net->instance->live)
            keep_instance(linker, net->instance);
        visit_net(linker, net, keep_nets_of);
    }
}

static void note_reads(Linker *linker, Expr **slot) {
    const Expr *expr = *slot;
    if (expr->net && expr->net->module == linker->module)
        memset(expr->net->bit_is_read + expr->low, true, (size_t)expr->width);
    for (int i = 0; i < 3 && expr->operand[i]; i++)
        note_reads(linker, &(*slot)->operand[i]);
}

static Net *twin_of(Circuit *circuit, const Net *net, Module *module, const char *name) {
    Net *twin = circuit_net(circuit, module, name, net->width, net->type);
    twin->live = true;
    twin->serial = net->serial;
    return twin;
}

static void add_port(Circuit *circuit, Net *port, Direction direction, Net *outer) {
    port->direction = direction;
    LIST_PUSH(circuit->arena, port->module->ports, port);
    port->in_top = outer;
}

/* The top module's net that carries `net`. */
static Net *export_net(Circuit *circuit, Net *net) {
    if (net->module == circuit->top)
        return net;
    if (net->in_top)
        return net->in_top;
    Module *module = net->module;
    const char *prefix = text_format(circuit->arena, "%s_", module->name);
    const char *name = text_starts_with(net->name, prefix)
                           ? net->name
                           : text_format(circuit->arena, "%s%s", prefix, net->name);
    FOR_EACH (port, circuit->top->ports)
        if (text_equal_nocase((*port)->name, name))
            name = text_format(circuit->arena, "%s_i", name);
    net->in_top = twin_of(circuit, net, circuit->top, name);
    net->in_top->instance = module->instance;
    Net *port = net;
    /* VHDL-93 cannot read an output, so a net that is also read here gets a port of its own. */
    if (memchr(net->bit_is_read, true, (size_t)net->width)) {
        port = twin_of(circuit, net, module, net->name);
        port->value = ex_net(circuit, net);
        LIST_PUSH(circuit->arena, module->outputs.nets, port);
        net->name = text_format(circuit->arena, "%s_i", net->name);
    }
    add_port(circuit, port, OUTPUT, net->in_top);
    return net->in_top;
}

static Net *import_net(Circuit *circuit, Module *module, Net *net) {
    Net *outer = export_net(circuit, net);
    if (module == circuit->top)
        return outer;
    FOR_EACH (port, module->ports)
        if ((*port)->in_top == outer)
            return *port;
    Net *port = twin_of(circuit, net, module, outer->name);
    add_port(circuit, port, INPUT, outer);
    return port;
}

/* The module's own copy, which gets a name of its own there. */
static const Constant *declare_constant(Circuit *circuit, Module *module, const Constant *wanted) {
    FOR_EACH (own, module->constants)
        if (text_equal((*own)->name, wanted->name) && (*own)->width == wanted->width &&
            (*own)->value == wanted->value)
            return *own;
    Constant *own = arena_copy(circuit->arena, wanted, sizeof *wanted);
    LIST_PUSH(circuit->arena, module->constants, own);
    return own;
}

static void declare_parameters(Circuit *circuit, Module *module, Instance *instance) {
    FOR_EACH (parameter, instance->parameters)
        FOR_EACH (addend, parameter->sum)
            if (addend->constant)
                addend->constant = declare_constant(circuit, module, addend->constant);
}

/* Expressions are shared between modules, so this rewrites a copy. */
static void localise(Linker *linker, Expr **slot) {
    Expr *expr = *slot = arena_copy(linker->circuit->arena, *slot, sizeof **slot);
    if (expr->net && expr->net->module != linker->module)
        expr->net = import_net(linker->circuit, linker->module, expr->net);
    if (expr->named)
        expr->named = declare_constant(linker->circuit, linker->module, expr->named);
    for (int i = 0; i < 3 && expr->operand[i]; i++)
        localise(linker, &expr->operand[i]);
}

static void localise_module(Linker *linker, Module *module) {
    FOR_EACH (section, module->sections)
        FOR_EACH (instance, (*section)->instances)
            if ((*instance)->live)
                declare_parameters(linker->circuit, module, *instance);
    visit_module(linker, module, localise);
    visit_module(linker, module, note_reads);
}

static void trim_input(Arena *arena, Net *port) {
    int low = 0, high = port->width - 1;
    while (!port->bit_is_read[low])
        low++;
    while (!port->bit_is_read[high])
        high--;
    if (high - low + 1 == port->width)
        return;
    port->name = high == low ? text_format(arena, "%s_bit%d", port->name, low)
                             : text_format(arena, "%s_bits%d_%d", port->name, high, low);
    port->type = high == low ? NET_BIT : port->type;
    port->width = high - low + 1;
    port->bit_is_read += port->top_low = low;
}

static void follow_trimmed_inputs(Linker *linker, Expr **slot) {
    Expr *expr = *slot;
    if (expr->op == OP_SLICE) {
        expr->low -= expr->net->top_low;
        expr->op = expr->width == expr->net->width ? OP_NET : OP_SLICE;
    }
    for (int i = 0; i < 3 && expr->operand[i]; i++)
        follow_trimmed_inputs(linker, &expr->operand[i]);
}

/* Inputs, then outputs, each as they were made: so clock and reset lead, and red precedes green. */
static int compare_ports(const void *first, const void *second) {
    const Net *a = *(Net *const *)first, *b = *(Net *const *)second;
    return a->direction != b->direction ? (a->direction == INPUT ? -1 : 1) : a->serial - b->serial;
}

static void arrange_ports(Linker *linker, Module *module) {
    FOR_EACH (port, module->ports)
        if ((*port)->direction == INPUT)
            trim_input(linker->circuit->arena, *port);
    visit_module(linker, module, follow_trimmed_inputs);
    if (module->ports.count)
        qsort(module->ports.items, (size_t)module->ports.count, sizeof(Net *), compare_ports);
}

static void connect_module(Circuit *circuit, Module *module) {
    FOR_EACH (item, module->ports) {
        const Net *port = *item;
        Expr *outer =
            ex_slice(ex_net(circuit, port->in_top), port->top_low + port->width - 1, port->top_low);
        LIST_PUSH(circuit->arena, module->instance->connections,
                  (Connection){port->name, port->direction, port->type, outer, NULL});
    }
}

static void list_unread_bits(Circuit *circuit, Module *module, Net *net) {
    if (!net->live || net->direction == OUTPUT)
        return;
    if (net->instance && !net->probed && !memchr(net->bit_is_read, true, (size_t)net->width)) {
        /* Linters go by this word. */
        net->name = text_format(circuit->arena, "unused_%s", net->name);
        net->dangles = true;
        return;
    }
    for (int high = net->width - 1, low; high >= 0; high = low - 1) {
        for (low = high; low > 0 && net->bit_is_read[low - 1] == net->bit_is_read[high];)
            low--;
        if (!net->bit_is_read[high])
            LIST_PUSH(circuit->arena, module->unread, ex_slice(ex_net(circuit, net), high, low));
    }
}

static void find_unread_bits(Linker *linker, Module *module) {
    visit_module(linker, module, note_reads);
    FOR_EACH (port, module->ports)
        if ((*port)->value)
            note_reads(linker, &(*port)->value);
    FOR_EACH (port, module->ports)
        list_unread_bits(linker->circuit, module, *port);
    FOR_EACH (section, module->sections)
        FOR_EACH (net, (*section)->nets)
            list_unread_bits(linker->circuit, module, *net);
}

/* The wires that modules drive are declared beside their instances. */
static void declare_outputs(Circuit *circuit) {
    FOR_EACH (section, circuit->top->sections)
        FOR_EACH (instance, (*section)->instances)
            FOR_EACH (connection, (*instance)->connections)
                if ((*instance)->kind == UNIT_MODULE && connection->direction == OUTPUT)
                    LIST_PUSH(circuit->arena, (*section)->nets, connection->value->net);
}

const char *circuit_link(Circuit *circuit) {
    Linker linker = {.circuit = circuit};
    find_live_nets(&linker);
    const char *crossing = circuit_find_crossing(circuit);
    if (crossing)
        return crossing;
    FOR_EACH (module, circuit->modules)
        visit_module(&linker, *module, note_reads);
    FOR_EACH (module, circuit->modules)
        localise_module(&linker, *module);
    localise_module(&linker, circuit->top);
    FOR_EACH (port, circuit->top->ports)
        visit_net(&linker, *port, localise);
    FOR_EACH (module, circuit->modules) {
        arrange_ports(&linker, *module);
        find_unread_bits(&linker, *module);
        circuit_name_nets(circuit, *module);
        connect_module(circuit, *module);
    }
    declare_outputs(circuit);
    find_unread_bits(&linker, circuit->top);
    circuit_name_nets(circuit, circuit->top);
    return NULL;
}

static int count_nets(const Module *module) {
    int count = module->ports.count;
    FOR_EACH (section, module->sections)
        FOR_EACH (net, (*section)->nets)
            count += (*net)->live;
    return count;
}

int circuit_count_nets(const Circuit *circuit) {
    int count = count_nets(circuit->top);
    FOR_EACH (module, circuit->modules)
        count += count_nets(*module);
    return count;
}
