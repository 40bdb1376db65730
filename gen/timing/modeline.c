/* X modelines, as xorg.conf, cvt, gtf, xrandr and the logs of Xorg and Linux write them. */
#include <ctype.h>
#include <stdlib.h>

#include "base/quantity.h"
#include "timing/sources.h"

enum { EDGES = 8 };

/* The flags of a Linux log. */
enum { HSYNC_HIGH = 0x1, VSYNC_HIGH = 0x4, INTERLACE = 0x10, DOUBLESCAN = 0x20 };

#define EXAMPLE "Modeline \"800x600\" 40.0 800 840 968 1056 600 601 605 628 +hsync +vsync"

/* Up to a comment, or to a remark such as "(31.5 kHz)". */
static TextList split_words(Arena *arena, const char *text) {
    TextList words = {0};
    for (;;) {
        text += strspn(text, " \"\\");
        size_t size = strcspn(text, " \"\\(#");
        if (!size)
            return words;
        LIST_PUSH(arena, words, text_copy(arena, text, size));
        text += size;
    }
}

static bool is_number(const char *word) {
    return isdigit((unsigned char)*word) && !word[strspn(word, "0123456789.,")];
}

static int leading_numbers(TextList words) {
    int count = 0;
    while (count < words.count && is_number(words.items[count]))
        count++;
    return count;
}

/* Where the text after the keyword starts, or 0 if there is none. */
static size_t keyword_end(Arena *arena, const char *text) {
    static const char *const keywords[] = {"modeline ", "--newmode "};
    const char *lower = text_lower(arena, text);
    for (int i = 0; i < COUNT_OF(keywords); i++) {
        const char *found = strstr(lower, keywords[i]);
        if (found)
            return (size_t)(found - lower) + strlen(keywords[i]);
    }
    return 0;
}

bool modeline_is_meant(Arena *arena, const char *text) {
    return keyword_end(arena, text) || strchr(text, '"') || split_words(arena, text).count > EDGES;
}

static TextList words_after_name(Arena *arena, const char *text) {
    text += keyword_end(arena, text);
    const char *open = strchr(text, '"'), *close = open ? strchr(open + 1, '"') : NULL;
    /* Xorg joins the refresh rate to the name, and Linux a colon. */
    if (close)
        return split_words(
            arena, close + 1 + (close[1] == 'x' || close[1] == ':' ? strcspn(close + 1, " ") : 0));
    TextList words = split_words(arena, text);
    if (words.count && !is_number(words.items[0])) {
        words.items++;
        words.count--;
    }
    return words;
}

static bool read_axis(Arena *arena, const char *const *words, const char *direction, Axis *axis,
                      const char **error) {
    int edges[EDGES / 2];
    for (int i = 0; i < COUNT_OF(edges); i++) {
        char *end;
        long edge = strtol(words[i], &end, 10);
        if (*end || edge > TIMING_MAX_TOTAL)
            return fail(arena, error, "the modeline's '%.20s' must be a whole number, at most %d",
                        words[i], TIMING_MAX_TOTAL);
        edges[i] = (int)edge;
    }
    if (edges[1] < edges[0] || edges[2] <= edges[1] || edges[3] < edges[2])
        return fail(arena, error,
                    "the modeline's %s figures %d %d %d %d must rise: they are the size, the start "
                    "of sync, the end of sync and the total",
                    direction, edges[0], edges[1], edges[2], edges[3]);
    *axis = (Axis){edges[0], edges[1] - edges[0], edges[2] - edges[1], .back = edges[3] - edges[2]};
    return true;
}

static bool read_flag(Arena *arena, const char *flag, Timing *timing, const char **error) {
    bool has_sign = *flag == '+' || *flag == '-';
    if (has_sign && text_equal(flag + 1, "hsync"))
        timing->h.positive = *flag == '+';
    else if (has_sign && text_equal(flag + 1, "vsync"))
        timing->v.positive = *flag == '+';
    else if (text_starts_with(flag, "interlace"))
        return fail(arena, error, INTERLACE_REFUSAL);
    else if (text_equal(flag, "doublescan") || text_equal(flag, "dblscan"))
        return fail(arena, error, DOUBLESCAN_REFUSAL);
    else if (text_equal(flag, "composite") || text_equal(flag + has_sign, "csync"))
        return fail(arena, error,
                    "composite sync is not supported; delete '%s' to get separate syncs", flag);
    else
        return fail(arena, error,
                    "unknown modeline flag '%.40s'; expected +hsync, -hsync, +vsync or -vsync",
                    flag);
    return true;
}

static bool read_linux_flags(Arena *arena, const char *word, Timing *timing, const char **error) {
    unsigned long flags = strtoul(word, NULL, 16);
    if (flags & (INTERLACE | DOUBLESCAN))
        return fail(arena, error, "%s", flags & INTERLACE ? INTERLACE_REFUSAL : DOUBLESCAN_REFUSAL);
    timing->h.positive = flags & HSYNC_HIGH;
    timing->v.positive = flags & VSYNC_HIGH;
    return true;
}

bool modeline_parse(Arena *arena, const char *text, Timing *timing, const char **note,
                    const char **error) {
    TextList words = words_after_name(arena, text);
    int numbers = leading_numbers(words);
    /* Linux gives the refresh rate, the clock in kHz, the edges, and a type and flags in hex. */
    bool from_linux = numbers == EDGES + 2 && words.count == numbers + 2 &&
                      text_starts_with(words.items[numbers], "0x");
    if (numbers != EDGES + 1 && !from_linux)
        return fail(arena, error,
                    "a modeline has a clock in MHz and 8 figures, but this has %d number%s; an "
                    "example: " EXAMPLE,
                    numbers, numbers == 1 ? "" : "s");
    *timing = (Timing){.origin = "modeline"};
    const char **figures = words.items + from_linux;
    if (!quantity_frequency(text_format(arena, "%s%s", figures[0], from_linux ? "kHz" : "MHz"),
                            &timing->pixel_clock_hz))
        return fail(arena, error, "the modeline's clock '%.20s' is not a number", figures[0]);
    if (!read_axis(arena, figures + 1, "horizontal", &timing->h, error) ||
        !read_axis(arena, figures + 1 + EDGES / 2, "vertical", &timing->v, error))
        return false;
    if (from_linux)
        return read_linux_flags(arena, words.items[numbers + 1], timing, error);
    for (int i = numbers; i < words.count; i++)
        if (!read_flag(arena, text_lower(arena, words.items[i]), timing, error))
            return false;
    if (words.count < numbers + 2)
        *note = "the modeline leaves a sync polarity out; it is taken to be negative";
    return true;
}
