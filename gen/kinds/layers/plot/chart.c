/* A chart's options, and its model. */
#include "kinds/layers/plot/chart.h"

#include <float.h>
#include <math.h>

#include "base/numbers.h"
#include "kinds/parts/oscillator/oscillator.h"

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

const OptionType option_range = {
    "[low, high]",
    "{\"type\": \"array\", \"items\": {\"type\": [\"number\", \"string\"]}, \"minItems\": 2, "
    "\"maxItems\": 2}",
    read_range, false};

int chart_read_each(Reader *reader, const Option *option, const OptionType *each, const Node *node,
                    void *slots, size_t size) {
    Option one = {.name = option->name, .type = each};
    if (node->kind != NODE_LIST)
        return option_read_value(reader, &one, node, slots);
    if (!node->items.count || node->items.count > MAX_TRACES)
        return diag_error(reader->diag, node->at, "'%s' takes a list of 1 to %d, not of %d",
                          option->name, MAX_TRACES, node->items.count);
    for (int i = 0; i < node->items.count; i++)
        if (!option_read_value(reader, &one, node->items.items[i],
                               (char *)slots + (size_t)i * size))
            return 0;
    return node->items.count;
}

static bool read_trace_colors(Reader *reader, const Option *option, const Node *node, void *slot) {
    TraceColors *colors = slot;
    int64_t level;
    bool is_rgb =
        node->items.count == CHANNELS && parse_integer(node->items.items[0]->text, &level);
    colors->count =
        is_rgb ? option_paint.read(reader, option, node, colors->items)
               : chart_read_each(reader, option, &option_paint, node, colors->items, sizeof(Paint));
    return colors->count;
}

const OptionType option_trace_colors = {
    "a colour or a signal, or a list of them",
    "{\"type\": [\"string\", \"array\", \"integer\"], " COLOR_EXAMPLES "}", read_trace_colors,
    false};

static bool read_legend(Reader *reader, const Option *option, const Node *node, void *slot) {
    Legend *legend = slot;
    legend->given = legend->shown = true;
    if (node->kind != NODE_LIST)
        return option_flag.read(reader, option, node, &legend->shown);
    const char *names[MAX_TRACES] = {0};
    int count = chart_read_each(reader, option, &option_text, node, names, sizeof *names);
    for (int i = 0; i < count; i++)
        LIST_PUSH(reader->arena, legend->names, names[i]);
    return count;
}

const OptionType option_legend = {"true, false or a list of names",
                                  "{\"type\": [\"boolean\", \"array\"]}", read_legend, false};

void chart_open_range(Range *range) {
    if (range->low < range->high)
        return;
    /* Far from 0, a double cannot tell a difference of 1. */
    double margin = fmax(1, fabs(range->low) * 1e-12);
    range->low = fmax(range->low - margin, -DBL_MAX);
    range->high = fmin(range->high + margin, DBL_MAX);
}

static Paint named_paint(const char *name) {
    Paint paint = {.given = true};
    color_parse(name, &paint.color);
    return paint;
}

static void choose_colors(Chart *chart, int traces) {
    /* The first seven differ even on pins of one bit. */
    static const char *const usual[MAX_TRACES] = {"yellow", "cyan", "magenta", "lime",
                                                  "red",    "#47f", "white",   "orange"};
    TraceColors *colors = &chart->colors;
    if (traces > 1 && !chart->axes_color.given)
        chart->axes_color = colors->count == 1 ? colors->items[0] : named_paint("white");
    for (int i = colors->count; i < traces; i++)
        colors->items[i] =
            colors->count ? colors->items[0] : named_paint(traces > 1 ? usual[i] : "white");
    colors->count = traces;
}

static bool refuse_count(Design *design, const Layer *layer, const char *key, int count,
                         int traces) {
    return diag_error(design->diag, option_at(layer->node, key),
                      "'%s' is a list of %d, but there %s %d trace%s; give one for each", key,
                      count, traces > 1 ? "are" : "is", traces, traces > 1 ? "s" : "");
}

bool chart_prepare(Design *design, const Layer *layer, Chart *chart, TextList names) {
    Legend *legend = &chart->legend;
    if (chart->colors.count > 1 && chart->colors.count != names.count)
        return refuse_count(design, layer, "color", chart->colors.count, names.count);
    if (legend->names.count && legend->names.count != names.count)
        return refuse_count(design, layer, "legend", legend->names.count, names.count);
    choose_colors(chart, names.count);
    if (!legend->given)
        legend->shown = chart->axes && names.count > 1;
    if (!legend->names.count && legend->shown)
        legend->names = names;
    return chart_decorate(design, layer, chart);
}

RowSpan *chart_empty_spans(Arena *arena, int columns) {
    RowSpan *spans = NEW_ARRAY(arena, RowSpan, columns);
    for (int i = 0; i < columns; i++)
        spans[i] = NO_SPAN;
    return spans;
}

void chart_cover(RowSpan *span, int row) {
    bool empty = span->top > span->bottom;
    *span = empty ? (RowSpan){row, row}
                  : (RowSpan){min_int(span->top, row), max_int(span->bottom, row)};
}

static void paint_bitmap(Image picture, Bitmap bitmap, Pixel color) {
    for (size_t i = 0; bitmap.bits && i < image_area(picture); i++)
        if (bitmap.bits[i])
            picture.pixels[i] = color;
}

void chart_draw(const Chart *chart, const Scene *scene, const TraceShape *shapes, Image picture) {
    const Paint *colors = chart->colors.items;
    paint_bitmap(picture, chart->decoration,
                 scene_paint(scene, chart->axes_color.given ? chart->axes_color : colors[0]));
    for (int i = 0; i < chart->colors.count; i++) {
        Pixel color = scene_paint(scene, colors[i]);
        Rect swatch = chart->swatches[i];
        for (int n = 0; n < swatch.width * swatch.height; n++)
            *image_at(picture, swatch.x + n % swatch.width, swatch.y + n / swatch.width) = color;
        paint_bitmap(picture, shapes[i].portrait, color);
        const RowSpan *spans = shapes[i].spans;
        for (int x = 0; spans && x < picture.width; x++)
            for (int y = spans[x].top; y <= spans[x].bottom; y++)
                *image_at(picture, x, y) = color;
    }
}
