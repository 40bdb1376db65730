/* Notes on plots that show their file faithfully, and would mislead all the same. */
#pragma once

#include "kinds/layers/plot/plot.h"

/* The plot has its samples. */
void plot_note_pitfalls(Design *design, const Plot *plot, bool has_uneven_time);
