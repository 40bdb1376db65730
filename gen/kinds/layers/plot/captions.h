/* The text around a chart's frame: its title, its legend and the names of its axes. */
#pragma once

#include "font/font.h"
#include "kinds/layers/plot/chart.h"

typedef struct {
    int top, left, bottom;
} Margins;

/* The room that they take along the layer's edges. */
Margins captions_measure(Design *design, const Layer *layer, const Chart *chart);
/* Once the area is settled. It fills in the swatches. */
void captions_draw(Design *design, const Layer *layer, Chart *chart);

/* Returns whether the font has every character. */
bool caption_write(Bitmap bitmap, Font *font, const char *text, Point at);
