#include "board/pll.h"

#include <math.h>

static bool within(Limits limits, double value) {
    return value >= limits.least && value <= limits.most;
}

static double pll_cost(Pll pll, double wanted_hz) {
    const double inexact = 0.002;
    if (!pll.kind)
        return INFINITY;
    bool is_decimal = fabs(pll.out_hz - round(pll.out_hz)) < 1e-4;
    return fabs(pll.out_hz / wanted_hz - 1) +
           (pll.kind->wants_decimal && !is_decimal ? inexact : 0);
}

/* What the output divider is given. */
static double multiplied_hz(Pll pll) {
    return pll.in_hz * pll.multiply / pll.divide_in;
}

/* The one that brings the oscillator nearest the middle of its range, or 0 if none is inside. */
static int choose_loop_divider(Pll pll) {
    const PllKind *kind = pll.kind;
    double megahertz = multiplied_hz(pll) / 1e6,
           middle = (kind->oscillator.least + kind->oscillator.most) / 2;
    if (!kind->loop_dividers[0])
        return within(kind->oscillator, megahertz);
    int best = 0;
    for (const int *divider = kind->loop_dividers; *divider; divider++)
        if (within(kind->oscillator, megahertz * *divider) &&
            fabs(megahertz * *divider - middle) < fabs(megahertz * best - middle))
            best = *divider;
    return best;
}

/* The output divider just below `ideal`, or just above it. */
static double divider_near(Pll pll, double ideal, int above) {
    const PllKind *kind = pll.kind;
    if (pll.serial_times && kind->loop_dividers[0])
        return pll.serial_times;
    if (kind->divide_out_is_power_of_two)
        return exp2(floor(log2(ideal)) + above);
    double step = pll.serial_times ? pll.serial_times : kind->divide_out_is_even ? 2 : kind->step;
    return (floor(ideal / step) + above) * step;
}

/* Tries the output dividers on both sides of the ideal one. The first of equals wins. */
static void try_outputs(Pll pll, double wanted_hz, Pll *best) {
    const PllKind *kind = pll.kind;
    pll.loop_divide = choose_loop_divider(pll);
    if (!pll.loop_divide)
        return;
    double ideal =
        fmax(kind->divide_out.least, fmin(multiplied_hz(pll) / wanted_hz, kind->divide_out.most));
    for (int above = 0; above < 2; above++) {
        pll.divide_out = divider_near(pll, ideal, above);
        pll.out_hz = multiplied_hz(pll) / pll.divide_out;
        if (within(kind->divide_out, pll.divide_out) && within(kind->out, pll.out_hz / 1e6) &&
            pll.out_hz / 1e6 * pll.serial_times <= kind->serial_out &&
            pll_cost(pll, wanted_hz) < pll_cost(*best, wanted_hz) - 1e-12)
            *best = pll;
    }
}

Pll pll_nearest(const PllKind *kind, double in_hz, double wanted_hz, int serial_times) {
    Pll best = {0};
    if (!within(kind->in, in_hz / 1e6))
        return best;
    int multipliers = (int)((kind->multiply.most - kind->multiply.least) / kind->step) + 1;
    for (int divide = (int)kind->divide_in.least; divide <= kind->divide_in.most; divide++)
        for (int i = 0; i < multipliers && within(kind->detector, in_hz / 1e6 / divide); i++)
            try_outputs((Pll){.kind = kind,
                              .in_hz = in_hz,
                              .divide_in = divide,
                              .multiply = kind->multiply.least + i * kind->step,
                              .serial_times = serial_times},
                        wanted_hz, &best);
    return best;
}

PllFields pll_fields(Pll pll) {
    const PllKind *kind = pll.kind;
    double out = kind->divide_out_is_power_of_two ? log2(pll.divide_out) : pll.divide_out - 1;
    PllFields fields = {(int)pll.divide_in - 1, (int)pll.multiply - 1, (int)lround(out), 1};
    for (const double *step = kind->filter_steps; *step > 0; step++)
        fields.filter += pll.in_hz / pll.divide_in / 1e6 >= *step;
    return fields;
}
