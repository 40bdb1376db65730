#include "kinds/filters/comments.h"
#include "kinds/kinds.h"
#include "model/model.h"

typedef struct {
    Amount level;
} Threshold;

static const Option options[] = {
    {OPTION(Threshold, level, option_level, "The brightest luma that is still black."),
     .fallback = "127", .main = true},
    {0},
};

static Stream build(const FilterInput *input) {
    const Threshold *threshold = input->filter->settings;
    Amount level = threshold->level;
    Plan *plan = input->plan;
    filter_remark(plan, level.signal ? plan_name(plan, "Level: the signal %s.", level.signal->text)
                                     : plan_name(plan, "Level: %d, of 255.", level.number));
    circuit_section(plan->circuit, "White where the luma is above the level, else black.");
    Expr *luma = channel_resize(input->taps[0].channel[RED], 8);
    return stream_gray(ex_greater(luma, level.signal ? plan_signal(plan, level.signal)
                                                     : ex_like(luma, (uint64_t)level.number)));
}

static Pixel model(const Neighbourhood *around) {
    const Threshold *threshold = around->filter->settings;
    return pixel_gray(
        pixel_luma(around->taps[0]) > scene_amount(around->scene, threshold->level) ? 255 : 0);
}

const FilterKind threshold_filter = {
    .info = {.name = "threshold",
             .help = "White where the luma is above a level, else black.",
             KIND_SETTINGS(Threshold, options)},
    .reads_luma = true,
    .build = build,
    .model = model,
};
