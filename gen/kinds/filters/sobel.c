#include <stdlib.h>

#include "base/numbers.h"
#include "circuit/arithmetic.h"
#include "kinds/filters/comments.h"
#include "kinds/kinds.h"
#include "plan/pipeline.h"

enum { TAPS = 9, LARGEST_GRADIENT = 4 * 255 };

static const int across[TAPS] = {-1, 0, 1, -2, 0, 2, -1, 0, 1};
static const int down[TAPS] = {-1, -2, -1, 0, 0, 0, 1, 2, 1};

static Timed build_magnitude(Plan *plan, Expr *const *levels, const int *kernel, const char *name) {
    Term terms[TAPS];
    for (int i = 0; i < TAPS; i++)
        terms[i] = (Term){levels[i], kernel[i], 0};
    Sum sum = arithmetic_sum(plan_name(plan, "%s_sum", name), terms, TAPS, 0, plan->ce);
    Expr *size = ex_resize(sum.value, bits_for(LARGEST_GRADIENT));
    Expr *magnitude = ex_mux(ex_top(sum.value, 1), ex_subtract(ex_like(size, 0), size), size);
    return (Timed){plan_stage(plan, plan_name(plan, "%s_size", name), magnitude), sum.latency + 1};
}

static Stream build(const FilterInput *input) {
    Plan *plan = input->plan;
    Expr *levels[TAPS];
    for (int i = 0; i < TAPS; i++)
        levels[i] = channel_level(plan_name(plan, "level_%s", window_tap_name(input, i)),
                                  input->taps[i].channel[RED]);
    circuit_section(plan->circuit, "|Gx|: right minus left.");
    Timed gx = build_magnitude(plan, levels, across, "gx");
    circuit_section(plan->circuit, "|Gy|: below minus above.");
    Timed gy = build_magnitude(plan, levels, down, "gy");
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
