#include "image/color.h"

uint32_t color_store(Pixel pixel, ColorDepth depth) {
    if (depth.kind == DEPTH_GRAY)
        return (uint32_t)channel_store(pixel_luma(pixel), depth.bits[0]);
    uint32_t word = 0;
    for (int c = 0; c < CHANNELS; c++)
        word = word << depth.bits[c] | (uint32_t)channel_store(pixel.channel[c], depth.bits[c]);
    return word;
}

static int widen_low_bits(uint32_t word, int bits) {
    return channel_widen((int)(word & ((1u << bits) - 1)), bits);
}

Pixel color_fetch(uint32_t word, ColorDepth depth) {
    if (depth.kind == DEPTH_GRAY)
        return pixel_gray(widen_low_bits(word, depth.bits[0]));
    return pixel_rgb(
        widen_low_bits(word >> (depth.bits[GREEN] + depth.bits[BLUE]), depth.bits[RED]),
        widen_low_bits(word >> depth.bits[BLUE], depth.bits[GREEN]),
        widen_low_bits(word, depth.bits[BLUE]));
}

static const char *without_alias(const char *text) {
    static const char *const aliases[][2] = {
        {"3", "rgb111"}, {"8", "rgb332"}, {"12", "rgb444"}, {"16", "rgb565"}, {"24", "rgb888"}};
    for (int i = 0; i < COUNT_OF(aliases); i++)
        if (text_equal(text, aliases[i][0]))
            return aliases[i][1];
    return text;
}

bool depth_parse(Arena *arena, const char *text, ColorDepth *depth, const char **error) {
    static const struct {
        const char *prefix;
        DepthKind kind;
        size_t digits;
        const char *rule;
    } forms[] = {
        {"rgb", DEPTH_RGB, 3, "rgb takes three digits from 1 to 8, as in rgb332"},
        {"gray", DEPTH_GRAY, 1, "gray takes 1 to 8 bits a pixel, as in gray4"},
        {"grey", DEPTH_GRAY, 1, "grey takes 1 to 8 bits a pixel, as in grey4"},
        {"palette", DEPTH_PALETTE, 1,
         "palette takes 1 to 8 bits a pixel; palette4 has 16 colours, and palette8 has 256"},
    };
    const char *name = without_alias(text_lower(arena, text_trim(arena, text)));
    const char *rule = "use rgb111 to rgb888, gray1 to gray8, palette1 to palette8, or 3, 8, 12, "
                       "16 or 24";
    for (int i = 0; i < COUNT_OF(forms); i++) {
        if (!text_starts_with(name, forms[i].prefix))
            continue;
        const char *digits = name + strlen(forms[i].prefix);
        rule = forms[i].rule;
        if (strlen(digits) != forms[i].digits || strspn(digits, "12345678") != forms[i].digits)
            break;
        *depth = (ColorDepth){.kind = forms[i].kind};
        for (size_t c = 0; c < forms[i].digits; c++)
            depth->bits[c] = digits[c] - '0';
        return true;
    }
    return fail(arena, error, "'%s' is not a colour depth; %s", text, rule);
}

const char *depth_name(Arena *arena, ColorDepth depth) {
    if (depth.kind == DEPTH_RGB)
        return text_format(arena, "rgb%d%d%d", depth.bits[RED], depth.bits[GREEN],
                           depth.bits[BLUE]);
    return text_format(arena, "%s%d", depth.kind == DEPTH_GRAY ? "gray" : "palette", depth.bits[0]);
}

static const char *field_text(Arena *arena, const char *what, int low, int bits) {
    return bits > 1 ? text_format(arena, "%s in bits %d:%d", what, low + bits - 1, low)
                    : text_format(arena, "%s in bit %d", what, low);
}

const char *depth_layout(Arena *arena, ColorDepth depth) {
    static const char *const names[] = {"red", "green", "blue"};
    if (depth.kind != DEPTH_RGB)
        return field_text(arena,
                          depth.kind == DEPTH_GRAY ? "the grey level" : "the palette's index", 0,
                          depth.bits[0]);
    TextList fields = {0};
    for (int c = 0, low = depth_bits(depth); c < CHANNELS; c++) {
        low -= depth.bits[c];
        if (depth.bits[c])
            LIST_PUSH(arena, fields, field_text(arena, names[c], low, depth.bits[c]));
    }
    return text_join(arena, fields, ", ");
}

TextList depth_examples(Arena *arena, const char *help) {
    static const char *const usual[] = {"rgb111", "rgb332", "rgb444", "rgb565",   "rgb888",
                                        "gray1",  "gray4",  "gray8",  "palette4", "palette8"};
    TextList examples = {0};
    for (int i = 0; i < COUNT_OF(usual); i++)
        if (strstr(help, text_copy(arena, usual[i], strcspn(usual[i], "0123456789"))))
            LIST_PUSH(arena, examples, usual[i]);
    return examples;
}
