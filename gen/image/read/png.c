/* PNG: stb decodes it, but checks no CRC and reads no orientation. */
#include "base/checksum.h"
#include "image/read/reader.h"

enum { SIGNATURE_SIZE = 8, CHUNK_FRAME = 12, HEADER_SIZE = 13, MOST_PIXELS_A_BYTE = 8 * 1032 };

static bool read_header(Reader *reader, Bytes header) {
    if (header.size != HEADER_SIZE || reader->width)
        return reader_damaged(reader, "its header is wrong");
    return reader_accept_size(reader, load_be32(header.data), load_be32(header.data + 4),
                              MOST_PIXELS_A_BYTE);
}

static bool read_chunk(Reader *reader, Bytes type, Bytes data) {
    if (bytes_match(type, 0, "IHDR"))
        return read_header(reader, data);
    if (bytes_match(type, 0, "eXIf")) {
        /* Some writers keep the prefix that the data has in a JPEG. */
        size_t prefix = data.size > 6 && bytes_match(data, 0, "Exif") ? 6 : 0;
        reader->orientation = exif_orientation((Bytes){data.data + prefix, data.size - prefix});
    }
    return true;
}

static bool check_chunks(Reader *reader) {
    Bytes file = reader->file;
    for (size_t at = SIGNATURE_SIZE; bytes_hold(file, at, CHUNK_FRAME);) {
        size_t size = load_be32(file.data + at);
        if (!bytes_hold(file, at + CHUNK_FRAME, size))
            break;
        Bytes chunk = {file.data + at + 4, 4 + size}, data = {chunk.data + 4, size};
        if (!read_chunk(reader, chunk, data))
            return false;
        bool critical = !(chunk.data[0] & 0x20);
        if (critical && checksum_crc32(0, chunk) != load_be32(data.data + size))
            return reader_damaged(reader, "a checksum is wrong");
        if (bytes_match(chunk, 0, "IEND"))
            return reader->width || reader_damaged(reader, "it has no header");
        at += CHUNK_FRAME + size;
    }
    return reader_cut_short(reader);
}

bool read_png(Reader *reader) {
    if (reader->file.size >= SIGNATURE_SIZE && !bytes_match(reader->file, 4, "\r\n\x1a\n"))
        return reader_damaged(reader, "its line ends were changed, as if it were text");
    if (!check_chunks(reader) || !read_with_stb(reader))
        return false;
    reader_apply_alpha(reader->image, false);
    return true;
}
