#include "unit.h"

#include "template/template.h"

static Value *sample(Arena *arena) {
    static const uint32_t words[] = {0x1A, 0x05, 0x3F};
    Value *values = value_map(arena), *ports = value_add_list(values, "ports");
    value_add_text(values, "name", "a\"{{b}}");
    value_add_int(values, "zero", 0);
    value_add_words(values, "rom", (Words){words, 3, 6, 2, false, "words"});
    value_add_text(value_add_map(ports, NULL), "name", "clk");
    value_add_text(value_add_map(ports, NULL), "name", "hsync");
    return values;
}

static void renders(Arena *arena, const char *text, const char *wanted) {
    const char *error, *got = template_render_text("t", text, sample(arena), &error);
    assert_null(error);
    assert_string_equal(got, wanted);
}

static void refuses(Arena *arena, const char *text, const char *message) {
    const char *error;
    assert_null(template_render_text("t", text, sample(arena), &error));
    assert_string_equal(error, message);
}

static void values_stay_text(void **state) {
    renders(*state, "{{{name}}} {{zero}}", "{a\"{{b}}} 0");
}

static void loops_separate_and_align(void **state) {
    renders(*state, "{% for p in ports %}\n{{p.name}} {{|}}: {{loop.index}}{{,}}\n{% end %}\n",
            "clk   : 0,\nhsync : 1\n");
}

static void conditions_and_parts(void **state) {
    renders(*state, "{% if zero %}a{% elif not ports %}b{% else %}c{% end %}{# d #}", "c");
    renders(*state, "{% define p %}\nx\n\ny\n{% end %}\n  {% use p %}\n", "  x\n\n  y\n");
}

static void tables(void **state) {
    renders(*state, " {% table rom 2 `{a}:{x}:{b}` `, ` %}\n",
            " 0:1a:011010, 1:05:000101,\n 2:3f:111111\n");
}

static void faults_name_their_place(void **state) {
    refuses(*state, "\n{{nmae}}", "t:2: unknown name 'nmae'");
    refuses(*state, "{% include a.v in zero %}", "t:1: there is no template 'templates/0/a.v'");
    refuses(*state, "{{ports}}", "t:1: cannot print 'ports'");
    refuses(*state, "\n\n{% if zero %}", "t:3: this block has no {% end %}");
    refuses(*state, "{% end %}", "t:1: this tag is unknown or out of place");
}

static void json_is_escaped(void **state) {
    Value *values = value_map(*state);
    value_add_text(value_add_list(values, "a"), NULL, "\"\\\n\xFFñ");
    assert_string_equal(value_to_json(values), "{\n  \"a\": [\"\\\"\\\\\\u000a\\ufffdñ\"]\n}\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(values_stay_text),        ARENA_TEST(loops_separate_and_align),
        ARENA_TEST(conditions_and_parts),    ARENA_TEST(tables),
        ARENA_TEST(faults_name_their_place), ARENA_TEST(json_is_escaped)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
