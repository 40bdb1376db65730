/* TGA: stb decodes it, but takes missing bytes as zeros and ignores right-to-left rows. */
#include "image/read/decoder.h"

/* Offsets in the header. */
enum {
    ID_SIZE = 0,
    HAS_MAP = 1,
    TYPE = 2,
    MAP_START = 3,
    MAP_COUNT = 5,
    MAP_BITS = 7,
    WIDTH = 12,
    HEIGHT = 14,
    PIXEL_BITS = 16,
    DESCRIPTOR = 17,
    HEADER_SIZE = 18,
};
enum { TYPE_MAPPED = 1, TYPE_GRAY = 3, TYPE_RUN_LENGTH = 8 };
enum { ALPHA_BITS = 0x0f, RIGHT_TO_LEFT = 0x10, MIRRORED = 2, MOST_PIXELS_A_BYTE = 64 };

static bool is_pixel_size(int bits) {
    return bits == 8 || bits == 15 || bits == 16 || bits == 24 || bits == 32;
}

static size_t whole_bytes(int bits) {
    return (size_t)(bits + 7) / 8;
}

bool looks_like_tga(Bytes file) {
    if (file.size < HEADER_SIZE)
        return false;
    int type = file.data[TYPE] & ~TYPE_RUN_LENGTH;
    return type >= TYPE_MAPPED && type <= TYPE_GRAY && is_pixel_size(file.data[PIXEL_BITS]) &&
           file.data[HAS_MAP] == (type == TYPE_MAPPED);
}

static bool holds_every_pixel(Bytes file, size_t pixels) {
    const uint8_t *header = file.data;
    size_t at = (size_t)HEADER_SIZE + header[ID_SIZE], pixel_size = whole_bytes(header[PIXEL_BITS]);
    if (header[HAS_MAP])
        at += (size_t)load_le16(header + MAP_COUNT) * whole_bytes(header[MAP_BITS]);
    if (!(header[TYPE] & TYPE_RUN_LENGTH))
        return bytes_hold(file, at, pixels * pixel_size);
    size_t found = 0;
    while (found < pixels && at < file.size) {
        size_t count = (file.data[at] & 127u) + 1;
        at += 1 + (file.data[at] & 128 ? 1 : count) * pixel_size;
        found += count;
    }
    return found >= pixels && at <= file.size;
}

bool read_tga(Decoder *decoder) {
    const uint8_t *header = decoder->file.data;
    if (!decoder_accept_size(decoder, load_le16(header + WIDTH), load_le16(header + HEIGHT),
                             MOST_PIXELS_A_BYTE))
        return false;
    if (header[HAS_MAP] && load_le16(header + MAP_START) != 0)
        return decoder_unsupported(decoder, "a TGA whose palette does not start at 0");
    if (!holds_every_pixel(decoder->file, (size_t)decoder->width * (size_t)decoder->height))
        return decoder_cut_short(decoder);
    if (!read_with_stb(decoder))
        return false;
    decoder_apply_alpha(decoder->image, !(header[DESCRIPTOR] & ALPHA_BITS));
    decoder->orientation = header[DESCRIPTOR] & RIGHT_TO_LEFT ? MIRRORED : 0;
    return true;
}
