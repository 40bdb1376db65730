/* What every cmocka test includes. ARENA_TEST(name) gives a test a fresh arena in `*state`. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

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

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        const char *text_ = (text);                                                                \
        if (!text_ || !strstr(text_, part)) {                                                      \
            print_error("\"%s\" lacks \"%s\"\n", text_ ? text_ : "(null)", part);                  \
            _fail(__FILE__, __LINE__);                                                             \
        }                                                                                          \
    } while (0)
