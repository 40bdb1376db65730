/* Ties each use to its signal, and works out how wide every derived signal is. */
#include "base/identifier.h"
#include "design/design.h"

enum { LONGEST_CIRCLE_SHOWN = 8 };

#define COLOR_FORMS "colour is a CSS name, \"#rgb\", \"#rrggbb\" or [r, g, b]"

/* Finding the column in a node's text reads the source, so it waits for an error. */
typedef struct {
    Location at;
    const Node *node; /* or NULL */
    int offset;
} Place;

static Location location_of(Place place) {
    return place.node ? node_place(place.node, place.offset) : place.at;
}

static Place place_of_operand(const Derivation *derivation, int index) {
    return (Place){.node = derivation->node,
                   .offset = derivation->formula->operands.items[index].offset};
}

static const char *hint_for_unknown(const Design *design, const char *name, bool is_color) {
    Arena *arena = design->arena;
    TextList names = {0};
    bool has_own = false;
    FOR_EACH (item, design->signals) {
        const Signal *signal = *item;
        if ((signal->is_offered || signal->derivation) &&
            signal_find(design, signal->name) != signal)
            continue;
        LIST_PUSH(arena, names, signal->name);
        has_own |= !signal->is_offered;
    }
    bool is_near = text_nearest(name, names);
    const char *color = is_color ? text_nearest(name, color_names(arena)) : NULL;
    if (text_starts_with(name, "uart.") && !signal_find(design, "uart.data"))
        return "; 'uart: {protocol: none}' gives uart.data and uart.valid, and with 'send' also "
               "uart.busy";
    if (text_equal(name, "uart.busy"))
        return "; the UART gives it only with 'send'";
    if (identifier_is_low_reset(arena, name))
        return "; for a reset that is active low, write 'not rst'";
    if (!is_color && (text_equal_nocase(name, "true") || text_equal_nocase(name, "false")))
        return "; for one that never changes, write 1 or 0";
    if (color && !is_near)
        return text_format(arena, "; did you mean '%s'? A " COLOR_FORMS, color);
    if (is_color && !is_near)
        return "; a " COLOR_FORMS;
    if (has_own)
        return option_hint(arena, name, names);
    /* The spec of `vgagen core` stands in no file. */
    const char *how = design->root->at.source ? "under 'inputs'" : "with --port";
    return is_near ? text_format(arena, "; did you mean '%s'? If not, declare it %s",
                                 text_nearest(name, names), how)
                   : text_format(arena, "; declare it %s", how);
}

static Signal *look_up(const Design *design, const char *name, bool is_color, Place place) {
    const Signal *found = signal_find(design, name);
    Pixel color;
    if (!found && place.node && color_parse(name, &color))
        diag_error(design->diag, location_of(place),
                   "an expression cannot hold the colour '%s'; write its bits as a number, as in "
                   "0x%X for %s",
                   name, (unsigned)color_store(color, design->depth),
                   depth_name(design->arena, design->depth));
    else if (!found && !diag_is_full(design->diag))
        diag_error(design->diag, location_of(place), "there is no %ssignal '%.80s'%s",
                   is_color ? "colour or " : "", name, hint_for_unknown(design, name, is_color));
    return found ? design->signals.items[found->index] : NULL;
}

/* The derived signals that lead to the one being searched, the last first. */
typedef struct Trail {
    const Signal *signal;
    const struct Trail *before;
} Trail;

static bool refuse_circle(const Design *design, const Signal *signal, const Trail *trail,
                          Place place) {
    const char *text = signal->name;
    for (int shown = 0; trail && trail->signal != signal; trail = trail->before, shown++)
        if (shown <= LONGEST_CIRCLE_SHOWN)
            text = text_format(design->arena, "%s -> %s",
                               shown < LONGEST_CIRCLE_SHOWN ? trail->signal->name : "...", text);
    return diag_error(design->diag, location_of(place),
                      "'%s' depends on itself, in a circle: %s -> %s; for a signal that remembers, "
                      "use 'toggle' or 'count'",
                      signal->name, signal->name, text);
}

/* Finds the signals that a derived one reads, and theirs in turn. */
static bool bind_operands(const Design *design, Signal *signal, const Trail *before) {
    const Derivation *derivation = signal->derivation;
    if (!derivation || signal->circle_search != NOT_BEGUN)
        return signal->circle_search != GIVEN_UP;
    signal->circle_search = UNDER_WAY;
    Trail trail = {signal, before};
    bool good = true;
    for (int i = 0; good && i < derivation->formula->operands.count; i++) {
        Place place = place_of_operand(derivation, i);
        Signal *read = look_up(design, derivation->formula->operands.items[i].name, false, place);
        derivation->operands[i] = (SignalUse){.text = read ? read->name : "", .signal = read};
        good =
            read && (read->circle_search == UNDER_WAY ? refuse_circle(design, read, &trail, place)
                                                      : bind_operands(design, read, &trail));
        signal->reads_inputs |= good && (read->origin != FROM_DESIGN || read->reads_inputs);
        if (good && !signal->pulse)
            signal->pulse = read->is_pulse ? read : read->pulse;
    }
    signal->circle_search = good ? SUCCEEDED : GIVEN_UP;
    return good;
}

static bool measure(const Design *design, Signal *signal, Place place);

/* Has `use` stand for the operand's bits of `signal`. */
static bool take_bits(const Design *design, SignalUse *use, Signal *signal,
                      const FormulaOperand *operand, Place place) {
    use->signal = signal;
    signal->is_used = true;
    if (!signal->width && !measure(design, signal, place))
        return false;
    int high = operand->is_slice ? operand->high : signal->width - 1;
    if (high >= signal->width)
        return diag_error(design->diag, location_of(place),
                          "'%s[%d%s]' is out of range: '%s' has bits %d to 0", operand->name, high,
                          high > operand->low ? text_format(design->arena, ":%d", operand->low)
                                              : "",
                          operand->name, signal->width - 1);
    use->low = operand->low;
    use->width = high - operand->low + 1;
    return true;
}

/* The same position as a signal that is never negative, and an offset. */
static const char *with_offset(Arena *arena, const Formula *formula) {
    const FormulaStep *root = formula->root;
    const char *text = strlen(formula->text) > 60 ? "..." : formula->text;
    const char *minus = strrchr(text, '-');
    int64_t number;
    if (root->kind == STEP_SUBTRACT && root->part[1]->kind == STEP_NUMBER &&
        !root->part[0]->range.least.negative && minus &&
        parse_integer(text_trim(arena, minus + 1), &number))
        return text_format(arena, "{signal: \"%s\", offset: -%lld}",
                           text_trim(arena, text_copy(arena, text, (size_t)(minus - text))),
                           (long long)number);
    const char *least = wide_text(arena, root->range.least);
    return text_format(arena, "{signal: \"(%s) + %s\", offset: %s}", text, least + 1, least);
}

static bool refuse_range(const Design *design, const Signal *signal, ValueBounds range) {
    Arena *arena = design->arena;
    /* No width that its range suggests would give the bits that were meant. */
    if (range.least.negative && !signal->derivation->formula->operands.count)
        return diag_error(design->diag, signal->derivation->node->at,
                          "this is %s, but a signal is never negative; write the bits that you "
                          "mean as a number from 0 up",
                          wide_text(arena, range.least));
    /* Wrapped, a layer would vanish at the edge, and not slide off it. */
    if (range.least.negative && signal->derivation->is_position && range.least.size <= MAX_OFFSET)
        return diag_error(design->diag, signal->derivation->node->at,
                          "this can be %s, but a signal is never negative; a position goes below 0 "
                          "by its offset, as in '%s'",
                          wide_text(arena, range.least),
                          with_offset(arena, signal->derivation->formula));
    const char *fix = signal->derivation->is_named ? "give it" : "name it under 'signals', with";
    const char *name = signal->derivation->is_named ? signal->name : "NAME";
    const char *text = signal->derivation->formula->text;
    return diag_error(
        design->diag, signal->derivation->node->at,
        "this can be %s, %s; %s a width to wrap at, as in '%s: {value: \"%s\", width: %d}'",
        wide_text(arena, range.least.negative ? range.least : range.most),
        range.least.negative ? "but a signal is never negative" : "which takes more than 32 bits",
        fix, name, strlen(text) > 60 ? "..." : text,
        min_int(bounds_width(range), SIGNAL_MAX_WIDTH));
}

static bool measure_formula(const Design *design, Signal *signal) {
    Derivation *derivation = signal->derivation;
    Formula *formula = derivation->formula;
    if (!bind_operands(design, signal, NULL))
        return false;
    for (int i = 0; i < formula->operands.count; i++) {
        SignalUse *use = &derivation->operands[i];
        FormulaOperand *operand = &formula->operands.items[i];
        if (!take_bits(design, use, design->signals.items[use->signal->index], operand,
                       place_of_operand(derivation, i)))
            return false;
        operand->width = use->width;
        operand->range = signal_range(use);
    }
    if (derivation->is_truth)
        formula_make_truth(design->arena, formula);
    FormulaError error;
    if (!formula_measure(formula, &error))
        return diag_error(design->diag, node_place(derivation->node, error.offset), "%s",
                          error.message);
    const ValueBounds *range = &formula->root->range;
    if (signal->width)
        return true;
    if ((range->least.negative && !derivation->may_be_negative) ||
        bounds_width(*range) > SIGNAL_MAX_WIDTH)
        return refuse_range(design, signal, *range);
    signal->range = range->least.negative ? NULL : range;
    signal->width = bounds_width(*range);
    return true;
}

static bool measure(const Design *design, Signal *signal, Place place) {
    if (signal->measuring == UNDER_WAY)
        return diag_error(design->diag, location_of(place),
                          "the width of '%s' depends on itself, in a circle; put a signal with a "
                          "width of its own between, as in 'NAME: {value: %s, width: 8}'",
                          signal->name, signal->name);
    if (signal->measuring == NOT_BEGUN) {
        signal->measuring = UNDER_WAY;
        bool good = signal->derivation ? measure_formula(design, signal)
                                       : signal->measure(design->reader.owner, signal);
        signal->measuring = good ? SUCCEEDED : GIVEN_UP;
    }
    return signal->measuring == SUCCEEDED;
}

bool signal_is_expression(const SignalUse *use) {
    return use->signal && use->signal->derivation && !use->signal->derivation->is_named;
}

const char *signal_narrowing_advice(Arena *arena, const SignalUse *use, int width) {
    if (signal_is_expression(use))
        return text_format(arena, "keep its low bits, as in '(...) & 0x%X'",
                           (unsigned)low_mask(width));
    return width == 1
               ? text_format(arena, "pick one, as in %s[0]", use->signal->name)
               : text_format(arena, "take a slice, as in %s[%d:0]", use->signal->name, width - 1);
}

static bool resolve_name(const Design *design, SignalUse *use) {
    Place place = {.at = use->at};
    FormulaError error;
    const Formula *formula = formula_parse(design->arena, use->text, &error);
    if (!formula)
        return diag_error(design->diag, use->at, "%s", error.message);
    if (!formula->is_bare)
        return diag_error(design->diag, use->at,
                          "'%s' takes a signal or a slice, but no expression; give '%.80s' a name "
                          "under 'signals'",
                          use->key, use->text);
    Signal *signal = look_up(design, formula->operands.items->name, use->is_color, place);
    if (!signal || !take_bits(design, use, signal, formula->operands.items, place))
        return false;
    return use->width <= SIGNAL_MAX_WIDTH ||
           diag_error(design->diag, use->at,
                      "'%s' has %d bits, but at most %d can be used; take a slice, as in %s[%d:%d]",
                      use->text, use->width, SIGNAL_MAX_WIDTH, signal->name, signal->width - 1,
                      signal->width - 8);
}

static bool resolve_expression(const Design *design, SignalUse *use) {
    if (!measure(design, design->signals.items[use->signal->index], (Place){.at = use->at}))
        return false;
    use->width = max_int(use->signal->width, use->exact_width);
    return true;
}

static const char *widening_advice(Arena *arena, const SignalUse *use) {
    if (use->exact_width <= use->signal->width)
        return signal_narrowing_advice(arena, use, use->exact_width);
    return text_format(arena, "give '%s' a width of %d, or write (%s) to fill it with zeros",
                       use->signal->name, use->exact_width, use->text);
}

bool signal_resolve(const Design *design, SignalUse *use) {
    use->is_looked_up = true;
    if (!(signal_is_expression(use) ? resolve_expression : resolve_name)(design, use))
        return false;
    int wanted = use->exact_width;
    if (!wanted || use->width == wanted)
        return true;
    return diag_error(
        design->diag, use->at, "'%s' needs a signal of %d bit%s, but '%.80s' has %d; %s", use->key,
        wanted, wanted > 1 ? "s" : "", use->text, use->width, widening_advice(design->arena, use));
}

void signals_resolve(Design *design) {
    FOR_EACH (signal, design->signals)
        if ((*signal)->derivation && !diag_is_full(design->diag))
            measure(design, *signal, (Place){.at = (*signal)->at});
    FOR_EACH (use, design->signal_uses)
        if (!(*use)->is_looked_up && !diag_is_full(design->diag))
            signal_resolve(design, *use);
}
