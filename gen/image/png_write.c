/* Writes 8-bit RGB PNG files. */
#include "base/bytes.h"
#include "base/checksum.h"
#include "base/numbers.h"
#include "image/deflate.h"
#include "image/image.h"

typedef enum { FILTER_NONE, FILTER_LEFT, FILTER_UP } RowFilter;

static size_t row_size(Image image) {
    return 1 + CHANNELS * (size_t)image.width;
}

/* A row like the one above becomes zeros, whatever the filter. */
static void filter_row(uint8_t *out, Image image, int y, RowFilter filter) {
    const Pixel *row = image_at(image, 0, y);
    if (y > 0 && memcmp(row, row - image.width, (size_t)image.width * sizeof *row) == 0) {
        memset(out, 0, row_size(image));
        *out = FILTER_UP;
        return;
    }
    *out++ = (uint8_t)filter;
    Pixel left = {0};
    for (int x = 0; x < image.width; x++, out += CHANNELS) {
        Pixel pixel = row[x];
        out[RED] = (uint8_t)(pixel.channel[RED] - left.channel[RED]);
        out[GREEN] = (uint8_t)(pixel.channel[GREEN] - left.channel[GREEN]);
        out[BLUE] = (uint8_t)(pixel.channel[BLUE] - left.channel[BLUE]);
        if (filter == FILTER_LEFT)
            left = pixel;
    }
}

static void compress_rows(Buffer *out, Image image, int step, RowFilter filter) {
    Arena *scratch = arena_new();
    size_t size = (size_t)ceil_div(image.height, step) * row_size(image);
    uint8_t *rows = NEW_ARRAY(scratch, uint8_t, size);
    for (int y = 0; y < image.height; y += step)
        filter_row(rows + (size_t)(y / step) * row_size(image), image, y, filter);
    deflate_append(out, (Bytes){rows, size}, row_size(image));
    arena_free(scratch);
}

/* Smooth pictures pack better as differences and those of few colours as they are, so both ways
 * are tried on a few rows. */
static RowFilter choose_filter(Arena *arena, Image image) {
    enum { SAMPLE_STEP = 37 };
    Buffer plain = {.arena = arena}, differences = {.arena = arena};
    compress_rows(&plain, image, SAMPLE_STEP, FILTER_NONE);
    compress_rows(&differences, image, SAMPLE_STEP, FILTER_LEFT);
    return differences.size * 8 < plain.size * 7 ? FILTER_LEFT : FILTER_NONE;
}

/* `chunk` is the four letters of its type, then its data. */
static void add_chunk(Buffer *out, const Crc32Table *table, Bytes chunk) {
    append_be32(out, (uint32_t)chunk.size - 4);
    buffer_append(out, chunk.data, chunk.size);
    append_be32(out, checksum_crc32(table, chunk));
}

Bytes image_encode_png(Arena *arena, Image image) {
    static const uint8_t rgb_8_bits[] = {8, 2, 0, 0, 0};
    Arena *scratch = arena_new();
    Buffer header = {.arena = scratch}, data = {.arena = scratch}, out = {.arena = arena};
    buffer_add(&header, "IHDR");
    append_be32(&header, (uint32_t)image.width);
    append_be32(&header, (uint32_t)image.height);
    buffer_append(&header, rgb_8_bits, sizeof rgb_8_bits);
    buffer_add(&data, "IDAT");
    compress_rows(&data, image, 1, choose_filter(scratch, image));

    const Crc32Table *table = checksum_crc32_table(scratch);
    buffer_add(&out, "\x89PNG\r\n\x1a\n");
    add_chunk(&out, table, buffer_bytes(&header));
    add_chunk(&out, table, buffer_bytes(&data));
    add_chunk(&out, table, (Bytes){(const uint8_t *)"IEND", 4});
    arena_free(scratch);
    return buffer_bytes(&out);
}
