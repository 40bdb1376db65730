/* Samples into pixels. */
#include <limits.h>

#include "base/numbers.h"
#include "kinds/layers/plot/plot.h"
#include "numeric/ticks.h"

static int place(double value, Range range, int pixels) {
    return ticks_position(value, range.low, range.high, pixels);
}

static int row_of(const Plot *plot, const Quantity *y, int sample) {
    Rect area = plot->chart.area;
    return area.y + area.height - 1 - place(y->samples[sample], plot->chart.range.y, area.height);
}

static void trace_dense_series(const Plot *plot, const Quantity *y, RowSpan *spans) {
    for (int i = 0, before = row_of(plot, y, 0); i < plot->sample_count; i++) {
        RowSpan *span = &spans[(int64_t)i * plot->chart.area.width / plot->sample_count];
        chart_cover(span, before);
        before = row_of(plot, y, i);
        chart_cover(span, before);
    }
}

/* The first and last samples stand in the first and last columns, with straight lines between. */
static void trace_sparse_series(const Plot *plot, const Quantity *y, RowSpan *spans) {
    int last = plot->sample_count - 1, width = plot->chart.area.width;
    int row = row_of(plot, y, 0), column = 0;
    chart_cover(&spans[0], row);
    for (int i = min_int(1, last); i <= last; i++) {
        int to_column = last ? (2 * i * (width - 1) + last) / (2 * last) : width - 1;
        int from_row = row, run = to_column - column, rise = row_of(plot, y, i) - row;
        for (int step = 1; step <= run; step++) {
            chart_cover(&spans[++column], row);
            row = from_row + floor_div(2 * rise * step + run, 2 * run);
            chart_cover(&spans[column], row);
        }
    }
}

static void trace_portrait(const Plot *plot, const Quantity *y, Bitmap portrait) {
    Point before = {0};
    for (int i = 0; i < plot->sample_count; i++) {
        Point point = {plot->chart.area.x +
                           place(plot->x.samples[i], plot->chart.range.x, plot->chart.area.width),
                       row_of(plot, y, i)};
        bool starts = !i || (plot->run_starts && plot->run_starts[i]);
        bitmap_line(portrait, point, !starts && plot->style == STYLE_LINES ? before : point,
                    INT_MAX);
        before = point;
    }
}

TraceShape plot_trace(Arena *arena, const Plot *plot, const Quantity *y, Size size) {
    TraceShape shape = {0};
    if (plot->x.name) {
        shape.portrait = bitmap_new(arena, size);
        trace_portrait(plot, y, shape.portrait);
        return shape;
    }
    shape.spans = chart_empty_spans(arena, size.width);
    if (plot->sample_count >= plot->chart.area.width)
        trace_dense_series(plot, y, shape.spans + plot->chart.area.x);
    else
        trace_sparse_series(plot, y, shape.spans + plot->chart.area.x);
    return shape;
}
