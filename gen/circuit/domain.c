/* Clock domains, and the rule that a value changes domain only under guard. */
#include "circuit/circuit.h"

const Domain *circuit_enter_domain(Circuit *circuit, const Domain *domain) {
    const Domain *previous = circuit->domain;
    circuit->domain = domain;
    return previous;
}

Expr *circuit_take_held(const char *name, Expr *value, Expr *enable) {
    Expr *taken = circuit_stage(name, value, enable);
    if (!ex_is_constant(taken))
        taken->net->storage->synchronises = true;
    return taken;
}

Expr *circuit_synchronise(const char *name, Expr *value) {
    Arena *arena = value->circuit->arena;
    Expr *first = circuit_take_held(text_format(arena, "%s_meta", name), value, NULL);
    return circuit_stage(text_format(arena, "%s_synced", name), first, NULL);
}

const Domain *circuit_domain(Expr *clock_port) {
    Circuit *circuit = clock_port->circuit;
    const char *name = clock_port->net->name;
    Domain *domain = NEW(circuit->arena, Domain);
    *domain = (Domain){.clk = clock_port};
    const Domain *previous = circuit_enter_domain(circuit, circuit->main);
    circuit_section(circuit,
                    "A reset is held until the domain of %s has taken it. One that comes while the "
                    "last is still ending waits for that.",
                    name);
    Expr *due = circuit_register(circuit, text_format(circuit->arena, "%s_rst_due", name), 1, NULL);
    circuit_enter_domain(circuit, domain);
    domain->rst = circuit_synchronise(text_format(circuit->arena, "%s_rst", name), due);
    circuit_enter_domain(circuit, circuit->main);
    Expr *taken =
        circuit_synchronise(text_format(circuit->arena, "%s_rst_taken", name), domain->rst);
    Expr *again =
        circuit_register(circuit, text_format(circuit->arena, "%s_rst_again", name), 1, NULL);
    Expr *wanted = ex_or(circuit->rst, again);
    register_when(due, ex_and(wanted, ex_not(taken)), ex_true(circuit));
    register_when(due, ex_and(taken, ex_not(circuit->rst)), ex_false(circuit));
    register_otherwise(again, ex_and(wanted, ex_and(taken, ex_not(due))));
    domain->is_resetting = circuit_wire(text_format(circuit->arena, "%s_resetting", name),
                                        ex_or(ex_or(due, taken), again));
    circuit->current->section = NULL;
    circuit_enter_domain(circuit, previous);
    return domain;
}

/* The first net behind `expr` that is not of this domain, or NULL. */
static const Net *stranger_in(const Expr *expr, const Domain *domain) {
    Net *net = expr ? expr->net : NULL;
    if (net && !net->value)
        return net->domain == domain ? NULL : net;
    if (net && net->checked_for != domain) {
        net->checked_for = domain;
        return stranger_in(net->value, domain);
    }
    const Net *stranger = NULL;
    for (int i = 0; expr && i < 3 && !stranger; i++)
        stranger = stranger_in(expr->operand[i], domain);
    return stranger;
}

/* Logic before a synchroniser could be caught in a glitch. */
static bool is_plain_wiring(const Expr *expr) {
    if (!expr || expr->net)
        return !expr || is_plain_wiring(expr->net->value);
    return expr->op <= OP_NOT && is_plain_wiring(expr->operand[0]) &&
           is_plain_wiring(expr->operand[1]);
}

static const Net *stranger_to(const Net *net) {
    const Register *storage = net->storage;
    if (!storage)
        return net->direction == OUTPUT && net->domain ? stranger_in(net->value, net->domain)
                                                       : NULL;
    const Net *stranger = stranger_in(storage->enable, net->domain);
    stranger = stranger ? stranger : stranger_in(storage->selector, net->domain);
    FOR_EACH (clause, storage->clauses) {
        stranger = stranger ? stranger : stranger_in(clause->condition, net->domain);
        if (!stranger && !(storage->synchronises && is_plain_wiring(clause->value)))
            stranger = stranger_in(clause->value, net->domain);
    }
    return stranger;
}

static const char *crossing(Arena *arena, const Net *stranger, const char *taker,
                            const Domain *domain) {
    return text_format(arena, "%s, of %s, reaches %s, of %s, through no synchroniser",
                       stranger->name,
                       stranger->domain ? stranger->domain->clk->net->name : "no clock", taker,
                       domain->clk->net->name);
}

static const char *crossing_in(Arena *arena, const Section *section) {
    const Net *stranger;
    FOR_EACH (net, section->nets)
        if ((*net)->live && (stranger = stranger_to(*net)))
            return crossing(arena, stranger, (*net)->name, (*net)->domain);
    FOR_EACH (instance, section->instances)
        FOR_EACH (input, (*instance)->connections)
            if ((*instance)->live && input->domain &&
                (stranger = stranger_in(input->value, input->domain)))
                return crossing(arena, stranger, (*instance)->label, input->domain);
    return NULL;
}

const char *circuit_find_crossing(Circuit *circuit) {
    const char *found = crossing_in(circuit->arena, &circuit->top->outputs);
    for (int i = -1; i < circuit->modules.count; i++) {
        const Module *module = i < 0 ? circuit->top : circuit->modules.items[i];
        FOR_EACH (section, module->sections)
            found = found ? found : crossing_in(circuit->arena, *section);
    }
    return found;
}
