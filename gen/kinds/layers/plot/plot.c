#include "kinds/layers/plot/plot.h"

#include "base/numbers.h"
#include "kinds/kinds.h"
#include "model/model.h"

static bool read_range(Reader *reader, const Option *option, const Node *node, void *slot) {
    Range *range = slot;
    if (node->items.count != 2)
        return option_mismatch(reader, option, node);
    Option end = {.name = option->name, .type = &option_constant};
    range->given = option_read_value(reader, &end, node->items.items[0], &range->low) &&
                   option_read_value(reader, &end, node->items.items[1], &range->high);
    if (range->given && range->low > range->high)
        return diag_error(reader->diag, node->at, "a range has its low end first: [%g, %g]",
                          range->high, range->low);
    return range->given;
}

static const OptionType option_range = {
    "[low, high]",
    "{\"type\": \"array\", \"items\": {\"type\": [\"number\", \"string\"]}, \"minItems\": 2, "
    "\"maxItems\": 2}",
    read_range, false};

static const Option range_options[] = {
    {OPTION(Ranges, x, option_range,
            "Left to right. On a series it only numbers the axis, from the first sample to the "
            "last.")},
    {OPTION(Ranges, y, option_range, "Bottom to top.")},
    {0},
};

static const Option options[] = {
    {OPTION(Plot, source, option_text, "The oscillator to draw. Give this or `data`.")},
    {OPTION(Plot, data, option_file, "A CSV file with a header.")},
    {OPTION_AS("y", Plot, y.name, option_text, "The variable or column that goes up."),
     .required = true},
    {OPTION_AS("x", Plot, x.name, option_text,
               "The one that goes across, for a phase portrait. Without it the plot is a series.")},
    {OPTION(Plot, range, option_group,
            "The values at the edges; those beyond are clamped. Default: the data's."),
     .members = range_options},
    {OPTION(Plot, style, option_choice, "Whether a portrait's points are joined."),
     CHOICES("lines", "dots"), .fallback = "lines"},
    {OPTION(Plot, axes, option_flag,
            "A frame, ticks and numbers, inside `size`. Without them the trace fills `size`."),
     .fallback = "true"},
    {OPTION(Plot, grid, option_flag, "Dotted lines across the frame, at the ticks."),
     .fallback = "false"},
    {OPTION(Plot, title, option_text, "One line of text at the top.")},
    {OPTION(Plot, color, option_paint, "The trace's colour."), .fallback = "white"},
    {OPTION(Plot, axes_color, option_paint,
            "The colour of the axes, the grid and the title. Default: `color`.")},
    {0},
};

static void prepare(Design *design, Layer *layer) {
    Plot *plot = layer->settings;
    layer->place.size = layer_size_or_screen(design, layer);
    if (!plot_find_data(design, layer) || !plot_decorate(design, layer))
        return;
    layer->detail = text_format(design->arena, "%s%s%s%s", plot->live ? "live, " : "", plot->y.name,
                                plot->x.name ? " against " : "", plot->x.name ? plot->x.name : "");
    if (!plot->x.name && plot->style == STYLE_DOTS)
        diag_warning(design->diag, option_at(layer->node, "style"),
                     "a series is always joined; for dots, name what goes across with 'x'");
    if (plot->live)
        plot_go_live(design, layer);
    else
        plot_trace(design->arena, plot, layer->place.size);
}

static void paint_bitmap(Image picture, Bitmap bitmap, Pixel color) {
    for (size_t i = 0; bitmap.bits && i < image_area(picture); i++)
        if (bitmap.bits[i])
            picture.pixels[i] = color;
}

static void draw(const Layer *layer, const Scene *scene, Image picture) {
    const Plot *plot = layer->settings;
    const LiveTrace *live = scene->layer_states[layer->index];
    const RowSpan *spans = live ? live->spans : plot->spans;
    Pixel color = scene_paint(scene, plot->color);
    paint_bitmap(picture, plot->decoration,
                 plot->axes_color.given ? scene_paint(scene, plot->axes_color) : color);
    paint_bitmap(picture, live ? live->portrait : plot->portrait, color);
    for (int x = 0; spans && x < picture.width; x++)
        for (int y = spans[x].top; y <= spans[x].bottom; y++)
            *image_at(picture, x, y) = color;
}

const LayerKind plot_layer = {
    .info = {.name = "plot",
             .help = "A series or a phase portrait, of an oscillator or a CSV file.",
             KIND_SETTINGS(Plot, options)},
    .prepare = prepare,
    .build = plot_build,
    .draw = draw,
};
