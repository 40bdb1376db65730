#include "emit/rom_formats.h"
#include "unit.h"

static const RomData THREE = {(const uint32_t[]){0x1ab, 0, 0xffffffff}, 3, 9};

static const char *as_text(Arena *arena, Bytes bytes) {
    return text_copy(arena, (const char *)bytes.data, bytes.size);
}

static void each_format_of_nine_bit_words(void **state) {
    assert_string_equal(as_text(*state, rom_format_mem(*state, THREE)), "1ab\n000\n1ff\n");
    assert_string_equal(as_text(*state, rom_format_mif(*state, THREE)),
                        "DEPTH = 3;\nWIDTH = 9;\nADDRESS_RADIX = HEX;\nDATA_RADIX = HEX;\n"
                        "CONTENT BEGIN\n0 : 1AB;\n1 : 000;\n2 : 1FF;\nEND;\n");
    assert_string_equal(as_text(*state, rom_format_coe(*state, THREE)),
                        "memory_initialization_radix=16;\nmemory_initialization_vector=\n"
                        "1AB,\n000,\n1FF;\n");
    assert_string_equal(as_text(*state, rom_format_hex(*state, THREE)),
                        ":0200000001AB52\n:020001000000FD\n:0200020001FFFC\n:00000001FF\n");
    Bytes binary = rom_format_bin(*state, THREE);
    assert_int_equal(binary.size, 6);
    assert_memory_equal(binary.data, "\1\xab\0\0\1\xff", 6);
}

static void narrowest_and_widest_words(void **state) {
    RomData rom = {(const uint32_t[]){0xfedcba99}, 1, 32};
    assert_string_equal(as_text(*state, rom_format_mem(*state, rom)), "fedcba99\n");
    assert_contains(as_text(*state, rom_format_hex(*state, rom)), ":04000000FEDCBA99CF\n");
    rom.bits = 1;
    assert_string_equal(as_text(*state, rom_format_mem(*state, rom)), "1\n");
}

static const char *hex_of_zeros(Arena *arena, int count) {
    return as_text(arena,
                   rom_format_hex(arena, (RomData){NEW_ARRAY(arena, uint32_t, count), count, 8}));
}

static void hex_addresses_go_past_16_bits(void **state) {
    assert_true(text_ends_with(hex_of_zeros(*state, 65536), ":01FFFF000001\n:00000001FF\n"));
    assert_true(text_ends_with(hex_of_zeros(*state, 65537),
                               ":020000021000EC\n:0100000000FF\n:00000001FF\n"));
    const char *vast = hex_of_zeros(*state, (1 << 20) + 1);
    assert_true(text_ends_with(vast, ":020000040010EA\n:0100000000FF\n:00000001FF\n"));
    assert_null(strstr(vast, ":02000002"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(each_format_of_nine_bit_words),
        ARENA_TEST(narrowest_and_widest_words),
        ARENA_TEST(hex_addresses_go_past_16_bits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
