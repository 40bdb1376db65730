/* JPEG: stb decodes it, once a walk over the segments has shown that the file is whole. */
#include "image/read/decoder.h"

enum {
    FRAME_BASELINE = 0xc0,
    FRAME_PROGRESSIVE = 0xc2,
    HUFFMAN_TABLES = 0xc4,
    FRAME_LAST = 0xcf,
    RESTART_FIRST = 0xd0,
    START_OF_IMAGE = 0xd8,
    END_OF_IMAGE = 0xd9,
    START_OF_SCAN = 0xda,
    APPLICATION_1 = 0xe1,
    MOST_PIXELS_A_BYTE = 8 * 64,
    MOST_SCANS = 256, /* each is a pass over the picture; encoders write about ten */
};

/* Moves past the next marker that starts a segment or ends the picture. Returns 0 at the end. */
static int next_marker(Bytes file, size_t *at) {
    for (; *at + 1 < file.size; ++*at) {
        if (file.data[*at] != 0xff)
            continue;
        int marker = file.data[*at + 1];
        bool stands_alone = marker >= RESTART_FIRST && marker <= START_OF_IMAGE;
        if (marker >= FRAME_BASELINE && marker != 0xff && !stands_alone) {
            *at += 2;
            return marker;
        }
    }
    return 0;
}

static bool read_frame(Decoder *decoder, int marker, Bytes frame) {
    if (marker > FRAME_PROGRESSIVE)
        return decoder_unsupported(decoder, "an arithmetic-coded, lossless or hierarchical JPEG");
    if (frame.size < 5 || decoder->width)
        return decoder_damaged(decoder, "its frame header is wrong");
    if (frame.data[0] != 8)
        return decoder_unsupported(decoder, "a JPEG of more than 8 bits a channel");
    return decoder_accept_size(decoder, load_be16(frame.data + 3), load_be16(frame.data + 1),
                               MOST_PIXELS_A_BYTE);
}

/* Older releases of stb overrun a buffer on a table of more than 256 codes. */
static bool tables_are_sound(Bytes tables) {
    enum { TABLE_HEADER = 17 };
    size_t at = 0;
    while (bytes_hold(tables, at, TABLE_HEADER)) {
        size_t codes = 0;
        for (size_t length = 1; length < TABLE_HEADER; length++)
            codes += tables.data[at + length];
        if (codes > 256)
            return false;
        at += TABLE_HEADER + codes;
    }
    return at == tables.size;
}

static bool read_segment(Decoder *decoder, int marker, Bytes segment) {
    if (marker == HUFFMAN_TABLES)
        return tables_are_sound(segment) || decoder_damaged(decoder, "a Huffman table is wrong");
    if (marker <= FRAME_LAST)
        return read_frame(decoder, marker, segment);
    if (marker == APPLICATION_1 && !decoder->orientation && segment.size > 6 &&
        bytes_match(segment, 0, "Exif"))
        decoder->orientation = exif_orientation((Bytes){segment.data + 6, segment.size - 6});
    return true;
}

static bool check_segments(Decoder *decoder) {
    Bytes file = decoder->file;
    size_t at = 0;
    int scans = 0;
    for (int marker; (marker = next_marker(file, &at)) != END_OF_IMAGE;) {
        if (!marker || !bytes_hold(file, at, 2))
            return decoder_cut_short(decoder);
        size_t size = (size_t)load_be16(file.data + at);
        if (size < 2 || !bytes_hold(file, at, size))
            return decoder_cut_short(decoder);
        if (!read_segment(decoder, marker, (Bytes){file.data + at + 2, size - 2}))
            return false;
        scans += marker == START_OF_SCAN;
        at += size;
    }
    if (scans > MOST_SCANS)
        return decoder_damaged(decoder, "it has too many scans");
    return (scans && decoder->width) || decoder_damaged(decoder, "it holds no picture");
}

bool read_jpeg(Decoder *decoder) {
    if (!check_segments(decoder) || !read_with_stb(decoder))
        return false;
    decoder_apply_alpha(decoder->image, false);
    return true;
}
