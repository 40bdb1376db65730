/* convolve, and its presets blur and sharpen. */
#include "base/numbers.h"
#include "circuit/arithmetic.h"
#include "kinds/filters/comments.h"
#include "kinds/kinds.h"
#include "plan/pipeline.h"

enum { LARGEST_WEIGHT = 65535 };

typedef struct {
    int side;
    int weights[MAX_TAPS];
} Kernel;

typedef struct {
    Kernel kernel;
    int shift, bias;
} Convolution;

static bool read_kernel(Reader *reader, const Option *option, const Node *node, void *slot) {
    static const Option weight = {
        .name = "kernel",
        .type = &option_int,
        .least = -LARGEST_WEIGHT,
        .most = LARGEST_WEIGHT,
        .form = "whole numbers up to 65535 either way ('shift' divides their sum)"};
    Kernel *kernel = slot;
    int side = kernel->side = node->items.count;
    if (side != 3 && side != 5)
        return option_mismatch(reader, option, node);
    for (int y = 0; y < side; y++) {
        const Node *row = node->items.items[y];
        if (row->items.count != side)
            return diag_error(
                reader->diag, row->at,
                "a kernel is 3x3 or 5x5, but this one has %d rows, and row %d has %d numbers", side,
                y + 1, row->kind == NODE_SCALAR ? 1 : row->items.count);
        for (int x = 0; x < side; x++)
            if (!option_read_value(reader, &weight, row->items.items[x],
                                   &kernel->weights[y * side + x]))
                return false;
    }
    return true;
}

static const OptionType option_kernel = {
    "3x3 or 5x5 whole numbers, as a list of rows",
    "{\"type\": \"array\", \"minItems\": 3, \"maxItems\": 5, \"items\": {\"type\": \"array\", "
    "\"items\": {\"type\": \"integer\"}}}",
    read_kernel, false};

static const Option options[] = {
    {OPTION(Convolution, kernel, option_kernel, "The weights, as they lie on the picture."),
     .required = true, .main = true},
    {OPTION(Convolution, shift, option_int,
            "The sum is divided by 2 to this power, rounding down."),
     .fallback = "0", .most = 24},
    {OPTION(Convolution, bias, option_int, "Added after the shift."), .fallback = "0",
     .least = -65535, .most = 65535},
    {0},
};

static void prepare_convolve(Design *design, Filter *filter) {
    (void)design;
    const Convolution *convolution = filter->settings;
    filter->radius = convolution->kernel.side / 2;
}

static void prepare_blur(Design *design, Filter *filter) {
    (void)design;
    *(Convolution *)filter->settings = (Convolution){{3, {1, 2, 1, 2, 4, 2, 1, 2, 1}}, 4, 0};
}

static void prepare_sharpen(Design *design, Filter *filter) {
    (void)design;
    *(Convolution *)filter->settings = (Convolution){{3, {0, -1, 0, -1, 5, -1, 0, -1, 0}}, 0, 0};
}

static void describe(Plan *plan, const Convolution *convolution) {
    const Kernel *kernel = &convolution->kernel;
    TextList rows = {0};
    for (int y = 0; y < kernel->side; y++) {
        TextList row = {0};
        for (int x = 0; x < kernel->side; x++)
            LIST_PUSH(plan->arena, row,
                      plan_name(plan, "%d", kernel->weights[y * kernel->side + x]));
        LIST_PUSH(plan->arena, rows, text_join(plan->arena, row, " "));
    }
    filter_remark(plan, plan_name(plan, "Kernel: %s. Shift: %d. Bias: %d%s.",
                                  text_join(plan->arena, rows, " / "), convolution->shift,
                                  convolution->bias,
                                  convolution->bias && convolution->shift
                                      ? ", which the sum holds shifted left"
                                      : ""));
}

static Timed build_channel(const ChannelInput *input) {
    const Convolution *convolution = input->whole->filter->settings;
    Plan *plan = input->whole->plan;
    if (input->channel == RED)
        describe(plan, convolution);
    Term terms[MAX_TAPS];
    for (int i = 0; i < input->whole->tap_count; i++)
        terms[i] = (Term){
            channel_level(plan_name(plan, "%s_%s", input->name, window_tap_name(input->whole, i)),
                          input->taps[i]),
            convolution->kernel.weights[i], 0};
    int64_t bias = convolution->bias * ((int64_t)1 << convolution->shift);
    Sum sum = arithmetic_sum(plan_name(plan, "%s_sum", input->name), terms, input->whole->tap_count,
                             bias, plan->ce);
    filter_explain_saturation(plan, convolution->shift);
    return (Timed){arithmetic_saturate(sum, convolution->shift, 8), sum.latency};
}

static int model_channel(const Neighbourhood *around, int channel) {
    const Convolution *convolution = around->filter->settings;
    int sum = 0;
    for (int i = 0; i < around->tap_count; i++)
        sum += convolution->kernel.weights[i] * around->taps[i].channel[channel];
    return clamp_int(floor_div(sum, 1 << convolution->shift) + convolution->bias, 0, 255);
}

const FilterKind convolve_filter = {
    .info = {.name = "convolve",
             .help = "(sum >> shift) + bias on each channel, held between 0 and 255. Built from "
                     "shifts and adds.",
             KIND_SETTINGS(Convolution, options)},
    .prepare = prepare_convolve,
    .build_channel = build_channel,
    .model_channel = model_channel,
};

const FilterKind blur_filter = {
    .info = {.name = "blur",
             .help = "`convolve` with 1 2 1 / 2 4 2 / 1 2 1, and a shift of 4.",
             KIND_SETTINGS(Convolution, NULL)},
    .radius = 1,
    .prepare = prepare_blur,
    .build_channel = build_channel,
    .model_channel = model_channel,
};

const FilterKind sharpen_filter = {
    .info = {.name = "sharpen",
             .help = "`convolve` with 0 -1 0 / -1 5 -1 / 0 -1 0.",
             KIND_SETTINGS(Convolution, NULL)},
    .radius = 1,
    .prepare = prepare_sharpen,
    .build_channel = build_channel,
    .model_channel = model_channel,
};
