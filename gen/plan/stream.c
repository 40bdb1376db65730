#include "plan/stream.h"

#include "base/numbers.h"
#include "circuit/arithmetic.h"
#include "plan/memory.h"

const char *const channel_names[CHANNELS] = {"red", "green", "blue"};

Expr *channel_resize(Expr *channel, int bits) {
    if (channel->width == 1)
        return ex_sign_extend(channel, bits);
    Expr *wide = ex_top(channel, min_int(bits, channel->width));
    while (wide->width < bits)
        wide = ex_concat(wide, ex_top(channel, min_int(bits - wide->width, channel->width)));
    return wide;
}

Expr *channel_level(const char *name, Expr *channel) {
    return channel->width == 8 && channel->op == OP_NET
               ? channel
               : circuit_wire(name, channel_resize(channel, 8));
}

int need_widest(Need need) {
    return max_int(need.bits[RED], max_int(need.bits[GREEN], need.bits[BLUE]));
}

/* `channels` are constants. They become the parts of one, as wide as these bits together. */
static void name_color(Expr *channels[CHANNELS], Constant color, const int bits[CHANNELS]) {
    color.width = 0;
    color.value = 0;
    for (int i = 0; i < CHANNELS; i++) {
        color.width += bits[i];
        color.value = color.value << bits[i] | (int64_t)channel_resize(channels[i], bits[i])->value;
    }
    Expr *whole = ex_named(channels[RED]->circuit, color);
    for (int i = BLUE, low = 0; i >= RED; low += bits[i--])
        channels[i] = ex_slice(whole, low + bits[i] - 1, low);
}

Stream stream_color(Plan *plan, const char *name, Pixel color) {
    Stream stream = {.opaque = ex_true(plan->circuit)};
    const uint8_t *levels = color.channel;
    for (int i = 0; i < CHANNELS; i++)
        stream.channel[i] = ex_constant(plan->circuit, 8, levels[i]);
    const char *note = plan_name(plan, "#%02x%02x%02x", levels[RED], levels[GREEN], levels[BLUE]);
    name_color(stream.channel, (Constant){.name = name, .note = note}, NEED_ALL.bits);
    return stream;
}

Stream stream_gray(Expr *level) {
    return (Stream){{level, level, level}, ex_true(level->circuit), 0};
}

Stream stream_unpack(Expr *word, ColorDepth depth) {
    Stream stream = stream_gray(word);
    for (int i = BLUE, low = 0; depth.kind == DEPTH_RGB && i >= RED; low += depth.bits[i--])
        stream.channel[i] = ex_slice(word, low + depth.bits[i] - 1, low);
    return stream;
}

Stream stream_paint(Plan *plan, const char *key, Paint paint) {
    if (paint.signal)
        return stream_unpack(plan_signal(plan, paint.signal), plan->design->depth);
    const char *owner = plan->circuit->current->name;
    const char *name = owner ? plan_name(plan, "%s_%s", owner, key) : key;
    return stream_color(plan, text_upper(plan->arena, name), paint.color);
}

Stream stream_fetch(Plan *plan, Expr *word, ColorDepth depth, const Palette *palette, Need need) {
    if (depth.kind != DEPTH_PALETTE)
        return stream_unpack(word, depth);
    ColorDepth shown = {DEPTH_RGB, {need.bits[RED], need.bits[GREEN], need.bits[BLUE]}};
    uint32_t *table = NEW_ARRAY(plan->arena, uint32_t, 1 << word->width);
    for (int entry = 0; entry < min_int(palette->count, 1 << word->width); entry++)
        for (int i = 0; i < CHANNELS; i++)
            table[entry] = table[entry] << shown.bits[i] |
                           (uint32_t)palette->colors[entry].channel[i] >> (8 - shown.bits[i]);
    circuit_section(plan->circuit, "The palette.");
    Timed color = memory_look_up(plan, "palette", word, table, depth_bits(shown));
    Stream stream = stream_unpack(color.value, shown);
    stream.delay = color.delay;
    return stream;
}

bool stream_is_gray(Stream stream) {
    return ex_same(stream.channel[RED], stream.channel[GREEN]) &&
           ex_same(stream.channel[RED], stream.channel[BLUE]);
}

/* Whether the channel's top `width` bits, repeated, give its top `bits`. A constant must repeat
 * after 1, 2 or 4 bits, so that it still reads as a colour: #336699 as 369. */
static bool fits_in(Expr *channel, int width, int bits) {
    if (width >= bits)
        return true;
    if (!ex_is_constant(channel))
        return width % channel->width == 0;
    int period = width % 4 == 0 ? 4 : width % 2 == 0 ? 2 : 1;
    return ex_same(channel_resize(channel_resize(channel, period), bits),
                   channel_resize(channel, bits));
}

static int shared_width(Expr *a, Expr *b, int bits) {
    int width = 1;
    while (!fits_in(a, width, bits) || !fits_in(b, width, bits))
        width++;
    return width;
}

/* Grey stays one channel, as wide as the widest that is needed. */
static Need need_for(Need need, bool gray) {
    int widest = need_widest(need);
    return gray ? (Need){{widest, widest, widest}, need.processed} : need;
}

static bool is_named_color(Stream stream) {
    const Constant *color = stream.channel[RED]->named;
    return color && color == stream.channel[GREEN]->named && color == stream.channel[BLUE]->named;
}

/* A colour that takes more than a bit a channel. */
static bool is_mixed_color(Stream stream, Need need) {
    for (int i = 0; i < CHANNELS && is_named_color(stream); i++)
        if (!fits_in(stream.channel[i], 1, need.bits[i]))
            return true;
    return false;
}

static Stream resize_stream(Stream stream, const int bits[CHANNELS]) {
    if (is_named_color(stream))
        name_color(stream.channel, *stream.channel[RED]->named, bits);
    for (int i = 0; i < CHANNELS; i++)
        stream.channel[i] = channel_resize(stream.channel[i], bits[i]);
    return stream;
}

Stream stream_narrow(Stream stream, Need need) {
    need = need_for(need, stream_is_gray(stream));
    for (int i = 0; i < CHANNELS && (need.processed || !is_named_color(stream)); i++)
        need.bits[i] = shared_width(stream.channel[i], stream.channel[i], need.bits[i]);
    return resize_stream(stream, need.bits);
}

Stream stream_select(Expr *condition, Stream if_true, Stream if_false, Need need) {
    if (ex_is_constant(condition))
        return condition->value ? if_true : if_false;
    need = need_for(need, stream_is_gray(if_true) && stream_is_gray(if_false));
    /* A colour reads best whole, and synthesis merges the bits that are alike. */
    bool whole =
        !need.processed && (is_mixed_color(if_true, need) || is_mixed_color(if_false, need));
    for (int i = 0; i < CHANNELS && !whole; i++)
        need.bits[i] = shared_width(if_true.channel[i], if_false.channel[i], need.bits[i]);
    if_true = resize_stream(if_true, need.bits);
    if_false = resize_stream(if_false, need.bits);
    Stream stream = {.opaque = ex_mux(condition, if_true.opaque, if_false.opaque),
                     .delay = if_true.delay};
    for (int i = 0; i < CHANNELS; i++)
        stream.channel[i] = ex_mux(condition, if_true.channel[i], if_false.channel[i]);
    return stream;
}

/* Channels that are the same stay one: "gray", or "red_green". */
static const char *channel_name(Plan *plan, Stream stream, int channel) {
    TextList sharing = {0};
    for (int i = channel; i < CHANNELS; i++)
        if (ex_same(stream.channel[i], stream.channel[channel]))
            LIST_PUSH(plan->arena, sharing, channel_names[i]);
    return sharing.count == CHANNELS ? "gray" : text_join(plan->arena, sharing, "_");
}

static Expr *carry(Plan *plan, const char *prefix, const char *part, Expr *value, int ticks) {
    const char *name = prefix ? plan_name(plan, "%s_%s", prefix, part) : part;
    if (!ticks && value->net && value->net->module != plan->circuit->current)
        return value;
    return ticks ? plan_stage(plan, name, plan_delay(plan, name, value, ticks - 1))
                 : circuit_wire(name, value);
}

/* With no ticks, it only names the parts. */
static Stream carry_stream(Plan *plan, const char *name, Stream stream, int ticks) {
    Stream later = {.delay = stream.delay + ticks};
    for (int i = 0; i < CHANNELS; i++) {
        int first = 0;
        while (!ex_same(stream.channel[first], stream.channel[i]))
            first++;
        const char *part = channel_name(plan, stream, i);
        later.channel[i] =
            first < i ? later.channel[first] : carry(plan, name, part, stream.channel[i], ticks);
    }
    later.opaque = carry(plan, name, "opaque", stream.opaque, ticks);
    return later;
}

Stream stream_delay(Plan *plan, const char *name, Stream stream, int ticks) {
    return ticks ? carry_stream(plan, name, stream, ticks) : stream;
}

static bool has_logic(Stream stream) {
    return ex_has_logic(stream.channel[RED]) || ex_has_logic(stream.channel[GREEN]) ||
           ex_has_logic(stream.channel[BLUE]) || ex_has_logic(stream.opaque);
}

Stream stream_settle(Plan *plan, const char *name, Stream stream) {
    return stream_delay(plan, name, stream, has_logic(stream));
}

Stream stream_export(Plan *plan, Stream stream) {
    return carry_stream(plan, NULL, stream, has_logic(stream));
}

Timed stream_luma(Plan *plan, Stream stream) {
    return stream_luma_stepped(plan, stream, plan->ce);
}

Timed stream_luma_stepped(Plan *plan, Stream stream, Expr *step) {
    static const int weights[CHANNELS] = {77, 150, 29};
    enum { ROUNDING = 128, WIDEST_TABLE = 4 };
    if (stream_is_gray(stream))
        return (Timed){stream.channel[RED], 0};
    circuit_section(plan->circuit, "luma = (77 red + 150 green + 29 blue + 128) / 256");
    bool narrow = true;
    for (int i = 0; i < CHANNELS; i++)
        narrow &= stream.channel[i]->width <= WIDEST_TABLE || ex_is_constant(stream.channel[i]);
    Term terms[CHANNELS];
    for (int i = 0; i < CHANNELS; i++) {
        Expr *channel = stream.channel[i];
        terms[i] = (Term){channel_level(plan_name(plan, "%s_level", channel_names[i]), channel),
                          weights[i], 0};
        if (!narrow)
            continue;
        /* For so few bits, a table of products is one LUT a bit. */
        uint32_t *products = NEW_ARRAY(plan->arena, uint32_t, 1 << channel->width);
        int extra = i == BLUE ? ROUNDING : 0, largest = 255 * weights[i] + extra;
        for (int value = 0; value < 1 << channel->width; value++)
            products[value] = (uint32_t)(channel_widen(value, channel->width) * weights[i] + extra);
        const char *name = plan_name(plan, "%s_share", channel_names[i]);
        terms[i] = (Term){
            circuit_table(name, channel, products, 1 << channel->width, bits_for(largest), step), 1,
            largest};
    }
    Sum sum = arithmetic_sum("luma_sum", terms, CHANNELS, narrow ? 0 : ROUNDING, step);
    return (Timed){ex_slice(ex_resize(sum.value, 16), 15, 8), sum.latency + narrow};
}
