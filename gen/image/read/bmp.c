/* Windows and OS/2 bitmaps. stb has no run-length coding, and loses its place in a file with
 * anything unexpected before the pixels. */
#include <stdlib.h>

#include "base/numbers.h"
#include "image/read/decoder.h"

enum { FILE_HEADER = 14, CORE_HEADER = 12, INFO_HEADER = 40, OS2_HEADER = 64, ALPHA_HEADER = 56 };
enum { PLAIN = 0, RLE8 = 1, RLE4 = 2, BIT_FIELDS = 3, ALPHA_BIT_FIELDS = 6 };
enum { END_OF_ROW, END_OF_PICTURE, MOVE };
enum { ALPHA = CHANNELS, MASKS, MOST_PIXELS_A_BYTE = 128 };

typedef struct {
    size_t header_size, pixels_at;
    int64_t width, height; /* a negative height means that the top row comes first */
    int bits;
    uint32_t compression, masks[MASKS];
    Pixel palette[256]; /* `opaque` holds alpha until the end */
} Bitmap;

static void read_masks(Bitmap *bitmap, const uint8_t *stored) {
    static const uint32_t rgb555[MASKS] = {0x7c00, 0x03e0, 0x001f, 0};
    static const uint32_t argb8888[MASKS] = {0xff0000, 0xff00, 0xff, 0xff000000};
    if (bitmap->compression == PLAIN) {
        memcpy(bitmap->masks, bitmap->bits == 16 ? rgb555 : argb8888, sizeof bitmap->masks);
        return;
    }
    bool has_alpha = bitmap->compression == ALPHA_BIT_FIELDS || bitmap->header_size >= ALPHA_HEADER;
    for (int c = 0; c < CHANNELS + has_alpha; c++)
        bitmap->masks[c] = load_le32(stored + 4 * c);
}

/* The palette is whatever lies between the header and the pixels. Other entries are black. */
static void read_palette(Bitmap *bitmap, Bytes file) {
    size_t entry_size = bitmap->header_size == CORE_HEADER ? 3 : 4;
    size_t at = FILE_HEADER + bitmap->header_size;
    for (int i = 0; i < COUNT_OF(bitmap->palette); i++, at += entry_size) {
        bitmap->palette[i].opaque = 255;
        for (size_t c = 0; c < CHANNELS && at + entry_size <= bitmap->pixels_at; c++)
            bitmap->palette[i].channel[c] = file.data[at + BLUE - c];
    }
}

static bool is_known_coding(const Bitmap *bitmap) {
    int bits = bitmap->bits;
    switch (bitmap->compression) {
    case PLAIN:
        return bits == 24 || (is_power_of_two(bits) && bits <= 32);
    case RLE8:
        return bits == 8;
    case RLE4:
        return bits == 4;
    case BIT_FIELDS:
    case ALPHA_BIT_FIELDS:
        return (bits == 16 || bits == 32) && bitmap->header_size != OS2_HEADER;
    default:
        return false;
    }
}

static bool read_header(Decoder *decoder, Bitmap *bitmap) {
    Bytes file = decoder->file;
    if (file.size < FILE_HEADER + CORE_HEADER)
        return decoder_cut_short(decoder);
    /* Fields that a short header lacks read as zeros. */
    uint8_t header[ALPHA_HEADER] = {0};
    size_t size = bitmap->header_size = load_le32(file.data + FILE_HEADER);
    bitmap->pixels_at = load_le32(file.data + 10);
    if (size < CORE_HEADER || bitmap->pixels_at < (uint64_t)FILE_HEADER + size)
        return decoder_damaged(decoder, "its header is wrong");
    if (bitmap->pixels_at > file.size)
        return decoder_cut_short(decoder);
    size_t known = size < INFO_HEADER ? size : bitmap->pixels_at - FILE_HEADER;
    memcpy(header, file.data + FILE_HEADER, known < sizeof header ? known : sizeof header);
    bool core = size == CORE_HEADER;
    bitmap->width = core ? load_le16(header + 4) : (int32_t)load_le32(header + 4);
    bitmap->height = core ? load_le16(header + 6) : (int32_t)load_le32(header + 8);
    bitmap->bits = load_le16(header + (core ? 10 : 14));
    bitmap->compression = load_le32(header + 16);
    if (!is_known_coding(bitmap))
        return decoder_unsupported(decoder, "a BMP with an unusual depth or compression");
    read_masks(bitmap, header + INFO_HEADER);
    read_palette(bitmap, file);
    return decoder_accept_size(decoder, bitmap->width, llabs(bitmap->height), MOST_PIXELS_A_BYTE);
}

static Pixel *stored_row(Image image, const Bitmap *bitmap, int row) {
    return image_at(image, 0, bitmap->height < 0 ? row : image.height - 1 - row);
}

static uint8_t masked(uint32_t word, uint32_t mask) {
    if (!mask)
        return 0;
    int shift = __builtin_ctz(mask);
    uint64_t value = (word & mask) >> shift, largest = mask >> shift;
    return (uint8_t)(largest == 255 ? value : (value * 255 + largest / 2) / largest);
}

static Pixel pixel_in_row(const Bitmap *bitmap, const uint8_t *row, int x) {
    int bits = bitmap->bits;
    const uint8_t *at = row + x * bits / 8;
    if (bits <= 8)
        return bitmap->palette[*at >> (8 - bits - x * bits % 8) & ((1 << bits) - 1)];
    if (bits == 24)
        return (Pixel){{at[2], at[1], at[0]}, 255};
    uint32_t word = bits == 16 ? (uint32_t)load_le16(at) : load_le32(at);
    const uint32_t *masks = bitmap->masks;
    return (Pixel){
        {masked(word, masks[RED]), masked(word, masks[GREEN]), masked(word, masks[BLUE])},
        masked(word, masks[ALPHA])};
}

static bool read_rows(Decoder *decoder, const Bitmap *bitmap) {
    size_t row_size = (size_t)ceil_div(decoder->width * bitmap->bits, 8);
    size_t stride = (row_size + 3) / 4 * 4;
    if (!bytes_hold(decoder->file, bitmap->pixels_at,
                    stride * (size_t)(decoder->height - 1) + row_size))
        return decoder_cut_short(decoder);
    decoder->image = image_new(decoder->arena, decoder->width, decoder->height);
    for (int y = 0; y < decoder->height; y++) {
        const uint8_t *row = decoder->file.data + bitmap->pixels_at + stride * (size_t)y;
        Pixel *out = stored_row(decoder->image, bitmap, y);
        for (int x = 0; x < decoder->width; x++)
            out[x] = pixel_in_row(bitmap, row, x);
    }
    decoder_apply_alpha(decoder->image, bitmap->compression == PLAIN || !bitmap->masks[ALPHA]);
    return true;
}

/* Pixels that the codes pass over stay transparent, and those past a row's end are dropped. */
static bool read_runs(Decoder *decoder, const Bitmap *bitmap) {
    Bytes file = decoder->file;
    Image image = decoder->image = image_new(decoder->arena, decoder->width, decoder->height);
    size_t at = bitmap->pixels_at;
    for (int x = 0, y = 0; y < image.height - 1 || (y == image.height - 1 && x < image.width);) {
        if (!bytes_hold(file, at, 2))
            return decoder_cut_short(decoder);
        int repeats = file.data[at], code = file.data[at + 1];
        at += 2;
        if (!repeats && code == END_OF_PICTURE)
            break;
        if (!repeats && code == END_OF_ROW) {
            x = 0;
            y++;
            continue;
        }
        size_t size = repeats        ? 0
                      : code == MOVE ? 2
                                     : 2 * (size_t)ceil_div(code * bitmap->bits, 16);
        if (!bytes_hold(file, at, size))
            return decoder_cut_short(decoder);
        const uint8_t *data = file.data + at;
        at += size;
        if (!repeats && code == MOVE) {
            x = min_int(x + data[0], image.width);
            y += data[1];
            continue;
        }
        Pixel *out = stored_row(image, bitmap, y);
        for (int i = 0; i < (repeats ? repeats : code) && x < image.width; i++)
            out[x++] = repeats ? pixel_in_row(bitmap, data - 1, bitmap->bits == 4 ? i % 2 : 0)
                               : pixel_in_row(bitmap, data, i);
    }
    decoder_apply_alpha(image, false);
    return true;
}

bool read_bmp(Decoder *decoder) {
    Bitmap bitmap = {0};
    if (!read_header(decoder, &bitmap))
        return false;
    bool run_length = bitmap.compression == RLE4 || bitmap.compression == RLE8;
    return run_length ? read_runs(decoder, &bitmap) : read_rows(decoder, &bitmap);
}
