/* GIF: stb decodes the first frame, once its codes are known to give every pixel. */
#include "base/numbers.h"
#include "image/read/decoder.h"

enum {
    HEADER_SIZE = 13,
    BACKGROUND_AT = 11,
    FRAME_HEADER_SIZE = 10,
    EXTENSION = '!',
    FRAME = ',',
    WIDEST_CODE = 12,
    MOST_PIXELS_A_BYTE = 4096 * 8 / WIDEST_CODE,
};

static size_t color_table_size(int flags) {
    return flags & 0x80 ? (size_t)6 << (flags & 7) : 0;
}

/* Moves past a chain of blocks, adding their data to `joined`. */
static bool join_blocks(Bytes file, size_t *at, Buffer *joined) {
    while (*at < file.size && bytes_hold(file, *at + 1, file.data[*at])) {
        size_t size = file.data[(*at)++];
        if (size == 0)
            return true;
        buffer_append(joined, file.data + *at, size);
        *at += size;
    }
    return false;
}

/* How many pixels LZW codes stand for: only the length of each string is kept. */
static int64_t count_pixels(Bytes codes, int root_bits) {
    int lengths[1 << WIDEST_CODE] = {0}, clear = 1 << root_bits, next = clear + 2;
    int previous = 0, held = 0;
    uint32_t bits = 0;
    int64_t pixels = 0;
    for (size_t at = 0;;) {
        int width = min_int(bits_for(next), WIDEST_CODE);
        for (; held < width && at < codes.size; held += 8)
            bits |= (uint32_t)codes.data[at++] << held;
        int code = (int)(bits & low_mask(width));
        if (held < width || code == clear + 1)
            return pixels;
        bits >>= width;
        held -= width;
        if (code == clear) {
            next = clear + 2;
            previous = 0;
            continue;
        }
        if (previous && next < COUNT_OF(lengths))
            lengths[next++] = previous + 1;
        if (code >= next)
            return pixels;
        previous = code < clear ? 1 : lengths[code];
        pixels += previous;
    }
}

static bool check_first_frame(Decoder *decoder) {
    Bytes file = decoder->file;
    size_t at = HEADER_SIZE + color_table_size(file.data[10]);
    Buffer extensions = {.arena = decoder->arena}, codes = {.arena = decoder->arena};
    while (at < file.size && file.data[at] == EXTENSION) {
        at += 2;
        if (!join_blocks(file, &at, &extensions))
            return decoder_cut_short(decoder);
    }
    if (!bytes_hold(file, at, FRAME_HEADER_SIZE))
        return decoder_cut_short(decoder);
    const uint8_t *frame = file.data + at;
    if (frame[0] != FRAME)
        return decoder_damaged(decoder, "it holds no picture");
    size_t root_bits_at = at + FRAME_HEADER_SIZE + color_table_size(frame[9]);
    at = root_bits_at + 1;
    if (!join_blocks(file, &at, &codes))
        return decoder_cut_short(decoder);
    int root_bits = file.data[root_bits_at];
    int64_t area = (int64_t)load_le16(frame + 5) * load_le16(frame + 7);
    if (root_bits < 1 || root_bits >= WIDEST_CODE ||
        count_pixels(buffer_bytes(&codes), root_bits) < area)
        return decoder_damaged(decoder, "pixels are missing");
    return true;
}

bool read_gif(Decoder *decoder) {
    Bytes file = decoder->file;
    if (file.size < HEADER_SIZE)
        return decoder_cut_short(decoder);
    if (!decoder_accept_size(decoder, load_le16(file.data + 6), load_le16(file.data + 8),
                             MOST_PIXELS_A_BYTE) ||
        !check_first_frame(decoder))
        return false;
    /* Viewers leave the canvas around the frame transparent. So does stb, for background 0. */
    uint8_t *copy = arena_copy(decoder->arena, file.data, file.size);
    copy[BACKGROUND_AT] = 0;
    decoder->file.data = copy;
    if (!read_with_stb(decoder))
        return false;
    decoder_apply_alpha(decoder->image, false);
    return true;
}
