/* What the matrix output shares with its rig. */
#pragma once

#include "kinds/kind.h"

typedef struct {
    Size size;
    double refresh;
    int levels;

    int step_clocks; /* that one level adds to an LED's time */
    int64_t scan_clocks;
} Matrix;

/* Its record in the plan. */
typedef struct {
    Expr *top, *active, *level; /* the core's inputs */
    const Net *sample;          /* a probe of plan->sample */
} MatrixNets;

/* Sets the design's timing and true refresh rate, and the matrix's own times. */
void matrix_choose_raster(Design *design, Part *part);

/* For how long each row is lit. */
static inline int matrix_row_clocks(const Matrix *matrix) {
    return (matrix->levels - 1) * matrix->step_clocks;
}

/* The grey that a level looks like. */
static inline Pixel matrix_shade(const Matrix *matrix, int level) {
    int steps = matrix->levels - 1;
    return pixel_gray((255 * level + steps / 2) / steps);
}
