/* Samples into pixels. */
#include <limits.h>

#include "base/numbers.h"
#include "kinds/layers/plot/plot.h"
#include "numeric/ticks.h"

static int place(double value, Range range, int pixels) {
    return ticks_position(value, range.low, range.high, pixels);
}

RowSpan *plot_empty_spans(Arena *arena, int columns) {
    RowSpan *spans = NEW_ARRAY(arena, RowSpan, columns);
    for (int i = 0; i < columns; i++)
        spans[i] = NO_SPAN;
    return spans;
}

static int row_of(const Plot *plot, int sample) {
    Rect area = plot->area;
    return area.y + area.height - 1 - place(plot->y.samples[sample], plot->range.y, area.height);
}

void plot_cover(RowSpan *span, int row) {
    bool empty = span->top > span->bottom;
    *span = empty ? (RowSpan){row, row}
                  : (RowSpan){min_int(span->top, row), max_int(span->bottom, row)};
}

static void trace_dense_series(const Plot *plot, RowSpan *spans) {
    for (int i = 0, before = row_of(plot, 0); i < plot->sample_count; i++) {
        RowSpan *span = &spans[(int64_t)i * plot->area.width / plot->sample_count];
        plot_cover(span, before);
        before = row_of(plot, i);
        plot_cover(span, before);
    }
}

/* The first and last samples stand in the first and last columns, with straight lines between. */
static void trace_sparse_series(const Plot *plot, RowSpan *spans) {
    int last = plot->sample_count - 1, width = plot->area.width;
    int row = row_of(plot, 0), column = 0;
    plot_cover(&spans[0], row);
    for (int i = min_int(1, last); i <= last; i++) {
        int to_column = last ? (2 * i * (width - 1) + last) / (2 * last) : width - 1;
        int from_row = row, run = to_column - column, rise = row_of(plot, i) - row;
        for (int step = 1; step <= run; step++) {
            plot_cover(&spans[++column], row);
            row = from_row + floor_div(2 * rise * step + run, 2 * run);
            plot_cover(&spans[column], row);
        }
    }
}

static void trace_portrait(const Plot *plot) {
    Point before = {0};
    for (int i = 0; i < plot->sample_count; i++) {
        Point point = {plot->area.x + place(plot->x.samples[i], plot->range.x, plot->area.width),
                       row_of(plot, i)};
        bitmap_line(plot->portrait, point, i && plot->style == STYLE_LINES ? before : point,
                    INT_MAX);
        before = point;
    }
}

void plot_trace(Arena *arena, Plot *plot, Size size) {
    if (plot->x.name) {
        plot->portrait = bitmap_new(arena, size);
        trace_portrait(plot);
        return;
    }
    plot->spans = plot_empty_spans(arena, size.width);
    if (plot->sample_count >= plot->area.width)
        trace_dense_series(plot, plot->spans + plot->area.x);
    else
        trace_sparse_series(plot, plot->spans + plot->area.x);
}
