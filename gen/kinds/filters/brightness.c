#include "base/numbers.h"
#include "circuit/arithmetic.h"
#include "kinds/filters/comments.h"
#include "kinds/kinds.h"

typedef struct {
    int offset;
} Brightness;

static const Option options[] = {
    {OPTION(Brightness, offset, option_int, "What is added."), .least = -255, .most = 255,
     .required = true, .main = true},
    {0},
};

static Timed build_channel(const ChannelInput *input) {
    const Brightness *brightness = input->whole->filter->settings;
    Plan *plan = input->whole->plan;
    if (input->channel == RED)
        filter_remark(plan,
                      plan_name(plan, "Offset: %+d, on levels of 0 to 255.", brightness->offset));
    Term term = {channel_level(plan_name(plan, "%s_level", input->name), input->taps[0]), 1, 0};
    Sum sum = arithmetic_sum(plan_name(plan, "%s_sum", input->name), &term, 1, brightness->offset,
                             plan->ce);
    filter_explain_saturation(plan, 0);
    return (Timed){arithmetic_saturate(sum, 0, 8), sum.latency};
}

static int model_channel(const Neighbourhood *around, int channel) {
    const Brightness *brightness = around->filter->settings;
    return clamp_int(around->taps[0].channel[channel] + brightness->offset, 0, 255);
}

const FilterKind brightness_filter = {
    .info = {.name = "brightness",
             .help = "v + offset, held between 0 and 255.",
             KIND_SETTINGS(Brightness, options)},
    .build_channel = build_channel,
    .model_channel = model_channel,
};
