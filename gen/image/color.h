/* Colours, colour depths and the arithmetic between them. */
#pragma once

#include "base/text.h"

enum { RED, GREEN, BLUE, CHANNELS };

typedef struct {
    uint8_t channel[CHANNELS];
    uint8_t opaque; /* 0 or 1 */
} Pixel;

typedef enum { DEPTH_RGB, DEPTH_GRAY, DEPTH_PALETTE } DepthKind;

typedef struct {
    DepthKind kind;
    int bits[CHANNELS]; /* grey and palette use bits[0] only; the others are 0 */
} ColorDepth;

#define FULL_DEPTH ((ColorDepth){DEPTH_RGB, {8, 8, 8}})

static inline Pixel pixel_rgb(int red, int green, int blue) {
    return (Pixel){{(uint8_t)red, (uint8_t)green, (uint8_t)blue}, 1};
}

static inline Pixel pixel_gray(int level) {
    return pixel_rgb(level, level, level);
}

/* To and from 0xRRGGBB. */
static inline uint32_t pixel_pack(Pixel pixel) {
    return (uint32_t)(pixel.channel[RED] << 16 | pixel.channel[GREEN] << 8 | pixel.channel[BLUE]);
}

static inline Pixel pixel_unpack(uint32_t rgb) {
    return (Pixel){{(uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8), (uint8_t)rgb}, 1};
}

/* What shows when it lies on black. */
static inline Pixel pixel_on_black(Pixel pixel) {
    return pixel.opaque ? pixel : pixel_gray(0);
}

static inline int pixel_luma(Pixel pixel) {
    return (77 * pixel.channel[RED] + 150 * pixel.channel[GREEN] + 29 * pixel.channel[BLUE] +
            128) >>
           8;
}

/* Squared, in RGB. */
static inline int pixel_distance(Pixel a, Pixel b) {
    int red = a.channel[RED] - b.channel[RED], green = a.channel[GREEN] - b.channel[GREEN];
    int blue = a.channel[BLUE] - b.channel[BLUE];
    return red * red + green * green + blue * blue;
}

static inline int depth_bits(ColorDepth depth) {
    return depth.bits[RED] + depth.bits[GREEN] + depth.bits[BLUE];
}

/* 8 bits to `bits`, rounded. */
static inline int channel_store(int value, int bits) {
    return (value * ((1 << bits) - 1) + 127) / 255;
}

/* `bits` to 8 bits, by repeating them. */
static inline int channel_widen(int value, int bits) {
    int wide = value << (8 - bits);
    for (int filled = bits; filled < 8; filled *= 2)
        wide |= wide >> filled;
    return wide;
}

/* These two take an RGB or grey depth. */
uint32_t color_store(Pixel pixel, ColorDepth depth);
Pixel color_fetch(uint32_t word, ColorDepth depth);

/* "rgb332", "gray4", "grey4", "palette8" or 3, 8, 12, 16, 24, in any letter case. */
bool depth_parse(Arena *arena, const char *text, ColorDepth *depth, const char **error);
/* The usual depths of those kinds (rgb, gray, palette) that an option's help names. */
TextList depth_examples(Arena *arena, const char *help);
const char *depth_name(Arena *arena, ColorDepth depth);
/* For a comment: "red in bits 7:5, green in bits 4:2, blue in bits 1:0". */
const char *depth_layout(Arena *arena, ColorDepth depth);

/* A CSS name, "#rgb" or "#rrggbb", in any letter case. */
bool color_parse(const char *text, Pixel *color);
TextList color_names(Arena *arena);
