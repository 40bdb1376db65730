/* What every cmocka test includes. ARENA_TEST(name) gives a test a fresh arena in `*state`. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include <cmocka.h>

/* cmocka's fail() would hide the one in base/text.h. */
#undef fail

#include "base/text.h"

static inline int arena_setup(void **state) {
    *state = arena_new();
    return 0;
}

static inline int arena_teardown(void **state) {
    arena_free(*state);
    return 0;
}

#define ARENA_TEST(name) cmocka_unit_test_setup_teardown(name, arena_setup, arena_teardown)

/* So that pytest can give each test an outcome of its own: UNIT_LIST=1 prints their names, and
 * UNIT_ONLY=NAME runs one. */
static inline bool only_list_tests(const struct CMUnitTest *tests, size_t count) {
    bool listing = getenv("UNIT_LIST");
    for (size_t i = 0; listing && i < count; i++)
        puts(tests[i].name);
    if (getenv("UNIT_ONLY"))
        cmocka_set_test_filter(getenv("UNIT_ONLY"));
    return listing;
}

#undef cmocka_run_group_tests
#define cmocka_run_group_tests(tests, setup, teardown)                                             \
    (only_list_tests(tests, sizeof(tests) / sizeof *(tests))                                       \
         ? 0                                                                                       \
         : cmocka_run_group_tests_name(#tests, tests, setup, teardown))

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        const char *text_ = (text);                                                                \
        if (!text_ || !strstr(text_, part)) {                                                      \
            print_error("\"%s\" lacks \"%s\"\n", text_ ? text_ : "(null)", part);                  \
            _fail(__FILE__, __LINE__);                                                             \
        }                                                                                          \
    } while (0)
