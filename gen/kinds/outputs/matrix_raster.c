/* The raster behind a matrix: enough blanking for what the layers do, and the rest of a scan's
 * clocks for the rows. */
#include <math.h>

#include "base/numbers.h"
#include "kinds/kinds.h"
#include "kinds/layers/framebuffer/sram.h"
#include "kinds/outputs/matrix.h"
#include "kinds/parts/oscillator/oscillator.h"

enum {
    MAX_ROW_CLOCKS = 1 << 30,
    /* The way from the stream to the core ends within this front porch, so the raster waits there,
     * and `frame` follows the last row's light. */
    FRONT_PORCH = 16,
    /* For `frame`, for sampling, for a sprite's first row and for a moving layer's. */
    SPARE_LINES = 4,
    /* Latencies are known only once the raster is built. These bound them. */
    TICKS_FOR_A_LAYER = 96,
    TICKS_FOR_A_CUSTOM_LAYER = 256,
    TICKS_FOR_A_FILTER = 16,
    READS_FOR_AN_SRAM_WORD = 7,
    /* Drawing long lines in full is worth at most a quarter of the light. */
    SCAN_PARTS_FOR_PLOTS = 4,
    MAX_PLOT_TICKS = 1 << 24,
};

static const double refresh_tolerance = 0.01;

static int latency_bound(const Design *design) {
    int longest = 0;
    FOR_EACH (item, design->layers) {
        const Layer *layer = *item;
        longest = max_int(longest, TICKS_FOR_A_FILTER * layer->pipeline.count * layer->place.scale +
                                       TICKS_FOR_A_CUSTOM_LAYER * (layer->kind == &custom_layer));
    }
    return TICKS_FOR_A_LAYER + longest + design->layers.count + design_lead_lines(design) +
           TICKS_FOR_A_FILTER * design->pipeline.count;
}

/* An SRAM takes writes only between lines, so it must not start on the next while a row is lit. */
static int back_porch(const Design *design) {
    FOR_EACH (layer, design->layers) {
        const Framebuffer *framebuffer = (*layer)->settings;
        if ((*layer)->kind == &framebuffer_layer && framebuffer_in_sram(framebuffer))
            return latency_bound(design) + READS_FOR_AN_SRAM_WORD * framebuffer->sram.parts *
                                               sram_clocks(design, framebuffer->sram).read;
    }
    return 0;
}

/* Live plots are drawn between scans. */
static int plot_ticks(const Design *design) {
    double ticks = 0, affordable = design->clock_hz / design->refresh_hz / SCAN_PARTS_FOR_PLOTS;
    FOR_EACH (part, design->parts) {
        const Oscillator *oscillator = (*part)->settings;
        if ((*part)->kind != &oscillator_part || !oscillator->pace.has_plots)
            continue;
        double steps = oscillator->steps_per_frame;
        int step = oscillator->program->length + 1;
        double useful = step + steps * max_int(oscillator->pace.useful_point_clocks, step),
               needed = steps * oscillator->pace.needed_point_clocks;
        ticks = fmax(ticks, fmax(needed, fmin(useful, affordable)));
    }
    return (int)fmin(ticks, MAX_PLOT_TICKS);
}

static Timing shortest_raster(const Design *design) {
    Size size = design->screen;
    int lead = design_lead_lines(design);
    Axis h = {.active = size.width,
              .front = max_int(FRONT_PORCH, lead),
              .sync = 1,
              .back = back_porch(design)};
    int spare = SPARE_LINES + ceil_div(latency_bound(design) + plot_ticks(design), axis_total(h));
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
    *raster = shortest_raster(design);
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
