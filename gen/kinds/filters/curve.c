/* gamma and lut: each channel goes through one table. */
#include <math.h>

#include "kinds/filters/comments.h"
#include "kinds/kinds.h"
#include "plan/memory.h"

enum { LEVELS = 256 };

typedef struct {
    double value;
    int table[LEVELS];
} Curve;

static bool read_table(Reader *reader, const Option *option, const Node *node, void *slot) {
    static const Option entry = {
        .name = "table", .type = &option_int, .most = LEVELS - 1, .form = "values from 0 to 255"};
    if (node->items.count != LEVELS)
        return option_mismatch(reader, option, node);
    for (int i = 0; i < LEVELS; i++)
        if (!option_read_value(reader, &entry, node->items.items[i], (int *)slot + i))
            return false;
    return true;
}

static const OptionType option_table = {"a list of 256 values",
                                        "{\"type\": \"array\", \"items\": {\"type\": \"integer\"}, "
                                        "\"minItems\": 256, \"maxItems\": 256}",
                                        read_table, false};

static const Option gamma_options[] = {
    {OPTION(Curve, value, option_number, "Above 1 brightens; below 1 darkens."), .least = 0.01,
     .most = 100, .required = true, .main = true},
    {0},
};

static const Option lut_options[] = {
    {OPTION(Curve, table, option_table, "The result for each value from 0 to 255."),
     .required = true, .main = true},
    {0},
};

static void prepare_gamma(Design *design, Filter *filter) {
    (void)design;
    Curve *curve = filter->settings;
    for (int level = 0; level < LEVELS; level++)
        curve->table[level] = (int)floor(255 * pow(level / 255.0, 1 / curve->value) + 0.5);
}

/* The table has an entry only for the values that can come in, and only the bits that can go out.
 */
static Timed build_channel(const ChannelInput *input) {
    const Curve *curve = input->whole->filter->settings;
    Plan *plan = input->whole->plan;
    if (input->channel == RED && input->whole->filter->kind == &gamma_filter)
        filter_remark(
            plan, plan_name(plan, "Gamma: %g. A table gives 255 (v / 255)^(1 / gamma), rounded.",
                            curve->value));
    int width = input->taps[0]->width;
    uint32_t *table = NEW_ARRAY(plan->arena, uint32_t, 1 << width);
    for (int value = 0; value < 1 << width; value++)
        table[value] = (uint32_t)curve->table[channel_widen(value, width)] >> (8 - input->bits);
    return memory_look_up(plan, plan_name(plan, "%s_curve", input->name), input->taps[0], table,
                          input->bits);
}

static int model_channel(const Neighbourhood *around, int channel) {
    const Curve *curve = around->filter->settings;
    return curve->table[around->taps[0].channel[channel]];
}

const FilterKind gamma_filter = {
    .info = {.name = "gamma",
             .help = "255 (v / 255)^(1 / value), rounded.",
             KIND_SETTINGS(Curve, gamma_options)},
    .prepare = prepare_gamma,
    .build_channel = build_channel,
    .model_channel = model_channel,
};

const FilterKind lut_filter = {
    .info = {.name = "lut", .help = "Any curve, as a table.", KIND_SETTINGS(Curve, lut_options)},
    .build_channel = build_channel,
    .model_channel = model_channel,
};
