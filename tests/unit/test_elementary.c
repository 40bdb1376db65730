#include "unit.h"

#include <float.h>
#include <math.h>

#include "base/hash.h"
#include "numeric/elementary.h"

static void assert_close(double got, double wanted) {
    assert_true(fabs(got - wanted) <= 4 * DBL_EPSILON * fabs(wanted));
}

static void they_agree_with_the_c_library(void **state) {
    (void)state;
    for (int i = -40000; i < 27000; i++) {
        double x = (i % 2 ? -1 : 1) * pow(1.0005, i);
        assert_close(elementary_sin(x), sin(x));
        assert_close(elementary_cos(x), cos(x));
        assert_close(elementary_tanh(x), tanh(x));
        if (fabs(x) < 700)
            assert_close(elementary_exp(x), exp(x));
    }
}

static void the_edges_are_right(void **state) {
    (void)state;
    assert_true(elementary_sin(0) == 0 && elementary_cos(0) == 1 && elementary_exp(0) == 1);
    assert_true(elementary_sin(M_PI / 2) == 1 && elementary_cos(M_PI) == -1);
    assert_true(fabs(elementary_sin(1e9) - sin(1e9)) < 1e-7 && fabs(elementary_cos(1e300)) <= 1);
    assert_true(isinf(elementary_exp(710)) && elementary_exp(-INFINITY) == 0);
    assert_true(elementary_tanh(-INFINITY) == -1);
    assert_true(isnan(elementary_sin(INFINITY)) && isnan(elementary_exp(NAN)));
    assert_true(isnan(elementary_tanh(NAN)));
}

/* Any other last bit would change the pictures of users' chaotic systems. */
static void their_bits_stay_as_released(void **state) {
    (void)state;
    double results[400][4];
    for (int i = 0; i < COUNT_OF(results); i++) {
        double x = (i - 200) / 17.0;
        results[i][0] = elementary_sin(x);
        results[i][1] = elementary_cos(x);
        results[i][2] = elementary_exp(x);
        results[i][3] = elementary_tanh(x);
    }
    assert_int_equal(hash_bytes(results, sizeof results), 0x4647e7638dd608f7);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(they_agree_with_the_c_library),
        ARENA_TEST(the_edges_are_right),
        ARENA_TEST(their_bits_stay_as_released),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
