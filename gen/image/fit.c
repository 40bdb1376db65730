/* Resizing, in whole numbers only, so that every machine gives the same bytes. */
#include "image/image.h"

/* `in` source pixels are stretched over `scaled`, of which the middle `out` are kept. Measured so
 * that every edge is a whole number, a source pixel is `scaled` long and a result pixel `in`. */
typedef struct {
    int64_t in, scaled;
    int out;
} Stretch;

/* The source pixels under one result pixel, and how much of those at the ends it covers. */
typedef struct {
    int first, last;
    uint32_t first_weight, inner_weight, last_weight;
} Footprint;

enum { COVERAGE = CHANNELS, SUMS };

typedef struct {
    uint32_t sum[SUMS];
} Column;

static int64_t scaled_index(Stretch stretch, int index) {
    return index + (stretch.scaled - stretch.out) / 2;
}

static int nearest_source(Stretch stretch, int index) {
    return (int)((2 * scaled_index(stretch, index) + 1) * stretch.in / (2 * stretch.scaled));
}

static Image resample_nearest(Arena *arena, Image image, Stretch across, Stretch down) {
    Image result = image_new(arena, across.out, down.out);
    int *sources = NEW_ARRAY(arena, int, result.width);
    for (int x = 0; x < result.width; x++)
        sources[x] = nearest_source(across, x);
    for (int y = 0; y < result.height; y++) {
        const Pixel *row = image_at(image, 0, nearest_source(down, y));
        for (int x = 0; x < result.width; x++)
            *image_at(result, x, y) = row[sources[x]];
    }
    return result;
}

static Footprint footprint_under(Stretch stretch, int index) {
    int64_t start = scaled_index(stretch, index) * stretch.in, end = start + stretch.in;
    int64_t first = start / stretch.scaled, last = (end - 1) / stretch.scaled;
    return (Footprint){
        .first = (int)first,
        .last = (int)last,
        .first_weight =
            (uint32_t)(first == last ? stretch.in : (first + 1) * stretch.scaled - start),
        .inner_weight = (uint32_t)stretch.scaled,
        .last_weight = (uint32_t)(end - last * stretch.scaled),
    };
}

static uint32_t footprint_weight(Footprint footprint, int source) {
    if (source == footprint.first)
        return footprint.first_weight;
    return source == footprint.last ? footprint.last_weight : footprint.inner_weight;
}

static void add_row(Column *columns, const Pixel *row, int count, uint32_t row_weight) {
    for (int x = 0; x < count; x++) {
        Pixel pixel = row[x];
        uint32_t weight = row_weight * pixel.opaque;
        columns[x].sum[RED] += weight * pixel.channel[RED];
        columns[x].sum[GREEN] += weight * pixel.channel[GREEN];
        columns[x].sum[BLUE] += weight * pixel.channel[BLUE];
        columns[x].sum[COVERAGE] += weight;
    }
}

static Pixel average(const Column *columns, Footprint footprint, uint64_t full_coverage) {
    uint64_t sum[SUMS] = {0};
    for (int x = footprint.first; x <= footprint.last; x++) {
        uint64_t weight = footprint_weight(footprint, x);
        for (int c = 0; c < SUMS; c++)
            sum[c] += weight * columns[x].sum[c];
    }
    Pixel pixel = {.opaque = sum[COVERAGE] > (full_coverage - 1) / 2};
    for (int c = 0; c < CHANNELS && pixel.opaque; c++)
        pixel.channel[c] = (uint8_t)((sum[c] + sum[COVERAGE] / 2) / sum[COVERAGE]);
    return pixel;
}

static Image resample_area(Arena *arena, Image image, Stretch across, Stretch down) {
    Image result = image_new(arena, across.out, down.out);
    Footprint *footprints = NEW_ARRAY(arena, Footprint, result.width);
    for (int x = 0; x < result.width; x++)
        footprints[x] = footprint_under(across, x);
    int left = footprints[0].first, count = footprints[result.width - 1].last + 1 - left;
    Column *columns = NEW_ARRAY(arena, Column, image.width);
    for (int y = 0; y < result.height; y++) {
        Footprint rows = footprint_under(down, y);
        memset(columns + left, 0, (size_t)count * sizeof *columns);
        for (int row = rows.first; row <= rows.last; row++)
            add_row(columns + left, image_at(image, left, row), count, footprint_weight(rows, row));
        for (int x = 0; x < result.width; x++)
            *image_at(result, x, y) = average(columns, footprints[x], image_area(image));
    }
    return result;
}

static Image resize(Arena *arena, Image image, Stretch across, Stretch down, Resample resample) {
    if (across.out == image.width && across.scaled == image.width && down.out == image.height &&
        down.scaled == image.height)
        return image;
    if (resample == RESAMPLE_NEAREST)
        return resample_nearest(arena, image, across, down);
    /* Summing rows first costs a source row for each result row. Where a picture gets narrower
     * and taller, summing columns first keeps the time linear. */
    if (across.scaled < across.in && down.scaled > down.in) {
        enum { TRANSPOSE = 5 };
        Image turned = resample_area(arena, image_orient(arena, image, TRANSPOSE), down, across);
        return image_orient(arena, turned, TRANSPOSE);
    }
    return resample_area(arena, image, across, down);
}

/* `length * numerator / denominator`, rounded, and at least 1. */
static int64_t in_proportion(int64_t length, int64_t numerator, int64_t denominator) {
    int64_t rounded = (2 * length * numerator + denominator) / (2 * denominator);
    return rounded > 0 ? rounded : 1;
}

static bool is_wider_than_box(Image image, int width, int height) {
    return (int64_t)image.width * height > (int64_t)image.height * width;
}

Rect image_contained(Image image, int width, int height) {
    Rect place = {.width = width, .height = height};
    if (is_wider_than_box(image, width, height))
        place.height = (int)in_proportion(image.height, width, image.width);
    else
        place.width = (int)in_proportion(image.width, height, image.height);
    place.x = (width - place.width) / 2;
    place.y = (height - place.height) / 2;
    return place;
}

Image image_fit(Arena *arena, Image image, int width, int height, Fit fit, Resample resample) {
    Rect place =
        fit == FIT_CONTAIN ? image_contained(image, width, height) : (Rect){0, 0, width, height};
    Stretch across = {image.width, place.width, place.width};
    Stretch down = {image.height, place.height, place.height};
    if (fit == FIT_COVER && is_wider_than_box(image, width, height))
        across.scaled = in_proportion(image.width, height, image.height);
    else if (fit == FIT_COVER)
        down.scaled = in_proportion(image.height, width, image.width);
    Image resized = resize(arena, image, across, down, resample);
    if (place.width == width && place.height == height)
        return resized;
    return image_crop(arena, resized, (Rect){-place.x, -place.y, width, height});
}

Image image_fit_grid(Arena *arena, Image sheet, int across, int down, int width, int height,
                     Fit fit, Resample resample) {
    if (across * down == 1)
        return image_fit(arena, sheet, width, height, fit, resample);
    Image all = image_new(arena, width, height * across * down);
    Rect part = {.width = sheet.width / across, .height = sheet.height / down};
    for (int i = 0; i < across * down; i++) {
        Arena *scratch = arena_new();
        part.x = i % across * part.width;
        part.y = i / across * part.height;
        Image one =
            image_fit(scratch, image_crop(scratch, sheet, part), width, height, fit, resample);
        memcpy(image_at(all, 0, i * height), one.pixels, image_area(one) * sizeof(Pixel));
        arena_free(scratch);
    }
    return all;
}
