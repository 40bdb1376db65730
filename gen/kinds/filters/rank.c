/* median, erode and dilate: the middle, least and greatest of 3x3, on each channel. */
#include "base/numbers.h"
#include "kinds/kinds.h"
#include "plan/pipeline.h"

enum { TAPS = 9, LEAST = 0, MIDDLE = 4, GREATEST = 8 };

/* In one round, the lesser of taps `low` and `high` goes to `low`, and the greater to `high`. Each
 * result has a name if anything reads it. */
typedef struct {
    int round, low, high;
    const char *lesser, *greater;
} Exchange;

/* Sort each row. The median is then the middle one of: the greatest of the rows' least values, the
 * middle of their middle ones, and the least of their greatest. */
static const Exchange median_network[] = {
    {0, 0, 1, "top_pair_min", "top_pair_max"},
    {0, 3, 4, "centre_pair_min", "centre_pair_max"},
    {0, 6, 7, "bottom_pair_min", "bottom_pair_max"},
    {1, 1, 2, "top_other", "top_max"},
    {1, 4, 5, "centre_other", "centre_max"},
    {1, 7, 8, "bottom_other", "bottom_max"},
    {2, 0, 1, "top_min", "top_mid"},
    {2, 3, 4, "centre_min", "centre_mid"},
    {2, 6, 7, "bottom_min", "bottom_mid"},
    {3, 0, 3, NULL, "max_of_two_mins"},
    {3, 1, 4, "min_of_two_mids", "max_of_two_mids"},
    {3, 5, 8, "min_of_two_maxes", NULL},
    {4, 3, 6, NULL, "max_of_mins"},
    {4, 4, 7, "other_of_mids", NULL},
    {4, 2, 5, "min_of_maxes", NULL},
    {5, 1, 4, NULL, "mid_of_mids"},
    {5, 2, 6, "lower_bound", "upper_bound"},
    {6, 4, 6, "mid_capped", NULL},
    {7, 2, 4, NULL, "median"},
};

/* A tournament that brings the least to tap 0, or reversed the greatest. */
static const Exchange least_network[] = {
    {0, 0, 1, "nw_n", NULL},        {0, 2, 3, "ne_w", NULL},       {0, 4, 5, "c_e", NULL},
    {0, 6, 7, "sw_s", NULL},        {1, 0, 2, "first_four", NULL}, {1, 4, 6, "next_four", NULL},
    {2, 0, 4, "first_eight", NULL}, {3, 0, 8, "all", NULL},
};

/* A value on its way through the network. */
typedef struct {
    Expr *value;
    const char *name;
    int waited; /* rounds since it got that name; -1 during that round */
} Lane;

static void build_exchange(Plan *plan, const char *prefix, const Exchange *exchange, Lane *lanes,
                           bool reversed) {
    Expr *low = lanes[exchange->low].value, *high = lanes[exchange->high].value;
    const char *lesser =
        plan_name(plan, "%s_%s", prefix, exchange->lesser ? exchange->lesser : exchange->greater);
    const char *greater =
        exchange->greater ? plan_name(plan, "%s_%s", prefix, exchange->greater) : lesser;
    Expr *swap = reversed ? ex_less(low, high) : ex_greater(low, high);
    /* One comparison serves both results. */
    if (exchange->lesser && exchange->greater)
        swap = circuit_wire(plan_name(plan, "%s_swap", lesser), swap);
    lanes[exchange->low] = (Lane){plan_stage(plan, lesser, ex_mux(swap, high, low)), lesser, -1};
    lanes[exchange->high] = (Lane){plan_stage(plan, greater, ex_mux(swap, low, high)), greater, -1};
}

/* Results that the final tap does not depend on are dropped when the circuit is linked. */
static Timed build_network(const ChannelInput *input, const char *prefix, const Exchange *network,
                           int count, int result, bool reversed) {
    Plan *plan = input->whole->plan;
    Lane lanes[TAPS];
    for (int i = 0; i < TAPS; i++)
        lanes[i] =
            (Lane){input->taps[i],
                   plan_name(plan, "%s_%s", input->name, window_tap_name(input->whole, i)), 0};
    int rounds = network[count - 1].round + 1;
    for (int round = 0; round < rounds; round++) {
        for (const Exchange *exchange = network; exchange < network + count; exchange++)
            if (exchange->round == round)
                build_exchange(plan, prefix, exchange, lanes, reversed);
        for (Lane *lane = lanes; lane < lanes + TAPS; lane++)
            if (++lane->waited)
                lane->value = plan_stage(plan, plan_name(plan, "%s_d%d", lane->name, lane->waited),
                                         lane->value);
    }
    return (Timed){lanes[result].value, rounds};
}

static Timed build_median(const ChannelInput *input) {
    circuit_section(
        input->whole->plan->circuit,
        "The median of %s. Sort each row; it is then the middle one of the greatest minimum, the "
        "middle of the middles, and the least maximum.",
        input->name);
    return build_network(input, input->name, median_network, COUNT_OF(median_network), MIDDLE,
                         false);
}

static Timed build_erode(const ChannelInput *input) {
    return build_network(input, plan_name(input->whole->plan, "%s_min", input->name), least_network,
                         COUNT_OF(least_network), 0, false);
}

static Timed build_dilate(const ChannelInput *input) {
    return build_network(input, plan_name(input->whole->plan, "%s_max", input->name), least_network,
                         COUNT_OF(least_network), 0, true);
}

static int ranked(const Neighbourhood *around, int channel, int rank) {
    int sorted[TAPS];
    for (int i = 0; i < TAPS; i++) {
        int place = i, value = around->taps[i].channel[channel];
        for (; place > 0 && sorted[place - 1] > value; place--)
            sorted[place] = sorted[place - 1];
        sorted[place] = value;
    }
    return sorted[rank];
}

static int model_median(const Neighbourhood *around, int channel) {
    return ranked(around, channel, MIDDLE);
}

static int model_erode(const Neighbourhood *around, int channel) {
    return ranked(around, channel, LEAST);
}

static int model_dilate(const Neighbourhood *around, int channel) {
    return ranked(around, channel, GREATEST);
}

#define RANK_FILTER(name_, help_)                                                                  \
    {                                                                                              \
        .info = {.name = #name_, .help = (help_)}, .radius = 1, .keeps_top_bits = true,            \
        .build_channel = build_##name_, .model_channel = model_##name_                             \
    }

const FilterKind median_filter = RANK_FILTER(median, "The median of 3x3, on each channel.");
const FilterKind erode_filter = RANK_FILTER(erode, "The least of 3x3, on each channel.");
const FilterKind dilate_filter = RANK_FILTER(dilate, "The greatest of 3x3, on each channel.");
