/* What kinds call while they build: ports, conditions and pipeline stages. */
#include "plan/plan.h"

const char *plan_name(Plan *plan, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *name = text_vformat(plan->arena, format, arguments);
    va_end(arguments);
    return name;
}

const void *plan_find_record(const Plan *plan, const void *owner) {
    FOR_EACH (record, plan->records)
        if (record->owner == owner)
            return record->data;
    return NULL;
}

void *plan_record(Plan *plan, const void *owner, size_t size) {
    if (!plan_find_record(plan, owner))
        LIST_PUSH(plan->arena, plan->records,
                  (PlanRecord){owner, arena_alloc(plan->arena, 1, size)});
    return (void *)plan_find_record(plan, owner);
}

Expr *plan_stage(Plan *plan, const char *name, Expr *value) {
    return circuit_stage(name, value, plan->ce);
}

Expr *plan_delay(Plan *plan, const char *name, Expr *value, int ticks) {
    return circuit_delay(name, value, ticks, plan->ce);
}

Expr *plan_port(Plan *plan, const char *name) {
    FOR_EACH (port, plan->circuit->top->ports)
        if (text_equal((*port)->name, name))
            return ex_net(plan->circuit, *port);
    internal_error("the design has no port %s", name);
}

const Domain *plan_domain(Plan *plan, const Port *clock) {
    return clock ? plan_port(plan, clock->name)->net->domain : plan->circuit->main;
}

/* The circuit starts out with the first two, `clk` and `rst`. */
void plan_add_ports(Plan *plan) {
    Circuit *circuit = plan->circuit;
    const Design *design = plan->design;
    for (int i = circuit->top->ports.count; i < design->ports.count; i++) {
        const Port *port = design->ports.items[i];
        Expr *pin = circuit_port(circuit, port->name, port->direction, port->width, port->vector);
        if (port_is_own_clock(port))
            pin->net->domain = circuit_domain(pin);
        else if (port->timing == PORT_ASYNCHRONOUS)
            pin->net->domain = NULL;
        else
            pin->net->domain = plan_domain(plan, port->clock);
    }
}

Expr *plan_condition(Plan *plan, Condition condition) {
    Expr *holds = condition.when ? plan_signal(plan, condition.when) : ex_true(plan->circuit);
    if (condition.needs)
        holds = ex_and(holds, plan_signal(plan, condition.needs));
    return condition.unless ? ex_and(holds, ex_not(plan_signal(plan, condition.unless))) : holds;
}

void plan_warm_up(Plan *plan, int ticks) {
    if (ticks > plan->chain->warm_up)
        plan->chain->warm_up = ticks;
}

const char *plan_ticks_text(const Plan *plan, int ticks) {
    int line = axis_total(plan->design->timing.h), lines = ticks / line, pixels = ticks % line;
    const char *rest = text_format(plan->arena, "%d pixel%s", pixels, pixels == 1 ? "" : "s");
    return lines ? text_format(plan->arena, "%d line%s and %s", lines, lines == 1 ? "" : "s", rest)
                 : rest;
}
