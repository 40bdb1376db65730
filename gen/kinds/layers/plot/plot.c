#include "kinds/layers/plot/plot.h"

#include "kinds/kinds.h"

static bool read_quantity(Reader *reader, const Option *option, const Node *node, void *slot) {
    Quantity *quantity = slot;
    quantity->at = node->at;
    return option_text.read(reader, option, node, &quantity->name);
}

static const OptionType option_quantity = {"text", "{\"type\": [\"string\", \"number\"]}",
                                           read_quantity, false};

static bool read_quantities(Reader *reader, const Option *option, const Node *node, void *slot) {
    Quantities *all = slot;
    all->count =
        chart_read_each(reader, option, &option_quantity, node, all->items, sizeof(Quantity));
    return all->count;
}

static const OptionType option_quantities = {"text, or a list of it",
                                             "{\"type\": [\"string\", \"number\", \"array\"]}",
                                             read_quantities, false};

static const Option range_options[] = {
    {OPTION(Ranges, x, option_range,
            "Left to right. On a series it only numbers the axis, from the first sample to the "
            "last.")},
    {OPTION(Ranges, y, option_range, "Bottom to top.")},
    {0},
};

static const Option options[] = {
    {OPTION(Plot, source, option_text, "The oscillator to draw. Give this or `data`."),
     .sought_as = "signal"},
    {OPTION(Plot, data, option_file,
            "A CSV file, whose columns go by name, else by number from 1.")},
    {OPTION(Plot, y, option_quantities,
            "The variable or column that goes up, or up to 8 of them for as many traces."),
     .required = true},
    {OPTION(Plot, x, option_quantity,
            "The one that goes across, for a phase portrait. Without it the plot is a series.")},
    {OPTION_AS(
         "range", Plot, chart.range, option_group,
         "The values at the edges; those beyond are clamped. Default: the data's, of all traces."),
     .members = range_options},
    {OPTION(Plot, style, option_choice, "Whether a portrait's points are joined."),
     CHOICES("lines", "dots"), .fallback = "lines"},
    CHART_OPTIONS(Plot),
    {0},
};

static void prepare(Design *design, Layer *layer) {
    Plot *plot = layer->settings;
    layer->place.size = layer_size_or_screen(design, layer);
    TextList names = {0};
    FOR_EACH (y, plot->y)
        LIST_PUSH(design->arena, names, y->name);
    if (!plot_find_data(design, layer) || !chart_prepare(design, layer, &plot->chart, names))
        return;
    layer->detail = text_format(design->arena, "%s%s%s%s", plot->live ? "live, " : "",
                                text_join(design->arena, names, ", "),
                                plot->x.name ? " against " : "", plot->x.name ? plot->x.name : "");
    if (!plot->x.name && plot->style == STYLE_DOTS)
        diag_warning(design->diag, option_at(layer->node, "style"),
                     "a series is always joined; for dots, name what goes across with 'x'");
    if (plot->live)
        plot_go_live(design, layer);
    for (int i = 0; !plot->live && i < plot->y.count; i++)
        plot->shapes[i] = plot_trace(design->arena, plot, &plot->y.items[i], layer->place.size);
}

static void draw(const Layer *layer, const Scene *scene, Image picture) {
    const Plot *plot = layer->settings;
    const TraceShape *live = scene->layer_states[layer->index];
    chart_draw(&plot->chart, scene, live ? live : plot->shapes, picture);
}

const LayerKind plot_layer = {
    .info = {.name = "plot",
             .help = "A series or a phase portrait, of an oscillator or a CSV file.",
             KIND_SETTINGS(Plot, options)},
    .prepare = prepare,
    .build = plot_build,
    .draw = draw,
};
