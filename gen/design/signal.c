/* The design's signals, and their values in the model. */
#include "design/signal.h"

#include "base/identifier.h"
#include "design/design.h"

enum { MOST_EXPRESSIONS = 4096, LONGEST_NET_NAME = 32 };

static bool has_name(const Signal *signal) {
    return !signal->derivation || signal->derivation->is_named;
}

/* The exact spelling counts first, as a Verilog module's ports may differ in case alone. */
static int claim_to(const Signal *signal, const char *name) {
    if (!has_name(signal) || !text_equal_nocase(signal->name, name))
        return 0;
    return signal->is_offered ? 1 : 2 + text_equal(signal->name, name);
}

const Signal *signal_find(const Design *design, const char *name) {
    const Signal *found = NULL;
    int best = 0;
    FOR_EACH (signal, design->signals) {
        int claim = claim_to(*signal, name);
        found = claim > best ? *signal : found;
        best = max_int(best, claim);
    }
    return found;
}

static Signal *add_signal(Design *design, const char *name, int width, Location at) {
    Signal *signal = NEW(design->arena, Signal);
    *signal = (Signal){name,        width,
                       FROM_DESIGN, design->signals.count,
                       at,          .net_name = text_replace(design->arena, name, ".", "_")};
    LIST_PUSH(design->arena, design->signals, signal);
    return signal;
}

Signal *signal_declare(Design *design, const char *name, int width, SignalOrigin origin,
                       Location at) {
    const Signal *other = signal_find(design, name);
    if (other && !other->is_offered && text_equal(other->name, name))
        diag_error(design->diag, at, "there is a signal '%s' %s too; rename one", name,
                   location_words(design->arena, other->at));
    else if (other && !other->is_offered && !strchr(name, '.'))
        diag_error(design->diag, at,
                   "'%s' clashes with '%s' %s, as VHDL ignores letter case; rename one", name,
                   other->name, location_words(design->arena, other->at));
    Signal *signal = add_signal(design, name, width, at);
    signal->origin = origin;
    return signal;
}

Signal *signal_offer(Design *design, const char *name, int width, Location at) {
    Signal *signal = add_signal(design, name, width, at);
    signal->is_offered = true;
    return signal;
}

void signal_check_name(Design *design, const char *what, const char *name, const char *suffix,
                       Location at) {
    Pixel color;
    bool is_color = color_parse(name, &color);
    if (is_color || text_equal_nocase(name, "center") || text_equal_nocase(name, "centre"))
        diag_error(design->diag, at,
                   "%s cannot be named '%s', which already means a %s; try '%s_%s'", what, name,
                   is_color ? "colour" : "position", name, suffix);
}

Formula *signal_parse(Design *design, const Node *node) {
    FormulaError error;
    Formula *formula = formula_parse(design->arena, node->text, &error);
    if (!formula)
        diag_error(design->diag, node_place(node, error.offset), "%s", error.message);
    return formula;
}

static Derivation *new_derivation(Arena *arena, Formula *formula, const Node *node) {
    Derivation *derivation = NEW(arena, Derivation);
    *derivation = (Derivation){.formula = formula,
                               .node = node,
                               .operands = NEW_ARRAY(arena, SignalUse, formula->operands.count)};
    return derivation;
}

Signal *signal_derive(Design *design, const char *name, const Node *value, int width, Location at) {
    Formula *formula = signal_parse(design, value);
    if (!formula)
        return NULL;
    Derivation *derivation = new_derivation(design->arena, formula, value);
    derivation->is_named = true;
    FOR_EACH (other, design->signals)
        derivation->slot += (*other)->derivation && has_name(*other);
    Signal *signal = signal_declare(design, name, width, FROM_DESIGN, at);
    signal->derivation = derivation;
    return signal;
}

/* "mode == 2" is mode_is_2. One that is too long for that is named after its first signal. */
static const char *name_in_words(Arena *arena, const Formula *formula) {
    static const char *const words[][2] = {
        {"==", " is "},    {"!=", " is not "}, {"<<", " shl "},     {">>", " shr "},
        {"<=", " up to "}, {">=", " from "},   {"<", " below "},    {">", " above "},
        {"&&", " and "},   {"||", " or "},     {"&", " and "},      {"|", " or "},
        {"^", " xor "},    {"!", " not "},     {"~", " inverted "}, {"+", " plus "},
        {"-", " minus "},  {"*", " times "}};
    const char *text = formula->text;
    for (int i = 0; i < COUNT_OF(words); i++)
        text = text_replace(arena, text, words[i][0], words[i][1]);
    text = identifier_from(arena, text, "value");
    bool chooses = strchr(formula->text, '?');
    if (strlen(text) <= LONGEST_NET_NAME && !chooses)
        return text;
    const char *first = formula->operands.count ? formula->operands.items->name : "fixed";
    return identifier_from(
        arena, text_format(arena, "%s_%s", chooses ? "chosen_by" : "from", first), "value");
}

Signal *signal_of_expression(Design *design, Formula *formula, const Node *node, bool is_truth,
                             bool may_be_negative) {
    int count = 0;
    FOR_EACH (other, design->signals) {
        if (has_name(*other))
            continue;
        if ((*other)->derivation->is_truth == is_truth &&
            (*other)->derivation->may_be_negative == may_be_negative &&
            text_equal((*other)->name, formula->text))
            return *other;
        count++;
    }
    if (count == MOST_EXPRESSIONS) {
        diag_error(design->diag, node->at,
                   "the spec has more than %d different expressions, which is the limit",
                   MOST_EXPRESSIONS);
        return NULL;
    }
    Signal *signal = add_signal(design, formula->text, 0, node->at);
    signal->net_name = name_in_words(design->arena, formula);
    signal->derivation = new_derivation(design->arena, formula, node);
    signal->derivation->is_truth = is_truth;
    signal->derivation->may_be_negative = may_be_negative;
    return signal;
}

SignalUse *signal_use(Design *design, const char *text, const char *key, Location at) {
    SignalUse *use = NEW(design->arena, SignalUse);
    *use = (SignalUse){.text = text, .key = key, .at = at};
    LIST_PUSH(design->arena, design->signal_uses, use);
    return use;
}

ValueBounds signal_range(const SignalUse *use) {
    const Signal *signal = use->signal;
    bool is_whole = !use->low && use->width >= signal->width;
    return is_whole && signal->range ? *signal->range : bounds_between(0, low_mask(use->width));
}

/* Each named signal is worked out once, however many others read it. */
typedef struct {
    const uint64_t *values;
    const Derivation *derivation; /* in hand */
    bool is_known[MAX_NAMED_PARTS];
    uint64_t known[MAX_NAMED_PARTS];
} Evaluator;

static uint64_t operand_value(const void *owner, int place) {
    const Evaluator *evaluator = owner;
    const SignalUse *use = &evaluator->derivation->operands[place];
    const Derivation *inner = use->signal->derivation;
    uint64_t whole = inner ? evaluator->known[inner->slot] : evaluator->values[use->signal->index];
    return whole >> use->low & low_mask(use->width);
}

static uint64_t evaluate(Evaluator *evaluator, const Derivation *derivation,
                         const FormulaStep *step) {
    for (int i = 0; i < derivation->formula->operands.count; i++) {
        const Derivation *inner = derivation->operands[i].signal->derivation;
        if (!inner || evaluator->is_known[inner->slot])
            continue;
        evaluator->known[inner->slot] = evaluate(evaluator, inner, inner->formula->root);
        evaluator->is_known[inner->slot] = true;
    }
    evaluator->derivation = derivation;
    return step_value(step, (OperandValues){operand_value, evaluator});
}

uint64_t signal_step_value(const uint64_t *values, const Signal *signal, const FormulaStep *step) {
    Evaluator evaluator;
    evaluator.values = values;
    memset(evaluator.is_known, 0, sizeof evaluator.is_known);
    return evaluate(&evaluator, signal->derivation, step);
}

uint64_t signal_value(const uint64_t *values, const Signal *signal) {
    if (!signal->derivation)
        return values[signal->index];
    return signal_step_value(values, signal, signal->derivation->formula->root) &
           low_mask(signal->width);
}

void signal_set_bits(uint64_t *values, const SignalUse *use, uint64_t value) {
    uint64_t mask = low_mask(use->width) << use->low, *whole = &values[use->signal->index];
    *whole = (*whole & ~mask) | (value << use->low & mask);
}

uint64_t *signals_initial(Arena *arena, const Design *design) {
    uint64_t *values = NEW_ARRAY(arena, uint64_t, design->signals.count);
    FOR_EACH (signal, design->signals)
        values[(*signal)->index] = (*signal)->initial;
    return values;
}
