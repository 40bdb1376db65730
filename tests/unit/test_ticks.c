#include "unit.h"

#include <float.h>
#include <math.h>

#include "numeric/ticks.h"

static const char *labels(Arena *arena, double low, double high, int length) {
    Ticks ticks = ticks_choose(arena, low, high, (TickRoom){length, 6, 12});
    TextList list = {0};
    FOR_EACH (mark, ticks.marks)
        LIST_PUSH(arena, list, mark->label);
    if (ticks.offset_label)
        LIST_PUSH(arena, list, ticks.offset_label);
    return text_join(arena, list, " ");
}

static void the_step_follows_the_room(void **state) {
    assert_string_equal(labels(*state, 0, 10, 600), "0 1 2 3 4 5 6 7 8 9 10");
    assert_string_equal(labels(*state, 0, 10, 150), "0 2 4 6 8 10");
    assert_string_equal(labels(*state, 0, 10, 60), "0 5 10");
    assert_string_equal(labels(*state, -23.4, 31, 200), "-20 -10 0 10 20 30");
    assert_string_equal(labels(*state, 3, 9, 8), "5");
}

static void labels_are_short_and_exact(void **state) {
    assert_string_equal(labels(*state, 0.1 + 0.2, 0.7, 200), "0.3 0.4 0.5 0.6 0.7");
    assert_string_equal(labels(*state, -0.05, 0.05, 100), "-0.05 0 0.05");
    assert_string_equal(labels(*state, 0, 1.5e-9, 160), "0 5e-10 1e-9 1.5e-9");
    assert_string_equal(labels(*state, 0, 2e12, 100), "0 1e12 2e12");
    assert_string_equal(labels(*state, 0, 20000, 100), "0 10000 20000");
}

static void a_tiny_span_counts_from_an_offset(void **state) {
    assert_string_equal(labels(*state, 1e6, 1e6 + 0.002, 100), "0 0.001 0.002 +1e6");
    assert_string_equal(labels(*state, -1e9 - 1, -1e9 + 1, 60), "-1 0 1 -1e9");
}

static void marks_know_their_pixel(void **state) {
    Ticks ticks = ticks_choose(*state, -1, 1, (TickRoom){50, 0, 20});
    assert_int_equal(ticks.marks.count, 3);
    assert_int_equal(ticks.marks.items[1].position, 25);
    assert_int_equal(ticks.marks.items[2].position, 49);
    assert_true(ticks.step == 1 && ticks.marks.items[0].value == -1 && ticks.widest == 2);
}

static void any_finite_range_has_marks(void **state) {
    const double ends[] = {-DBL_MAX, -1e300,          -1,    -1e-320,      0,       1e-305,
                           1,        nextafter(1, 2), 1.7e9, 1.7e9 + 1e-6, 1.7e308, DBL_MAX};
    for (int high = 0; high < COUNT_OF(ends); high++)
        for (int low = 0; low < high; low++) {
            Ticks ticks = ticks_choose(*state, ends[low], ends[high], (TickRoom){300, 6, 12});
            assert_in_range(ticks.marks.count, 1, TICKS_MAX);
            assert_in_range(ticks.widest, 1, 12);
            FOR_EACH (mark, ticks.marks)
                assert_in_range(mark->position, 0, 299);
        }
    assert_string_equal(labels(*state, 1, 1, 100), "");
    assert_string_equal(labels(*state, 0, NAN, 100), "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_step_follows_the_room),         ARENA_TEST(labels_are_short_and_exact),
        ARENA_TEST(a_tiny_span_counts_from_an_offset), ARENA_TEST(marks_know_their_pixel),
        ARENA_TEST(any_finite_range_has_marks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
