#include "image/nearest.h"
#include "pictures.h"

static const ColorDepth DEPTHS[] = {{DEPTH_RGB, {1, 1, 1}}, {DEPTH_RGB, {3, 3, 2}},
                                    {DEPTH_RGB, {5, 7, 8}}, {DEPTH_GRAY, {1}},
                                    {DEPTH_GRAY, {3}},      {DEPTH_PALETTE, {3}}};

static Palette cube_corners(void) {
    Palette palette = {.count = 8};
    for (int i = 0; i < palette.count; i++)
        palette.colors[i] = color_fetch(i, DEPTHS[0]);
    return palette;
}

static Image shown(Arena *arena, Image image, ColorDepth depth, Dither dither) {
    Palette palette = cube_corners();
    uint32_t *words = image_store(arena, image, depth, &palette, dither);
    return image_fetch(arena, words, image.width, image.height, depth, &palette);
}

static const char *palette_text(Arena *arena, const char *text, int most) {
    Palette palette = palette_median_cut(arena, picture(arena, text), most);
    return picture_text(arena, (Image){palette.count, 1, palette.colors});
}

static void few_colors_are_kept(void **state) {
    assert_string_equal(palette_text(*state, "ff0000 - 1 2 ff0000", 3), "000001 000002 ff0000");
    assert_string_equal(palette_text(*state, "- -", 4), "000000");
}

static void many_colors_are_cut_at_the_median(void **state) {
    assert_string_equal(palette_text(*state, "0 2 f00010 f20010", 2), "000001 f10010");
    assert_string_equal(palette_text(*state, "0 0 0 10 20 30", 2), "000000 000020");
    assert_string_equal(palette_text(*state, "0 1 2 2 2 2 2 2", 2), "000001 000002");
}

static int nearest_by_trial(const Palette *palette, Pixel color) {
    int best = 0, least = INT32_MAX;
    for (int i = 0; i < palette->count; i++) {
        int distance = 0;
        for (int c = 0; c < CHANNELS; c++) {
            int difference = palette->colors[i].channel[c] - color.channel[c];
            distance += difference * difference;
        }
        if (distance < least) {
            least = distance;
            best = i;
        }
    }
    return best;
}

static void nearest_is_exact(void **state) {
    Image colors = noise_picture(*state, 100, 100, 0xff);
    static const int masks[] = {0xff, 0x3f, 0xe0};
    for (int m = 0; m < COUNT_OF(masks); m++) {
        Palette palette = {.count = 256};
        memcpy(palette.colors, noise_picture(*state, 256, 1, masks[m]).pixels,
               sizeof palette.colors);
        Nearest *nearest = nearest_new(*state, &palette);
        for (size_t i = 0; i < image_area(colors); i++)
            assert_int_equal(nearest_index(nearest, colors.pixels[i]),
                             nearest_by_trial(&palette, colors.pixels[i]));
    }
}

static void plain_words_follow_the_formula(void **state) {
    Image image = noise_picture(*state, 40, 40, 0xff);
    for (const ColorDepth *depth = DEPTHS; depth->kind != DEPTH_PALETTE; depth++) {
        uint32_t *words = image_store(*state, image, *depth, NULL, DITHER_NONE);
        Image back = image_fetch(*state, words, 40, 40, *depth, NULL);
        for (size_t i = 0; i < image_area(image); i++) {
            assert_int_equal(words[i], color_store(image.pixels[i], *depth));
            assert_int_equal(pixel_pack(back.pixels[i]), pixel_pack(color_fetch(words[i], *depth)));
        }
    }
}

static void dither_keeps_the_mean(void **state) {
    Image flat = image_fit(*state, picture(*state, "6414c8"), 64, 64, FIT_STRETCH, RESAMPLE_AREA);
    for (int i = 0; i < COUNT_OF(DEPTHS); i++) {
        for (Dither dither = DITHER_ORDERED; dither <= DITHER_FLOYD_STEINBERG; dither++) {
            Image result = shown(*state, flat, DEPTHS[i], dither);
            Pixel mean = *image_fit(*state, result, 1, 1, FIT_STRETCH, RESAMPLE_AREA).pixels;
            Pixel wanted = DEPTHS[i].kind == DEPTH_GRAY ? pixel_gray(64) : *flat.pixels;
            /* A mix of 16 parts is right to half a part in 255. */
            int slack = DEPTHS[i].kind == DEPTH_PALETTE && dither == DITHER_ORDERED ? 8 : 2;
            for (int c = 0; c < CHANNELS; c++)
                assert_in_range(mean.channel[c], wanted.channel[c] - slack,
                                wanted.channel[c] + slack);
        }
    }
}

static void dither_leaves_exact_and_transparent_pixels_alone(void **state) {
    for (int i = 0; i < COUNT_OF(DEPTHS); i++) {
        Image image = noise_picture(*state, 30, 30, 0xff);
        Image exact = shown(*state, image, DEPTHS[i], DITHER_NONE);
        for (size_t at = 0; at < image_area(image); at += 2)
            image.pixels[at] = exact.pixels[at];
        for (size_t at = 0; at < image_area(image); at += 14) {
            image.pixels[at].opaque = 0;
            exact.pixels[at] = pixel_gray(0);
        }
        for (Dither dither = DITHER_ORDERED; dither <= DITHER_FLOYD_STEINBERG; dither++) {
            Image result = shown(*state, image, DEPTHS[i], dither);
            for (size_t at = 0; at < image_area(image); at += 2)
                assert_int_equal(pixel_pack(result.pixels[at]), pixel_pack(exact.pixels[at]));
        }
    }
}

static void half_gray_becomes_a_checkerboard(void **state) {
    Image gray = picture(*state, "808080 808080 / 808080 808080");
    for (Dither dither = DITHER_ORDERED; dither <= DITHER_FLOYD_STEINBERG; dither++)
        assert_picture(shown(*state, gray, DEPTHS[0], dither), "ffffff 000000 / 000000 ffffff");
}

static void an_index_past_the_palette_is_black(void **state) {
    Palette palette = {1, {pixel_gray(9), pixel_gray(7)}};
    ColorDepth depth = {DEPTH_PALETTE, {2}};
    assert_picture(image_fetch(*state, (uint32_t[]){0, 1}, 2, 1, depth, &palette), "090909 000000");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(few_colors_are_kept),
        ARENA_TEST(many_colors_are_cut_at_the_median),
        ARENA_TEST(nearest_is_exact),
        ARENA_TEST(plain_words_follow_the_formula),
        ARENA_TEST(dither_keeps_the_mean),
        ARENA_TEST(dither_leaves_exact_and_transparent_pixels_alone),
        ARENA_TEST(half_gray_becomes_a_checkerboard),
        ARENA_TEST(an_index_past_the_palette_is_black),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
