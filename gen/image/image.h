/* Pictures: reading, fitting, reducing to stored words, and writing as PNG. */
#pragma once

#include "image/color.h"

enum {
    IMAGE_MAX_SIDE = 32768,
    IMAGE_MAX_PIXELS = 128 << 20,
    IMAGE_MAX_FILE_BYTES = 128 << 20,
    IMAGE_MAX_FRAMES = 4096,
    IMAGE_MAX_ANIMATION_PIXELS = 64 << 20,
};

/* Rows from the top. The arena that made it owns the pixels. */
typedef struct {
    int width, height;
    Pixel *pixels;
} Image;

typedef struct {
    int x, y, width, height;
} Rect;

Image image_new(Arena *arena, int width, int height);   /* transparent black */
Image image_crop(Arena *arena, Image image, Rect part); /* transparent where `part` sticks out */
/* Undoes an EXIF orientation from 2 to 8; any other returns `image` itself. */
Image image_orient(Arena *arena, Image image, int orientation);
/* A copy in which the pixels of just this colour are transparent. */
Image image_key_out(Arena *arena, Image image, Pixel key, bool *found);
/* An opaque copy, laid on black. */
Image image_flatten(Arena *arena, Image image);

static inline size_t image_area(Image image) {
    return (size_t)image.width * (size_t)image.height;
}

static inline Pixel *image_at(Image image, int x, int y) {
    return image.pixels + (size_t)y * (size_t)image.width + (size_t)x;
}

/* The picture as a viewer shows it. Transparent pixels come out black. */
bool image_load(Arena *arena, const char *path, Image *image, const char **error);
bool image_decode(Arena *arena, Bytes file, const char *path, Image *image, const char **error);

typedef enum { FIRST_FRAME, ALL_FRAMES } FrameChoice;

typedef struct {
    Image image; /* the chosen frames, one below the other */
    int count;   /* of all in the file, which is 1 but for an animated GIF */
} Frames;

bool frames_load(Arena *arena, const char *path, FrameChoice choice, Frames *frames,
                 const char **error);
bool frames_decode(Arena *arena, Bytes file, const char *path, FrameChoice choice, Frames *frames,
                   const char **error);

Bytes image_encode_png(Arena *arena, Image image); /* RGB: `opaque` is ignored */

typedef enum { FIT_CONTAIN, FIT_COVER, FIT_STRETCH } Fit;
typedef enum { RESAMPLE_AREA, RESAMPLE_NEAREST } Resample;
typedef enum { DITHER_NONE, DITHER_ORDERED, DITHER_FLOYD_STEINBERG } Dither;

/* Where FIT_CONTAIN puts the picture in a box of this size: centred, rounding down. */
Rect image_contained(Image image, int width, int height);
/* May return `image` itself. */
Image image_fit(Arena *arena, Image image, int width, int height, Fit fit, Resample resample);
/* The same for each frame of a grid, in reading order. They come out one below the other. */
Image image_fit_grid(Arena *arena, Image sheet, int across, int down, int width, int height,
                     Fit fit, Resample resample);

typedef struct {
    int count;
    Pixel colors[256];
} Palette;

/* The opaque colours themselves if there are at most `most`, which is 1 to 256. Otherwise different
 * colours of the RGB depth `shown`, chosen for the least squared error. Never empty. */
Palette palette_compute(Image image, int most, ColorDepth shown, Dither dither);
/* The same by a plain median cut. Its result must never change: programmed boards hold it as their
 * framebuffer's palette, and `vgagen send` works it out anew. */
Palette palette_median_cut(Arena *arena, Image image, int most);

/* One stored word a pixel. A transparent pixel is stored as black. Only DEPTH_PALETTE reads
 * `palette`. */
uint32_t *image_store(Arena *arena, Image image, ColorDepth depth, const Palette *palette,
                      Dither dither);
/* The opaque picture that stored words show. An index past the palette's end is black. */
Image image_fetch(Arena *arena, const uint32_t *words, int width, int height, ColorDepth depth,
                  const Palette *palette);
