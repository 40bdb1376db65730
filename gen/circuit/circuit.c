#include "circuit/circuit.h"

#include "base/embedded.h"
#include "base/files.h"
#include "base/identifier.h"
#include "base/numbers.h"

static Section *add_section(Circuit *circuit, Module *module, const char *comment) {
    Section *section = NEW(circuit->arena, Section);
    section->comment = comment;
    LIST_PUSH(circuit->arena, module->sections, section);
    return section;
}

static Section *current_section(Circuit *circuit, Module *module) {
    if (!module->section)
        module->section = add_section(circuit, module, NULL);
    return module->section;
}

void circuit_section(Circuit *circuit, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *comment = text_vformat(circuit->arena, format, arguments);
    va_end(arguments);
    circuit->current->section = add_section(circuit, circuit->current, comment);
}

static const char *prefixed(Circuit *circuit, const char *name) {
    return text_format(circuit->arena, "%s_%s", circuit->name, name);
}

Circuit *circuit_new(Arena *arena, const char *name) {
    Circuit *circuit = NEW(arena, Circuit);
    circuit->arena = arena;
    circuit->name = name;
    circuit->top = circuit->current = NEW(arena, Module);
    Domain *main = NEW(arena, Domain);
    circuit->main = circuit->domain = main;
    circuit->clk = main->clk = circuit_port(circuit, "clk", INPUT, 1, false);
    circuit->rst = main->rst = circuit_port(circuit, "rst", INPUT, 1, false);
    LIST_PUSH(arena, circuit->unit_names, prefixed(circuit, "board"));
    for (const EmbeddedFile *file = embedded_files; file->path; file++)
        if (text_starts_with(file->path, "hdl/vhdl/"))
            LIST_PUSH(arena, circuit->unit_names, prefixed(circuit, path_stem(arena, file->path)));
    return circuit;
}

static bool unit_name_is_free(const Circuit *circuit, const char *name) {
    FOR_EACH (taken, circuit->unit_names)
        if (text_equal_nocase(*taken, name))
            return false;
    FOR_EACH (port, circuit->top->ports)
        if (text_equal_nocase((*port)->name, name))
            return false;
    return !identifier_is_reserved(name);
}

const char *circuit_unit_name(Circuit *circuit, const char *wish) {
    const char *name = prefixed(circuit, wish);
    for (int number = 2; !unit_name_is_free(circuit, name); number++)
        name = text_format(circuit->arena, "%s_%s_%d", circuit->name, wish, number);
    LIST_PUSH(circuit->arena, circuit->unit_names, name);
    return name;
}

static Instance *add_instance(Circuit *circuit, Module *module, UnitKind kind, const char *unit,
                              const char *label) {
    Instance *instance = NEW(circuit->arena, Instance);
    *instance = (Instance){.kind = kind,
                           .unit = unit,
                           .module = module,
                           .domain = circuit->domain,
                           .label = text_format(circuit->arena, "u_%s", label)};
    Section *section = current_section(circuit, module);
    LIST_PUSH(circuit->arena, section->instances, instance);
    return instance;
}

Module *circuit_module(Circuit *circuit, const char *name, const char *summary) {
    Module *module = NEW(circuit->arena, Module);
    const char *unit = circuit_unit_name(circuit, name);
    module->name = unit + strlen(circuit->name) + 1;
    module->summary = summary;
    circuit->top->section = add_section(circuit, circuit->top, summary);
    module->instance = add_instance(circuit, circuit->top, UNIT_MODULE, unit, module->name);
    circuit->top->section = NULL;
    LIST_PUSH(circuit->arena, circuit->modules, module);
    return circuit->current = module;
}

Module *circuit_enter(Circuit *circuit, Module *module) {
    Module *previous = circuit->current;
    circuit->current = module;
    return previous;
}

Net *circuit_net(Circuit *circuit, Module *module, const char *name, int width, NetType type) {
    Net *net = NEW(circuit->arena, Net);
    *net = (Net){
        .name = name, .width = width, .type = type, .module = module, .domain = circuit->domain};
    net->serial = circuit->nets_made++;
    net->bit_is_read = NEW_ARRAY(circuit->arena, bool, width);
    return net;
}

static Expr *add_net(Circuit *circuit, Module *module, const char *name, int width, NetType type) {
    Net *net = circuit_net(circuit, module, name, width, type);
    Section *section = current_section(circuit, module);
    LIST_PUSH(circuit->arena, section->nets, net);
    return ex_net(circuit, net);
}

Expr *circuit_port(Circuit *circuit, const char *name, Direction direction, int width,
                   bool vector) {
    Net *net = circuit_net(circuit, circuit->top, name, width,
                           vector || width > 1 ? NET_LOGIC_VECTOR : NET_BIT);
    net->direction = direction;
    LIST_PUSH(circuit->arena, circuit->top->ports, net);
    if (direction == OUTPUT)
        LIST_PUSH(circuit->arena, circuit->top->outputs.nets, net);
    return ex_net(circuit, net);
}

Expr *circuit_declare(Circuit *circuit, const char *name, int width) {
    return add_net(circuit, circuit->current, name, width, width > 1 ? NET_UNSIGNED : NET_BIT);
}

static void require_width(const Expr *target, const Expr *value) {
    if (value->width != target->width)
        internal_error("%s has %d bits, and is given %d", target->net->name, target->width,
                       value->width);
}

void circuit_drive(Expr *wire, Expr *value) {
    require_width(wire, value);
    wire->net->value = value;
}

Expr *circuit_wire(const char *name, Expr *value) {
    if (ex_is_constant(value))
        return value;
    Expr *wire = circuit_declare(value->circuit, name, value->width);
    circuit_drive(wire, value);
    return wire;
}

const Net *circuit_probe(const char *name, Expr *value) {
    Circuit *circuit = value->circuit;
    Module *previous = circuit_enter(circuit, circuit->top);
    Section *section = circuit->top->section;
    if (!circuit->probe_section)
        circuit->probe_section = add_section(circuit, circuit->top, "`vgagen check` reads these.");
    circuit->top->section = circuit->probe_section;
    Expr *wire = circuit_declare(circuit, name, value->width);
    circuit_drive(wire, value);
    circuit->top->section = section;
    circuit_enter(circuit, previous);
    return circuit_watch(wire);
}

const Net *circuit_watch(Expr *net) {
    if (!net->net->probed && net->net->direction == INTERNAL) {
        net->net->probed = true;
        LIST_PUSH(net->circuit->arena, net->circuit->probes, net->net);
    }
    return net->net;
}

Expr *circuit_register(Circuit *circuit, const char *name, int width, Expr *enable) {
    Expr *target = circuit_declare(circuit, name, width);
    target->net->storage = NEW(circuit->arena, Register);
    target->net->storage->clk = circuit->domain->clk;
    target->net->storage->enable = enable && !ex_is(enable, 1) ? enable : NULL;
    return target;
}

void register_when(Expr *target, Expr *condition, Expr *value) {
    require_width(target, value);
    if (condition->width != 1)
        internal_error("a condition of %s has %d bits", target->net->name, condition->width);
    Register *storage = target->net->storage;
    Clause *last =
        storage->clauses.count ? &storage->clauses.items[storage->clauses.count - 1] : NULL;
    if (ex_is(condition, 0) || (last && !last->condition))
        return;
    if (last && !ex_is(condition, 1) && ex_same(last->value, value)) {
        last->condition = ex_or(last->condition, condition);
    } else if (ex_is(condition, 1) && value->op == OP_MUX) {
        register_when(target, value->operand[0], value->operand[1]);
        register_otherwise(target, value->operand[2]);
    } else {
        LIST_PUSH(target->circuit->arena, storage->clauses,
                  (Clause){ex_is(condition, 1) ? NULL : condition, value});
    }
}

void register_otherwise(Expr *target, Expr *value) {
    register_when(target, ex_true(target->circuit), value);
}

void register_reset(Expr *target, uint64_t value) {
    target->net->storage->rst = target->net->domain->rst;
    target->net->storage->initial = value & low_mask(target->width);
}

Expr *circuit_stage(const char *name, Expr *value, Expr *enable) {
    if (ex_is_constant(value))
        return value;
    Expr *target = circuit_register(value->circuit, name, value->width, enable);
    register_otherwise(target, value);
    return target;
}

Expr *circuit_delay(const char *name, Expr *value, int clocks, Expr *enable) {
    for (int i = 1; i <= clocks; i++)
        value = circuit_stage(text_format(value->circuit->arena, "%s_d%d", name, i), value, enable);
    return value;
}

Expr *circuit_table(const char *name, Expr *index, const uint32_t *table, int size, int width,
                    Expr *enable) {
    Circuit *circuit = index->circuit;
    if (ex_is_constant(index))
        return ex_constant(circuit, width, index->value < (uint64_t)size ? table[index->value] : 0);
    if (index->width == 1)
        return circuit_stage(name,
                             ex_mux(index, ex_constant(circuit, width, size > 1 ? table[1] : 0),
                                    ex_constant(circuit, width, table[0])),
                             enable);
    /* A VHDL-93 `case` wants a plain name. */
    if (index->op != OP_NET || index->net->type != NET_UNSIGNED)
        index = circuit_wire(text_format(circuit->arena, "%s_index", name), index);
    Expr *target = circuit_register(circuit, name, width, enable);
    Register *storage = target->net->storage;
    storage->selector = index;
    storage->table = table;
    storage->table_size = index->width < 31 ? min_int(size, 1 << index->width) : size;
    return target;
}

Expr *circuit_select(const char *name, Expr *index, Expr *const *choices, int count, Expr *enable) {
    Expr *target = circuit_register(index->circuit, name, choices[0]->width, enable);
    Register *storage = target->net->storage;
    storage->selector = index;
    storage->table_size = count;
    for (int i = 0; i < count; i++)
        LIST_PUSH(index->circuit->arena, storage->clauses, (Clause){NULL, choices[i]});
    return target;
}

Expr *circuit_in_hex(Expr *table) {
    if (table->net)
        table->net->in_hex = true;
    return table;
}

Instance *circuit_instance(Circuit *circuit, UnitKind kind, const char *unit, const char *label) {
    Instance *instance = add_instance(circuit, circuit->current, kind, unit, label);
    instance_async_in(instance, "clk", circuit->domain->clk);
    return instance;
}

Instance *circuit_core(Circuit *circuit, const char *core, const char *label) {
    Instance *instance = circuit_instance(circuit, UNIT_CORE, prefixed(circuit, core), label);
    instance->core = core;
    return instance;
}

/* Every instance starts with its clock, which leads back to the circuit. */
static Circuit *circuit_of(const Instance *instance) {
    return instance->connections.items[0].value->circuit;
}

void instance_sum(Instance *instance, const char *name, const Addend *addends, int count) {
    Arena *arena = circuit_of(instance)->arena;
    Parameter parameter = {.name = name};
    for (int i = 0; i < count; i++) {
        Addend addend = addends[i];
        if (i && !(addend.number && (!addend.constant || addend.constant->value)))
            continue;
        if (addend.constant)
            addend.constant = arena_copy(arena, addend.constant, sizeof *addend.constant);
        LIST_PUSH(arena, parameter.sum, addend);
    }
    LIST_PUSH(arena, instance->parameters, parameter);
}

void instance_parameter(Instance *instance, const char *name, int64_t value) {
    instance_sum(instance, name, &(Addend){value, NULL}, 1);
}

void instance_constant(Instance *instance, const char *name, int64_t value) {
    instance_sum(instance, name, &(Addend){1, &(Constant){.name = name, .value = value}}, 1);
}

void instance_enable(Instance *instance, Expr *enable) {
    instance->always_enabled = ex_is(enable, 1);
    if (!instance->always_enabled)
        instance_bit_in(instance, "ce", enable);
}

/* A VHDL-93 port map takes only constants, and names or slices of the port's own type. */
static bool fits_port(const Expr *value, NetType type) {
    if (value->op == OP_SLICE && value->width == 1)
        return type == NET_BIT;
    return ex_is_constant(value) || (value->net && value->net->type == type);
}

void instance_in(Instance *instance, const char *port, NetType type, Expr *value) {
    Circuit *circuit = value->circuit;
    if (type == NET_BIT && value->width != 1)
        internal_error("port %s of %s is given %d bits", port, instance->unit, value->width);
    if (!fits_port(value, type)) {
        const char *name =
            text_format(circuit->arena, "%s_%s", instance->label + strlen("u_"), port);
        Expr *wire = add_net(circuit, instance->module, name, value->width, type);
        circuit_drive(wire, value);
        value = wire;
    }
    LIST_PUSH(circuit->arena, instance->connections,
              (Connection){port, INPUT, type, value, instance->domain});
}

Expr *instance_out(Instance *instance, const char *port, NetType type, const char *name,
                   int width) {
    Circuit *circuit = circuit_of(instance);
    Expr *wire = add_net(circuit, instance->module, name, width, type);
    wire->net->instance = instance;
    wire->net->domain = instance->domain;
    LIST_PUSH(circuit->arena, instance->connections, (Connection){port, OUTPUT, type, wire, NULL});
    return wire;
}

void instance_bit_in(Instance *instance, const char *port, Expr *value) {
    instance_in(instance, port, NET_BIT, value);
}

void instance_async_in(Instance *instance, const char *port, Expr *value) {
    instance_bit_in(instance, port, value);
    instance->connections.items[instance->connections.count - 1].domain = NULL;
}

void instance_bus_in(Instance *instance, const char *port, Expr *value) {
    instance_in(instance, port, NET_UNSIGNED, value);
}

Expr *instance_bit_out(Instance *instance, const char *port, const char *name) {
    return instance_out(instance, port, NET_BIT, name, 1);
}

Expr *instance_bus_out(Instance *instance, const char *port, const char *name, int width) {
    return instance_out(instance, port, NET_UNSIGNED, name, width);
}
