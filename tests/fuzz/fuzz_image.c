/* The picture readers. The two calls into stb_image are replaced, so that only our code runs. */
#include <stdlib.h>

#include "base/checksum.h"
#include "image/read/reader.h"

bool read_with_stb(Reader *reader) {
    reader->image = image_new(reader->arena, 3, 2);
    return true;
}

bool inflate_with_stb(Bytes compressed, uint8_t *out, size_t size) {
    if (compressed.size < size)
        return false;
    memcpy(out, compressed.data, size);
    return true;
}

/* Without this, hardly any input would get past a PNG's first chunk. */
static void mend_checksums(Arena *arena, uint8_t *data, size_t size) {
    const Crc32Table *table = checksum_crc32_table(arena);
    for (size_t at = 8, length; at + 12 <= size; at += 12 + length) {
        length = load_be32(data + at);
        if (length > size - at - 12)
            return;
        uint32_t crc = checksum_crc32(table, (Bytes){data + at + 4, 4 + length});
        for (size_t i = 0; i < 4; i++)
            data[at + 8 + length + i] = (uint8_t)(crc >> (24 - 8 * i));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_new();
    uint8_t *copy = arena_copy(arena, data, size);
    Bytes file = {copy, size};
    if (bytes_match(file, 0, "\x89PNG"))
        mend_checksums(arena, copy, size);
    if (exif_orientation(file) > 8)
        abort();
    Image image;
    const char *error;
    if (image_decode(arena, file, "input", &image, &error)) {
        if (image.width < 1 || image.height < 1 || image.pixels[image_area(image) - 1].opaque > 1)
            abort();
    } else if (!text_starts_with(error, "input ")) {
        abort();
    }
    arena_free(arena);
    return 0;
}
