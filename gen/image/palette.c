/* Median cut over a picture's distinct colours. */
#include "base/numbers.h"
#include "image/image.h"

typedef struct {
    Pixel color;
    uint32_t uses;
} Shade;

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
static size_t list_shades(Image image, Shade *shades) {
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
    return distinct;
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

static void cut(Box *box, Box *upper) {
    int median = median_level(*box);
    size_t lower = 0;
    for (size_t i = 0; i < box->count; i++) {
        Shade shade = box->shades[i];
        if (shade.color.channel[box->widest] <= median) {
            box->shades[i] = box->shades[lower];
            box->shades[lower++] = shade;
        }
    }
    *upper = box_around(box->shades + lower, box->count - lower);
    *box = box_around(box->shades, lower);
}

/* There are more shades than `most`, so some box always has a spread to cut. */
static Palette median_cut(Shade *shades, size_t count, int most) {
    Palette palette = {.count = most};
    Box boxes[COUNT_OF(palette.colors)] = {box_around(shades, count)};
    for (int made = 1; made < most; made++) {
        Box *worst = boxes;
        for (Box *box = boxes; box < boxes + made; box++)
            if (box->spread > worst->spread)
                worst = box;
        cut(worst, &boxes[made]);
    }
    for (int i = 0; i < most; i++)
        palette.colors[i] = boxes[i].mean;
    return palette;
}

Palette palette_compute(Arena *arena, Image image, int most) {
    Palette palette = {.count = 1, .colors = {pixel_gray(0)}};
    most = clamp_int(most, 1, COUNT_OF(palette.colors));
    Shade *shades = NEW_ARRAY(arena, Shade, image_area(image));
    size_t count = list_shades(image, shades);
    if (count > (size_t)most) {
        palette = median_cut(shades, count, most);
    } else {
        palette.count = max_int((int)count, 1);
        for (size_t i = 0; i < count; i++)
            palette.colors[i] = shades[i].color;
    }
    return palette;
}
