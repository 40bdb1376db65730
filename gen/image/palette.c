/* A picture's distinct colours, cut into boxes, each of which gives an entry of its palette. */
#include "base/numbers.h"
#include "image/palette_refine.h"

typedef struct {
    Shade *shades;
    size_t count;
    uint64_t uses;
    Pixel mean;
    int widest;      /* the channel that strays most from the mean */
    uint64_t spread; /* squared error of showing every shade as the mean */
} Box;

static void sort_by_byte(const uint32_t *from, uint32_t *to, size_t count, int shift) {
    size_t place[257] = {0};
    for (size_t i = 0; i < count; i++)
        place[(from[i] >> shift & 255) + 1]++;
    for (int byte = 0; byte < 256; byte++)
        place[byte + 1] += place[byte];
    for (size_t i = 0; i < count; i++)
        to[place[from[i] >> shift & 255]++] = from[i];
}

/* The opaque colours, in order of 0xRRGGBB. */
static Shades list_shades(Arena *arena, Image image) {
    Shade *shades = NEW_ARRAY(arena, Shade, image_area(image));
    Arena *scratch = arena_new();
    uint32_t *colors = NEW_ARRAY(scratch, uint32_t, image_area(image));
    uint32_t *sorted = NEW_ARRAY(scratch, uint32_t, image_area(image));
    size_t count = 0, distinct = 0;
    for (size_t i = 0; i < image_area(image); i++)
        if (image.pixels[i].opaque)
            colors[count++] = pixel_pack(image.pixels[i]);
    sort_by_byte(colors, sorted, count, 0);
    sort_by_byte(sorted, colors, count, 8);
    sort_by_byte(colors, sorted, count, 16);
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || sorted[i] != sorted[i - 1])
            shades[distinct++].color = pixel_unpack(sorted[i]);
        shades[distinct - 1].uses++;
    }
    arena_free(scratch);
    return (Shades){shades, distinct};
}

static Box box_around(Shade *shades, size_t count) {
    Box box = {.shades = shades, .count = count, .mean = pixel_gray(0)};
    uint64_t sum[CHANNELS] = {0}, squares[CHANNELS] = {0}, widest_spread = 0;
    for (size_t i = 0; i < count; i++) {
        box.uses += shades[i].uses;
        for (int c = 0; c < CHANNELS; c++) {
            uint64_t value = shades[i].color.channel[c];
            sum[c] += value * shades[i].uses;
            squares[c] += value * value * shades[i].uses;
        }
    }
    for (int c = 0; c < CHANNELS && box.uses; c++) {
        uint64_t mean = (sum[c] + box.uses / 2) / box.uses;
        uint64_t spread = squares[c] + mean * mean * box.uses - 2 * mean * sum[c];
        box.mean.channel[c] = (uint8_t)mean;
        box.spread += spread;
        if (spread > widest_spread) {
            widest_spread = spread;
            box.widest = c;
        }
    }
    return box;
}

/* The level of the widest channel that best halves the box's pixels, with some on either side. */
static int median_level(Box box) {
    uint64_t uses_at[256] = {0}, below = 0, largest_smaller_half = 0;
    for (size_t i = 0; i < box.count; i++)
        uses_at[box.shades[i].color.channel[box.widest]] += box.shades[i].uses;
    int median = 0;
    for (int level = 0; level < 256; level++) {
        below += uses_at[level];
        uint64_t smaller_half = below < box.uses - below ? below : box.uses - below;
        if (smaller_half > largest_smaller_half) {
            largest_smaller_half = smaller_half;
            median = level;
        }
    }
    return median;
}

/* Unlike the median, it parts a few bright stars from a dark sky. */
static int mean_level(Box box) {
    int mean = box.mean.channel[box.widest];
    for (size_t i = 0; i < box.count; i++)
        if (box.shades[i].color.channel[box.widest] > mean)
            return mean;
    return mean - 1;
}

static void cut(Box *box, int level, Box *upper) {
    size_t lower = 0;
    for (size_t i = 0; i < box->count; i++) {
        Shade shade = box->shades[i];
        if (shade.color.channel[box->widest] <= level) {
            box->shades[i] = box->shades[lower];
            box->shades[lower++] = shade;
        }
    }
    *upper = box_around(box->shades + lower, box->count - lower);
    *box = box_around(box->shades, lower);
}

/* There are more shades than `most`, so some box always has a spread to cut. */
static Palette cut_into_boxes(Shades shades, int most, int (*level_of)(Box)) {
    Palette palette = {.count = most};
    Box boxes[COUNT_OF(palette.colors)] = {box_around(shades.items, shades.count)};
    for (int made = 1; made < most; made++) {
        Box *worst = boxes;
        for (Box *box = boxes; box < boxes + made; box++)
            if (box->spread > worst->spread)
                worst = box;
        cut(worst, level_of(*worst), &boxes[made]);
    }
    for (int i = 0; i < most; i++)
        palette.colors[i] = boxes[i].mean;
    return palette;
}

static Palette every_shade(Shades shades) {
    Palette palette = {.count = max_int((int)shades.count, 1), .colors = {pixel_gray(0)}};
    for (size_t i = 0; i < shades.count; i++)
        palette.colors[i] = shades.items[i].color;
    return palette;
}

Palette palette_median_cut(Arena *arena, Image image, int most) {
    Shades shades = list_shades(arena, image);
    return shades.count > (size_t)most ? cut_into_boxes(shades, most, median_level)
                                       : every_shade(shades);
}

/* Every pixel has its nearest colour already, but a dither also wants those on its other sides. */
static void add_colors_to_mix(Arena *arena, Palette *palette, int most, Image image,
                              ColorDepth shown, Dither dither) {
    Image mixed = image_fetch(arena, image_store(arena, image, shown, NULL, dither), image.width,
                              image.height, shown, NULL);
    for (size_t i = 0; i < image_area(image); i++)
        mixed.pixels[i].opaque = image.pixels[i].opaque;
    Shades shades = list_shades(arena, mixed);
    Shade *end = shades.items + shades.count;
    for (Shade *shade = shades.items; shade < end; shade++)
        for (int i = 0; i < palette->count; i++)
            if (pixel_pack(shade->color) == pixel_pack(palette->colors[i]))
                shade->uses = 0;
    while (palette->count < most) {
        Shade *commonest = shades.items;
        for (Shade *shade = shades.items; shade < end; shade++)
            if (shade->uses > commonest->uses)
                commonest = shade;
        if (!commonest->uses)
            return;
        palette->colors[palette->count++] = commonest->color;
        commonest->uses = 0;
    }
}

Palette palette_compute(Image image, int most, ColorDepth shown, Dither dither) {
    Arena *scratch = arena_new();
    Shades shades = list_shades(scratch, image);
    Palette palette;
    if (shades.count <= (size_t)most) {
        palette = every_shade(shades);
    } else {
        palette = cut_into_boxes(shades, most, mean_level);
        palette_refine(&palette, shades, shown);
        if (dither != DITHER_NONE && palette.count < most)
            add_colors_to_mix(scratch, &palette, most, image, shown, dither);
        palette = every_shade(list_shades(scratch, (Image){palette.count, 1, palette.colors}));
    }
    arena_free(scratch);
    return palette;
}
