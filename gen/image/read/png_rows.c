/* The rows of an 8-bit RGB or RGBA PNG, which is what photos are. With a pixel's channels in one
 * vector and no branches, the filters are undone several times as fast as by stb. */
#include "image/read/reader.h"

typedef uint8_t Samples __attribute__((vector_size(4)));
typedef int16_t Lanes __attribute__((vector_size(8)));

typedef enum { NONE, LEFT, UP, AVERAGE, PAETH, FILTERS } Filter;

static inline Lanes load(const void *at) {
    Samples samples;
    memcpy(&samples, at, sizeof samples);
    return __builtin_convertvector(samples, Lanes);
}

static inline Lanes choose(Lanes condition, Lanes then, Lanes otherwise) {
    return (condition & then) | (~condition & otherwise);
}

static inline Lanes magnitude(Lanes value) {
    return (value ^ value >> 15) - (value >> 15);
}

static inline Lanes paeth(Lanes left, Lanes up, Lanes corner) {
    Lanes to_left = magnitude(up - corner), to_up = magnitude(left - corner);
    Lanes to_corner = magnitude(left + up - corner - corner);
    return choose((to_left > to_up) | (to_left > to_corner), choose(to_up > to_corner, corner, up),
                  left);
}

static inline Lanes predict(Filter filter, Lanes left, Lanes up, Lanes corner) {
    switch (filter) {
    case LEFT:
        return left;
    case UP:
        return up;
    case AVERAGE:
        return (left + up) >> 1;
    case PAETH:
        return paeth(left, up, corner);
    default:
        return (Lanes){0};
    }
}

/* With three channels, the fourth lane reads one byte on, and its result is overridden. */
static void unfilter(Pixel *out, const Pixel *above, const uint8_t *row, int width, int channels) {
    Filter filter = *row++;
    Samples solid = {0, 0, 0, channels == CHANNELS ? 255 : 0};
    Lanes left = {0}, corner = {0};
    for (int x = 0; x < width; x++, row += channels) {
        Lanes up = load(above + x);
        left = (load(row) + predict(filter, left, up, corner)) & 255;
        corner = up;
        Samples samples = __builtin_convertvector(left, Samples) | solid;
        memcpy(out + x, &samples, sizeof samples);
    }
}

bool read_png_rows(Reader *reader, Bytes compressed, int channels) {
    size_t row_size = 1 + (size_t)reader->width * (size_t)channels;
    size_t size = row_size * (size_t)reader->height;
    Arena *scratch = arena_new();
    uint8_t *rows = NEW_ARRAY(scratch, uint8_t, size + 1);
    bool sound = inflate_with_stb(compressed, rows, size);
    for (size_t at = 0; sound && at < size; at += row_size)
        sound = rows[at] < FILTERS;
    if (sound) {
        Image image = reader->image = image_new(reader->arena, reader->width, reader->height);
        const Pixel *zeros = NEW_ARRAY(scratch, Pixel, image.width);
        for (int y = 0; y < image.height; y++)
            unfilter(image_at(image, 0, y), y ? image_at(image, 0, y - 1) : zeros,
                     rows + row_size * (size_t)y, image.width, channels);
    }
    arena_free(scratch);
    return sound;
}
