#include "kinds/kinds.h"

static Timed build_channel(const ChannelInput *input) {
    return (Timed){ex_not(input->taps[0]), 0};
}

static int model_channel(const Neighbourhood *around, int channel) {
    return 255 - around->taps[0].channel[channel];
}

const FilterKind invert_filter = {
    .info = {.name = "invert", .alias = "negative", .help = "255 - v, on each channel."},
    .keeps_top_bits = true,
    .build_channel = build_channel,
    .model_channel = model_channel,
};
