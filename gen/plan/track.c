/* Counters along a track. */
#include "base/numbers.h"
#include "circuit/arithmetic.h"
#include "plan/scan.h"

enum { NARROW_COUNTER_BITS = 3 };

/* Start values stand still for a frame, so their arithmetic only needs time to settle. */
static Expr *settled(Plan *plan, Track *track, Sum sum) {
    track->first_ticks += sum.latency;
    if (!ex_is_constant(sum.value))
        plan_warm_up(plan, track->first_ticks);
    return sum.value;
}

Expr *track_multiple(Plan *plan, Track track, int stride, const char *name) {
    if (track.count == 1)
        return ex_false(plan->circuit);
    Term first = {track.first, stride, track.first_largest};
    Expr *start = settled(
        plan, &track, arithmetic_sum(plan_name(plan, "%s_first", name), &first, 1, 0, plan->ce));
    int64_t largest = (int64_t)(track.count - 1) * stride;
    Expr *counter = circuit_register(plan->circuit, name, bits_for(largest), plan->ce);
    register_when(counter, ex_not(track.running), ex_resize(start, counter->width));
    bool turns_back = track.wraps && !(is_power_of_two(track.count) && is_power_of_two(stride));
    if (turns_back)
        register_when(counter, ex_and(track.step, ex_reached(counter, (uint64_t)largest)),
                      ex_like(counter, 0));
    /* For a few bits, adding the step itself is smaller than an enable. */
    if (stride == 1 && counter->width <= NARROW_COUNTER_BITS && ex_is(plan->ce, 1) &&
        !ex_has_logic(track.step))
        register_otherwise(counter, ex_add(counter, track.step));
    else
        register_when(counter, track.step, ex_plus(counter, stride));
    return counter;
}

Expr *track_index(Plan *plan, Track track, const char *name) {
    return track_multiple(plan, track, 1, name);
}

/* Fills in the coarse track's `phase`, `last` and `step`. */
static void count_phase(Plan *plan, Track fine, Track *coarse, Expr *start, int period,
                        const char *name) {
    Expr *phase = coarse->phase =
        circuit_register(plan->circuit, plan_name(plan, "%s_phase", name), start->width, plan->ce);
    bool wraps_by_itself = is_power_of_two(period) && phase->width <= NARROW_COUNTER_BITS;
    /* Otherwise a flag set a step ahead keeps the comparison off the counters' path. */
    Expr *last = coarse->last =
        wraps_by_itself
            ? ex_equals(phase, (uint64_t)period - 1)
            : circuit_register(plan->circuit, plan_name(plan, "%s_last", name), 1, plan->ce);
    coarse->step = ex_and(fine.step, last);
    register_when(phase, ex_not(fine.running), start);
    if (!wraps_by_itself) {
        register_when(phase, coarse->step, ex_like(phase, 0));
        register_when(last, ex_not(fine.running), ex_equals(start, (uint64_t)period - 1));
        register_when(last, coarse->step, ex_like(last, 0));
        register_when(last, fine.step, ex_reached(phase, (uint64_t)period - 2));
    }
    register_when(phase, fine.step, ex_plus(phase, 1));
}

Track track_divide(Plan *plan, Track track, int period, const char *name) {
    Track coarse = track;
    coarse.phase = ex_false(plan->circuit);
    coarse.last = ex_true(plan->circuit);
    if (period == 1)
        return coarse;
    coarse.count = ceil_div(track.count, period);
    coarse.first_largest = track.first_largest / period;
    coarse.first = settled(plan, &coarse,
                           arithmetic_divide(plan_name(plan, "%s_skipped", name), track.first,
                                             track.first_largest, period, plan->ce));
    Expr *start = track.first;
    if (!is_power_of_two(period)) {
        Term terms[] = {{track.first, 1, track.first_largest},
                        {coarse.first, -period, coarse.first_largest}};
        start = settled(plan, &(Track){.first_ticks = coarse.first_ticks},
                        arithmetic_sum(plan_name(plan, "%s_left_over", name), terms,
                                       COUNT_OF(terms), 0, plan->ce));
    }
    count_phase(plan, track, &coarse, ex_resize(start, bits_for(period - 1)), period, name);
    return coarse;
}

/* If the blanking outlasts the delay, one register does: it holds on past the line's end. */
Expr *scan_delay_row(Plan *plan, const Scan *scan, const char *name, Expr *value, int ticks) {
    Axis line = plan->design->timing.h;
    if (ticks < 2 || axis_total(line) - line.active < ticks)
        return plan_delay(plan, name, value, ticks);
    return circuit_stage(name, value, ex_and(plan->ce, scan->x.running));
}
