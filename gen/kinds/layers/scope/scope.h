/* A scope layer: a triggered sweep of one or more signals, a sample to a column. */
#pragma once

#include "kinds/layers/plot/chart.h"

/* How a signal's bits stand for a number. Its code, `bits ^ flip`, rises with that number, which
 * is (code - zero) / 2^fraction. */
typedef struct {
    SignalUse *use;
    int64_t flip, zero;
    int fraction;
    int64_t least, most; /* of its codes */
} Reading;

/* From a code to a row. Without its `dropped` lowest bits, a code is `low` at the bottom of the
 * area, and `high` at the top. */
typedef struct {
    int dropped;
    int64_t low, high;
    Rect area;
} RowScale;

/* A number, or a signal. */
typedef struct {
    bool given;
    double number;
    Reading reading;
} Level;

typedef enum { EDGE_RISING, EDGE_FALLING } Edge;

typedef struct {
    Level level;
    Edge edge;
} Trigger;

typedef struct {
    int count;
    SignalUse *items[MAX_TRACES];
} ScopeSignals;

typedef struct {
    ScopeSignals signals;
    bool is_signed;
    SignalUse *valid, *hold;
    Amount every;
    Trigger trigger; /* it watches the first signal */
    Chart chart;

    bool is_triggered;
    Reading readings[MAX_TRACES];
    RowScale scales[MAX_TRACES];
} Scope;

/* `is_signed` takes the bits for two's complement, or a fixed-point signal for its true value. */
Reading reading_of(SignalUse *use, bool is_signed);
/* `values` has an entry for each signal. */
int64_t reading_code(const Reading *reading, const uint64_t *values);
double reading_value(const Reading *reading, int64_t code);
/* The code of a number; it may be no whole one, or out of the signal's reach. */
double reading_place(const Reading *reading, double value);
Expr *reading_build(Plan *plan, const Reading *reading);

RowScale row_scale(const Reading *reading, Range range, Rect area);
int row_scale_row(const RowScale *scale, int64_t code);
/* The same in hardware. Its delay is in clocks. */
Timed row_scale_build(Plan *plan, const char *name, const RowScale *scale, const Reading *reading,
                      Expr *code);

Stream scope_build(Plan *plan, const Layer *layer, const Scan *scan, Need need);
