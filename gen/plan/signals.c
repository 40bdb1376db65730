/* The nets of the design's signals, as they are now and as sampled for the frame. */
#include "base/identifier.h"
#include "plan/formula.h"

const char *plan_net_name(Plan *plan, const Signal *signal) {
    return design_find_port(plan->design, signal->net_name) ||
                   identifier_is_reserved(signal->net_name)
               ? plan_name(plan, "%s_i", signal->net_name)
               : signal->net_name;
}

void plan_provide(Plan *plan, const Signal *signal, Expr *value) {
    Expr **net = &plan->signal_nets[signal->index];
    if (*net)
        circuit_drive(*net, value);
    else
        *net = value;
}

static Expr *whole_signal(Plan *plan, const Signal *signal);

/* In a section of its own, after those of the signals that it reads. */
static Expr *derived_wire(Plan *plan, const Signal *signal) {
    Circuit *circuit = plan->circuit;
    const Derivation *derivation = signal->derivation;
    for (int i = 0; i < derivation->formula->operands.count; i++)
        if (derivation->operands[i].signal->derivation)
            whole_signal(plan, derivation->operands[i].signal);
    Section *section = circuit->top->section;
    if (derivation->is_named)
        circuit_section(circuit, "Signal \"%s\": %s", signal->name, derivation->formula->text);
    else
        circuit_section(circuit, "The expression %s", derivation->formula->text);
    Expr *wire = circuit_wire(plan_net_name(plan, signal), plan_formula(plan, signal));
    circuit->top->section = section;
    return wire;
}

static Expr *first_use(Plan *plan, const Signal *signal) {
    if (signal->derivation)
        return derived_wire(plan, signal);
    if (signal == plan->design->rst)
        return plan->circuit->rst;
    if (signal != plan->design->frame)
        return circuit_declare(plan->circuit, plan_name(plan, "%s_now", signal->net_name),
                               signal->width);
    circuit_watch(plan->frame);
    return plan->frame;
}

static Expr *whole_signal(Plan *plan, const Signal *signal) {
    Expr **net = &plan->signal_nets[signal->index];
    if (!*net) {
        Module *previous = circuit_enter(plan->circuit, plan->circuit->top);
        *net = first_use(plan, signal);
        circuit_enter(plan->circuit, previous);
    }
    return *net;
}

void plan_derive_signals(Plan *plan) {
    FOR_EACH (signal, plan->design->signals)
        if ((*signal)->derivation)
            whole_signal(plan, *signal);
}

static Expr *bits_for_use(Expr *whole, const SignalUse *use) {
    return use->width > whole->width ? ex_resize(whole, use->width)
                                     : ex_slice(whole, use->low + use->width - 1, use->low);
}

Expr *plan_signal_now(Plan *plan, const SignalUse *use) {
    return bits_for_use(whole_signal(plan, use->signal), use);
}

static void warn_of_pulse(Plan *plan, const SignalUse *use) {
    const Signal *pulse = use->signal->is_pulse ? use->signal : use->signal->pulse;
    if (!pulse || plan_find_record(plan, use))
        return;
    PLAN_RECORD(plan, use, bool);
    const char *advice =
        use->can_be_live
            ? plan_name(plan, "write '%s: {signal: %s, live: true}'", use->key, use->text)
            : plan_name(plan, "keep it under 'signals', as in 'seen: {toggle: %s}'", pulse->name);
    diag_warning(plan->diag, use->at,
                 "'%s' is high for one clock at a time, but '%s' is sampled once a frame, and will "
                 "miss it; %s",
                 pulse->name, use->key, advice);
}

Expr *plan_signal_at_sample(Plan *plan, const SignalUse *use) {
    warn_of_pulse(plan, use);
    return plan_signal_now(plan, use);
}

Expr *plan_signal(Plan *plan, const SignalUse *use) {
    Circuit *circuit = plan->circuit;
    Expr **sampled = &plan->sampled_nets[use->signal->index];
    warn_of_pulse(plan, use);
    if (!*sampled) {
        Module *previous = circuit_enter(circuit, circuit->top);
        Section *section = circuit->top->section;
        circuit->top->section = plan->sampling;
        *sampled = circuit_stage(plan_name(plan, "%s_sampled", use->signal->net_name),
                                 whole_signal(plan, use->signal), plan->sample);
        circuit->top->section = section;
        circuit_enter(circuit, previous);
    }
    if (plan->chain)
        plan->chain->reads_signals = true;
    return bits_for_use(*sampled, use);
}
