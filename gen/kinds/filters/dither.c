/* Ordered dither with an 8x8 Bayer matrix, laid on the picture's own pixels. */
#include "base/numbers.h"
#include "kinds/kinds.h"
#include "model/model.h"

enum { SIDE = 8, SIDE_BITS = 3 };

static Expr *build_threshold(const FilterInput *input) {
    Plan *plan = input->plan;
    Scan scan = scan_open(plan, input->delay, 0);
    scan.x.count = min_int(scan.x.count, SIDE);
    scan.y.count = min_int(scan.y.count, SIDE);
    circuit_section(plan->circuit,
                    "The Bayer matrix: the bits of x xor y and of y, interleaved and reversed.");
    Expr *x = ex_resize(track_index(plan, scan.x, "x"), SIDE_BITS),
         *y = ex_resize(track_index(plan, scan.y, "y"), SIDE_BITS);
    Expr *threshold = NULL;
    for (int bit = 0; bit < SIDE_BITS; bit++)
        threshold = ex_concat(threshold, ex_concat(ex_bit(ex_xor(x, y), bit), ex_bit(y, bit)));
    return ex_shift_left(plan_stage(plan, "threshold", threshold), 8 - 2 * SIDE_BITS);
}

static Stream build(const FilterInput *input) {
    Plan *plan = input->plan;
    Expr *threshold = build_threshold(input);
    Stream stream = {.delay = 2};
    circuit_section(
        plan->circuit,
        "Squeeze each channel so that the threshold cannot overflow it, add, and keep the top.");
    for (int i = 0; i < CHANNELS; i++) {
        int bits = plan->design->shown_bits[i];
        Expr *level =
            channel_level(plan_name(plan, "%s_level", channel_names[i]), input->taps[0].channel[i]);
        Expr *squeezed = plan_stage(plan, plan_name(plan, "%s_squeezed", channel_names[i]),
                                    ex_subtract(level, ex_shift_right(level, bits)));
        Expr *sum = plan_stage(plan, plan_name(plan, "%s_sum", channel_names[i]),
                               ex_add(squeezed, ex_shift_right(threshold, bits)));
        stream.channel[i] = ex_top(sum, bits);
    }
    return stream;
}

static int model_channel(const Neighbourhood *around, int channel) {
    static const int bayer[SIDE][SIDE] = {
        {0, 32, 8, 40, 2, 34, 10, 42},  {48, 16, 56, 24, 50, 18, 58, 26},
        {12, 44, 4, 36, 14, 46, 6, 38}, {60, 28, 52, 20, 62, 30, 54, 22},
        {3, 35, 11, 43, 1, 33, 9, 41},  {51, 19, 59, 27, 49, 17, 57, 25},
        {15, 47, 7, 39, 13, 45, 5, 37}, {63, 31, 55, 23, 61, 29, 53, 21}};
    int bits = around->scene->design->shown_bits[channel], step = 256 >> bits;
    int level = around->taps[0].channel[channel];
    int threshold = bayer[around->y % SIDE][around->x % SIDE] * step / (SIDE * SIDE);
    return channel_widen((level - (level >> bits) + threshold) / step, bits);
}

const FilterKind dither_filter = {
    .info =
        {.name = "dither",
         .help =
             "Ordered dither to the pins' depth. Colours that the pins can show stay as they are."},
    .reads_position = true,
    .build = build,
    .model_channel = model_channel,
};
