/* Reads the display off its pins, holds it to the sampled value, and draws it for `sim`. */
#include "kinds/parts/seven_segment.h"
#include "check/bench.h"
#include "kinds/digits.h"

enum { PANEL_HEIGHT = 44, DIGIT_PITCH = 26, MARGIN = 5, DECODING_CLOCKS = 3 };

typedef struct {
    const SevenSegment *display;
    Pin seg, digit;
    uint32_t seen[MOST_DIGITS], wanted[MOST_DIGITS], before[MOST_DIGITS];
    int64_t changed_at; /* `before` may linger for a few clocks after this */
    int turn;           /* -1 until the first has been seen */
    int64_t turn_began;
} Reading;

static void *open_reading(Bench *bench, const void *owner) {
    Reading *reading = NEW(bench->arena, Reading);
    const SevenSegment *display = ((const Part *)owner)->settings;
    *reading = (Reading){.display = display, .seg = bench_pin(bench, "seg"), .turn = -1};
    if (display->drive == MULTIPLEXED)
        reading->digit = bench_pin(bench, "digit");
    return reading;
}

static void sample(Bench *bench, void *state) {
    Reading *reading = state;
    const SevenSegment *display = reading->display;
    uint64_t value = scene_value(&bench->scene, display->value);
    memcpy(reading->before, reading->wanted, sizeof reading->wanted);
    for (int i = 0; i < display->digits; i++, value /= (uint64_t)display->base)
        reading->wanted[i] = segment_shapes[value % (uint64_t)display->base];
    reading->changed_at = bench->clock;
}

static void read_digit(Bench *bench, Reading *reading, int digit, int low) {
    uint32_t seen = 0;
    if (reading->seg.width <= 64)
        seen = (uint32_t)(pin_get(reading->seg) >> low & low_mask(SEGMENTS));
    else
        for (int i = 0; i < SEGMENTS; i++)
            seen |= (uint32_t)pin_bit(reading->seg, low + i) << i;
    reading->seen[digit] = seen;
    if (seen == reading->wanted[digit] || !reading->wanted[digit])
        return;
    bool changing = bench->clock - reading->changed_at <=
                    digits_clocks(reading->display->value) + DECODING_CLOCKS;
    if (!changing || (reading->before[digit] && seen != reading->before[digit]))
        bench_fail(bench, "seven-segment digit %d is 0x%02X, but should be 0x%02X", digit, seen,
                   reading->wanted[digit]);
}

static void follow_turns(Bench *bench, Reading *reading) {
    const SevenSegment *display = reading->display;
    if (reading->turn < 0 || bench->clock - reading->turn_began == display->digit_clocks) {
        reading->turn = (reading->turn + 1) % display->digits;
        reading->turn_began = bench->clock;
    }
    if (pin_get(reading->digit) != 1u << reading->turn)
        bench_fail(bench, "digit is 0x%X, but it is digit %d's turn",
                   (unsigned)pin_get(reading->digit), reading->turn);
    read_digit(bench, reading, reading->turn, 0);
}

static void tick(Bench *bench, void *state) {
    Reading *reading = state;
    if (reading->display->drive == MULTIPLEXED)
        follow_turns(bench, reading);
    else if (bench->checking || bench->clock % 1024 == 0)
        for (int i = 0; i < reading->display->digits; i++)
            read_digit(bench, reading, i, SEGMENTS * i);
}

static void exercise(Bench *bench, void *state) {
    const SevenSegment *display = ((Reading *)state)->display;
    bench_run(bench, (int64_t)display->digit_clocks * display->digits);
    bench_remark(bench, "read %s off the seven segments", display->value->text);
}

static void draw_panel(Bench *bench, void *state, Image panel) {
    (void)bench;
    static const Rect bars[SEGMENTS] = {{3, 0, 14, 3},  {17, 3, 3, 12}, {17, 18, 3, 12},
                                        {3, 30, 14, 3}, {0, 18, 3, 12}, {0, 3, 3, 12},
                                        {3, 15, 14, 3}};
    const Reading *reading = state;
    for (int i = 0, digits = reading->display->digits; i < digits * SEGMENTS; i++) {
        int digit = i / SEGMENTS, left = MARGIN + (digits - 1 - digit) * DIGIT_PITCH;
        Rect bar = bars[i % SEGMENTS];
        Pixel color = reading->seen[digit] >> i % SEGMENTS & 1 ? pixel_rgb(255, 48, 32)
                                                               : pixel_rgb(52, 20, 18);
        for (int y = MARGIN + bar.y; y < min_int(MARGIN + bar.y + bar.height, panel.height); y++)
            for (int x = left + bar.x; x < min_int(left + bar.x + bar.width, panel.width); x++)
                *image_at(panel, x, y) = color;
    }
}

const RigKind seven_segment_rig = {.open = open_reading,
                                   .tick = tick,
                                   .sample = sample,
                                   .exercise = exercise,
                                   .panel_height = PANEL_HEIGHT,
                                   .draw_panel = draw_panel};
