/* X bitmaps: C source with a width, a height and an array, whose lowest bits are leftmost. */
#include <ctype.h>
#include <stdlib.h>

#include "base/numbers.h"
#include "image/read/decoder.h"

enum { MOST_PIXELS_A_BYTE = 8 };

/* A copy in which comments are blank. */
static const char *without_comments(Arena *arena, Bytes file) {
    char *text = text_copy(arena, (const char *)file.data, file.size);
    for (char *at = text; (at = strchr(at, '/')); at++) {
        if (at[1] != '*' && at[1] != '/')
            continue;
        const char *end = at[1] == '*' ? "*/" : "\n";
        char *start = at;
        for (at += 2; *at && !text_starts_with(at, end);)
            at++;
        at += *at ? strlen(end) - 1 : 0;
        memset(start, ' ', (size_t)(at - start) + (*at != '\0'));
        at--;
    }
    return text;
}

/* The value of "#define NAME VALUE" for the first name that ends so, or 0. */
static int64_t defined(const char *text, const char *ending) {
    for (const char *at = text; (at = strstr(at, "#define"));) {
        at += strlen("#define");
        at += strspn(at, " \t");
        size_t size = strcspn(at, " \t\r\n");
        at += size;
        if (size >= strlen(ending) && text_starts_with(at - strlen(ending), ending))
            return strtoll(at, NULL, 0);
    }
    return 0;
}

/* A set bit is ink: black, on white. */
static bool read_rows(Decoder *decoder, const char *at, int word_bits) {
    Image image = decoder->image = image_new(decoder->arena, decoder->width, decoder->height);
    for (int y = 0; y < image.height; y++) {
        for (int left = 0; left < image.width; left += word_bits) {
            at += strspn(at, ", \t\r\n");
            if (!*at || *at == '}')
                return decoder_cut_short(decoder);
            char *end;
            bool is_binary = text_starts_with_nocase(at, "0b");
            uint64_t word = strtoull(is_binary ? at + 2 : at, &end, is_binary ? 2 : 0);
            if (!isdigit((unsigned char)*at) || isalnum((unsigned char)*end) || word >> word_bits)
                return decoder_damaged(decoder, "its array holds something other than bits");
            at = end;
            for (int x = left; x < min_int(left + word_bits, image.width); x++, word >>= 1)
                *image_at(image, x, y) = pixel_gray(word & 1 ? 0 : 255);
        }
    }
    return strchr(at, '}') || decoder_cut_short(decoder);
}

bool read_xbm(Decoder *decoder) {
    const char *text = without_comments(decoder->arena, decoder->file), *array = strchr(text, '{');
    if (!array)
        return decoder_cut_short(decoder);
    const char *head = text_copy(decoder->arena, text, (size_t)(array - text));
    bool is_version_10 = strstr(head, " short ");
    return decoder_accept_size(decoder, defined(head, "width"), defined(head, "height"),
                               MOST_PIXELS_A_BYTE) &&
           read_rows(decoder, array + 1, is_version_10 ? 16 : 8);
}
