/* stb_image, compiled in for the formats that it decodes well. */
#include <stdlib.h>

#include "image/read/decoder.h"

/* stb grows its buffer for as long as a PNG's data inflates, whatever size the header gave. Its
 * allocator takes no context, so the bound has to live here. */
static _Thread_local size_t largest_block;

/* Memory starts as zeros so that a file which leaves pixels out gives the same bytes each run. */
#define STBI_MALLOC(size) calloc(1, size)
#define STBI_REALLOC(block, size) ((size_t)(size) > largest_block ? NULL : realloc(block, size))
#define STBI_FREE(block) free(block)
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_ONLY_TGA
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#ifndef __clang_analyzer__
#define STB_IMAGE_IMPLEMENTATION
#endif
#include <stb/stb_image.h>

static const char *failure_cause(Arena *arena) {
    const char *reason = stbi_failure_reason();
    if (!reason || !*reason)
        return "its data cannot be decoded";
    if (text_equal(reason, "outofmem"))
        return "its data unpacks to more than its size allows, or than memory holds";
    return text_format(arena, "its data cannot be decoded (%s)",
                       text_for_comment(arena, reason, 40));
}

bool read_with_stb(Decoder *decoder) {
    enum { MOST_BYTES_A_PIXEL = 9, SLACK = 1 << 20 };
    size_t area = (size_t)decoder->width * (size_t)decoder->height;
    largest_block = 2 * (area * MOST_BYTES_A_PIXEL + decoder->file.size) + SLACK;
    /* These two touch only files in Apple's variant of PNG. */
    stbi_convert_iphone_png_to_rgb(1);
    stbi_set_unpremultiply_on_load(1);
    int width, height, channels;
    stbi_uc *rgba = stbi_load_from_memory(decoder->file.data, (int)decoder->file.size, &width,
                                          &height, &channels, sizeof(Pixel));
    if (!rgba)
        return decoder_damaged(decoder, failure_cause(decoder->arena));
    decoder->image = (Image){.width = width, .height = height};
    decoder->image.pixels =
        arena_copy(decoder->arena, rgba, image_area(decoder->image) * sizeof(Pixel));
    stbi_image_free(rgba);
    return true;
}
