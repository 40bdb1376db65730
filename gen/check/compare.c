#include "check/compare.h"

#include "base/files.h"

static bool same_color(Pixel a, Pixel b) {
    return memcmp(a.channel, b.channel, sizeof a.channel) == 0;
}

/* Wrong pixels in red, on a dimmed copy of the right picture. */
static Image difference(Bench *bench) {
    Image picture = image_new(bench->arena, bench->seen.width, bench->seen.height);
    for (size_t i = 0; i < image_area(picture); i++) {
        Pixel expected = bench->expected.pixels[i];
        picture.pixels[i] = same_color(expected, bench->seen.pixels[i])
                                ? pixel_gray(pixel_luma(expected) / 3)
                                : pixel_rgb(255, 0, 0);
    }
    return picture;
}

static void save_pictures(Bench *bench) {
    static const char *const names[] = {"expected", "actual", "difference"};
    Arena *arena = bench->arena;
    const Image pictures[] = {bench->expected, bench->seen, difference(bench)};
    const char *stem = path_join(arena, bench->request.pictures,
                                 language_folder(bench->request.language)),
               *error;
    for (int i = 0; i < COUNT_OF(names); i++) {
        if (!file_write(arena, text_format(arena, "%s-%s.png", stem, names[i]),
                        image_encode_png(arena, pictures[i]), &error)) {
            diag_warning(bench->diag, NOWHERE, "%s", error);
            return;
        }
    }
    diag_note(bench->diag, NOWHERE, "see %s-expected.png, -actual.png and -difference.png", stem);
}

void compare_frames(Bench *bench) {
    int wrong = 0, first = 0;
    for (int i = (int)image_area(bench->seen) - 1; i >= 0; i--) {
        if (!same_color(bench->seen.pixels[i], bench->expected.pixels[i])) {
            wrong++;
            first = i;
        }
    }
    if (!wrong || bench->failed)
        return;
    bench_fail(
        bench, "pixel (%d, %d) is #%06x, but should be #%06x; the frame has %d wrong pixel%s",
        first % bench->seen.width, first / bench->seen.width, pixel_pack(bench->seen.pixels[first]),
        pixel_pack(bench->expected.pixels[first]), wrong, wrong > 1 ? "s" : "");
    save_pictures(bench);
}
