#include "pictures.h"

static void crop_is_transparent_outside(void **state) {
    Image image = picture(*state, "1 2 / 3 4");
    assert_picture(image_crop(*state, image, (Rect){1, -1, 2, 2}), "- - / 000002 -");
    assert_picture(image_crop(*state, image, (Rect){5, 0, 1, 1}), "-");
}

static void every_orientation_is_undone(void **state) {
    static const char *const upright[] = {"1 2 3 / 4 5 6",   "3 2 1 / 6 5 4",   "6 5 4 / 3 2 1",
                                          "4 5 6 / 1 2 3",   "1 4 / 2 5 / 3 6", "4 1 / 5 2 / 6 3",
                                          "6 3 / 5 2 / 4 1", "3 6 / 2 5 / 1 4"};
    for (int i = 0; i < COUNT_OF(upright); i++)
        assert_picture(image_orient(*state, picture(*state, upright[0]), i + 1),
                       picture_text(*state, picture(*state, upright[i])));
}

static Image fitted(Arena *arena, const char *text, int width, int height, Fit fit) {
    return image_fit(arena, picture(arena, text), width, height, fit, RESAMPLE_AREA);
}

static void area_weighs_by_overlap(void **state) {
    assert_picture(fitted(*state, "0 30 90", 2, 1, FIT_STRETCH), "000010 000070");
    assert_picture(fitted(*state, "0 / 90", 1, 3, FIT_STRETCH), "000000 / 000048 / 000090");
    assert_picture(fitted(*state, "0 1", 1, 1, FIT_STRETCH), "000001");
    assert_picture(fitted(*state, "0 20 / 40 60", 1, 3, FIT_STRETCH), "000010 / 000030 / 000050");
}

static void area_weighs_by_opacity(void **state) {
    assert_picture(fitted(*state, "ff0000 - / - 0000ff", 1, 1, FIT_STRETCH), "800080");
    assert_picture(fitted(*state, "ff0000 - -", 1, 1, FIT_STRETCH), "-");
}

static void the_longest_picture_does_not_overflow(void **state) {
    Image line = image_new(*state, IMAGE_MAX_SIDE, 1);
    for (int x = 0; x < line.width; x++)
        line.pixels[x] = pixel_gray(255);
    for (Fit fit = FIT_COVER; fit <= FIT_STRETCH; fit++) {
        Image tall = image_fit(*state, line, 1, IMAGE_MAX_SIDE, fit, RESAMPLE_AREA);
        assert_memory_equal(tall.pixels, line.pixels, IMAGE_MAX_SIDE * sizeof(Pixel));
    }
}

static void nearest_takes_the_middle(void **state) {
    Image image = picture(*state, "0 1 2 3 4");
    assert_picture(image_fit(*state, image, 2, 1, FIT_STRETCH, RESAMPLE_NEAREST), "000001 000003");
    assert_picture(image_fit(*state, image, 1, 2, FIT_COVER, RESAMPLE_NEAREST), "000002 / 000002");
}

static void contain_leaves_margins_and_cover_cuts(void **state) {
    assert_picture(fitted(*state, "1 2", 2, 4, FIT_CONTAIN), "- - / 000001 000002 / - - / - -");
    assert_picture(fitted(*state, "1 2 3 4 5", 2, 1, FIT_COVER), "000002 000003");
    assert_picture(fitted(*state, "1 / 2 / 3", 1, 1, FIT_COVER), "000002");
    Rect place = image_contained((Image){451, 300, NULL}, 256, 256);
    assert_memory_equal(&place, (&(Rect){0, 43, 256, 170}), sizeof place);
    assert_int_equal(image_contained((Image){1, 1000, NULL}, 8, 8).width, 1);
}

static void png_files_read_back(void **state) {
    static const int cases[][3] = {{1, 1, 0xff},     {3, 200, 0x80},   {300, 200, 0xff},
                                   {300, 200, 0xc0}, {12000, 3, 0x80}, {640, 48, 0}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Image image = noise_picture(*state, cases[i][0], cases[i][1], cases[i][2]), back;
        const char *error;
        assert_true(image_decode(*state, image_encode_png(*state, image), "a.png", &back, &error));
        assert_int_equal(back.width, image.width);
        assert_memory_equal(back.pixels, image.pixels, image_area(image) * sizeof(Pixel));
    }
}

static void flat_pictures_make_small_files(void **state) {
    Image tiles = image_fit(*state, noise_picture(*state, 8, 6, 0xff), 640, 480, FIT_STRETCH,
                            RESAMPLE_NEAREST);
    assert_in_range(image_encode_png(*state, tiles).size, 100, image_area(tiles) * CHANNELS / 50);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(crop_is_transparent_outside),
        ARENA_TEST(every_orientation_is_undone),
        ARENA_TEST(area_weighs_by_overlap),
        ARENA_TEST(area_weighs_by_opacity),
        ARENA_TEST(the_longest_picture_does_not_overflow),
        ARENA_TEST(nearest_takes_the_middle),
        ARENA_TEST(contain_leaves_margins_and_cover_cuts),
        ARENA_TEST(png_files_read_back),
        ARENA_TEST(flat_pictures_make_small_files),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
