#include <stdlib.h>

#include "base/numbers.h"
#include "circuit/arithmetic.h"
#include "kinds/filters/comments.h"
#include "kinds/kinds.h"
#include "plan/pipeline.h"

enum { TAPS = 9, LARGEST_GRADIENT = 4 * 255 };

static const int across[TAPS] = {-1, 0, 1, -2, 0, 2, -1, 0, 1};
static const int down[TAPS] = {-1, -2, -1, 0, 0, 0, 1, 2, 1};

enum { NORTH_EAST = 2, EAST = 5, SOUTH_EAST = 8 };

/* Subtracting 1 and then inverting takes one adder, where 0 - value and a choice would take two. */
static Timed build_magnitude(Plan *plan, const char *name, Timed gradient) {
    Expr *value = plan_stage(plan, name, gradient.value);
    int bits = bits_for(LARGEST_GRADIENT);
    Expr *sign =
        circuit_wire(plan_name(plan, "%s_sign", name), ex_sign_extend(ex_top(value, 1), bits));
    Expr *size = ex_xor(ex_add(ex_resize(value, bits), sign), sign);
    size = plan_stage(plan, plan_name(plan, "%s_size", name), size);
    if (size->net)
        size->net->note = plan_name(plan, "|%s|, as -n is not(n - 1)", name);
    return (Timed){size, gradient.delay + 2};
}

static Timed build_across(const FilterInput *input, Expr *const *column) {
    Plan *plan = input->plan;
    circuit_section(plan->circuit, "|Gx|: each column is smoothed once; then east minus west.");
    Term terms[] = {{column[0], 1, 0}, {column[1], 2, 0}, {column[2], 1, 0}};
    Sum sum = arithmetic_sum("smooth_sum", terms, COUNT_OF(terms), 0, plan->ce);
    Trail smooth = window_trail(input, "smooth", (Timed){sum.value, sum.latency});
    int bits = bits_for(LARGEST_GRADIENT) + 1;
    Expr *gx = ex_subtract(ex_resize(smooth.east, bits), ex_resize(smooth.west, bits));
    return build_magnitude(plan, "gx", (Timed){gx, sum.latency});
}

static Timed build_down(const FilterInput *input, Expr *const *column) {
    Plan *plan = input->plan;
    circuit_section(plan->circuit,
                    "|Gy|: south minus north in each column; then west + 2 centre + east.");
    Expr *difference = ex_subtract(ex_resize(column[2], 9), ex_resize(column[0], 9));
    Trail rise = window_trail(input, "rise", (Timed){plan_stage(plan, "rise", difference), 1});
    Expr *sides = plan_stage(plan, "rise_sides",
                             ex_add(ex_sign_extend(rise.east, 10), ex_sign_extend(rise.west, 10)));
    Expr *middle = ex_shift_left(plan_stage(plan, "rise_middle", rise.centre), 1);
    Expr *gy = ex_add(ex_sign_extend(sides, 11), ex_sign_extend(middle, 11));
    return build_magnitude(plan, "gy", (Timed){gy, 2});
}

static Stream build(const FilterInput *input) {
    Plan *plan = input->plan;
    const int taps[] = {NORTH_EAST, EAST, SOUTH_EAST};
    Expr *column[COUNT_OF(taps)];
    for (int i = 0; i < COUNT_OF(taps); i++)
        column[i] = channel_level(plan_name(plan, "level_%s", window_tap_name(input, taps[i])),
                                  input->taps[taps[i]].channel[RED]);
    Timed gx = build_across(input, column);
    Timed gy = build_down(input, column);
    circuit_section(plan->circuit, "Their sum.");
    Term terms[] = {{gx.value, 1, LARGEST_GRADIENT}, {gy.value, 1, LARGEST_GRADIENT}};
    Sum sum = arithmetic_sum("strength", terms, COUNT_OF(terms), 0, plan->ce);
    filter_explain_saturation(plan, 0);
    Stream stream = stream_gray(arithmetic_saturate(sum, 0, 8));
    stream.delay = gx.delay + sum.latency;
    return stream;
}

static Pixel model(const Neighbourhood *around) {
    int gx = 0, gy = 0;
    for (int i = 0; i < TAPS; i++) {
        gx += across[i] * pixel_luma(around->taps[i]);
        gy += down[i] * pixel_luma(around->taps[i]);
    }
    return pixel_gray(min_int(255, abs(gx) + abs(gy)));
}

const FilterKind sobel_filter = {
    .info = {.name = "sobel", .help = "Edges: min(255, |Gx| + |Gy|) of the luma, as grey."},
    .radius = 1,
    .reads_luma = true,
    .build = build,
    .model = model,
};
