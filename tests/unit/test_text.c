#include "base/hash.h"
#include "unit.h"

static const char *decoded(Arena *arena, const char *bytes, size_t size, bool expect_guess) {
    bool guessed;
    const char *text = text_decode(arena, (Bytes){(const uint8_t *)bytes, size}, &guessed);
    assert_int_equal(guessed, expect_guess);
    return text;
}

static void decodes_files_as_editors_save_them(void **state) {
    assert_string_equal(decoded(*state, "\xEF\xBB\xBFx\r\ny\r", 8, false), "x\ny\n");
    assert_string_equal(decoded(*state, "\xFF\xFEx\0\xF1\0", 6, false), "xñ");
    assert_string_equal(decoded(*state, "\0x\xD8\x3D\xDE\x00", 6, false), "x\xF0\x9F\x98\x80");
    assert_string_equal(decoded(*state, "\xF1\x80", 2, true), "ñ€");
    assert_null(decoded(*state, "xy\0z", 4, false));
}

static void splitting_keeps_empty_pieces(void **state) {
    assert_string_equal(text_join(*state, text_split(*state, "a\r\nb c\n", "\r\n"), "|"),
                        "a||b c|");
    assert_int_equal(text_split(*state, "", "\n").count, 1);
    assert_string_equal(text_next_line("a\n\nb"), "\nb");
    assert_string_equal(text_next_line("a"), "");
}

static void finds_the_likely_word(void **state) {
    TextList words = {0};
    LIST_PUSH(*state, words, "width");
    LIST_PUSH(*state, words, "background");
    assert_string_equal(text_nearest("widht", words), "width");
    assert_string_equal(text_nearest("Backgrond", words), "background");
    assert_null(text_nearest("layers", words));
}

static void keeps_comments_harmless(void **state) {
    assert_string_equal(text_for_comment(*state, "a*/\n`b\\ lint_off 字", 40),
                        "a?/ ?b? lint-off ?");
    assert_string_equal(text_for_comment(*state, "Größe, año: θ ≈ π/2", 40),
                        "Groesse, ano: theta ~ pi/2");
    assert_string_equal(text_for_comment(*state, "a·÷b", 40), "a?/b");
    assert_string_equal(text_for_comment(*state, "abcdef", 3), "abc...");
}

static void quotes_only_words_that_need_it(void **state) {
    assert_string_equal(text_shell_word(*state, "out/a-1.yaml"), "out/a-1.yaml");
    assert_string_equal(text_shell_word(*state, "it's $a"), "'it'\\''s $a'");
}

/* Manifests in users' folders hold such values. */
static void the_hash_never_changes(void **state) {
    (void)state;
    const char *list = "bars_sync.v\nbars_pattern.v\nbars_mixer.v\nbars.v\n";
    assert_int_equal(hash_bytes(list, strlen(list)), 0x3f1349718cb115cd);
}

int main(void) {
    const struct CMUnitTest tests[] = {ARENA_TEST(decodes_files_as_editors_save_them),
                                       ARENA_TEST(finds_the_likely_word),
                                       ARENA_TEST(splitting_keeps_empty_pieces),
                                       ARENA_TEST(quotes_only_words_that_need_it),
                                       ARENA_TEST(keeps_comments_harmless),
                                       ARENA_TEST(the_hash_never_changes)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
