/* median, erode and dilate: the middle, least and greatest of 3x3, on each channel. */
#include "base/numbers.h"
#include "kinds/kinds.h"

enum { TAPS = 9, LEAST = 0, MIDDLE = 4, GREATEST = 8 };

/* In one round, the lesser of taps `low` and `high` goes to `low`, and the greater to `high`. */
typedef struct {
    int round, low, high;
} Exchange;

/* Sort each row. The median is then the middle one of: the greatest of the rows' least values, the
 * middle of their middle ones, and the least of their greatest. */
static const Exchange median_network[] = {{0, 0, 1}, {0, 3, 4}, {0, 6, 7}, {1, 1, 2}, {1, 4, 5},
                                          {1, 7, 8}, {2, 0, 1}, {2, 3, 4}, {2, 6, 7}, {3, 0, 3},
                                          {3, 1, 4}, {3, 5, 8}, {4, 3, 6}, {4, 4, 7}, {4, 2, 5},
                                          {5, 1, 4}, {5, 2, 6}, {6, 4, 6}, {7, 2, 4}};

/* A tournament that brings the least to tap 0. */
static const Exchange least_network[] = {{0, 0, 1}, {0, 2, 3}, {0, 4, 5}, {0, 6, 7},
                                         {1, 0, 2}, {1, 4, 6}, {2, 0, 4}, {3, 0, 8}};

/* Results that the final tap does not depend on are dropped when the circuit is linked. */
static Timed build_network(const ChannelInput *input, const Exchange *network, int count,
                           int result, bool reversed) {
    Plan *plan = input->whole->plan;
    Expr *values[TAPS];
    memcpy(values, input->taps, sizeof values);
    int rounds = network[count - 1].round + 1;
    for (int round = 0; round < rounds; round++) {
        for (const Exchange *exchange = network; exchange < network + count; exchange++) {
            if (exchange->round != round)
                continue;
            Expr *low = values[exchange->low], *high = values[exchange->high];
            Expr *swap = circuit_wire(plan_name(plan, "%s_r%d_swap%d%d", input->name, round + 1,
                                                exchange->low, exchange->high),
                                      reversed ? ex_less(low, high) : ex_greater(low, high));
            values[exchange->low] = ex_mux(swap, high, low);
            values[exchange->high] = ex_mux(swap, low, high);
        }
        for (int i = 0; i < TAPS; i++)
            values[i] = plan_stage(plan, plan_name(plan, "%s_r%d_%d", input->name, round + 1, i),
                                   values[i]);
    }
    return (Timed){values[result], rounds};
}

static Timed build_median(const ChannelInput *input) {
    return build_network(input, median_network, COUNT_OF(median_network), MIDDLE, false);
}

static Timed build_erode(const ChannelInput *input) {
    return build_network(input, least_network, COUNT_OF(least_network), 0, false);
}

static Timed build_dilate(const ChannelInput *input) {
    return build_network(input, least_network, COUNT_OF(least_network), 0, true);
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
