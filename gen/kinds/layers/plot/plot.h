/* A plot layer: a series or a phase portrait, of a CSV file or an oscillator, with its axes. */
#pragma once

#include "kinds/layers/plot/bitmap.h"
#include "kinds/parts/oscillator/oscillator.h"

typedef enum { STYLE_LINES, STYLE_DOTS } PlotStyle;

typedef struct {
    bool given;
    double low, high;
} Range;

typedef struct {
    Range x, y;
} Ranges;

/* What one axis shows. */
typedef struct {
    const char *name;           /* of a column or a variable; a series has none for x */
    const double *samples;      /* unless it is live */
    int variable;               /* of an oscillator */
    const Operation *in_pixels; /* if it is live */
} Quantity;

/* The rows that a series lights in a column; none if `top` is below `bottom`. */
typedef struct {
    int top, bottom;
} RowSpan;

#define NO_SPAN ((RowSpan){1, 0})

typedef struct {
    const char *source, *data, *title;
    Quantity x, y;
    Ranges range;
    PlotStyle style;
    bool axes, grid;
    Paint color, axes_color;

    const Part *part;  /* the oscillator, if that is the source */
    Oscillator *live;  /* the same, if it is live */
    int sample_count;  /* -1 if the file could not be read */
    Rect area;         /* of the trace */
    Bitmap decoration; /* of the layer's size; it has no bits if there is none */
    Bitmap portrait;   /* likewise */
    RowSpan *spans;    /* of a series that is not live, by the layer's column */
} Plot;

/* A live plot's memory, as the bench follows it. Both parts are in the layer's coordinates. */
typedef struct {
    Bitmap portrait;
    RowSpan *spans;
} LiveTrace;

/* Finds the samples or the live oscillator, and settles the ranges. */
bool plot_find_data(Design *design, Layer *layer);
/* Settles the trace's area, and draws the frame, ticks, numbers, grid and title. */
bool plot_decorate(Design *design, Layer *layer);
/* Draws the samples as a portrait or as spans. */
void plot_trace(Arena *arena, Plot *plot, Size size);
RowSpan *plot_empty_spans(Arena *arena, int columns);
/* Stretches the span to this row. */
void plot_cover(RowSpan *span, int row);

Stream plot_build(Plan *plan, const Layer *layer, const Scan *scan, Need need);
/* Whether the beam is inside the trace's area, a tick later. */
Timed plot_in_area(Plan *plan, const Plot *plot, Beam beam);
/* Whether the beam is between the two rows in a memory's word. */
Timed plot_in_span(Plan *plan, Timed word, Beam beam);
Timed plot_both(Plan *plan, const char *name, Timed a, Timed b);

/* Asks the solver for the plot's points, and for time to draw them. */
bool plot_go_live(Design *design, const Layer *layer);
Timed plot_build_live(Plan *plan, const Layer *layer, Beam beam);
/* The most pixels of a live portrait's line. */
int plot_reach(const Plot *plot);
