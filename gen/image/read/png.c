/* PNG: stb decodes it, but checks no CRC and reads no orientation. */
#include "base/checksum.h"
#include "image/read/decoder.h"

enum { SIGNATURE_SIZE = 8, CHUNK_FRAME = 12, HEADER_SIZE = 13, MOST_PIXELS_A_BYTE = 8 * 1032 };

static bool read_header(Decoder *decoder, Bytes header) {
    if (header.size != HEADER_SIZE || decoder->width)
        return decoder_damaged(decoder, "its header is wrong");
    return decoder_accept_size(decoder, load_be32(header.data), load_be32(header.data + 4),
                               MOST_PIXELS_A_BYTE);
}

static bool read_chunk(Decoder *decoder, Bytes type, Bytes data) {
    if (bytes_match(type, 0, "IHDR"))
        return read_header(decoder, data);
    if (bytes_match(type, 0, "eXIf")) {
        /* Some writers keep the prefix that the data has in a JPEG. */
        size_t prefix = data.size > 6 && bytes_match(data, 0, "Exif") ? 6 : 0;
        decoder->orientation = exif_orientation((Bytes){data.data + prefix, data.size - prefix});
    }
    return true;
}

static bool check_chunks(Decoder *decoder) {
    Bytes file = decoder->file;
    for (size_t at = SIGNATURE_SIZE; bytes_hold(file, at, CHUNK_FRAME);) {
        size_t size = load_be32(file.data + at);
        if (!bytes_hold(file, at + CHUNK_FRAME, size))
            break;
        Bytes chunk = {file.data + at + 4, 4 + size}, data = {chunk.data + 4, size};
        if (!read_chunk(decoder, chunk, data))
            return false;
        bool critical = !(chunk.data[0] & 0x20);
        if (critical && checksum_crc32(0, chunk) != load_be32(data.data + size))
            return decoder_damaged(decoder, "a checksum is wrong");
        if (bytes_match(chunk, 0, "IEND"))
            return decoder->width || decoder_damaged(decoder, "it has no header");
        at += CHUNK_FRAME + size;
    }
    return decoder_cut_short(decoder);
}

bool read_png(Decoder *decoder) {
    if (decoder->file.size >= SIGNATURE_SIZE && !bytes_match(decoder->file, 4, "\r\n\x1a\n"))
        return decoder_damaged(decoder, "its line ends were changed, as if it were text");
    if (!check_chunks(decoder) || !read_with_stb(decoder))
        return false;
    decoder_apply_alpha(decoder->image, false);
    return true;
}
