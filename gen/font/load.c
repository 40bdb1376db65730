/* Tells a font file's format from its first bytes. */
#include "base/files.h"
#include "font/formats.h"

static bool opens_with(Bytes file, const char *magic, size_t size) {
    return file.size >= size && memcmp(file.data, magic, size) == 0;
}

#define OPENS_WITH(file, literal) opens_with(file, literal, sizeof(literal) - 1)

static const char *refusal(Bytes file) {
    if (file.size == 0)
        return "the file is empty";
    if (OPENS_WITH(file, "\1fcp"))
        return "PCF fonts are not supported; convert it with `pcf2bdf -o font.bdf FILE`";
    if (OPENS_WITH(file, "wOFF"))
        return "WOFF fonts are not supported; use the font's .ttf or .otf file";
    if (OPENS_WITH(file, "wOF2"))
        return "WOFF2 fonts are not supported; convert it with `woff2_decompress FILE`";
    if (OPENS_WITH(file, "PK\3\4"))
        return "this is a ZIP archive; unpack it, and name a font file from it";
    return "this is not a BDF, PSF, TrueType or OpenType font";
}

Font *font_decode(Arena *arena, Bytes file, int pixel_height, const char **error) {
    if (OPENS_WITH(file, "\x1F\x8B") &&
        !gzip_unpack(arena, file, FONT_MAX_FILE_BYTES, &file, error))
        return NULL;
    if (OPENS_WITH(file, "\x36\x04"))
        return psf1_decode(arena, file, error);
    if (OPENS_WITH(file, "\x72\xB5\x4A\x86"))
        return psf2_decode(arena, file, error);
    if (OPENS_WITH(file, "\0\1\0\0") || OPENS_WITH(file, "true") || OPENS_WITH(file, "OTTO") ||
        OPENS_WITH(file, "ttcf"))
        return outline_decode(arena, file, pixel_height, error);
    bool guessed;
    const char *text = text_decode(arena, file, &guessed);
    if (text && (text_starts_with(text, "STARTFONT") || strstr(text, "\nSTARTFONT")))
        return bdf_decode(arena, text, error);
    *error = refusal(file);
    return NULL;
}

Font *font_load(Arena *arena, const char *path, int pixel_height, const char **error) {
    Bytes file;
    if (!file_read(arena, path, FONT_MAX_FILE_BYTES, &file, error))
        return NULL;
    Font *font = font_decode(arena, file, pixel_height, error);
    if (!font)
        fail(arena, error, "cannot read the font '%s': %s", path, *error);
    return font;
}
