#include "numeric/elementary.h"

#include <math.h>

/* Each is a sum of parts. All but the last are short, so that their multiples are exact. */
static const double HALF_PI[] = {0x1.921fb544p+0, 0x1.0b4611a6p-34, 0x1.3198a2e037073p-69};
static const double LN_2[] = {0x1.62e42fefp-1, 0x1.473de6af278edp-34};
static const double LARGEST_EXACT_ANGLE = 0x1p20;

/* 1 - s/(n(n-1)) (1 - s/((n+2)(n+1)) (1 - ...)), from n = `first`: Taylor's series for the cosine
 * from 2, and for the sine over its angle from 3. */
static double alternating_series(double square, int first) {
    double sum = 1;
    for (int n = first + 16; n >= first; n -= 2)
        sum = 1 - square / (n * (n - 1)) * sum;
    return sum;
}

static double sine_turned(double x, int quarter_turns) {
    if (!isfinite(x))
        return NAN;
    /* The error of this is less than that of so large an x. */
    if (fabs(x) > LARGEST_EXACT_ANGLE)
        x = fmod(x, 4 * (HALF_PI[0] + HALF_PI[1]));
    double turns = round(x / HALF_PI[0]);
    double rest = x - turns * HALF_PI[0] - turns * HALF_PI[1] - turns * HALF_PI[2];
    unsigned quadrant = (unsigned)((int)turns + quarter_turns) % 4;
    double size = quadrant % 2 ? alternating_series(rest * rest, 2)
                               : rest * alternating_series(rest * rest, 3);
    return quadrant < 2 ? size : -size;
}

double elementary_sin(double x) {
    return sine_turned(x, 0);
}

double elementary_cos(double x) {
    return sine_turned(x, 1);
}

/* exp(x) - 1, for an x of up to 1 in size. */
static double small_growth(double x) {
    double sum = 1;
    for (int n = 19; n >= 2; n--)
        sum = 1 + x / n * sum;
    return x * sum;
}

double elementary_exp(double x) {
    if (isnan(x))
        return x;
    /* Beyond these it is 0, or too large, anyway. */
    x = fmin(fmax(x, -800), 800);
    double doublings = round(x / LN_2[0]);
    return ldexp(1 + small_growth(x - doublings * LN_2[0] - doublings * LN_2[1]), (int)doublings);
}

double elementary_tanh(double x) {
    if (fabs(x) > 0.5)
        return copysign(1 - 2 / (elementary_exp(2 * fabs(x)) + 1), x);
    double growth = small_growth(2 * fabs(x));
    return copysign(growth / (growth + 2), x);
}
