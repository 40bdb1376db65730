/* Small pictures as text: each pixel is rrggbb, or "-" if transparent, and "/" ends a row. */
#pragma once

#include <stdlib.h>

#include "image/image.h"
#include "unit.h"

static inline const char *picture_text(Arena *arena, Image image) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < image_area(image); i++) {
        if (i > 0)
            buffer_add(&out, i % (size_t)image.width ? " " : " / ");
        if (image.pixels[i].opaque || pixel_pack(image.pixels[i]))
            buffer_format(&out, "%06x", pixel_pack(image.pixels[i]));
        else
            buffer_add(&out, "-");
    }
    return buffer_text(&out);
}

static inline Image picture(Arena *arena, const char *text) {
    LIST(Pixel) pixels = {0};
    int rows = 1;
    for (; *text; text += strspn(text, " ")) {
        if (*text == '/')
            rows++;
        else
            LIST_PUSH(arena, pixels,
                      *text == '-' ? (Pixel){0} : pixel_unpack(strtoul(text, NULL, 16)));
        text += strcspn(text, " ");
    }
    return (Image){pixels.count / rows, rows, pixels.items};
}

/* The same every run. Each channel keeps the bits of `mask`. */
static inline Image noise_picture(Arena *arena, int width, int height, uint32_t mask) {
    Image image = image_new(arena, width, height);
    uint64_t seed = 1;
    for (size_t i = 0; i < image_area(image); i++) {
        seed = seed * 6364136223846793005 + 1442695040888963407;
        image.pixels[i] = pixel_unpack((seed >> 40) & mask * 0x010101);
    }
    return image;
}

#define assert_picture(image, text) assert_string_equal(picture_text(*state, image), text)
