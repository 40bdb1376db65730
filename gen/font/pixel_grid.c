#include "font/pixel_grid.h"

#include <math.h>

#include "base/numbers.h"

enum { FEWEST_ROWS = 3, MOST_ROWS = 48 };

/* In pixels. Coordinates are rounded to whole units, and some fonts let their pixels overlap. */
static const double TOLERANCE = 0.12;

static bool is_on_a_line(double pixels) {
    return fabs(pixels - round(pixels)) <= TOLERANCE;
}

static bool has_all(PixelGrid grid, GridCorners corners) {
    FOR_EACH (corner, corners)
        if (!is_on_a_line(corner->x / grid.unit) ||
            !is_on_a_line((corner->y - grid.origin) / grid.unit))
            return false;
    return true;
}

PixelGrid pixel_grid_find(GridCorners corners) {
    int low = INT16_MAX, high = INT16_MIN;
    FOR_EACH (corner, corners) {
        low = min_int(low, corner->y);
        high = max_int(high, corner->y);
    }
    for (int rows = FEWEST_ROWS; rows <= min_int(MOST_ROWS, high - low); rows++) {
        PixelGrid grid = {(double)(high - low) / rows, low};
        if (has_all(grid, corners))
            return grid;
    }
    return (PixelGrid){0};
}

int pixel_grid_line(PixelGrid grid, double place) {
    /* A grid that is half a pixel off must round the same way for every glyph. */
    return (int)(round((place - grid.origin) / grid.unit) +
                 floor(grid.origin / grid.unit + 0.5 - TOLERANCE));
}

int pixel_grid_magnification(PixelGrid grid, int line, int em, int height) {
    if (grid.unit <= 0)
        return 0;
    const double sizes[] = {line / grid.unit, em / grid.unit};
    for (int i = 0; i < COUNT_OF(sizes); i++) {
        double times = sizes[i] >= FEWEST_ROWS ? round(height / sizes[i]) : 0;
        if (times >= 1 &&
            (fabs(times * sizes[i] - height) < 1 - TOLERANCE || times * round(sizes[i]) == height))
            return (int)times;
    }
    return 0;
}
