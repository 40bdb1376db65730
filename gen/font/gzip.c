/* The gzip wrapper of RFC 1952, around stb's inflate. */
#include "base/checksum.h"
#include "font/formats.h"

#define STB_IMAGE_STATIC
#define STBI_ONLY_ZLIB
#define STBI_SUPPORT_ZLIB
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_ASSERT(condition) ((void)0)
#ifndef __clang_analyzer__
#define STB_IMAGE_IMPLEMENTATION
#endif
#pragma GCC diagnostic ignored "-Wunused-function"
#include <stb/stb_image.h>

enum { HEADER_BYTES = 10, TRAILER_BYTES = 8 };
enum { HAS_HEADER_CRC = 2, HAS_EXTRA = 4, HAS_NAME = 8, HAS_COMMENT = 16 };

static size_t skip_string(Bytes file, size_t at) {
    while (at < file.size && file.data[at])
        at++;
    return at + 1;
}

static size_t header_size(Bytes file) {
    int flags = file.data[3];
    size_t size = HEADER_BYTES;
    if (flags & HAS_EXTRA)
        size += 2 + (uint32_t)load_le16(file.data + size);
    if (flags & HAS_NAME)
        size = skip_string(file, size);
    if (flags & HAS_COMMENT)
        size = skip_string(file, size);
    return size + (flags & HAS_HEADER_CRC ? 2 : 0);
}

bool gzip_unpack(Arena *arena, Bytes file, size_t limit, Bytes *content, const char **error) {
    static const char damaged[] = "its gzip data is cut short or damaged";
    if (file.size < HEADER_BYTES + TRAILER_BYTES || header_size(file) + TRAILER_BYTES > file.size)
        return fail(arena, error, damaged);
    const uint8_t *trailer = file.data + file.size - TRAILER_BYTES;
    size_t start = header_size(file), size = load_le32(trailer + 4);
    if (size > limit)
        return fail(arena, error, "%s, or unpacks to more than %zu MiB", damaged, limit >> 20);
    char *data = NEW_ARRAY(arena, char, size);
    /* The trailer goes in too, because stb reads a few bytes ahead. */
    int unpacked = stbi_zlib_decode_noheader_buffer(
        data, (int)size, (const char *)file.data + start, (int)(file.size - start));
    *content = (Bytes){(const uint8_t *)data, size};
    if (unpacked != (int)size || checksum_crc32(0, *content) != load_le32(trailer))
        return fail(arena, error, damaged);
    return true;
}
