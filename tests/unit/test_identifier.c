#include "unit.h"

#include "base/identifier.h"
#include "base/identifier_words.h"

static void check_words(const char *const *words, int count) {
    for (int i = 0; i < count; i++) {
        assert_true(i == 0 || strcmp(words[i - 1], words[i]) < 0);
        assert_true(identifier_is_reserved(words[i]));
    }
}

static void every_list_is_sorted_and_searched(void **state) {
    (void)state;
    check_words(verilog_words, COUNT_OF(verilog_words));
    check_words(vhdl_words, COUNT_OF(vhdl_words));
    check_words(system_verilog_words, COUNT_OF(system_verilog_words));
    check_words(vhdl_library_words, COUNT_OF(vhdl_library_words));
    check_words(cpp_words, COUNT_OF(cpp_words));
    check_words(verilator_words, COUNT_OF(verilator_words));
    check_words(verilator_exact_words, COUNT_OF(verilator_exact_words));
}

static void says_why_a_name_is_refused(void **state) {
    (void)state;
    static const char *const examples[][2] = {
        {"edge", "in Verilog"},
        {"Signal", "in VHDL"},
        {"logic", "in SystemVerilog"},
        {"RESIZE", "VHDL libraries"},
        {"switch", "C++"},
        {"eval", "Verilator"},
        {"EOF", "Verilator"},
        {"", "is empty"},
        {"2d", "start with a letter"},
        {"a__b", "two underscores"},
        {"x_", "ends with"},
        {"señal", "a character other than"},
        {"a234567890123456789012345678901234567890123456789", "longer than 48"},
    };
    for (int i = 0; i < COUNT_OF(examples); i++)
        assert_contains(identifier_problem(examples[i][0]), examples[i][1]);
}

static void everyday_names_are_legal(void **state) {
    static const char *const names[] = {"up",  "down", "left", "right", "level", "key",    "paint",
                                        "n",   "x",    "go",   "fire",  "start", "now",    "eof",
                                        "top", "text", "line", "error", "note",  "Ball_X2"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        assert_null(identifier_problem(names[i]));
        assert_string_equal(identifier_from(*state, names[i], "design"), names[i]);
    }
}

static void makes_any_text_a_name(void **state) {
    static const char *const examples[][2] = {
        {"2 my-file", "design_2_my_file"},
        {"edge", "edge_design"},
        {"__a__b__", "a_b"},
        {"señal Łódź", "senal_Lodz"},
        {"n\u0303u", "nu"},
        {"日本", "my_design"},
        {"design", "my_design"},
        {"std-logic", "std_logic_design"},
        {"a2345678901234567890123456789012345678901234567 x",
         "a2345678901234567890123456789012345678901234567"},
    };
    for (int i = 0; i < COUNT_OF(examples); i++)
        assert_string_equal(identifier_from(*state, examples[i][0], "design"), examples[i][1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_list_is_sorted_and_searched),
        ARENA_TEST(says_why_a_name_is_refused),
        ARENA_TEST(everyday_names_are_legal),
        ARENA_TEST(makes_any_text_a_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
