#include "image/color.h"
#include "unit.h"

static void words_are_rounded_and_widened(void **state) {
    (void)state;
    ColorDepth rgb332 = {DEPTH_RGB, {3, 3, 2}}, gray4 = {DEPTH_GRAY, {4}};
    assert_int_equal(color_store(pixel_rgb(18, 19, 128), rgb332), 0 << 5 | 1 << 2 | 2);
    assert_int_equal(pixel_pack(color_fetch(5 << 5 | 1 << 2 | 2, rgb332)), 0xb624aa);
    assert_int_equal(color_store(pixel_rgb(255, 0, 0), gray4), 5);
    assert_int_equal(pixel_pack(color_fetch(5, gray4)), 0x555555);
    for (int bits = 1; bits <= 8; bits++)
        for (int level = 0; level < 1 << bits; level++)
            assert_int_equal(channel_store(channel_widen(level, bits), bits), level);
}

static void depths_are_read_in_every_spelling(void **state) {
    static const char *const cases[][2] = {
        {"RGB565", "rgb565"},     {"rgb181", "rgb181"}, {"Grey4", "gray4"},
        {"palette8", "palette8"}, {"3", "rgb111"},      {"8", "rgb332"},
        {"12", "rgb444"},         {"16", "rgb565"},     {"24", "rgb888"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        ColorDepth depth;
        const char *error;
        assert_true(depth_parse(*state, cases[i][0], &depth, &error));
        assert_string_equal(depth_name(*state, depth), cases[i][1]);
    }
}

static void a_wrong_depth_gets_its_rule(void **state) {
    static const char *const cases[][2] = {{"rgb909", "three digits"},
                                           {"rgb33", "three digits"},
                                           {"rgb3322", "three digits"},
                                           {"gray0", "1 to 8 bits"},
                                           {"palette16", "palette4 has 16"},
                                           {"32", "or 24"},
                                           {"", "or 24"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        ColorDepth depth;
        const char *error = NULL;
        assert_false(depth_parse(*state, cases[i][0], &depth, &error));
        assert_contains(error, cases[i][1]);
    }
}

static int parsed(const char *text) {
    Pixel color;
    return color_parse(text, &color) && color.opaque ? (int)pixel_pack(color) : -1;
}

static void colors_are_names_or_hex(void **state) {
    assert_int_equal(parsed("Navy"), 0x000080);
    assert_int_equal(parsed("green"), 0x008000);
    assert_int_equal(parsed("rebeccapurple"), 0x663399);
    assert_int_equal(parsed("#1aF"), 0x11aaff);
    assert_int_equal(parsed("#2040Ff"), 0x2040ff);
    assert_int_equal(color_names(*state).count, 148);
    static const char *const wrong[] = {"",        "#",    "#12",   "#1234",
                                        "#12345g", "#0x1", "#123 ", "navvy"};
    for (int i = 0; i < COUNT_OF(wrong); i++)
        assert_int_equal(parsed(wrong[i]), -1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(words_are_rounded_and_widened),
        ARENA_TEST(depths_are_read_in_every_spelling),
        ARENA_TEST(a_wrong_depth_gets_its_rule),
        ARENA_TEST(colors_are_names_or_hex),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
