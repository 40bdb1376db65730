/* Writes 8-bit RGB PNG files with stb_image_write. */
#include <stdlib.h>

#include "image/image.h"

#define STBIW_MALLOC(size) memory_or_exit(malloc(size))
#define STBIW_REALLOC(block, size) memory_or_exit(realloc(block, size))
#define STBIW_FREE(block) free(block)
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#ifndef __clang_analyzer__
#define STB_IMAGE_WRITE_IMPLEMENTATION
#endif
#pragma GCC diagnostic ignored "-Wunused-function"
#include <stb/stb_image_write.h>

static void append(void *buffer, void *data, int size) {
    buffer_append(buffer, data, (size_t)size);
}

Bytes image_encode_png(Arena *arena, Image image) {
    Arena *scratch = arena_new();
    uint8_t *rgb = arena_alloc(scratch, image_area(image), CHANNELS);
    for (size_t i = 0; i < image_area(image); i++)
        memcpy(rgb + i * CHANNELS, image.pixels[i].channel, CHANNELS);
    Buffer out = {.arena = arena};
    stbi_write_png_to_func(append, &out, image.width, image.height, CHANNELS, rgb, 0);
    arena_free(scratch);
    return buffer_bytes(&out);
}
