/* Filters in hardware: what is the same for every kind. */
#pragma once

#include "kinds/kind.h"

/* What the pipeline's input must supply, for `need` at its end. */
Need pipeline_need(Pipeline pipeline, Need need);
/* What is needed of a layer's own pixels, through both pipelines. It is known by `prepare`. */
Need layer_need(const Design *design, const Layer *layer);
/* Adds a module for each filter to plan->chain. `owner` is the layer's name, or NULL. */
Stream pipeline_build(Plan *plan, Pipeline pipeline, const char *owner, Stream stream, Need need);

/* Fills in the taps of a window on `stream`, and returns its centre as it came in. That is only
 * right while `enabled` is low, as the two share the line buffers. */
Stream window_build(FilterInput *input, Stream stream, Expr *enabled);

/* A filter that works a column at a time needs less logic: `value` comes from the newest column of
 * a 3x3 window, and this gives what it was for the two columns before. */
typedef struct {
    Expr *east, *centre, *west;
} Trail;

Trail window_trail(const FilterInput *input, const char *name, Timed value);

/* Where a tap lies from the centre, by the compass: "nw", "see", or "c" for the centre. */
const char *window_tap_name(const FilterInput *input, int tap);

/* For comments: ", when sw[0]", or "". */
const char *condition_text(Arena *arena, Condition condition);
void module_note_latency(Plan *plan, Module *module, int ticks);
