#include "timing/timing.h"

#include <ctype.h>
#include <math.h>

#include "timing/sources.h"

enum { DEFAULT_REFRESH_HZ = 60, HIGHEST_REFRESH_HZ = 1000, LONGEST_TEXT = 1000 };

static const struct {
    const char *name;
    ModeRequest request;
} nicknames[] = {
    {"vga", {640, 480, 60, false}},     {"svga", {800, 600, 60, false}},
    {"xga", {1024, 768, 60, false}},    {"sxga", {1280, 1024, 60, false}},
    {"uxga", {1600, 1200, 60, false}},  {"wuxga", {1920, 1200, 60, false}},
    {"480p", {720, 480, 60, false}},    {"576p", {720, 576, 50, false}},
    {"720p", {1280, 720, 60, false}},   {"1080p", {1920, 1080, 60, false}},
    {"2160p", {3840, 2160, 60, false}},
};

const char *mode_request_name(Arena *arena, ModeRequest request) {
    return text_format(arena, "%dx%d@%g%s", request.width, request.height, request.refresh_hz,
                       request.reduced ? " rb" : "");
}

/* Undoes what word processors and web pages do to text. */
static const char *plain_text(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    while (*text) {
        uint32_t code = utf8_next(&text);
        if (code == 0xA0 || code == 0x2009 || code == 0x202F || (code < 0x80 && isspace((int)code)))
            code = ' ';
        else if (code == 0xD7)
            code = 'x';
        else if (code == '\'' || (code >= 0x2018 && code <= 0x201E))
            code = '"';
        else if (code == 0x2013 || code == 0x2212)
            code = '-';
        buffer_add_byte(&out, code >= ' ' && code < 0x7F ? (int)code : '?');
    }
    return text_trim(arena, buffer_text(&out));
}

/* Moves past `word` and the spaces after it, if it comes next. */
static bool take(const char **at, const char *word) {
    if (!text_starts_with(*at, word))
        return false;
    *at += strlen(word);
    *at += strspn(*at, " ");
    return true;
}

/* Digits with an optional fraction. Not strtod(), which reads the x of 0x480 as hexadecimal. */
static bool take_number(const char **at, double *value) {
    if (!isdigit((unsigned char)**at))
        return false;
    double digits = 0, scale = 1;
    for (; isdigit((unsigned char)**at); ++*at)
        digits = digits * 10 + (**at - '0');
    if (**at == '.' || **at == ',')
        for (++*at; isdigit((unsigned char)**at); ++*at, scale *= 10)
            digits = digits * 10 + (**at - '0');
    *value = digits / scale;
    return take(at, "");
}

/* A size past the limit is kept just past it. */
static bool take_size(const char **at, int *size) {
    double value;
    if (!take_number(at, &value) || value != floor(value))
        return false;
    *size = (int)fmin(value, TIMING_MAX_TOTAL + 1);
    return true;
}

static bool take_resolution(const char **at, ModeRequest *request) {
    for (int i = 0; i < COUNT_OF(nicknames); i++) {
        if (take(at, nicknames[i].name)) {
            *request = nicknames[i].request;
            return true;
        }
    }
    request->refresh_hz = DEFAULT_REFRESH_HZ;
    return take_size(at, &request->width) && (take(at, "x") || take(at, "*")) &&
           take_size(at, &request->height);
}

static bool take_reduced(const char **at) {
    return take(at, "rb") || take(at, "-rb") || take(at, "(rb)") || take(at, "reduced blanking") ||
           take(at, "reduced") || take(at, "r");
}

static bool read_request(const char *at, ModeRequest *request, bool *wants_cvt) {
    *wants_cvt = take(&at, "cvt");
    bool reduced = *wants_cvt && (take_reduced(&at) || take(&at, "_rb") || take(&at, "-r"));
    if (!take_resolution(&at, request))
        return false;
    take(&at, "p");
    reduced |= take_reduced(&at);
    bool rate_follows = take(&at, "@") || take(&at, "at") || take(&at, "_");
    if (take_number(&at, &request->refresh_hz))
        take(&at, "hz");
    else if (rate_follows)
        return false;
    request->reduced = take_reduced(&at) || reduced;
    return !*at;
}

/* As in 1080i, 1024x768i@43 and 1920x1080@60i. */
static bool says_interlace(const char *text) {
    for (const char *at = text; *at; at++)
        if (isdigit((unsigned char)at[0]) && at[1] == 'i' && !isalpha((unsigned char)at[2]))
            return true;
    return strstr(text, "interlace");
}

static bool refuse_text(Arena *arena, const char *text, const char **error) {
    if (says_interlace(text))
        return fail(arena, error, INTERLACE_REFUSAL);
    if (strstr(text, "doublescan"))
        return fail(arena, error, DOUBLESCAN_REFUSAL);
    return fail(arena, error,
                "'%s' is not a video mode; write WIDTHxHEIGHT@RATE, as in 640x480@60, or paste a "
                "modeline; 'vgagen modes' lists the standard ones",
                text_for_comment(arena, text, 60));
}

static const char *cvt_note(Arena *arena, const Timing *timing, bool wants_cvt) {
    const char *result =
        text_format(arena, "%s gives %s and %.2f Hz", timing->origin,
                    text_frequency(arena, timing->pixel_clock_hz), timing_refresh_hz(timing));
    const char *width = timing->h.active % 8 ? "; the width is kept, though CVT itself has only "
                                               "multiples of 8"
                                             : "";
    if (wants_cvt)
        return *width ? text_format(arena, "%s%s", result, width) : NULL;
    return text_format(arena, "%s is not a VESA DMT or CTA-861 mode; %s%s", timing->name, result,
                       width);
}

const char *timing_doubt(Arena *arena, const Timing *timing) {
    return text_format(arena,
                       "%s is taken for the CVT mode, at %s; write '%s' for IBM's, at %s, which "
                       "monitors know better, or 'cvt %s' to keep this one",
                       timing->name, text_frequency(arena, timing->pixel_clock_hz),
                       timing->ibm->name, text_frequency(arena, timing->ibm->pixel_clock_hz),
                       timing->name);
}

/* `text` is what follows the word "vga". The size alone says which mode it is. */
static bool parse_ibm_mode(Arena *arena, const char *text, Timing *timing, const char **note,
                           const char **error) {
    ModeRequest request = {0};
    bool wants_cvt, is_read = read_request(text, &request, &wants_cvt);
    if (is_read && request.width == 640 && request.height == 480 &&
        standard_mode_find(arena, request, timing, note))
        return true;
    if (!strpbrk(text, "@_a") && request.refresh_hz == DEFAULT_REFRESH_HZ)
        request.refresh_hz = 70;
    const Timing *mode = is_read ? ibm_mode_find(request) : NULL;
    if (mode)
        *timing = *mode;
    return mode || fail(arena, error,
                        "IBM's modes are vga 640x350@70, vga 640x400@70 and vga 720x400@70; for "
                        "another, leave out 'vga'");
}

static bool parse_mode(Arena *arena, const char *text, Timing *timing, const char **note,
                       const char **error) {
    ModeRequest request = {0};
    const char *rest = text;
    if (take(&rest, "vga") && isdigit((unsigned char)*rest) && strpbrk(rest, "x*"))
        return parse_ibm_mode(arena, rest, timing, note, error);
    bool wants_cvt;
    if (!read_request(text, &request, &wants_cvt))
        return refuse_text(arena, text, error);
    if (request.width < 1 || request.height < 1 || request.width > TIMING_MAX_TOTAL ||
        request.height > TIMING_MAX_TOTAL)
        return fail(arena, error,
                    "a mode's width and height must be from 1 to %d, blanking included",
                    TIMING_MAX_TOTAL);
    if (!(request.refresh_hz >= 1 && request.refresh_hz <= HIGHEST_REFRESH_HZ))
        return fail(arena, error, "a mode's refresh rate must be from 1 to %d Hz",
                    HIGHEST_REFRESH_HZ);
    if (!wants_cvt && standard_mode_find(arena, request, timing, note))
        return true;
    if (!cvt_compute(arena, request, timing, error) || !timing_validate(arena, timing, error))
        return false;
    timing->ibm = wants_cvt ? NULL : ibm_mode_find(request);
    *note = timing->ibm ? NULL : cvt_note(arena, timing, wants_cvt);
    return true;
}

bool timing_parse(Arena *arena, const char *text, Timing *timing, const char **note,
                  const char **error) {
    *note = NULL;
    if (strlen(text) > LONGEST_TEXT)
        return fail(arena, error, "a timing has at most %d characters", LONGEST_TEXT);
    text = plain_text(arena, text);
    if (!modeline_is_meant(arena, text))
        return parse_mode(arena, text_lower(arena, text), timing, note, error);
    if (!modeline_parse(arena, text, timing, note, error) || !timing_validate(arena, timing, error))
        return false;
    timing->name = mode_request_name(arena, (ModeRequest){timing->h.active, timing->v.active,
                                                          round(timing_refresh_hz(timing)), false});
    return true;
}

static bool validate_axis(Arena *arena, Axis axis, const char *direction, const char *unit,
                          const char **error) {
    if (axis.active < 1)
        return fail(arena, error, "the %s active size must be at least 1", direction);
    if (axis.sync < 1)
        return fail(arena, error, "the %s sync must be at least 1", direction);
    if (axis.front < 0 || axis.back < 0)
        return fail(arena, error, "a %s porch cannot be negative", direction);
    long long total = (long long)axis.active + axis.front + axis.sync + axis.back;
    return total <= TIMING_MAX_TOTAL ||
           fail(arena, error, "the %s total is %lld %s; the limit is %d", direction, total, unit,
                TIMING_MAX_TOTAL);
}

bool timing_validate(Arena *arena, const Timing *timing, const char **error) {
    if (!validate_axis(arena, timing->h, "horizontal", "pixels", error) ||
        !validate_axis(arena, timing->v, "vertical", "lines", error))
        return false;
    double clock = timing->pixel_clock_hz;
    return (clock >= TIMING_SLOWEST_HZ && clock <= TIMING_FASTEST_HZ) ||
           fail(arena, error, "a pixel clock of %s is outside the range of %s to %s%s",
                text_frequency(arena, clock), text_frequency(arena, TIMING_SLOWEST_HZ),
                text_frequency(arena, TIMING_FASTEST_HZ),
                clock < TIMING_SLOWEST_HZ ? "; give its unit, as in 25.175MHz" : "");
}
