#include "unit.h"

#include <math.h>

#include "serial/framed.h"
#include "serial/raw.h"

static const UartFormat USUAL = {115200, 8, PARITY_NONE, 1};
static const WritePort SLOW_SRAM = {10, 320, 1600};

static SerialLink link_of(int width, int height, int depth) {
    return (SerialLink){25e6, USUAL, width, height, depth, WRITE_PORT_EVERY_CLOCK};
}

static void a_fraction_is_used_only_when_needed(void **state) {
    BaudDivider divider;
    const char *error;
    assert_true(baud_divider(*state, 25e6, USUAL, &divider, &error));
    assert_int_equal(divider.divisor, 217);
    assert_int_equal(divider.fraction, 0);
    assert_int_equal(divider.count_bits, 8);
    assert_true(baud_divider(*state, 25e6, (UartFormat){2000000, 8, 0, 1}, &divider, &error));
    assert_int_equal(divider.divisor, 12);
    assert_int_equal(divider.fraction, 16);
}

static void every_rate_from_eight_clocks_has_a_divider(void **state) {
    UartFormat longest = {1000, 9, PARITY_EVEN, 2};
    BaudDivider divider;
    const char *error;
    for (int clock = 8000; clock < 300000; clock++) {
        assert_true(baud_divider(*state, clock, longest, &divider, &error));
        assert_true(fabs(clock / (divider.divisor + divider.fraction / 32.0) - 1000) <= 5.000001);
    }
    assert_false(baud_divider(*state, 7999, longest, &divider, &error));
    assert_contains(error, "baud of at most 999");
}

static void raw_sends_the_high_part_first(void **state) {
    SerialLink link = link_of(2, 1, 12);
    link.format.bits = 5;
    Bytes wire = raw_encode(*state, link, (uint32_t[]){0xABC, 0x001});
    assert_int_equal(wire.size, 6);
    assert_memory_equal(wire.data, "\x02\x15\x1C\x00\x00\x01", 6);
}

static void impossible_links_are_refused(void **state) {
    SerialLink link = link_of(640, 480, 8);
    RawPlan raw;
    FramedPlan framed;
    const char *error;
    assert_false(raw_plan(*state, link, 0, &raw, &error));
    assert_contains(error, "at least 87us");
    assert_false(raw_plan(*state, link, 100, &raw, &error));
    assert_contains(error, "at most 85899ms");
    link.port = (WritePort){10, 10, 1000000};
    assert_false(raw_plan(*state, link, 0.1, &raw, &error));
    assert_contains(error, "the memory takes 25;");
    assert_false(framed_plan(*state, link, 0x332, &framed, &error));
    assert_contains(error, "lower baud");
    assert_false(framed_plan(*state, link_of(16384, 1, 8), 0x332, &framed, &error));
    assert_contains(error, "16383");
    link.format.bits = 7;
    assert_false(framed_plan(*state, link, 0x332, &framed, &error));
    assert_contains(error, "needs 8 bits");
}

static void a_queue_is_planned_only_when_needed(void **state) {
    SerialLink link = {50e6, USUAL, 640, 480, 8, SLOW_SRAM};
    RawPlan plan;
    const char *error;
    assert_true(raw_plan(*state, link, 0.1, &plan, &error));
    assert_int_equal(plan.queue_bits, 0);
    link.format.baud = 3000000;
    assert_true(raw_plan(*state, link, 0.1, &plan, &error));
    assert_int_equal(plan.queue_bits, 4);
}

static Bytes encode(Arena *arena, SerialLink link, const uint32_t *words) {
    FramedPlan plan;
    const char *error;
    assert_true(framed_plan(arena, link, framed_rgb(1, 1, 1), &plan, &error));
    return framed_encode(arena, &plan, words);
}

/* Bitstreams in the field depend on these bytes. */
static void version_1_is_pinned(void **state) {
    static const uint8_t pinned[] = {0x00, 0x02, 0x01, 0x01, 0x01, 0x01, 0x09, 0x02,
                                     0x88, 0xCE, 0x70, 0xB4, 0x0E, 0x46, 0xB9, 0x00};
    uint32_t words[32] = {4, 2, 1};
    for (int i = 3; i < 32; i++)
        words[i] = 7;
    Bytes wire = encode(*state, link_of(8, 4, 3), words);
    assert_int_equal(wire.size, 256);
    assert_memory_equal(wire.data + 256 - sizeof pinned, pinned, sizeof pinned);
}

static void pictures_are_short_on_the_wire(void **state) {
    uint32_t *noise = NEW_ARRAY(*state, uint32_t, 640 * 480);
    uint32_t *drawing = NEW_ARRAY(*state, uint32_t, 640 * 480);
    uint32_t random = 1;
    for (int i = 0; i < 640 * 480; i++) {
        int x = i % 640, y = i / 640;
        random = random * 1664525 + 1013904223;
        noise[i] = random >> 29;
        drawing[i] = (x > 213) << 2 | (y > 240) << 1 | (hypot(x - 320, y - 240) < 160);
    }
    SerialLink links[] = {link_of(640, 480, 3), {50e6, USUAL, 640, 480, 3, SLOW_SRAM}};
    for (int i = 0; i < COUNT_OF(links); i++) {
        assert_in_range(encode(*state, links[i], noise).size, 115200, 11 * 11520);
        assert_in_range(encode(*state, links[i], drawing).size, 256, 2 * 11520);
    }
}

static void replies_are_found_among_rubbish(void **state) {
    static const uint8_t input[] = {
        0x12, 0xAA, 5,    0x7A, 1,                         /* cut short */
        0xAA, 4,    0x7A, 1,    5, 0, 3, 0x60, 2,    0x11, /* a damaged number */
        0xE1, 5,    0x7A, 1,    5, 0, 3, 0x60, 0x40, 4,
    };
    FramedReplyParser parser = {0};
    FramedReply reply;
    for (int i = 0; i < COUNT_OF(input); i++)
        assert_int_equal(framed_parse_reply(&parser, input[i], &reply), i == COUNT_OF(input) - 1);
    assert_int_equal(reply.verdict, FRAMED_BUSY);
    assert_int_equal(reply.number, 5);
    assert_string_equal(framed_picture_text(*state, reply.picture), "640x480 palette4");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_fraction_is_used_only_when_needed),
        ARENA_TEST(every_rate_from_eight_clocks_has_a_divider),
        ARENA_TEST(raw_sends_the_high_part_first),
        ARENA_TEST(impossible_links_are_refused),
        ARENA_TEST(a_queue_is_planned_only_when_needed),
        ARENA_TEST(version_1_is_pinned),
        ARENA_TEST(pictures_are_short_on_the_wire),
        ARENA_TEST(replies_are_found_among_rubbish),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
