/* A plot layer: series or phase portraits, of a CSV file or an oscillator, with their axes. */
#pragma once

#include "kinds/layers/plot/chart.h"
#include "kinds/parts/oscillator/oscillator.h"

typedef enum { STYLE_LINES, STYLE_DOTS } PlotStyle;

/* What one axis shows of a trace. */
typedef struct {
    const char *name; /* of a column or a variable; a series has none for x */
    Location at;
    const double *samples;      /* unless it is live */
    const char *unit;           /* of a column, or "" */
    int variable;               /* of an oscillator */
    const Operation *in_pixels; /* if it is live */
} Quantity;

/* One for each trace. */
typedef struct {
    int count;
    Quantity items[MAX_TRACES];
} Quantities;

typedef struct {
    const char *source, *data;
    Quantity x;
    Quantities y;
    PlotStyle style;
    Chart chart;

    const Part *part;              /* the oscillator, if that is the source */
    Oscillator *live;              /* the same, if it is live */
    int sample_count;              /* -1 if the file could not be read */
    const bool *run_starts;        /* the samples that no line leads to, or NULL */
    TraceShape shapes[MAX_TRACES]; /* if it is live they are empty, and the bench has its own */
} Plot;

/* Finds the samples or the live oscillator, and settles the ranges. */
bool plot_find_data(Design *design, Layer *layer);
/* Draws one trace's samples, as a portrait or as spans. */
TraceShape plot_trace(Arena *arena, const Plot *plot, const Quantity *y, Size size);
Stream plot_build(Plan *plan, const Layer *layer, const Scan *scan, Need need);

/* Asks the solver for the plot's points, and for time to draw them. */
bool plot_go_live(Design *design, const Layer *layer);
Timed plot_build_live(Plan *plan, const Layer *layer, int trace, Beam beam);
/* The most pixels of a live portrait's line. */
int plot_reach(const Plot *plot);
