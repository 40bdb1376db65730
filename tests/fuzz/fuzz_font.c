#include <stdlib.h>

#include "font/font.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const uint32_t samples[] = {0, ' ', '0', 'A', 'B', 'C', 0xD1, 0x20AC, 0x1F600, 0x110000};
    Arena *arena = arena_new();
    const char *error = NULL;
    Font *font = font_decode(arena, (Bytes){data, size}, 12, &error);
    if (!font && !*error)
        abort();
    for (int i = 0; font && i < COUNT_OF(samples); i++) {
        Glyph glyph;
        font = font_fit(font, samples[i]);
        font_glyph(font, samples[i], &glyph);
        int pixels = glyph.width * font_height(font);
        if (glyph.width < 0 || glyph.width > FONT_MAX_WIDTH ||
            (pixels && glyph.ink[pixels - 1] > 1))
            abort();
    }
    arena_free(arena);
    return 0;
}
