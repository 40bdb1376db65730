#include "check/boundaries.h"

#include "check/steer.h"

/* A use with no more values than this that show has each of them tried, if there is time. */
enum { FEW_VALUES = 256 };

static ValueRange any_value(const SignalUse *use) {
    ValueBounds range = signal_range(use);
    return (ValueRange){(int64_t)range.least.size, (int64_t)range.most.size + 1};
}

static bool holds(ValueRange range, int64_t value) {
    return value >= range.from && value < range.to;
}

/* `outer` if they have nothing in common. */
static ValueRange narrowed(ValueRange outer, ValueRange inner) {
    ValueRange both = {inner.from > outer.from ? inner.from : outer.from,
                       inner.to < outer.to ? inner.to : outer.to};
    return both.from < both.to ? both : outer;
}

ValueRange use_showing_some(const SignalUse *use) {
    return narrowed(any_value(use), use->hint.some);
}

ValueRange use_showing_most(const SignalUse *use) {
    return narrowed(use_showing_some(use), use->hint.most);
}

typedef struct {
    Arena *arena;
    const SignalUse *use;
    Boundaries all;
    int first; /* of this use */
} Lister;

static void add(Lister *lister, int64_t value, bool needed) {
    if (!holds(any_value(lister->use), value))
        return;
    for (int i = lister->first; i < lister->all.count; i++)
        if (lister->all.items[i].value == value)
            return;
    LIST_PUSH(lister->arena, lister->all, (Boundary){lister->use, value, needed});
}

static void add_both_sides(Lister *lister, int64_t step, bool needed) {
    add(lister, step - 1, needed);
    add(lister, step, needed);
}

static void add_use(Lister *lister, const SignalUse *use) {
    ValueRange some = use_showing_some(use), most = use_showing_most(use);
    lister->use = use;
    lister->first = lister->all.count;
    if (use->hint.layer) {
        add_both_sides(lister, some.from, true);
        add_both_sides(lister, some.to, true);
        add_both_sides(lister, most.from, true);
        add_both_sides(lister, most.to, true);
    }
    /* From the top down: a lost bit is most often the highest. */
    for (int bit = bits_for(any_value(use).to - 1) - 1; bit >= 0 && !use->is_color; bit--) {
        int64_t power = (int64_t)1 << bit;
        /* Without this bit, the layer would be in full view. */
        if (power >= some.to)
            add(lister, power + most.from, true);
        add_both_sides(lister, power, power < some.to && 2 * power >= some.to);
    }
    for (int64_t power = 10; use->hint.is_decimal && power < some.to; power *= 10)
        add_both_sides(lister, power, 10 * power >= some.to);
    for (int64_t value = some.from; some.to - some.from <= FEW_VALUES && value < some.to; value++)
        add(lister, value, false);
}

Boundaries boundaries_list(const Design *design) {
    Lister lister = {.arena = design->arena};
    FOR_EACH (use, design->signal_uses)
        if (use_follows_inputs(*use) && !(*use)->hint.needs_no_frame &&
            ((*use)->width > 1 || (*use)->hint.layer))
            add_use(&lister, *use);
    Boundaries sorted = {0};
    for (int needed = 1; needed >= 0; needed--)
        FOR_EACH (boundary, lister.all)
            if (boundary->needed == needed)
                LIST_PUSH(design->arena, sorted, *boundary);
    return sorted;
}

/* What the boundaries taken so far ask of a use. */
typedef struct {
    const SignalUse *use;
    ValueRange range;
} Claim;

typedef LIST(Claim) Claims;

static bool is_met(Claim claim, const uint64_t *values) {
    return holds(claim.range, (int64_t)signal_bits(values, claim.use));
}

static bool are_met(Claims claims, const uint64_t *values) {
    FOR_EACH (claim, claims)
        if (!is_met(*claim, values))
            return false;
    return true;
}

/* The rest of its layer must stay in view, or nothing could be seen of the boundary. */
static bool claim_view(Arena *arena, const Design *design, Claims *claims, const SignalUse *use,
                       const uint64_t *values) {
    bool in_view = true;
    FOR_EACH (other, design->signal_uses) {
        if (*other == use || (*other)->hint.layer != use->hint.layer)
            continue;
        Claim claim = {*other, use_showing_most(*other)};
        if (is_met(claim, values))
            LIST_PUSH(arena, *claims, claim);
        else
            in_view = false;
    }
    return in_view;
}

void boundaries_take(const Design *design, Boundaries *left, uint64_t *values) {
    Arena *scratch = arena_new();
    Claims claims = {0};
    size_t size = (size_t)design->signals.count * sizeof *values;
    uint64_t *before = arena_alloc(scratch, 1, size);
    int kept = 0;
    FOR_EACH (boundary, *left) {
        const SignalUse *use = boundary->use;
        memcpy(before, values, size);
        int claimed = claims.count;
        steer(design, values, use, (uint64_t)boundary->value);
        int64_t nearest = (int64_t)signal_bits(values, use);
        bool fits = are_met(claims, values) &&
                    (!use->hint.layer || claim_view(scratch, design, &claims, use, values));
        if (fits || boundary == left->items) {
            LIST_PUSH(scratch, claims, (Claim){use, {nearest, nearest + 1}});
            continue;
        }
        memcpy(values, before, size);
        claims.count = claimed;
        left->items[kept++] = *boundary;
    }
    left->count = kept;
    arena_free(scratch);
}
