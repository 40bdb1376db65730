#include "unit.h"

#include <math.h>
#include <stdlib.h>

#include "base/quantity.h"
#include "timing/timing.h"

static const char *axis_text(Arena *arena, Axis axis) {
    return text_format(arena, "%d %d %d %d %c", axis.active, axis.front, axis.sync, axis.back,
                       axis.positive ? '+' : '-');
}

static const char *timing_text(Arena *arena, const Timing *timing) {
    return text_format(arena, "%s, %s: %.0f, %s, %s", timing->name, timing->origin,
                       timing->pixel_clock_hz, axis_text(arena, timing->h),
                       axis_text(arena, timing->v));
}

static const char *parsed(Arena *arena, const char *text) {
    Timing timing;
    const char *note, *error;
    if (!timing_parse(arena, text, &timing, &note, &error))
        return text_format(arena, "error: %s", error);
    return text_format(arena, "%s%s%s", timing_text(arena, &timing), note ? "; " : "",
                       note ? note : "");
}

static void reads_a_mode_however_it_is_typed(void **state) {
    static const char *const forms[] = {"640x480",    "640X480 @ 60Hz", "640 × 480 at 60 Hz",
                                        "VGA",        "640x480@59.94",  "640x480@59,9",
                                        "640x480p60", "640x480_60.00",  " 640x480\u00a060 "};
    for (int i = 0; i < COUNT_OF(forms); i++)
        assert_string_equal(parsed(*state, forms[i]),
                            "640x480@60, VESA DMT: 25175000, 640 16 96 48 -, 480 10 2 33 -");
}

/* The figures are those that edid-decode prints. */
static void follows_the_standards(void **state) {
    static const char *const examples[][2] = {
        {"720p", "1280x720@60, VESA DMT: 74250000, 1280 110 40 220 +, 720 5 5 20 +"},
        {"1080p30", "1920x1080@30, CTA-861: 74250000, 1920 88 44 148 +, 1080 4 5 36 +"},
        {"1080p59.94", "1920x1080@59.94, CTA-861: 148351648,"},
        {"vga 640x400@70", "vga 640x400@70, IBM VGA: 25175000, 640 16 96 48 -, 400 12 2 35 +"},
        {"VGA 640x350", "vga 640x350@70, IBM VGA: 25175000, 640 16 96 48 +, 350 37 2 60 -"},
        {"vga 720x400 at 70.1 Hz", "IBM VGA: 28322000, 720 18 108 54 -, 400 12 2 35 +"},
        {"vga 640x480", "640x480@60, VESA DMT"},
        {"vga 75", "640x480@75, VESA DMT"},
        {"vga 640x400@60", "error: IBM's modes are"},
        {"640x400@70", "640x400@70, CVT"},
        {"576p", "720x576@50, CTA-861: 27000000, 720 12 64 68 -, 576 5 5 39 -"},
        {"640x480@73", "640x480@72, VESA DMT: 31500000"},
        {"1920x1200", "1920x1200@60, VESA DMT: 193250000"},
        {"1920x1200@60 rb", "1920x1200@60 rb, VESA DMT: 154000000"},
        {"1600x900", "; VESA DMT has 1600x900@60 only with reduced blanking"},
        {"cvt 1000x700@60", "1000x700@60, CVT: 56000000, 1000 48 96 144 -, 700 3 10 14 +"},
        {"1000x700",
         "; 1000x700@60 is not a VESA DMT or CTA-861 mode; CVT gives 56 MHz and 59.81 Hz"},
        {"cvt 320x240", "CVT: 6000000, 320 8 32 40 -, 240 3 4 7 +"},
        {"cvt-rb 1280x1024@59.94", "CVT-RB: 90750000, 1280 48 32 80 +, 1024 3 7 20 -"},
        {"1920x1080 rb", "CVT-RB: 138500000, 1920 48 32 80 +, 1080 3 5 23 -"},
        {"cvt 1366x768", "CVT: 84750000, 1366 72 136 208 -, 768 3 10 17 +"},
        {"cvt 1366x768", "; the width is kept"},
    };
    for (int i = 0; i < COUNT_OF(examples); i++)
        assert_contains(parsed(*state, examples[i][0]), examples[i][1]);
}

static void every_listed_name_gives_its_mode(void **state) {
    TimingList modes = timing_standard_modes(*state);
    assert_int_equal(modes.count, 87 + 30 + 3);
    FOR_EACH (mode, modes) {
        assert_string_equal(parsed(*state, mode->name), timing_text(*state, mode));
        double nominal_hz = strtod(strchr(mode->name, '@') + 1, NULL);
        assert_true(fabs(timing_refresh_hz(mode) - nominal_hz) < 1);
    }
}

#define FIGURES " 800 840 968 1056 600 601 605 628 "

static void reads_modelines_as_pasted(void **state) {
    static const char *const forms[] = {
        "Modeline \"800x600\" 40.0" FIGURES "+hsync -vsync",
        "\tmodeline  “interlace 1 2” 40,000" FIGURES "-VSync +HSync # mine",
        "[ 1.5] (II) fb(0): Modeline \"a\"x60.3 40.00" FIGURES "+hsync -vsync (37.9 kHz e)",
        "sudo xrandr --newmode 800x600_60 40" FIGURES "+hsync -vsync",
        "40" FIGURES "+hsync -vsync",
        "[drm:drm_mode_debug_printmodeline] Modeline \"a\": 60 40000" FIGURES "0x40 0x9",
        "Modeline 7:\"a\" 60 40000" FIGURES "0x40 0x9",
    };
    for (int i = 0; i < COUNT_OF(forms); i++)
        assert_string_equal(parsed(*state, forms[i]),
                            "800x600@60, modeline: 40000000, 800 40 128 88 +, 600 1 4 23 -");
    assert_contains(parsed(*state, "\"a\" 40" FIGURES),
                    "23 -; the modeline leaves a sync polarity");
}

static void refuses_by_cause(void **state) {
    static const char *const examples[][2] = {
        {"1080i", "error: interlaced modes"},
        {"1024x768i@43", "error: interlaced modes"},
        {"\"a\" 40" FIGURES "Interlace", "error: interlaced modes"},
        {"\"a\": 60 40000" FIGURES "0x40 0x15", "error: interlaced modes"},
        {"\"a\" 40" FIGURES "DoubleScan", "error: doublescan modes"},
        {"\"a\" 40" FIGURES "+csync", "error: composite sync"},
        {"\"a\" 40" FIGURES "hsync", "error: unknown modeline flag 'hsync'"},
        {"\"a\"" FIGURES, "this has 8 numbers"},
        {"\"a\" 40 800 40 128 88 600 1 4 23", "horizontal figures 800 40 128 88 must rise"},
        {"\"a\" 40000" FIGURES, "pixel clock of 40000 MHz is outside"},
        {"99999999999x480@60", "from 1 to 16384"},
        {"0x480", "from 1 to 16384"},
        {"16000x480", "the horizontal total is"},
        {"640x480@0", "from 1 to 1000 Hz"},
        {"64x48", "too small for the CVT formulas"},
        {"640x480@", "'640x480@' is not a video mode"},
        {"", "is not a video mode"},
    };
    for (int i = 0; i < COUNT_OF(examples); i++)
        assert_contains(parsed(*state, examples[i][0]), examples[i][1]);
}

static void validates_explicit_figures(void **state) {
    const char *error;
    Timing timing = {50e6, {1024, 10, 26, 40}, {700, 0, 8, 0}};
    assert_true(timing_validate(*state, &timing, &error));
    timing.pixel_clock_hz = 25.175;
    assert_false(timing_validate(*state, &timing, &error));
    assert_contains(error, "give its unit");
    timing.v.sync = 0;
    assert_false(timing_validate(*state, &timing, &error));
    assert_string_equal(error, "the vertical sync must be at least 1");
}

static void reads_frequencies(void **state) {
    (void)state;
    static const char *const good[] = {
        "25.175MHz",     "25175 kHz",         "25175000", "25,175 MHz",   "25.175e6",  "25_175_000",
        "25,175,000 Hz", " 25.175\u00a0mhz ", "25.175M",  "25,175.0 kHz", ".025175GHz"};
    static const char *const bad[] = {"",           "MHz",   "-1",   "nan",     "inf",
                                      "0x10",       "1e999", "1e",   ".",       "25,175",
                                      "25,175 kHz", "1.2.3", "5 ms", "5 MHz x", "_1"};
    double hertz;
    for (int i = 0; i < COUNT_OF(good); i++)
        assert_true(quantity_frequency(good[i], &hertz) && hertz == 25175000);
    for (int i = 0; i < COUNT_OF(bad); i++)
        assert_false(quantity_frequency(bad[i], &hertz));
}

static void reads_times(void **state) {
    (void)state;
    static const char *const good[] = {"0.5ms", "0,5 MS",    "500us", "500µs",
                                       "500μs", "500000 ns", "5e-4s"};
    double seconds;
    for (int i = 0; i < COUNT_OF(good); i++)
        assert_true(quantity_time(good[i], &seconds) && seconds == 500e-6);
    assert_true(quantity_time("0", &seconds) && seconds == 0);
    assert_false(quantity_time("10", &seconds) || quantity_time("-1ms", &seconds) ||
                 quantity_time("1,000ms", &seconds));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(reads_a_mode_however_it_is_typed),
        ARENA_TEST(follows_the_standards),
        ARENA_TEST(every_listed_name_gives_its_mode),
        ARENA_TEST(reads_modelines_as_pasted),
        ARENA_TEST(refuses_by_cause),
        ARENA_TEST(validates_explicit_figures),
        ARENA_TEST(reads_frequencies),
        ARENA_TEST(reads_times),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
