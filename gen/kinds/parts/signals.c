#include "kinds/parts/signals.h"

#include "base/identifier.h"
#include "kinds/kinds.h"
#include "plan/formula.h"

static const Option options[] = {
    {OPTION(OwnSignal, value, option_node, "An expression, worked out in the same clock."),
     .main = true, .form = "an expression", .schema = "{\"type\": [\"string\", \"integer\"]}"},
    {OPTION(OwnSignal, toggle, option_condition, "It flips after each rising edge of this.")},
    {OPTION(OwnSignal, count, option_condition, "It steps up after each rising edge of this.")},
    {OPTION(OwnSignal, down, option_condition,
            "A count steps down after each rising edge of this.")},
    {OPTION(OwnSignal, clear, option_condition, "Holds a toggle or a count at 0 while it is 1.")},
    {OPTION(OwnSignal, max, option_int, "A count's last value, after which it starts again at 0."),
     .least = 1, .most = INT32_MAX},
    {OPTION(OwnSignal, width, option_int,
            "Its bits, at which it wraps. Default: what its largest value needs."),
     .least = 1, .most = SIGNAL_MAX_WIDTH},
    {0},
};

static bool options_agree(Design *design, const Part *part) {
    const OwnSignal *own = part->settings;
    int ways = (own->value != NULL) + (own->toggle != NULL) + (own->count != NULL);
    if (ways != 1)
        return diag_error(design->diag, part->at,
                          "'%s' needs %sone of 'value', 'toggle' and 'count', as in '%s: {toggle: "
                          "button}' or '%s: a + b'",
                          part->name, ways ? "just " : "", part->name, part->name);
    const char *stray = !own->count && own->down        ? "down"
                        : !own->count && own->max       ? "max"
                        : own->value && own->clear      ? "clear"
                        : own->toggle && own->width > 1 ? "width"
                                                        : NULL;
    if (stray)
        return diag_error(design->diag, option_at(part->node, stray),
                          "'%s' does not go with '%s'; remove it, or use 'count'", stray,
                          own->toggle ? "toggle" : "value");
    if (own->count && !own->max && !own->width)
        return diag_error(design->diag, part->at,
                          "a count needs 'max' or 'width', to know where it wraps; add 'max: 9', "
                          "for example");
    if (own->width && bits_for(own->max) > own->width)
        return diag_error(design->diag, option_at(part->node, "width"),
                          "a count up to %d needs a width of %d; remove 'width'", own->max,
                          bits_for(own->max));
    return !own->value || own->value->kind == NODE_SCALAR ||
           option_mismatch(&design->reader, options, own->value);
}

static void declare(Design *design, Part *part) {
    OwnSignal *own = part->settings;
    signal_check_name(design, "a signal", part->name, "on", part->at);
    FormulaError error;
    if (identifier_is_reserved(part->name) && !formula_parse(design->arena, part->name, &error))
        diag_error(design->diag, part->at, "'%s' is an operator; give the signal another name",
                   part->name);
    if (!options_agree(design, part))
        return;
    if (own->value) {
        own->signal = signal_derive(design, part->name, own->value, own->width, part->at);
        return;
    }
    int width = own->width ? own->width : bits_for(own->max);
    Signal *signal = signal_declare(design, part->name, width, FROM_DESIGN, part->at);
    own->up = own->toggle ? own->toggle : own->count;
    own->up->hint.needs_no_frame = true;
    if (own->down)
        own->down->hint.needs_no_frame = true;
    if (own->clear)
        own->clear->hint.needs_no_frame = true;
    own->range = bounds_between(0, own->max ? (uint64_t)own->max : low_mask(width));
    signal->range = &own->range;
    own->signal = signal;
}

/* A signal that is high from power-up has not risen, and neither has one held through a reset. */
static Expr *rises(Plan *plan, const SignalUse *use, const char *name) {
    if (!use)
        return ex_false(plan->circuit);
    Expr *now = plan_signal_now(plan, use);
    Expr *before = circuit_stage(plan_name(plan, "%s_before", name), now, NULL);
    if (ex_is_constant(before))
        return ex_false(plan->circuit);
    before->net->storage->initial = signal_bits(signals_initial(plan->arena, plan->design), use);
    return circuit_wire(name, ex_and(now, ex_not(before)));
}

static const char *describe(Plan *plan, const Part *part) {
    const OwnSignal *own = part->settings;
    if (own->toggle)
        return plan_name(plan, "flips as %s rises", own->up->text);
    const char *last = wide_text(plan->arena, own->range.most);
    return own->down ? plan_name(plan, "goes round from 0 to %s: up as %s rises, down as %s does",
                                 last, own->up->text, own->down->text)
                     : plan_name(plan, "goes round from 0 to %s as %s rises", last, own->up->text);
}

static void build_count(Plan *plan, const Part *part) {
    const OwnSignal *own = part->settings;
    uint64_t last = own->range.most.size;
    circuit_section(plan->circuit, "Signal \"%s\" %s%s.", part->name, describe(plan, part),
                    own->clear ? plan_name(plan, "; it is 0 while %s", own->clear->text) : "");
    Expr *value =
        circuit_register(plan->circuit, plan_net_name(plan, own->signal), own->signal->width, NULL);
    plan_provide(plan, own->signal, value);
    Expr *up = rises(plan, own->up, plan_name(plan, own->toggle ? "%s_flip" : "%s_up", part->name));
    Expr *down = rises(plan, own->down, plan_name(plan, "%s_down", part->name));
    Expr *next = ex_plus(value, 1), *previous = ex_plus(value, -1);
    if (last != low_mask(value->width)) {
        next = ex_mux(ex_equals(value, last), ex_like(value, 0), next);
        previous = ex_mux(ex_equals(value, 0), ex_like(value, last), previous);
    }
    register_reset(value, 0);
    if (own->clear)
        register_when(value, plan_signal_now(plan, own->clear), ex_like(value, 0));
    register_when(value, ex_and(up, ex_not(down)), next);
    register_when(value, ex_and(down, ex_not(up)), previous);
    PLAN_RECORD(plan, own, CountNets)->probe = circuit_watch(value);
    plan->circuit->top->section = NULL;
}

/* A value is built where it is first used. */
static void build(Plan *plan, const Part *part) {
    if (((const OwnSignal *)part->settings)->up)
        build_count(plan, part);
}

const PartKind signal_part = {
    .info = {.name = "signals",
             .help = "Signals of your own making: named expressions, toggles and counts. A toggle "
                     "or a count starts at 0, and `rst` clears it.",
             KIND_SETTINGS(OwnSignal, options)},
    .named = true,
    .takes_reserved_names = true,
    .declare = declare,
    .build = build,
};
