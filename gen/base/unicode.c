#include "base/text.h"

uint32_t utf8_next(const char **cursor) {
    const unsigned char *at = (const unsigned char *)(*cursor)++;
    if (at[0] < 0x80)
        return at[0];
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    int extra = at[0] >= 0xF0 ? 3 : at[0] >= 0xE0 ? 2 : 1;
    if (at[0] < 0xC0 || at[0] > 0xF4)
        return UTF8_INVALID;
    uint32_t code = at[0] & (0x3Fu >> extra);
    for (int i = 1; i <= extra; i++) {
        if ((at[i] & 0xC0) != 0x80)
            return UTF8_INVALID;
        code = code << 6 | (at[i] & 0x3Fu);
    }
    if (code < least[extra] || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000))
        return UTF8_INVALID;
    *cursor += extra;
    return code;
}

void buffer_add_utf8(Buffer *buffer, uint32_t code_point) {
    static const uint32_t marks[] = {0, 0xC0, 0xE0, 0xF0};
    int extra = (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
    buffer_add_byte(buffer, (int)(marks[extra] | code_point >> 6 * extra));
    while (extra--)
        buffer_add_byte(buffer, (int)(0x80 | (code_point >> 6 * extra & 0x3F)));
}

static char *from_utf16(Arena *arena, Bytes file, size_t high) {
    Buffer out = {.arena = arena};
    uint32_t leading = 0;
    for (size_t i = 0; i + 1 < file.size; i += 2) {
        uint32_t unit = (uint32_t)file.data[i + high] << 8 | file.data[i + 1 - high];
        bool trails = unit >= 0xDC00 && unit < 0xE000;
        if (unit == 0 || trails != (leading != 0))
            return NULL;
        if (unit >= 0xD800 && unit < 0xDC00) {
            leading = unit;
            continue;
        }
        buffer_add_utf8(&out, trails ? 0x10000 + ((leading & 0x3FF) << 10) + (unit & 0x3FF) : unit);
        leading = 0;
    }
    return buffer_text(&out);
}

static char *from_windows_1252(Arena *arena, Bytes file) {
    static const uint16_t from_0x80[32] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < file.size; i++) {
        uint8_t byte = file.data[i];
        buffer_add_utf8(&out, (byte & 0xE0) == 0x80 ? from_0x80[byte - 0x80] : byte);
    }
    return buffer_text(&out);
}

static bool is_utf8(const char *text) {
    while (*text) {
        if ((unsigned char)*text < 0x80)
            text++;
        else if (utf8_next(&text) == UTF8_INVALID)
            return false;
    }
    return true;
}

static char *to_utf8(Arena *arena, Bytes file, bool *guessed) {
    if (file.size == 0)
        return text_copy(arena, "", 0);
    if (file.size >= 2) {
        uint8_t first = file.data[0], second = file.data[1];
        if ((first == 0xFF && second == 0xFE) || (first && !second))
            return from_utf16(arena, file, 1);
        if ((first == 0xFE && second == 0xFF) || (!first && second))
            return from_utf16(arena, file, 0);
    }
    if (memchr(file.data, 0, file.size))
        return NULL;
    char *text = text_copy(arena, (const char *)file.data, file.size);
    *guessed = !is_utf8(text);
    return *guessed ? from_windows_1252(arena, file) : text;
}

char *text_decode(Arena *arena, Bytes file, bool *guessed) {
    *guessed = false;
    char *text = to_utf8(arena, file, guessed);
    if (!text)
        return NULL;
    while (text_starts_with(text, "\xEF\xBB\xBF"))
        text += 3;
    char *out = text;
    for (const char *at = text; *at; at++)
        if (*at != '\r' || at[1] != '\n')
            *out++ = (char)(*at == '\r' ? '\n' : *at);
    *out = '\0';
    return text;
}

/* The letter that a base letter and a combining mark make, or 0. */
static uint32_t composed(uint32_t base, uint32_t mark) {
    static const struct {
        uint32_t mark;
        const char *pairs; /* each base letter, then what it becomes */
    } marks[] = {
        {0x300, "AÀEÈIÌOÒUÙaàeèiìoòuù"},
        {0x301, "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιίϋΰοόυύωώ"},
        {0x302, "AÂEÊIÎOÔUÛaâeêiîoôuû"},
        {0x303, "AÃNÑOÕaãnñoõ"},
        {0x307, "xẋyẏzżwẇ"},
        {0x308, "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋxẍ"},
        {0x30A, "AÅaå"},
        {0x327, "CÇcç"},
    };
    for (int i = 0; i < COUNT_OF(marks); i++) {
        for (const char *at = marks[i].pairs; marks[i].mark == mark && *at;) {
            uint32_t plain = utf8_next(&at), accented = utf8_next(&at);
            if (plain == base)
                return accented;
        }
    }
    return 0;
}

char *text_compose(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    while (*text) {
        uint32_t character = utf8_next(&text), joined;
        for (const char *next = text; *next && (joined = composed(character, utf8_next(&next)));
             text = next)
            character = joined;
        buffer_add_utf8(&out, character == UTF8_INVALID ? 0xFFFD : character);
    }
    return buffer_text(&out);
}
