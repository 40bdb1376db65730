#include "kinds/layers/plot/pitfalls.h"

#include <math.h>

static void note_mixed_units(Design *design, const Plot *plot) {
    FOR_EACH (y, plot->y) {
        for (const Quantity *other = plot->y.items; *y->unit && other < y; other++) {
            const char *base = y->unit + strlen(y->unit) - 1;
            if (!text_ends_with(other->unit, base) || text_equal(other->unit, y->unit))
                continue;
            diag_note(design->diag, y->at,
                      "'%s' is in %s and '%s' in %s, but they share an axis as bare numbers; give "
                      "each a plot of its own",
                      other->name, other->unit, y->name, y->unit);
            return;
        }
    }
}

/* Whether each sample is the same multiple of the last, over two decades or more. */
static bool is_logarithmic_sweep(const double *samples, int count) {
    if (count < 4 || samples[0] <= 0 || samples[count - 1] < 100 * samples[0])
        return false;
    double decades = log10(samples[count - 1] / samples[0]);
    for (int i = 1; i < count; i++)
        if (samples[i] <= 0 ||
            fabs(log10(samples[i] / samples[0]) / decades - (double)i / (count - 1)) > 0.01)
            return false;
    return true;
}

void plot_note_pitfalls(Design *design, const Plot *plot, bool has_uneven_time) {
    const Quantity *x = &plot->x;
    note_mixed_units(design, plot);
    if (!x->name && has_uneven_time)
        diag_note(design->diag, plot->y.items[0].at,
                  "the steps in time of %s are unequal, but without 'x' the rows are spaced "
                  "evenly; add 'x: time' for the true shape",
                  plot->data);
    if (x->name && is_logarithmic_sweep(x->samples, plot->sample_count))
        diag_note(design->diag, x->at,
                  "'%s' is swept by decades, but an axis is linear; for a Bode plot leave out 'x', "
                  "and number the axis in powers of ten with 'range: {x: [%.3g, %.3g]}'",
                  x->name, log10(x->samples[0]), log10(x->samples[plot->sample_count - 1]));
}
