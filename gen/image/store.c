/* Pixels to stored words, with or without dither, and back. */
#include "base/numbers.h"
#include "image/nearest.h"

/* An ordered dither mixes a palette's colours in PALETTE_MIX parts. */
enum { THRESHOLDS = 64, PALETTE_MIX = 16, MIX_CACHE_BITS = 16 };
/* Diffused errors count in sixteenths of a level. */
enum { ERROR_UNIT = 16, ERROR_REACH = 128 };

/* One channel of a stored word. Every table is indexed by an 8-bit value. */
typedef struct {
    uint32_t rounded[256]; /* already shifted to its place in the word, like the next two */
    uint32_t below[256], step;
    uint8_t shown[256];    /* `rounded`, widened again */
    uint8_t fraction[256]; /* of THRESHOLDS: how far the value is from `below` to the next level */
} Field;

/* Grey has one channel, the luma. A palette has three, and `nearest` in place of fields. */
typedef struct {
    int channels;
    Field fields[CHANNELS];
    const Palette *palette;
    Nearest *nearest;
} Quantizer;

typedef struct {
    int channel[CHANNELS];
} Error;

typedef struct {
    Pixel color;
    uint8_t indices[PALETTE_MIX];
} Mix;

static void fill_field(Field *field, int bits, int shift) {
    field->step = 1u << shift;
    for (int value = 0; value < 256; value++) {
        int level = channel_store(value, bits), shown = channel_widen(level, bits);
        int below = level - (shown > value), low = channel_widen(below, bits);
        field->rounded[value] = (uint32_t)level << shift;
        field->shown[value] = (uint8_t)shown;
        field->below[value] = (uint32_t)below << shift;
        if (value > low) {
            int gap = channel_widen(below + 1, bits) - low;
            field->fraction[value] = (uint8_t)(((value - low) * THRESHOLDS + gap / 2) / gap);
        }
    }
}

static Quantizer *quantizer_new(Arena *arena, ColorDepth depth, const Palette *palette) {
    Quantizer *quantizer = NEW(arena, Quantizer);
    quantizer->channels = depth.kind == DEPTH_GRAY ? 1 : CHANNELS;
    if (depth.kind == DEPTH_PALETTE) {
        quantizer->palette = palette;
        quantizer->nearest = nearest_new(arena, palette);
        return quantizer;
    }
    for (int c = quantizer->channels - 1, shift = 0; c >= 0; shift += depth.bits[c--])
        fill_field(&quantizer->fields[c], depth.bits[c], shift);
    return quantizer;
}

static inline Pixel source_color(const Quantizer *quantizer, Pixel pixel) {
    pixel = pixel_on_black(pixel);
    return quantizer->channels == 1 ? pixel_gray(pixel_luma(pixel)) : pixel;
}

/* The fields that grey does not use are all zeros. */
static inline uint32_t nearest_word(const Quantizer *quantizer, Pixel color) {
    if (quantizer->nearest)
        return (uint32_t)nearest_index(quantizer->nearest, color);
    return quantizer->fields[RED].rounded[color.channel[RED]] |
           quantizer->fields[GREEN].rounded[color.channel[GREEN]] |
           quantizer->fields[BLUE].rounded[color.channel[BLUE]];
}

static void store_plain(const Quantizer *quantizer, Image image, uint32_t *words) {
    for (size_t i = 0; i < image_area(image); i++)
        words[i] = nearest_word(quantizer, source_color(quantizer, image.pixels[i]));
}

/* The 8 by 8 Bayer matrix. */
static int threshold_at(int x, int y) {
    int threshold = 0;
    for (int bit = 0; bit < 3; bit++)
        threshold = threshold << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    return threshold;
}

static uint32_t ordered_word(const Quantizer *quantizer, Pixel color, int threshold) {
    uint32_t word = 0;
    for (int c = 0; c < quantizer->channels; c++) {
        const Field *field = &quantizer->fields[c];
        int value = color.channel[c];
        word += field->below[value] + field->step * (field->fraction[value] > threshold);
    }
    return word;
}

/* Palette entries whose mean is `color`, darkest first: each makes up for those chosen before. */
static Mix mix_from_palette(const Quantizer *quantizer, Pixel color) {
    int keys[PALETTE_MIX];
    Pixel wanted = color;
    Error owed = {0};
    for (int part = 0; part < PALETTE_MIX; part++) {
        int index = nearest_index(quantizer->nearest, wanted);
        Pixel entry = quantizer->palette->colors[index];
        keys[part] = pixel_luma(entry) << 16 | index << 8 | part;
        for (int c = 0; c < CHANNELS; c++)
            owed.channel[c] += color.channel[c] - entry.channel[c];
        wanted = pixel_rgb(clamp_int(color.channel[RED] + owed.channel[RED], 0, 255),
                           clamp_int(color.channel[GREEN] + owed.channel[GREEN], 0, 255),
                           clamp_int(color.channel[BLUE] + owed.channel[BLUE], 0, 255));
    }
    Mix mix = {.color = color};
    for (int part = 0; part < PALETTE_MIX; part++) {
        int rank = 0;
        for (int other = 0; other < PALETTE_MIX; other++)
            rank += keys[other] < keys[part];
        mix.indices[rank] = (uint8_t)(keys[part] >> 8);
    }
    return mix;
}

static uint32_t mixed_word(const Quantizer *quantizer, Mix *cache, Pixel color, int threshold) {
    Mix *mix = &cache[pixel_pack(color) * 0x9e3779b1 >> (32 - MIX_CACHE_BITS)];
    if (memcmp(&mix->color, &color, sizeof color) != 0)
        *mix = mix_from_palette(quantizer, color);
    return mix->indices[threshold * PALETTE_MIX / THRESHOLDS];
}

static void store_ordered(Arena *arena, const Quantizer *quantizer, Image image, uint32_t *words) {
    Mix *cache = quantizer->nearest ? NEW_ARRAY(arena, Mix, 1 << MIX_CACHE_BITS) : NULL;
    for (int y = 0; y < image.height; y++) {
        for (int x = 0; x < image.width; x++) {
            Pixel pixel = *image_at(image, x, y), color = source_color(quantizer, pixel);
            if (!pixel.opaque)
                *words++ = nearest_word(quantizer, color);
            else if (cache)
                *words++ = mixed_word(quantizer, cache, color, threshold_at(x, y));
            else
                *words++ = ordered_word(quantizer, color, threshold_at(x, y));
        }
    }
}

/* A bit for each channel of `color` that can be stored as it is. */
static int exact_channels(const Quantizer *quantizer, Pixel color) {
    if (quantizer->nearest) {
        Pixel entry = quantizer->palette->colors[nearest_index(quantizer->nearest, color)];
        return pixel_pack(entry) == pixel_pack(color) ? (1 << CHANNELS) - 1 : 0;
    }
    int exact = 0;
    for (int c = 0; c < quantizer->channels; c++)
        exact |= (quantizer->fields[c].shown[color.channel[c]] == color.channel[c]) << c;
    return exact;
}

/* The last share is the remainder, so that rounding loses nothing. */
static void spread_error(int error, int c, Error *here, Error *below) {
    int right = error * 7 / 16, below_left = error * 3 / 16, straight = error * 5 / 16;
    here[1].channel[c] += right;
    below[-1].channel[c] += below_left;
    below[0].channel[c] += straight;
    below[1].channel[c] += error - right - below_left - straight;
}

/* An exact channel takes no error, so that flat areas stay clean. The error is bounded because a
 * colour beyond a palette's reach would otherwise pile it up and smear. */
static uint32_t diffuse(const Quantizer *quantizer, Pixel color, Error *here, Error *below) {
    int exact = exact_channels(quantizer, color), wanted[CHANNELS] = {0};
    for (int c = 0; c < quantizer->channels; c++) {
        int error = exact >> c & 1 ? 0 : here->channel[c];
        wanted[c] = color.channel[c] * ERROR_UNIT +
                    clamp_int(error, -ERROR_REACH * ERROR_UNIT, ERROR_REACH * ERROR_UNIT);
        color.channel[c] = (uint8_t)clamp_int((wanted[c] + ERROR_UNIT / 2) / ERROR_UNIT, 0, 255);
    }
    uint32_t word = nearest_word(quantizer, color);
    for (int c = 0; c < quantizer->channels; c++) {
        int shown = quantizer->nearest ? quantizer->palette->colors[word].channel[c]
                                       : quantizer->fields[c].shown[color.channel[c]];
        spread_error(wanted[c] - shown * ERROR_UNIT, c, here, below);
    }
    return word;
}

static void store_diffused(Arena *arena, const Quantizer *quantizer, Image image, uint32_t *words) {
    size_t length = (size_t)image.width + 2;
    Error *rows[2] = {NEW_ARRAY(arena, Error, length), NEW_ARRAY(arena, Error, length)};
    for (int y = 0; y < image.height; y++) {
        Error *here = rows[y & 1], *below = rows[~y & 1];
        memset(below, 0, length * sizeof *below);
        for (int x = 0; x < image.width; x++) {
            Pixel pixel = *image_at(image, x, y), color = source_color(quantizer, pixel);
            *words++ = pixel.opaque ? diffuse(quantizer, color, here + x + 1, below + x + 1)
                                    : nearest_word(quantizer, color);
        }
    }
}

uint32_t *image_store(Arena *arena, Image image, ColorDepth depth, const Palette *palette,
                      Dither dither) {
    uint32_t *words = NEW_ARRAY(arena, uint32_t, image_area(image));
    Arena *scratch = arena_new();
    const Quantizer *quantizer = quantizer_new(scratch, depth, palette);
    if (dither == DITHER_ORDERED)
        store_ordered(scratch, quantizer, image, words);
    else if (dither == DITHER_FLOYD_STEINBERG)
        store_diffused(scratch, quantizer, image, words);
    else
        store_plain(quantizer, image, words);
    arena_free(scratch);
    return words;
}

static void fetch_rgb(Image image, const uint32_t *words, ColorDepth depth) {
    uint8_t wide[CHANNELS][256];
    for (int c = 0; c < CHANNELS; c++)
        for (int low = 0; low < 256; low++)
            wide[c][low] = (uint8_t)channel_widen(low % (1 << depth.bits[c]), depth.bits[c]);
    int green_shift = depth.bits[BLUE], red_shift = green_shift + depth.bits[GREEN];
    for (size_t i = 0; i < image_area(image); i++)
        image.pixels[i] =
            pixel_rgb(wide[RED][words[i] >> red_shift & 255],
                      wide[GREEN][words[i] >> green_shift & 255], wide[BLUE][words[i] & 255]);
}

Image image_fetch(Arena *arena, const uint32_t *words, int width, int height, ColorDepth depth,
                  const Palette *palette) {
    Image image = image_new(arena, width, height);
    if (depth.kind == DEPTH_RGB) {
        fetch_rgb(image, words, depth);
        return image;
    }
    Pixel shown[256];
    for (int word = 0; word < 256; word++) {
        if (depth.kind == DEPTH_GRAY)
            shown[word] = color_fetch((uint32_t)word, depth);
        else
            shown[word] =
                pixel_unpack(word < palette->count ? pixel_pack(palette->colors[word]) : 0);
    }
    for (size_t i = 0; i < image_area(image); i++)
        image.pixels[i] = words[i] < 256 ? shown[words[i]] : pixel_gray(0);
    return image;
}
