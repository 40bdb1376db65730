#include "base/checksum.h"
#include "image/read/decoder.h"
#include "pictures.h"

#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#pragma GCC diagnostic ignored "-Wunused-function"
#include <stb/stb_image_write.h>

#define BYTES(literal) ((Bytes){(const uint8_t *)(literal), sizeof(literal) - 1})

/* The picture as text, or the error. The copy lets the sanitizer see a read past the end. */
static const char *decoded(Arena *arena, Bytes file) {
    Image image;
    const char *error;
    file.data = arena_copy(arena, file.data, file.size);
    return image_decode(arena, file, "my pic", &image, &error) ? picture_text(arena, image) : error;
}

#define assert_decodes(file, text) assert_string_equal(decoded(*state, file), text)
#define assert_refused(file, part) assert_contains(decoded(*state, file), part)

/* The file is right, and wrong when cut anywhere before its last `spare` bytes. */
static void check_whole(void **state, Bytes file, size_t spare, const char *text) {
    assert_decodes(file, text);
    for (size_t size = 0; size < file.size - spare; size++)
        assert_refused(((Bytes){file.data, size}), "my pic is ");
}

static void x_bitmaps_are_black_on_white(void **state) {
    check_whole(state,
                BYTES("/* 9 { */\n#define a_width 2\r\n#define a_height 2\n#define a_x_hot 1\n"
                      "static const unsigned char a_bits[] PROGMEM = {\n 0x01, // top\n 0XfE, };"),
                1, "000000 ffffff / ffffff 000000");
    assert_decodes(BYTES("#define width 9\n#define height 1\nstatic short bits[] = {0x0102};"),
                   "ffffff 000000 ffffff ffffff ffffff ffffff ffffff ffffff 000000");
    assert_refused(BYTES("#define a_width 1\n#define a_height 2\nchar a_bits[] = {1};"),
                   "damaged XBM file: it is cut short");
    assert_refused(BYTES("#define a_width 1\n#define a_height 1\nchar a_bits[] = {256};"), "XBM");
}

static void x_pixmaps_have_the_colours_of_x(void **state) {
    check_whole(state,
                BYTES("/* XPM */\nstatic char *a[] = {\n/* \"sizes\" */\n\"3 2 6 2 0 0\",\n"
                      "\"  \tc None\",\n\"/* c #12345678ABCD\",\n\".  c #f80\",\n"
                      "\"c  s edge m black c Light Blue\",\n\"g  g grey30\",\n\"++ c green\",\n"
                      "\"  /*. \",\n\"c g ++\"};"),
                2, "- 1256ab ff8800 / add8e6 4d4d4d 00ff00");
    assert_decodes(BYTES("! XPM2\r\n2 1 2 1\r\na c #010203\r\nb c gray\r\nab\r\n"),
                   "010203 bebebe");
    assert_refused(BYTES("! XPM2\n1 1 1 1\na c tan3\na"), "colour 'tan3', which vgagen does not "
                                                          "read; convert it with: magick");
    assert_refused(BYTES("! XPM2\n1 1 1 1\na c red\nb"), "row 1 has a symbol with no colour");
}

static void netpbm_of_every_kind(void **state) {
    check_whole(state, BYTES("P1\n# note\n2 2\n10\n0 1"), 0, "000000 ffffff / ffffff 000000");
    check_whole(state, BYTES("P2 2 1 1000\r\n500 # half\n2"), 0, "808080 010101");
    check_whole(state, BYTES("P3 1 1 15 15 1 0"), 0, "ff1100");
    check_whole(state, BYTES("P4 2 2\n\x80\x7f"), 0, "000000 ffffff / ffffff 000000");
    check_whole(state, BYTES("P5 2 1 65535\n\x12\x12\xff\xff"), 0, "121212 ffffff");
    check_whole(state, BYTES("P6 1 1 255\n\n #"), 0, "0a2023");
    check_whole(state,
                BYTES("P7\nWIDTH 2\nHEIGHT 1\nDEPTH 2\nMAXVAL 255\nTUPLTYPE "
                      "GRAYSCALE_ALPHA\nENDHDR\n\x40\x80\x40\x7f"),
                0, "404040 -");
    assert_decodes(BYTES("P5\r\n1 1\r\n255\r\n\x40"), "404040");
    assert_decodes(BYTES("P5 1 1 255\r\n"), "0a0a0a");
    assert_refused(BYTES("P2 1 1 15 16"), "maxval");
    assert_refused(BYTES("P5 1 1 0\nx"), "header");
}

static void add_le32(Buffer *out, uint32_t value) {
    for (int shift = 0; shift < 32; shift += 8)
        buffer_add_byte(out, (int)(value >> shift & 255));
}

/* `between` is the masks, palette or gap that follows the header. */
static Bytes bmp(Arena *arena, int width, int height, int bits, int compression, Bytes between,
                 Bytes pixels) {
    Buffer out = {.arena = arena};
    uint32_t fields[13] = {0, 0, 54 + between.size, 40, width, height, 1 | bits << 16, compression};
    buffer_add(&out, "BM");
    for (int i = 0; i < COUNT_OF(fields); i++)
        add_le32(&out, fields[i]);
    buffer_append(&out, between.data, between.size);
    buffer_append(&out, pixels.data, pixels.size);
    return buffer_bytes(&out);
}

#define BMP_PALETTE BYTES("\1\0\0\0\0\2\0\0\0\0\3\0")

static void bmp_rows(void **state) {
    check_whole(state, bmp(*state, 1, 2, 24, 0, BYTES("a gap"), BYTES("\1\2\3_\4\5\6")), 0,
                "060504 / 030201");
    check_whole(state, bmp(*state, 2, -2, 4, 0, BMP_PALETTE, BYTES("\x01___\x2f")), 0,
                "000001 000200 / 030000 000000");
    check_whole(
        state,
        bmp(*state, 1, 1, 16, 3, BYTES("\0\xf8\0\0\xe0\7\0\0\x1f\0\0\0gap"), BYTES("\x01\xfc")), 0,
        "ff8208");
    assert_decodes(bmp(*state, 2, 1, 32, 0, BYTES(""), BYTES("\1\2\3\0\4\5\6\0")), "030201 060504");
    assert_decodes(bmp(*state, 2, 1, 32, 0, BYTES(""), BYTES("\1\2\3\0\4\5\6\x80")), "- 060504");
    assert_refused(bmp(*state, 1, 1, 0, 5, BYTES(""), BYTES("....")), "magick 'my pic'");
}

static void bmp_runs(void **state) {
    check_whole(state,
                bmp(*state, 3, 3, 8, 1, BMP_PALETTE,
                    BYTES("\0\3\0\1\2\0"
                          "\0\0"
                          "\1\1"
                          "\0\2\1\1"
                          "\5\2")),
                0, "- - 030000 / 000200 - - / 000001 000200 030000");
    check_whole(state,
                bmp(*state, 3, 3, 4, 2, BMP_PALETTE,
                    BYTES("\3\x12"
                          "\0\0"
                          "\0\3\x20\x10"
                          "\0\1")),
                0, "- - - / 030000 000001 000200 / 000200 030000 000200");
}

static void tga_rows_and_runs(void **state) {
    check_whole(state, BYTES("\0\0\2\0\0\0\0\0\0\0\0\0\2\0\1\0\x18\x10\1\2\3\4\5\6"), 0,
                "060504 030201");
    check_whole(state, BYTES("\0\0\x0b\0\0\0\0\0\0\0\0\0\3\0\1\0\x08\0\x81\7\0\x08"), 0,
                "070707 070707 080808");
    assert_decodes(BYTES("\0\0\2\0\0\0\0\0\0\0\0\0\1\0\1\0\x20\0\1\2\3\0"), "030201");
    assert_decodes(BYTES("\0\0\2\0\0\0\0\0\0\0\0\0\1\0\1\0\x20\x08\1\2\3\0"), "-");
}

/* A 2x1 canvas with background 1. The codes are: clear, colour 1, end. */
#define GIF(frame_width)                                                                           \
    BYTES("GIF89a\2\0\1\0\x80\1\0\1\2\3\4\5\6!\xfe\2hi\0,\0\0\0\0" frame_width                     \
          "\0\1\0\0\2\2\x4c\1\0;")

static void gif_first_frame(void **state) {
    check_whole(state, GIF("\1"), 1, "040506 -");
    assert_refused(GIF("\2"), "pixels are missing");
}

static void add_be32(Buffer *out, uint32_t value) {
    for (int shift = 24; shift >= 0; shift -= 8)
        buffer_add_byte(out, (int)(value >> shift & 255));
}

static void add_png_chunk(Buffer *out, const char *type, Bytes data) {
    add_be32(out, data.size);
    size_t start = out->size;
    buffer_add(out, type);
    buffer_append(out, data.data, data.size);
    Bytes covered = {(const uint8_t *)out->data + start, out->size - start};
    add_be32(out, checksum_crc32(0, covered));
}

static Bytes rgb_png(Arena *arena, uint32_t width, uint32_t height, Bytes rows,
                     const char *extra_type, Bytes extra) {
    Buffer out = {.arena = arena}, header = out;
    add_be32(&header, width);
    add_be32(&header, height);
    buffer_append(&header, "\x08\2\0\0\0", 5);
    int packed_size;
    uint8_t *packed = stbi_zlib_compress((uint8_t *)rows.data, (int)rows.size, &packed_size, 0);
    buffer_add(&out, "\x89PNG\r\n\x1a\n");
    add_png_chunk(&out, "IHDR", buffer_bytes(&header));
    add_png_chunk(&out, extra_type, extra);
    add_png_chunk(&out, "IDAT", (Bytes){packed, packed_size});
    free(packed);
    add_png_chunk(&out, "IEND", BYTES(""));
    return buffer_bytes(&out);
}

static Bytes plain_png(Arena *arena, uint32_t width, uint32_t height, Bytes rows) {
    return rgb_png(arena, width, height, rows, "tEXt", BYTES("a\0b"));
}

static void crc_matches_the_known_value(void **state) {
    (void)state;
    assert_int_equal(checksum_crc32(0, BYTES("123456789")), 0xcbf43926);
    assert_int_equal(checksum_crc32(checksum_crc32(0, BYTES("1234")), BYTES("56789")), 0xcbf43926);
}

/* A row for each: none, left, up, average and Paeth. */
static void png_filters_are_undone(void **state) {
    Bytes rows = BYTES("\0\1\2\3\4\5\6"
                       "\1\1\2\3\1\1\1"
                       "\2\1\1\1\2\2\2"
                       "\3\1\1\1\1\1\1"
                       "\4\1\1\1\1\1\1");
    assert_decodes(plain_png(*state, 2, 5, rows), "010203 040506 / 010203 020304 / 020304 040506 / "
                                                  "020203 040405 / 030304 050506");
}

static void png_orientation_in_both_byte_orders(void **state) {
    Bytes rows = BYTES("\0\1\1\1\2\2\2");
    Bytes big = BYTES("MM\0*\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0\6\0\0");
    Bytes little = BYTES("II*\0\x08\0\0\0\1\0\x12\1\3\0\1\0\0\0\x08\0\0\0");
    check_whole(state, rgb_png(*state, 2, 1, rows, "eXIf", big), 0, "010101 / 020202");
    assert_decodes(rgb_png(*state, 2, 1, rows, "eXIf", little), "020202 / 010101");
    for (big.size--; big.size > 0; big.size--)
        assert_decodes(rgb_png(*state, 2, 1, rows, "eXIf", big), "010101 020202");
}

static void png_damage_is_found(void **state) {
    Bytes file = plain_png(*state, 1, 1, BYTES("\0abc"));
    ((uint8_t *)file.data)[file.size - 20] ^= 1;
    assert_refused(file, "checksum");
    assert_refused(plain_png(*state, 1, 2, BYTES("\0abc")), "damaged PNG");
    assert_refused(plain_png(*state, 1, 1, BYTES("\5abc")), "damaged PNG");
    Bytes zeros = {NEW_ARRAY(*state, uint8_t, 4 << 20), 4 << 20};
    assert_refused(plain_png(*state, 1, 1, zeros), "unpacks to more");
}

static void vast_sizes_are_refused_from_the_header(void **state) {
    assert_refused(plain_png(*state, UINT32_MAX, UINT32_MAX, BYTES("")), "too large");
    assert_refused(plain_png(*state, IMAGE_MAX_SIDE + 1, 1, BYTES("")), "too large at 32769x1");
    assert_refused(plain_png(*state, 11000, 11000, BYTES("")), "too short for 11000x11000");
    assert_refused(bmp(*state, 1, INT32_MIN, 24, 0, BYTES(""), BYTES("")), "too large");
    assert_refused(bmp(*state, 11000, 11000, 8, 1, BYTES(""), BYTES("\0\1")), "too short");
    assert_refused(BYTES("P6 99999999999999999999999 1 255\n"), "too large");
    assert_refused(BYTES("GIF89a\0\x28\0\x28\0\0\0"), "too short");
    assert_refused(BYTES("\xff\xd8\xff\xc0\0\7\x08\xff\xff\xff\xff"), "too large");
    assert_refused(BYTES("\xff\xd8\xff\xc0\0\7\x08\x28\0\x28\0"), "too short");
    assert_refused(BYTES("\0\0\x0a\0\0\0\0\0\0\0\0\0\0\x28\0\x28\x18\0"), "too short");
}

static void other_formats_are_named(void **state) {
    assert_decodes(BYTES("RIFF....WEBPVP8 "),
                   "my pic is a WebP picture, which vgagen does not read; convert it with: dwebp "
                   "'my pic' -o 'my pic.png'");
    assert_refused(BYTES("II*\0"), "TIFF");
    assert_refused(BYTES("MM\0*"), "TIFF");
    assert_refused(BYTES("\0\0\0\x18"
                         "ftypheic"),
                   "HEIC");
    assert_refused(BYTES("\0\0\0\x18"
                         "ftypavif"),
                   "AVIF");
    assert_refused(BYTES("<?xml version=\"1.0\"?>\n<svg>"), "SVG");
    assert_refused(BYTES("<!DOCTYPE html><html><svg>"), "web page");
    assert_refused(BYTES("%PDF-1.7"), "PDF");
    assert_refused(BYTES("\xff\x0a"), "JPEG XL");
    assert_refused(BYTES("\xff\xd8\xff\xc9\0\2"), "arithmetic");
    assert_refused(BYTES(""), "empty");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(x_bitmaps_are_black_on_white),
        ARENA_TEST(x_pixmaps_have_the_colours_of_x),
        ARENA_TEST(netpbm_of_every_kind),
        ARENA_TEST(bmp_rows),
        ARENA_TEST(bmp_runs),
        ARENA_TEST(tga_rows_and_runs),
        ARENA_TEST(gif_first_frame),
        ARENA_TEST(crc_matches_the_known_value),
        ARENA_TEST(png_filters_are_undone),
        ARENA_TEST(png_orientation_in_both_byte_orders),
        ARENA_TEST(png_damage_is_found),
        ARENA_TEST(vast_sizes_are_refused_from_the_header),
        ARENA_TEST(other_formats_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
