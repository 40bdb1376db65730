/* Tells a file's format from its content, and holds it to the limits. */
#include "image/read/decoder.h"

#include <ctype.h>
#include <inttypes.h>

#include "base/files.h"

static const struct {
    const char *mark, *name;
    bool (*read)(Decoder *);
} READABLE[] = {
    {"\x89PNG", "PNG", read_png}, {"\xff\xd8\xff", "JPEG", read_jpeg}, {"GIF8", "GIF", read_gif},
    {"BM", "BMP", read_bmp},      {"P1", "PBM", read_netpbm},          {"P2", "PGM", read_netpbm},
    {"P3", "PPM", read_netpbm},   {"P4", "PBM", read_netpbm},          {"P5", "PGM", read_netpbm},
    {"P6", "PPM", read_netpbm},   {"P7", "PAM", read_netpbm},
};

/* A command that converts a file: what stands before its name, and before the new file's. */
typedef struct {
    const char *before, *between;
} Converter;

static const Converter IMAGE_MAGICK = {"magick", ""};

static const struct {
    size_t offset;
    const char *mark, *what;
    Converter converter;
} FOREIGN[] = {
    {8, "WEBP", "a WebP picture", {"dwebp", "-o "}},
    {0, "II*", "a TIFF picture", {"magick", ""}},
    {0, "II+", "a TIFF picture", {"magick", ""}},
    {0, "MM", "a TIFF picture", {"magick", ""}},
    {4, "ftypavi", "an AVIF picture", {"avifdec", ""}},
    {4, "ftyphe", "a HEIC picture", {"heif-convert", ""}},
    {4, "ftypmif1", "a HEIC or AVIF picture", {"heif-convert", ""}},
    {4, "ftypmsf1", "a HEIC or AVIF picture", {"heif-convert", ""}},
    {0, "%PDF", "a PDF document", {"pdftoppm -png -singlefile", "> "}},
    {0, "\xff\x0a", "a JPEG XL picture", {"djxl", ""}},
    {4, "JXL ", "a JPEG XL picture", {"djxl", ""}},
    {4, "jP  ", "a JPEG 2000 picture", {"magick", ""}},
    {0, "8BPS", "a Photoshop document", {"magick", "-flatten "}},
    {0, "gimp xcf", "a GIMP document", {"magick", "-flatten "}},
};

static const char *shell_word(Arena *arena, const char *path) {
    const char *word = path[0] == '-' ? text_format(arena, "./%s", path) : path;
    return path_to_type(arena, word);
}

static bool refuse(Decoder *decoder, const char *what, Converter converter) {
    Arena *arena = decoder->arena;
    /* The file may already be called .png, and the command must not overwrite it. */
    bool taken = text_equal_nocase(path_extension(decoder->path), "png");
    const char *target =
        text_format(arena, "%s%s.png", path_stem(arena, decoder->path), taken ? "-converted" : "");
    return fail(arena, decoder->error,
                "%s is %s, which vgagen does not read; convert it with: %s %s %s%s", decoder->path,
                what, converter.before, shell_word(arena, decoder->path), converter.between,
                shell_word(arena, target));
}

bool decoder_unsupported(Decoder *decoder, const char *what) {
    return refuse(decoder, what, IMAGE_MAGICK);
}

bool decoder_damaged(Decoder *decoder, const char *cause) {
    return fail(decoder->arena, decoder->error,
                "%s is a damaged %s file: %s; copy or export it again", decoder->path,
                decoder->format, cause);
}

bool decoder_cut_short(Decoder *decoder) {
    return decoder_damaged(decoder, "it is cut short");
}

bool decoder_accept_size(Decoder *decoder, int64_t width, int64_t height, int most_per_byte) {
    if (width < 1 || height < 1)
        return decoder_damaged(decoder, "its width or height is less than 1");
    if (width > IMAGE_MAX_SIDE || height > IMAGE_MAX_SIDE || width * height > IMAGE_MAX_PIXELS)
        return fail(decoder->arena, decoder->error,
                    "%s is too large at %" PRId64 "x%" PRId64 " pixels: the limits are %d a side "
                    "and %d in all; scale it down first",
                    decoder->path, width, height, IMAGE_MAX_SIDE, IMAGE_MAX_PIXELS);
    decoder->width = (int)width;
    decoder->height = (int)height;
    /* GIF and BMP may leave most of a canvas empty, which is believed up to a screen's size. */
    enum { ALWAYS_BELIEVED = 4096 * 2160 };
    if (width * height > ALWAYS_BELIEVED &&
        width * height > (int64_t)decoder->file.size * most_per_byte)
        return decoder_damaged(decoder,
                               text_format(decoder->arena, "it is too short for %dx%d pixels",
                                           decoder->width, decoder->height));
    return true;
}

void decoder_apply_alpha(Image image, bool zeros_are_opaque) {
    size_t area = image_area(image);
    for (size_t i = 0; i < area && zeros_are_opaque; i++)
        zeros_are_opaque = image.pixels[i].opaque == 0;
    for (size_t i = 0; i < area; i++) {
        if (zeros_are_opaque || image.pixels[i].opaque >= 128)
            image.pixels[i].opaque = 1;
        else
            image.pixels[i] = (Pixel){0};
    }
}

static bool starts_with_tag(Bytes file, const char *tag) {
    enum { ROOM_FOR_PROLOGUE = 4096 };
    for (size_t at = 0; at < ROOM_FOR_PROLOGUE; at++)
        if (bytes_match(file, at, tag))
            return true;
    return false;
}

static bool read_any(Decoder *decoder) {
    Bytes file = decoder->file;
    for (int i = 0; i < COUNT_OF(READABLE); i++) {
        if (bytes_match(file, 0, READABLE[i].mark)) {
            decoder->format = READABLE[i].name;
            return READABLE[i].read(decoder);
        }
    }
    /* TGA has no mark, but its second byte is 0 or 1, and its third is never 0. */
    if (looks_like_tga(file)) {
        decoder->format = "TGA";
        return read_tga(decoder);
    }
    for (int i = 0; i < COUNT_OF(FOREIGN); i++)
        if (bytes_match(file, FOREIGN[i].offset, FOREIGN[i].mark))
            return refuse(decoder, FOREIGN[i].what, FOREIGN[i].converter);
    if (starts_with_tag(file, "<html"))
        return fail(decoder->arena, decoder->error,
                    "%s is a web page, not a picture; download the picture itself", decoder->path);
    if (starts_with_tag(file, "<svg"))
        return refuse(decoder, "an SVG drawing", (Converter){"rsvg-convert", "-o "});
    /* These two are C source, and a licence may stand before their marks. */
    if (starts_with_tag(file, "/* XPM */") || starts_with_tag(file, "! XPM2")) {
        decoder->format = "XPM";
        return read_xpm(decoder);
    }
    if (starts_with_tag(file, "#define") && starts_with_tag(file, "width") &&
        starts_with_tag(file, "bits")) {
        decoder->format = "XBM";
        return read_xbm(decoder);
    }
    return fail(decoder->arena, decoder->error,
                "%s is %s; vgagen reads PNG, JPEG, GIF, BMP, TGA, Netpbm, XBM and XPM pictures",
                decoder->path, file.size ? "not in a known picture format" : "empty");
}

bool frames_decode(Arena *arena, Bytes file, const char *path, FrameChoice choice, Frames *frames,
                   const char **error) {
    if (file.size > IMAGE_MAX_FILE_BYTES)
        return fail(arena, error, "%s is larger than %d MiB", path, IMAGE_MAX_FILE_BYTES >> 20);
    Decoder decoder = {
        .arena = arena, .file = file, .path = path, .error = error, .choice = choice, .frames = 1};
    if (!read_any(&decoder))
        return false;
    *frames = (Frames){image_orient(arena, decoder.image, decoder.orientation), decoder.frames};
    return true;
}

bool frames_load(Arena *arena, const char *path, FrameChoice choice, Frames *frames,
                 const char **error) {
    Arena *scratch = arena_new();
    Bytes file;
    const char *cause;
    bool done = file_read(scratch, path, IMAGE_MAX_FILE_BYTES, &file, &cause)
                    ? frames_decode(arena, file, path, choice, frames, error)
                    : fail(arena, error, "%s", cause);
    arena_free(scratch);
    return done;
}

bool image_decode(Arena *arena, Bytes file, const char *path, Image *image, const char **error) {
    Frames frames = {0};
    bool done = frames_decode(arena, file, path, FIRST_FRAME, &frames, error);
    *image = frames.image;
    return done;
}

bool image_load(Arena *arena, const char *path, Image *image, const char **error) {
    Frames frames = {0};
    bool done = frames_load(arena, path, FIRST_FRAME, &frames, error);
    *image = frames.image;
    return done;
}
