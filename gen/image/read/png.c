/* PNG: stb decodes it, but checks no CRC and reads no orientation. */
#include "base/checksum.h"
#include "image/read/reader.h"

enum { SIGNATURE_SIZE = 8, CHUNK_FRAME = 12, MOST_PIXELS_A_BYTE = 8 * 1032 };

enum { HEADER_SIZE = 13, TYPE_RGB = 2, TYPE_RGBA = 6 };

typedef struct {
    Buffer compressed;
    int plain_channels; /* 3 or 4 if read_png_rows can take the file, else 0 */
} Png;

static bool read_header(Reader *reader, Png *png, Bytes header) {
    if (header.size != HEADER_SIZE || reader->width)
        return reader_damaged(reader, "its header is wrong");
    int bits = header.data[8], type = header.data[9];
    bool is_first = header.data == reader->file.data + SIGNATURE_SIZE + 8;
    bool usual_methods = memcmp(header.data + 10, (uint8_t[3]){0}, 3) == 0;
    if (is_first && usual_methods && bits == 8 && (type == TYPE_RGB || type == TYPE_RGBA))
        png->plain_channels = CHANNELS + (type == TYPE_RGBA);
    return reader_accept_size(reader, load_be32(header.data), load_be32(header.data + 4),
                              MOST_PIXELS_A_BYTE);
}

static bool read_chunk(Reader *reader, Png *png, Bytes type, Bytes data) {
    if (bytes_match(type, 0, "IHDR"))
        return read_header(reader, png, data);
    if (bytes_match(type, 0, "tRNS"))
        png->plain_channels = 0;
    if (bytes_match(type, 0, "IDAT") && png->plain_channels)
        buffer_append(&png->compressed, data.data, data.size);
    if (bytes_match(type, 0, "eXIf")) {
        /* Some writers keep the prefix that the data has in a JPEG. */
        size_t prefix = data.size > 6 && bytes_match(data, 0, "Exif") ? 6 : 0;
        reader->orientation = exif_orientation((Bytes){data.data + prefix, data.size - prefix});
    }
    return true;
}

static bool check_chunks(Reader *reader, Png *png) {
    Bytes file = reader->file;
    const Crc32Table *table = checksum_crc32_table(png->compressed.arena);
    for (size_t at = SIGNATURE_SIZE; bytes_hold(file, at, CHUNK_FRAME);) {
        size_t size = load_be32(file.data + at);
        if (!bytes_hold(file, at + CHUNK_FRAME, size))
            break;
        Bytes chunk = {file.data + at + 4, 4 + size}, data = {chunk.data + 4, size};
        if (!read_chunk(reader, png, chunk, data))
            return false;
        bool critical = !(chunk.data[0] & 0x20);
        if (critical && checksum_crc32(table, chunk) != load_be32(data.data + size))
            return reader_damaged(reader, "a checksum is wrong");
        if (bytes_match(chunk, 0, "IEND"))
            return reader->width || reader_damaged(reader, "it has no header");
        at += CHUNK_FRAME + size;
    }
    return reader_cut_short(reader);
}

static bool decode(Reader *reader, Png *png) {
    return (png->plain_channels &&
            read_png_rows(reader, buffer_bytes(&png->compressed), png->plain_channels)) ||
           read_with_stb(reader);
}

bool read_png(Reader *reader) {
    if (reader->file.size >= SIGNATURE_SIZE && !bytes_match(reader->file, 4, "\r\n\x1a\n"))
        return reader_damaged(reader, "its line ends were changed, as if it were text");
    Arena *scratch = arena_new();
    Png png = {.compressed = {.arena = scratch}};
    bool done = check_chunks(reader, &png) && decode(reader, &png);
    arena_free(scratch);
    if (done)
        reader_apply_alpha(reader->image, false);
    return done;
}
