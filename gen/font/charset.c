/* The 8-bit character sets of bitmap fonts. */
#include <ctype.h>
#include <stdlib.h>

#include "base/embedded.h"
#include "font/formats.h"

static const char *letters_and_digits(Arena *arena, const char *text, size_t size) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < size; i++)
        if (isalnum((unsigned char)text[i]))
            buffer_add_byte(&out, tolower((unsigned char)text[i]));
    return buffer_text(&out);
}

static void read_codes(const char *at, uint32_t upper_half[CHARSET_CODES]) {
    for (unsigned long code = 0; *(at += strspn(at, " \r\n")) && *at != '=';) {
        char *end;
        if (*at == '.') {
            code++;
            at++;
        } else if (*at == '@') {
            code = strtoul(at + 1, &end, 16) - CHARSET_CODES;
            at = end;
        } else {
            unsigned long first = strtoul(at, &end, 16);
            unsigned long last = *end == '-' ? strtoul(end + 1, &end, 16) : first;
            while (first <= last && code < CHARSET_CODES)
                upper_half[code++] = (uint32_t)first++;
            at = end;
        }
    }
}

Charset charset_named(Arena *arena, const char *name) {
    name = letters_and_digits(arena, name, strlen(name));
    Charset charset = {.is_unicode = !isalpha((unsigned char)*name) || strstr(name, "10646") ||
                                     text_starts_with(name, "unicode") ||
                                     text_equal(name, "iso88591")};
    const char *at = embedded_require("gen/data/fonts/charsets.txt")->data;
    while ((at = strstr(at + 1, "\n="))) {
        size_t size = strcspn(at, " ");
        if (text_ends_with(name, letters_and_digits(arena, at, size))) {
            charset.is_unicode = false;
            charset.is_known = true;
            read_codes(at + size, charset.upper_half);
        }
    }
    return charset;
}

bool charset_to_unicode(const Charset *charset, uint32_t *code) {
    if (charset->is_unicode || *code < CHARSET_CODES)
        return true;
    *code = *code < 2 * CHARSET_CODES ? charset->upper_half[*code - CHARSET_CODES] : 0;
    return *code != 0;
}
