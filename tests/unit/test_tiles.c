#include "image/tiles.h"
#include "unit.h"

#define assert_words(words, ...)                                                                   \
    assert_memory_equal(words, ((uint32_t[]){__VA_ARGS__}), sizeof((uint32_t[]){__VA_ARGS__}))

static void equal_tiles_are_stored_once(void **state) {
    static const uint8_t pixels[] = {1, 0, 0, 1, 1, 0, 1, 1, 0, 1};
    Tileset set = {.arena = *state, .width = 2, .height = 1, .pixel_size = 1};
    TileMap map = tileset_cut(&set, (TileSheet){5, 2, pixels});
    assert_words(tile_map_words(*state, map, 4, false), 0, 1, 0, 0, 1, 0, 0, 0);
    assert_words(tile_map_words(*state, map, 2, true), 0, 1, 1, 0, 0, 0);
    assert_int_equal(tileset_word_count(&set, 2), 2);
    assert_words(tileset_words(*state, &set, 2, 1), 1, 2);
}

static void added_tiles_keep_their_places(void **state) {
    static const uint32_t pixels[] = {0x123, 0x456, 0x789};
    Tileset set = {.arena = *state, .width = 3, .height = 3, .pixel_size = sizeof *pixels};
    for (int i = 0; i < 2; i++)
        assert_int_equal(tileset_add(&set, (TileSheet){3, 1, pixels}, 0, 0), i);
    assert_int_equal(tileset_word_count(&set, 2), 16);
    assert_words(tileset_words(*state, &set, 2, 12) + 8, 0x456123, 0x789, 0, 0, 0, 0, 0, 0);
}

static void many_tiles_are_found_again(void **state) {
    enum { COUNT = 1000 };
    Tileset set = {.arena = *state, .width = 1, .height = 1, .pixel_size = sizeof(uint32_t)};
    for (uint32_t i = 0; i < 2 * COUNT; i++)
        assert_int_equal(tileset_share(&set, (TileSheet){1, 1, &(uint32_t){i % COUNT}}, 0, 0),
                         i % COUNT);
}

int main(void) {
    const struct CMUnitTest tests[] = {ARENA_TEST(equal_tiles_are_stored_once),
                                       ARENA_TEST(added_tiles_keep_their_places),
                                       ARENA_TEST(many_tiles_are_found_again)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
