/* The picture readers. The call into stb_image is replaced, so that only our code runs. */
#include <stdlib.h>

#include "base/checksum.h"
#include "image/read/decoder.h"

bool read_with_stb(Decoder *decoder) {
    decoder->image = image_new(decoder->arena, 3, 2);
    return true;
}

/* Without this, hardly any input would get past a PNG's first chunk. */
static void mend_checksums(uint8_t *data, size_t size) {
    for (size_t at = 8, length; at + 12 <= size; at += 12 + length) {
        length = load_be32(data + at);
        if (length > size - at - 12)
            return;
        uint32_t crc = checksum_crc32(0, (Bytes){data + at + 4, 4 + length});
        for (size_t i = 0; i < 4; i++)
            data[at + 8 + length + i] = (uint8_t)(crc >> (24 - 8 * i));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_new();
    uint8_t *copy = arena_copy(arena, data, size);
    Bytes file = {copy, size};
    if (bytes_match(file, 0, "\x89PNG"))
        mend_checksums(copy, size);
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
    Frames all;
    if (bytes_match(file, 0, "GIF8") &&
        frames_decode(arena, file, "input", ALL_FRAMES, &all, &error) &&
        (all.image.height != all.count * image.height ||
         memcmp(all.image.pixels, image.pixels, image_area(image) * sizeof(Pixel)) != 0))
        abort();
    arena_free(arena);
    return 0;
}
