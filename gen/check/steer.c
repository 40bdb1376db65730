/* Works back from a formula's result to its operands, taking one way at random wherever there are
 * several, and tries again if that misses. */
#include "check/steer.h"

#include "check/bench.h"

enum { ATTEMPTS = 48, STEPS_AN_ATTEMPT = 256 };

typedef struct {
    uint64_t *values;
    uint64_t seed;
    int steps_left;
} Search;

static void aim_use(Search *search, const SignalUse *use, uint64_t wanted);
static void aim(Search *search, const Signal *signal, const FormulaStep *step, uint64_t wanted);

bool use_follows_inputs(const SignalUse *use) {
    return use->signal->origin != FROM_DESIGN || use->signal->reads_inputs;
}

static uint64_t random_below(Search *search, uint32_t limit) {
    return bench_random(&search->seed) % limit;
}

static void aim_truth(Search *search, const Signal *signal, const FormulaStep *step, bool wanted) {
    uint64_t bit = (uint64_t)1 << random_below(search, (uint32_t)bounds_width(step->range));
    if ((signal_step_value(search->values, signal, step) != 0) != wanted)
        aim(search, signal, step, wanted ? bit : 0);
}

/* What one side must be for `wanted`, if the other stays as it is. */
static uint64_t solve(Search *search, const FormulaStep *step, int side, uint64_t own,
                      uint64_t other, uint64_t wanted) {
    uint64_t away = random_below(search, 2) ? 1 : UINT64_MAX;
    const uint64_t near[] = {other, other + away, other - away};
    for (int i = 0; i < COUNT_OF(near) && step_is_comparison(step); i++)
        if (step_compares(step, side ? other : near[i], side ? near[i] : other) == wanted)
            return near[i];
    switch (step->kind) {
    case STEP_MULTIPLY:
        return other ? wanted / other : own;
    case STEP_ADD:
        return wanted - other;
    case STEP_SUBTRACT:
        return side ? other - wanted : wanted + other;
    case STEP_SHIFT_LEFT:
        return wanted >> other % 64;
    case STEP_SHIFT_RIGHT:
        return wanted << other % 64 | (own & low_mask((int)(other % 64)));
    case STEP_BIT_AND:
        return wanted | (own & ~other);
    case STEP_BIT_XOR:
        return wanted ^ other;
    default:
        return wanted & (own | ~other);
    }
}

static void aim_pair(Search *search, const Signal *signal, const FormulaStep *step,
                     uint64_t wanted) {
    int first = (int)random_below(search, 2);
    for (int turn = 0; turn < 2; turn++) {
        int side = first ^ turn;
        if (step->kind == STEP_AND || step->kind == STEP_OR) {
            /* One side decides, and the other must let it. */
            bool lets = step->kind == STEP_AND;
            aim_truth(search, signal, step->part[side], turn ? wanted : lets);
        } else if (!bounds_is_single(step->part[side]->range)) {
            uint64_t own = signal_step_value(search->values, signal, step->part[side]),
                     other = signal_step_value(search->values, signal, step->part[!side]);
            aim(search, signal, step->part[side], solve(search, step, side, own, other, wanted));
        }
    }
}

static void aim(Search *search, const Signal *signal, const FormulaStep *step, uint64_t wanted) {
    if (search->steps_left-- <= 0 || bounds_is_single(step->range))
        return;
    bool takes_first = random_below(search, 2);
    switch (step->kind) {
    case STEP_OPERAND:
        aim_use(search, &signal->derivation->operands[step->number], wanted);
        break;
    case STEP_INVERT:
        aim(search, signal, step->part[0], wanted ^ step->number);
        break;
    case STEP_NEGATE:
        aim(search, signal, step->part[0], 0 - wanted);
        break;
    case STEP_NOT:
        aim_truth(search, signal, step->part[0], !wanted);
        break;
    case STEP_CHOOSE:
        aim_truth(search, signal, step->part[0], takes_first);
        aim(search, signal, step->part[takes_first ? 1 : 2], wanted);
        break;
    default:
        aim_pair(search, signal, step, step->kind >= STEP_EQUAL ? wanted != 0 : wanted);
    }
}

static void aim_use(Search *search, const SignalUse *use, uint64_t wanted) {
    const Signal *signal = use->signal;
    uint64_t most = low_mask(use->width);
    if (signal->origin != FROM_DESIGN) {
        signal_set_bits(search->values, use,
                        wanted <= most        ? wanted
                        : (int64_t)wanted < 0 ? 0
                                              : most);
    } else if (signal->reads_inputs) {
        uint64_t others = signal_value(search->values, signal) & ~(most << use->low);
        aim(search, signal, signal->derivation->formula->root, others | wanted << use->low);
    }
}

static uint64_t distance(uint64_t a, uint64_t b) {
    return a > b ? a - b : b - a;
}

bool steer(const Design *design, uint64_t *values, const SignalUse *use, uint64_t value) {
    value &= low_mask(use->width);
    if (!use->signal->reads_inputs) {
        aim_use(&(Search){.values = values}, use, value);
        return signal_bits(values, use) == value;
    }
    Arena *scratch = arena_new();
    size_t size = (size_t)design->signals.count * sizeof *values;
    Search search = {.values = arena_copy(scratch, values, size), .seed = value};
    FOR_EACH (signal, design->signals)
        search.seed = search.seed * 31 + values[(*signal)->index];
    uint64_t least = UINT64_MAX;
    for (int i = 0; i < ATTEMPTS && least; i++) {
        search.steps_left = STEPS_AN_ATTEMPT;
        aim_use(&search, use, value);
        uint64_t missed = distance(signal_bits(search.values, use), value);
        if (missed < least) {
            least = missed;
            memcpy(values, search.values, size);
        }
    }
    arena_free(scratch);
    return !least;
}
