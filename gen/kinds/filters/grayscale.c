#include "circuit/arithmetic.h"
#include "kinds/filters/comments.h"
#include "kinds/kinds.h"

typedef struct {
    enum { LUMA, AVERAGE } method;
} Grayscale;

static const Option options[] = {
    {OPTION(
         Grayscale, method, option_choice,
         "`luma` is (77 R + 150 G + 29 B + 128) >> 8; `average` is (R + G + B) / 3, rounded down."),
     CHOICES("luma", "average"), .fallback = "luma", .main = true},
    {0},
};

static Timed build_average(Plan *plan, Stream stream) {
    circuit_section(plan->circuit, "The channels' sum, times a third.");
    Term terms[CHANNELS];
    for (int i = 0; i < CHANNELS; i++)
        terms[i] = (Term){
            channel_level(plan_name(plan, "%s_level", channel_names[i]), stream.channel[i]), 1, 0};
    Sum sum = arithmetic_sum("rgb_sum", terms, CHANNELS, 0, plan->ce);
    Sum third = arithmetic_divide("third", sum.value, sum.greatest, CHANNELS, plan->ce);
    return (Timed){ex_resize(third.value, 8), sum.latency + third.latency};
}

static Stream build(const FilterInput *input) {
    const Grayscale *grayscale = input->filter->settings;
    Stream in = input->taps[0];
    filter_remark(input->plan, grayscale->method == LUMA
                                   ? "Method: luma, which weighs the channels as the eye does."
                                   : "Method: average, (red + green + blue) / 3, rounded down.");
    Timed level = grayscale->method == LUMA || stream_is_gray(in) ? stream_luma(input->plan, in)
                                                                  : build_average(input->plan, in);
    Stream out = stream_gray(level.value);
    out.delay = level.delay;
    return out;
}

static Pixel model(const Neighbourhood *around) {
    const Grayscale *grayscale = around->filter->settings;
    const uint8_t *channel = around->taps[0].channel;
    return pixel_gray(grayscale->method == LUMA
                          ? pixel_luma(around->taps[0])
                          : (channel[RED] + channel[GREEN] + channel[BLUE]) / 3);
}

const FilterKind grayscale_filter = {
    .info = {.name = "grayscale", .help = "Grey.", KIND_SETTINGS(Grayscale, options)},
    .build = build,
    .model = model,
};
