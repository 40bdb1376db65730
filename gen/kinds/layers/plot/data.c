/* Where a plot's numbers come from. */
#include <math.h>

#include "base/numbers.h"
#include "csv/csv.h"
#include "kinds/kinds.h"
#include "kinds/layers/plot/pitfalls.h"

/* A column of a file, as one plot names it. */
typedef struct {
    Plot *plot;
    Quantity *quantity;
    int column; /* among those that are read */
} Request;

typedef LIST(Request) Requests;

static void request(Arena *arena, Requests *requests, TextList *names, Request wanted) {
    if (!wanted.quantity->name)
        return;
    while (wanted.column < names->count &&
           !text_equal(names->items[wanted.column], wanted.quantity->name))
        wanted.column++;
    if (wanted.column == names->count)
        LIST_PUSH(arena, *names, wanted.quantity->name);
    LIST_PUSH(arena, *requests, wanted);
}

/* A plot shows the rows in which all its columns have samples. False if there are none. */
static bool give_samples(const CsvTable *table, Requests requests, const Request *wanted) {
    CsvSpan span = {0, table->rows};
    FOR_EACH (other, requests) {
        if (other->plot == wanted->plot) {
            span.first = max_int(span.first, table->spans[other->column].first);
            span.end = min_int(span.end, table->spans[other->column].end);
        }
    }
    if (span.first >= span.end)
        return false;
    wanted->plot->sample_count = span.end - span.first;
    wanted->plot->run_starts = table->run_starts ? table->run_starts + span.first : NULL;
    wanted->quantity->samples = table->columns[wanted->column] + span.first;
    wanted->quantity->unit = table->units.items[wanted->column];
    return true;
}

/* Reads the file once, for every plot that names it. */
static void read_file(Design *design, const Layer *first, const char *path) {
    Requests requests = {0};
    TextList names = {0};
    FOR_EACH (item, design->layers) {
        const Layer *layer = *item;
        Plot *plot = layer->settings;
        if (layer->kind != &plot_layer || !plot->data || !text_equal(plot->data, path))
            continue;
        FOR_EACH (y, plot->y)
            request(design->arena, &requests, &names, (Request){plot, y, 0});
        request(design->arena, &requests, &names, (Request){plot, &plot->x, 0});
    }
    CsvTable table;
    CsvError error = {0};
    bool read = csv_read(design->arena, path, names, &table, &error);
    Location at = option_at(first->node, "data");
    for (int i = requests.count - 1; i >= 0; i--) {
        Request *wanted = &requests.items[i];
        wanted->plot->sample_count = -1;
        at = wanted->column == error.missing ? wanted->quantity->at : at;
    }
    if (!read) {
        diag_error(design->diag, at, "%s", error.message);
        return;
    }
    FOR_EACH (warning, table.warnings)
        diag_warning(design->diag, at, "%s", *warning);
    if (table.runs > 1)
        diag_note(design->diag, at,
                  "%s has %d runs, each under a 'Step Information' line; a plot with 'x' "
                  "draws each as a curve of its own, and one without draws them end to end",
                  path, table.runs);
    FOR_EACH (wanted, requests)
        if (!give_samples(&table, requests, wanted)) {
            diag_error(design->diag, wanted->quantity->at,
                       "%s has no row with a sample in every column of this plot; give each a plot "
                       "of its own",
                       path);
            return;
        }
    FOR_EACH (wanted, requests)
        if (wanted->quantity == wanted->plot->y.items)
            plot_note_pitfalls(design, wanted->plot, table.has_uneven_time);
}

static bool find_variable(Design *design, const Layer *layer, Quantity *quantity) {
    const Plot *plot = layer->settings;
    const Oscillator *oscillator = plot->part->settings;
    TextList names = oscillator->system.names;
    names.count = oscillator->system.variable_count;
    for (int i = 0; quantity->name && i < names.count; i++) {
        if (text_equal(names.items[i], quantity->name)) {
            quantity->variable = i;
            quantity->samples = oscillator->live ? NULL : oscillator->solution.samples[i];
            return true;
        }
    }
    return !quantity->name ||
           diag_error(design->diag, quantity->at, "'%s' has no variable '%.80s'%s%s",
                      plot->part->name, quantity->name,
                      option_hint(design->arena, quantity->name, names),
                      quantity == &plot->x ? " (to plot against time, leave out 'x')" : "");
}

static bool find_oscillator(Design *design, const Layer *layer) {
    Plot *plot = layer->settings;
    plot->part = design_find_part(design, &oscillator_part, plot->source);
    if (!plot->part && signal_find(design, plot->source))
        return diag_error(design->diag, option_at(layer->node, "source"),
                          "'%s' is a signal, not an oscillator; draw it with '{type: scope, "
                          "signal: %s}'",
                          plot->source, plot->source);
    if (!plot->part) {
        TextList names = {0};
        FOR_EACH (part, design->parts)
            if ((*part)->kind == &oscillator_part)
                LIST_PUSH(design->arena, names, (*part)->name);
        return diag_error(design->diag, option_at(layer->node, "source"),
                          "there is no oscillator '%.80s'%s", plot->source,
                          names.count ? option_hint(design->arena, plot->source, names)
                                      : "; declare it under 'oscillators', or name a CSV file with "
                                        "'data'");
    }
    Oscillator *oscillator = plot->part->settings;
    plot->live = oscillator->live ? oscillator : NULL;
    plot->sample_count = oscillator->live ? oscillator->steps : oscillator->solution.count;
    FOR_EACH (y, plot->y)
        if (!find_variable(design, layer, y))
            return false;
    return find_variable(design, layer, &plot->x);
}

static Range range_of(const Plot *plot, const Quantity *quantity) {
    if (!quantity->name) {
        const Oscillator *oscillator = plot->part ? plot->part->settings : NULL;
        int steps = plot->sample_count - !plot->live;
        return (Range){.high = oscillator ? steps * oscillator->step : steps};
    }
    if (plot->live) {
        Extent extent = plot->live->extents[quantity->variable];
        return (Range){.low = extent.least, .high = extent.greatest};
    }
    Range range = {.low = quantity->samples[0], .high = quantity->samples[0]};
    for (int i = 1; i < plot->sample_count; i++) {
        double value = quantity->samples[i];
        range.low = value < range.low ? value : range.low;
        range.high = value > range.high ? value : range.high;
    }
    return range;
}

static void settle_range(const Plot *plot, const Quantity *quantities, int count, Range *range) {
    for (int i = 0; !range->given && i < count; i++) {
        Range own = range_of(plot, &quantities[i]);
        range->low = i ? fmin(range->low, own.low) : own.low;
        range->high = i ? fmax(range->high, own.high) : own.high;
    }
    chart_open_range(range);
}

bool plot_find_data(Design *design, Layer *layer) {
    Plot *plot = layer->settings;
    if (!plot->source == !plot->data)
        return diag_error(design->diag, option_at(layer->node, "data"),
                          "a plot needs either 'source', an oscillator, or 'data', a CSV file%s",
                          plot->data ? ", not both" : "");
    if (plot->data && !plot->sample_count)
        read_file(design, layer, plot->data);
    if (plot->data ? plot->sample_count < 0 : !find_oscillator(design, layer))
        return false;
    settle_range(plot, &plot->x, 1, &plot->chart.range.x);
    settle_range(plot, plot->y.items, plot->y.count, &plot->chart.range.y);
    return true;
}
