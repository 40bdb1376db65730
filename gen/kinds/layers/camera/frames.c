/* The C model: from a picture to a camera's bytes, and from those to what is stored. */
#include <math.h>

#include "kinds/layers/camera/camera.h"

enum { NO_CHROMA = 128 };

static const ColorDepth RGB565 = {DEPTH_RGB, {5, 6, 5}};

/* A disc with a grey ramp, on colour bars that fade downwards. `x` and `y` run from 0 to 1. */
static Pixel test_card(double x, double y, double aspect) {
    if (hypot((x - 0.5) * aspect, y - 0.5) < 0.3)
        return pixel_gray((int)(256 * x));
    int bar = 7 - (int)(8 * x), level = (int)(255 - 160 * y);
    return pixel_rgb(level * (bar >> 1 & 1), level * (bar >> 2), level * (bar & 1));
}

static void put_pixel(uint8_t *bytes, CameraFormat format, Pixel pixel) {
    uint32_t word = format == CAMERA_RGB565 ? color_store(pixel, RGB565)
                                            : (uint32_t)pixel_luma(pixel) << 8 | NO_CHROMA;
    bytes[0] = (uint8_t)(word >> 8);
    if (format != CAMERA_GRAY8)
        bytes[1] = (uint8_t)word;
}

uint8_t *camera_played_frame(Arena *arena, const Camera *camera) {
    int width = camera->input.width, height = camera->input.height;
    uint8_t *frame = NEW_ARRAY(arena, uint8_t, camera_frame_bytes(camera)), *next = frame;
    Arena *scratch = arena_new();
    Image view = camera->picture;
    if (view.pixels)
        view = image_fit(scratch, view, width, height, FIT_COVER, RESAMPLE_AREA);
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++, next += camera_pixel_bytes(camera))
            put_pixel(next, camera->format,
                      view.pixels ? pixel_on_black(*image_at(view, x, y))
                                  : test_card((x + 0.5) / width, (y + 0.5) / height,
                                              fmin((double)width / height, 2)));
    arena_free(scratch);
    return frame;
}

/* The camera's column or line that stored one `index` of `stored` is. */
static size_t source_of(int index, int input, int stored) {
    return (size_t)(((2 * (int64_t)index + 1) * input - 1) / (2 * (int64_t)stored));
}

static int top_bits(int level, int bits) {
    return channel_widen(level >> (8 - bits), bits);
}

static Pixel stored_pixel(const Camera *camera, const uint8_t *bytes) {
    Pixel pixel = camera->format == CAMERA_RGB565
                      ? color_fetch((uint32_t)(bytes[0] << 8 | bytes[1]), RGB565)
                      : pixel_gray(bytes[0]);
    const int *bits = camera->color_depth.bits;
    if (camera->color_depth.kind == DEPTH_GRAY)
        return pixel_gray(top_bits(pixel_luma(pixel), bits[0]));
    for (int i = 0; i < CHANNELS; i++)
        pixel.channel[i] = (uint8_t)top_bits(pixel.channel[i], bits[i]);
    return pixel;
}

void camera_store_frame(const Camera *camera, const uint8_t *frame, Image picture) {
    Size input = camera->input;
    for (int y = 0; y < picture.height; y++) {
        size_t row = source_of(y, input.height, picture.height) * (size_t)input.width;
        for (int x = 0; x < picture.width; x++) {
            size_t index = row + source_of(x, input.width, picture.width);
            *image_at(picture, x, y) =
                stored_pixel(camera, frame + index * (size_t)camera_pixel_bytes(camera));
        }
    }
}
