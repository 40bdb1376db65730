/* What a plot and a scope share: traces in a frame, with its axes, their names and a legend. */
#pragma once

#include "kinds/layers/plot/bitmap.h"
#include "model/model.h"

enum { MAX_TRACES = 8 };

typedef struct {
    bool given;
    double low, high;
} Range;

typedef struct {
    Range x, y;
} Ranges;

/* The rows that a series lights in a column; none if `top` is below `bottom`. */
typedef struct {
    int top, bottom;
} RowSpan;

#define NO_SPAN ((RowSpan){1, 0})

/* What one trace lights, in the layer's coordinates. Either part may be empty. */
typedef struct {
    Bitmap portrait;
    RowSpan *spans; /* by column */
} TraceShape;

typedef struct {
    int count;
    Paint items[MAX_TRACES];
} TraceColors;

typedef struct {
    bool given, shown;
    TextList names;
} Legend;

typedef struct {
    const char *title, *x_label, *y_label;
    Legend legend;
    bool axes, grid;
    TraceColors colors; /* one for each trace, once it is prepared */
    Paint axes_color;
    Ranges range;
    int per_column; /* unless 0: x is numbered by this many to a column, whatever its range */

    Rect area;                 /* of the traces */
    Bitmap decoration;         /* of the layer's size; it has no bits if there is none */
    Rect swatches[MAX_TRACES]; /* where the legend has each trace's colour */
} Chart;

extern const OptionType option_range, option_trace_colors, option_legend;

/* Table rows for the Chart in field `chart` of Struct, all but `range`. */
#define CHART_OPTIONS(Struct)                                                                      \
    {OPTION_AS("axes", Struct, chart.axes, option_flag,                                            \
               "A frame, ticks and numbers, inside `size`. Without them the trace fills `size`."), \
     .fallback = "true"},                                                                          \
        {OPTION_AS("grid", Struct, chart.grid, option_flag,                                        \
                   "Dotted lines across the frame, at the ticks."),                                \
         .fallback = "false"},                                                                     \
        {OPTION_AS("title", Struct, chart.title, option_text, "One line of text at the top.")},    \
        {OPTION_AS("x_label", Struct, chart.x_label, option_text, "The name of the x axis.")},     \
        {OPTION_AS("y_label", Struct, chart.y_label, option_text, "The name of the y axis.")},     \
        {OPTION_AS("legend", Struct, chart.legend, option_legend,                                  \
                   "Names the traces, beside their colours. Default: true for several with "       \
                   "axes.")},                                                                      \
        {OPTION_AS("color", Struct, chart.colors, option_trace_colors,                             \
                   "The traces' colour, or one for each. Default: white for one trace, and "       \
                   "yellow, cyan, magenta and so on for several.")},                               \
    {                                                                                              \
        OPTION_AS("axes_color", Struct, chart.axes_color, option_paint,                            \
                  "The colour of the axes, the grid and all text. Default: `color` if that is "    \
                  "one colour, else white.")                                                       \
    }

/* For an option that takes a value for each trace: reads one, or a list, into `slots`, which are
 * `size` bytes apart. Returns how many, or 0 after an error. */
int chart_read_each(Reader *reader, const Option *option, const OptionType *each, const Node *node,
                    void *slots, size_t size);
/* Widens a range that is empty. */
void chart_open_range(Range *range);
/* Settles the colours, the legend and the area, for traces of these names and chart->range. */
bool chart_prepare(Design *design, const Layer *layer, Chart *chart, TextList names);
/* Its last step: draws the frame, ticks, numbers, grid and text. */
bool chart_decorate(Design *design, const Layer *layer, Chart *chart);

RowSpan *chart_empty_spans(Arena *arena, int columns);
/* Stretches the span to this row. */
void chart_cover(RowSpan *span, int row);
/* The model, with a shape for each trace. */
void chart_draw(const Chart *chart, const Scene *scene, const TraceShape *shapes, Image picture);

/* In the names of a trace's hardware: "trace" if it is the only one, else "trace1" and so on. */
const char *chart_trace_name(Arena *arena, const Chart *chart, int trace);
Beam chart_beam(Plan *plan, const Scan *scan);
/* Whether the beam is inside the traces' area, a tick later. */
Timed chart_in_area(Plan *plan, const Chart *chart, Beam beam);
/* Whether the beam is between the two rows in a memory's word. */
Timed chart_in_span(Plan *plan, const char *name, Timed word, Beam beam);
/* The same bit at this delay, which is no less than its own. */
Timed chart_later(Plan *plan, const char *name, Timed bit, int delay);
Timed chart_both(Plan *plan, const char *name, Timed a, Timed b);
/* Whether the beam is on the decoration. */
Timed chart_build_axes(Plan *plan, const Layer *layer, const Chart *chart, Beam beam);

typedef struct {
    Timed ink, traces[MAX_TRACES];
    bool ink_has_traces; /* then `traces` only choose its colour */
} ChartBits;

/* The traces in their colours, the last on top, over the decoration. */
Stream chart_paint(Plan *plan, const Chart *chart, Beam beam, ChartBits bits, Need need);
