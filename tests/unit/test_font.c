#include "unit.h"

#include <libgen.h>
#include <unistd.h>

#include "base/files.h"
#include "font/font.h"

/* Rows of '#' and '.', each followed by '/'. */
static const char *picture(Arena *arena, Font *font, uint32_t code_point) {
    Glyph glyph;
    font_glyph(font, code_point, &glyph);
    Buffer out = {.arena = arena};
    for (int y = 0; y < font_height(font); y++) {
        for (int x = 0; x < glyph.width; x++)
            buffer_add_byte(&out, ".#"[glyph.ink[y * glyph.width + x]]);
        buffer_add_byte(&out, '/');
    }
    return buffer_text(&out);
}

static bool has(Font *font, uint32_t code_point) {
    Glyph glyph;
    return font_glyph(font, code_point, &glyph);
}

static Bytes sample(Arena *arena, const char *name) {
    Bytes file;
    const char *error;
    assert_true(
        file_read(arena, path_join(arena, "tests/fuzz/seeds/font", name), 4096, &file, &error));
    return file;
}

static Font *decoded(Arena *arena, Bytes file) {
    const char *error = "";
    Font *font = font_decode(arena, file, 6, &error);
    assert_string_equal(error, "");
    return font;
}

static const char *refusal(Arena *arena, Bytes file) {
    const char *error = NULL;
    assert_null(font_decode(arena, file, 6, &error));
    return error;
}

static void assert_inked(Arena *arena, Font *font, uint32_t code_point) {
    assert_true(has(font, code_point));
    assert_contains(picture(arena, font, code_point), "#");
}

static void builtins_cover_latin_greek_and_signs(void **state) {
    static const uint32_t ranges[][2] = {
        {'!', '~'}, {0xA1, 0xFF}, {0x391, 0x3A1}, {0x3A3, 0x3CE}, {0x2080, 0x2089}};
    TextList names = font_builtin_names(*state);
    assert_int_equal(names.count, 2);
    FOR_EACH (name, names) {
        Font *font = font_builtin(*state, *name);
        for (int i = 0; i < COUNT_OF(ranges); i++)
            for (uint32_t code = ranges[i][0]; code <= ranges[i][1]; code++)
                assert_inked(*state, font, code);
        for (const char *at = "−×÷·±≤≥≠≈∞√∑∫∂∆′″←↑→↓↔⁰⁴⁵⁶⁷⁸⁹ẋẏżẇ‘’“”–—…€"; *at;)
            assert_inked(*state, font, utf8_next(&at));
        Glyph space;
        assert_true(font_glyph(font, ' ', &space));
        assert_string_equal(text_format(*state, "%dx%d", space.width, font_height(font)), *name);
    }
    assert_null(font_builtin(*state, "5x7"));
}

static void builtin_characters_all_differ(void **state) {
    TextList names = font_builtin_names(*state);
    FOR_EACH (name, names) {
        Font *font = font_builtin(*state, *name);
        TextList seen = {0};
        for (uint32_t code = ' '; code <= 0xFF; code = code == '~' ? 0xBF : code + 1) {
            const char *own = picture(*state, font, code);
            FOR_EACH (other, seen)
                assert_string_not_equal(own, *other);
            LIST_PUSH(*state, seen, own);
        }
    }
}

static void a_capital_shrinks_under_its_accent(void **state) {
    assert_string_equal(picture(*state, font_builtin(*state, "6x12"), 0xC9),
                        "...#../..#.../....../#####./#...../#...../####../#...../#...../#####./"
                        "....../....../");
}

static void a_missing_character_is_a_box(void **state) {
    Font *font = decoded(*state, sample(*state, "tiny.bdf"));
    assert_false(has(font, 'Z'));
    assert_false(has(font, UTF8_INVALID));
    assert_string_equal(picture(*state, font, 'Z'), "###./#.#./#.#./#.#./###./");
}

static Bytes edited_bdf(Arena *arena, const char *old, const char *replacement) {
    const char *text = (const char *)sample(arena, "tiny.bdf").data;
    return bytes_of_text(text_replace(arena, text, old, replacement));
}

static void bdf_ink_stands_on_the_baseline_and_is_clipped(void **state) {
    static const char *const cases[][3] = {
        {"\n", "\r\n", "..../..../.#../.##./..../"},
        {"2 2 1 0", "2 2 3 -2", "..../..../..../..../...#/"},
        {"2 2 1 0", "2 2 -1 3", "#.../..../..../..../..../"},
        {"DWIDTH 4", "DWIDTH 2", "../../.#/.#/../"},
        {"CHARSET", "FONT_ASCENT 2\nFONT_DESCENT 0\nCHARSET", ".#../.##./"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Font *font = decoded(*state, edited_bdf(*state, cases[i][0], cases[i][1]));
        assert_string_equal(picture(*state, font, 'A'), cases[i][2]);
    }
}

static void a_font_grows_to_fit_a_glyph(void **state) {
    static const char *const cases[][2] = {{"2 2 1 4", ".#../.##./..../..../..../..../..../"},
                                           {"2 2 1 -2", "..../..../..../..../.#../.##./"},
                                           {"2 2 1 0", "..../..../.#../.##./..../"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Font *font = decoded(*state, edited_bdf(*state, "2 2 1 0", cases[i][0]));
        assert_ptr_equal(font_fit(font, 'Z'), font);
        assert_string_equal(picture(*state, font_fit(font, 'A'), 'A'), cases[i][1]);
    }
}

static void a_charset_is_known_by_its_properties_or_its_x_name(void **state) {
    static const struct {
        const char *lines;
        uint32_t letter;
    } cases[] = {{"CHARSET_REGISTRY \"ISO8859\"\nCHARSET_ENCODING \"1\"", 0xD1},
                 {"CHARSET_REGISTRY \"iso8859\"\nCHARSET_ENCODING \"2\"", 0x143},
                 {"CHARSET_REGISTRY \"Windows\"\nCHARSET_ENCODING 1251", 0x421},
                 {"FONT -a-b-Medium-R-Normal--5-50-75-75-C-40-KOI8-R", 0x44F},
                 {"FONT -a-b-Medium-R-Normal--5-50-75-75-C-40-FontSpecific-0", 0xD1},
                 {"CHARSET_REGISTRY \"JISX0201.1976\"\nCHARSET_ENCODING \"0\"", 0}};
    const char *text = (const char *)edited_bdf(*state, "ENCODING 65", "ENCODING 209").data;
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const char *edited =
            text_replace(*state, text, "CHARSET_REGISTRY \"ISO10646\"", cases[i].lines);
        Font *font = decoded(*state, bytes_of_text(edited));
        assert_int_equal(has(font, cases[i].letter), cases[i].letter != 0);
        assert_int_equal(has(font, 0xD1), cases[i].letter == 0xD1);
    }
}

static void bdf_faults_name_their_line(void **state) {
    assert_contains(refusal(*state, edited_bdf(*state, "C0\n", "")),
                    "line 10: expected row 2 of 2");
    assert_contains(refusal(*state, edited_bdf(*state, "BBX 2", "BBX 9999")), "line 7");
}

static void psf2_follows_its_unicode_table(void **state) {
    for (int packed = 0; packed < 2; packed++) {
        Font *font = decoded(*state, sample(*state, packed ? "tiny.psf.gz" : "tiny.psf"));
        assert_string_equal(picture(*state, font, 'A'), "#.......#/.#......./");
        assert_string_equal(picture(*state, font, 0x391), "#.......#/.#......./");
        assert_string_equal(picture(*state, font, 0xD1), "#########/........#/");
        assert_false(has(font, 'N'));
    }
}

static void psf1_works_with_and_without_a_table(void **state) {
    Buffer file = {.arena = *state};
    buffer_append(&file, "\x36\x04\x00\x01", 4);
    for (int i = 0; i < 256; i++)
        buffer_add_byte(&file, i);
    Font *font = decoded(*state, buffer_bytes(&file));
    assert_string_equal(picture(*state, font, 'A'), ".#.....#/");
    assert_false(has(font, 0xD1));
    file.data[2] = 2;
    for (int i = 0; i < 256; i++)
        buffer_add(&file, i == 3 ? "\xAC\x20\xFF\xFF" : "\xFF\xFF");
    assert_string_equal(picture(*state, decoded(*state, buffer_bytes(&file)), 0x20AC), "......##/");
}

/* Both fonts rise 500 units and fall 100. A is a block of 200 by 300, and B is A, 100 lower. */
static void outlines_land_on_whole_pixels(void **state) {
    for (int cff = 0; cff < 2; cff++) {
        Font *font = decoded(*state, sample(*state, cff ? "tiny.otf" : "tiny.ttf"));
        assert_true(font_is_outline(font));
        assert_string_equal(picture(*state, font, 'A'), "..../..../.##./.##./.##./..../");
        assert_string_equal(picture(*state, font, 'B'), "..../..../..../.##./.##./.##./");
        assert_false(has(font, 'Z'));
    }
}

static void every_cut_file_is_refused(void **state) {
    static const char *const names[] = {"tiny.bdf", "tiny.psf", "tiny.psf.gz", "tiny.ttf",
                                        "tiny.otf"};
    enum { SPARE_BYTES = 3 }; /* a last newline, or a table's padding */
    for (int i = 0; i < COUNT_OF(names); i++) {
        Bytes file = sample(*state, names[i]);
        for (size_t size = 0; size < file.size - SPARE_BYTES; size += 3) {
            Arena *arena = arena_new();
            assert_non_null(refusal(arena, (Bytes){arena_copy(arena, file.data, size), size}));
            arena_free(arena);
        }
    }
}

static void other_formats_are_refused_by_name(void **state) {
    assert_contains(refusal(*state, bytes_of_text("\1fcp....")), "pcf2bdf");
    assert_contains(refusal(*state, bytes_of_text("wOFF....")), "WOFF");
    assert_contains(refusal(*state, bytes_of_text("wOF2....")), "WOFF2");
    const char *error;
    assert_null(font_load(*state, "tests/fuzz/seeds/font/tiny.ttf", 0, &error));
    assert_contains(error, "tiny.ttf': an outline font is drawn 4 to 512 pixels high");
}

int main(int count, char **arguments) {
    /* The sample files are found from the place of this program, .build/unit/. */
    if (count < 1 || chdir(dirname(arguments[0])) != 0 || chdir("../..") != 0)
        return 1;
    const struct CMUnitTest tests[] = {
        ARENA_TEST(builtins_cover_latin_greek_and_signs),
        ARENA_TEST(builtin_characters_all_differ),
        ARENA_TEST(a_capital_shrinks_under_its_accent),
        ARENA_TEST(a_missing_character_is_a_box),
        ARENA_TEST(bdf_ink_stands_on_the_baseline_and_is_clipped),
        ARENA_TEST(a_font_grows_to_fit_a_glyph),
        ARENA_TEST(a_charset_is_known_by_its_properties_or_its_x_name),
        ARENA_TEST(bdf_faults_name_their_line),
        ARENA_TEST(psf2_follows_its_unicode_table),
        ARENA_TEST(psf1_works_with_and_without_a_table),
        ARENA_TEST(outlines_land_on_whole_pixels),
        ARENA_TEST(every_cut_file_is_refused),
        ARENA_TEST(other_formats_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
