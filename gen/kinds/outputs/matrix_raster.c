/* The raster behind a matrix: enough blanking for what the layers do, and the rest of a scan's
 * clocks for the rows. */
#include <math.h>

#include "base/numbers.h"
#include "kinds/outputs/matrix.h"

enum {
    MAX_ROW_CLOCKS = 1 << 30,
    /* The way from the stream to the core ends within this front porch, so the raster waits there,
     * and `frame` follows the last row's light. */
    FRONT_PORCH = 16,
    /* For `frame`, for sampling, for a sprite's first row and for a moving layer's. */
    SPARE_LINES = 4,
    LEAST_ALLOWANCE = 96,
    ALLOWANCE_FOR_A_FILTER = 16,
    /* Work that is useful, but not needed, is worth at most a quarter of the light. */
    SCAN_PARTS_FOR_WORK = 4,
    MAX_WORK_TICKS = 1 << 24,
};

static const double refresh_tolerance = 0.01;

/* What the latency leaves of this much blanking is time for a memory's writers. Specs count on it
 * for their baud and their brush, so it must not shrink when a stage gets faster. */
static int allowance(const Design *design) {
    int longest = 0;
    FOR_EACH (layer, design->layers)
        longest = max_int(longest, (*layer)->pipeline.count * (*layer)->place.scale);
    return LEAST_ALLOWANCE + design->layers.count + design_lead_lines(design) +
           ALLOWANCE_FOR_A_FILTER * (longest + design->pipeline.count);
}

static int work_ticks(const Design *design, const Matrix *matrix) {
    double affordable = design->clock_hz / matrix->refresh / SCAN_PARTS_FOR_WORK;
    RasterDemands demands = design->demands;
    return (int)fmin(fmax(demands.between_frames, fmin(demands.useful_between_frames, affordable)),
                     MAX_WORK_TICKS);
}

static Timing shortest_raster(const Design *design, const Matrix *matrix) {
    Size size = design->screen;
    int lead = design_lead_lines(design),
        latency = max_int(design->demands.latency, allowance(design));
    /* A memory must not start on the next line while the raster waits for a row's light. */
    int before = design->demands.before_a_line;
    Axis h = {.active = size.width,
              .front = max_int(max_int(FRONT_PORCH, lead), design->demands.line - size.width),
              .sync = 1,
              .back = before ? latency + before : 0};
    int spare = SPARE_LINES + ceil_div(latency + work_ticks(design, matrix), axis_total(h));
    return (Timing){.pixel_clock_hz = design->clock_hz,
                    .h = h,
                    .v = {.active = size.height, .sync = 1, .back = lead + spare - 1},
                    .name = text_format(design->arena, "%dx%d", size.width, size.height),
                    .origin = "matrix"};
}

/* Each row holds the raster up for its light, and for a clock before it. */
static int64_t scan_clocks(const Timing *raster, int row_clocks) {
    return (int64_t)axis_total(raster->h) * axis_total(raster->v) +
           (int64_t)raster->v.active * (row_clocks + 1);
}

static void refuse_refresh(Design *design, const Part *part, const char *problem) {
    const Matrix *matrix = part->settings;
    diag_error(design->diag, option_at(part->node, "refresh"),
               "at %s, a scan lasts %.0f clocks of %s, but %s",
               text_frequency(design->arena, matrix->refresh), design->clock_hz / matrix->refresh,
               text_frequency(design->arena, design->clock_hz), problem);
}

/* The steps are as long as they can be, and the raster's blanking takes up what is left over. */
void matrix_choose_raster(Design *design, Part *part) {
    Matrix *matrix = part->settings;
    Arena *arena = design->arena;
    Timing *raster = &design->timing;
    *raster = shortest_raster(design, matrix);
    int steps = matrix->levels - 1;
    double wanted = design->clock_hz / matrix->refresh;
    double row_clocks = (wanted - (double)scan_clocks(raster, 0)) / matrix->size.height;
    if (row_clocks < steps) {
        double least = (double)scan_clocks(raster, steps);
        refuse_refresh(
            design, part,
            text_format(arena,
                        "%dx%d LEDs with %d levels take %.0f; use a 'refresh' of at "
                        "most %s, or a 'clock' of at least %s",
                        matrix->size.width, matrix->size.height, matrix->levels, least,
                        text_frequency(arena, floor(100 * design->clock_hz / least) / 100),
                        text_frequency(arena, ceil(least * matrix->refresh))));
        return;
    }
    if (row_clocks > MAX_ROW_CLOCKS) {
        refuse_refresh(
            design, part,
            text_format(arena, "a row may last at most %d; raise 'refresh'", MAX_ROW_CLOCKS));
        return;
    }
    matrix->step_clocks = (int)row_clocks / steps;
    double left_over = wanted - (double)scan_clocks(raster, matrix_row_clocks(matrix));
    raster->h.front += (int)lround(left_over / axis_total(raster->v));
    matrix->scan_clocks = scan_clocks(raster, matrix_row_clocks(matrix));
    design->refresh_hz = design->clock_hz / (double)matrix->scan_clocks;
    if (fabs(design->refresh_hz / matrix->refresh - 1) > refresh_tolerance)
        refuse_refresh(design, part,
                       text_format(arena,
                                   "the nearest with equal rows has %.0f, which is over 1%% off; "
                                   "use a 'refresh' of %s",
                                   (double)matrix->scan_clocks,
                                   text_frequency(arena, design->refresh_hz)));
}
