/* An LED matrix. A raster of its own feeds it: that runs at a pixel a clock while the rows are
 * dark, and waits while one is lit. */
#include "kinds/outputs/matrix.h"

#include "base/numbers.h"
#include "circuit/arithmetic.h"
#include "design/clock_choice.h"
#include "kinds/kinds.h"

enum { MAX_SIDE = 1024 };

static const Option options[] = {
    {OPTION(Matrix, size, option_size, "Its columns and rows."), .required = true, .least = 1,
     .most = MAX_SIDE},
    {OPTION(Matrix, refresh, option_frequency, "Whole scans a second."), .fallback = "100Hz",
     .least = 0.01, .most = 1e7},
    {OPTION(Matrix, levels, option_int,
            "Shades from dark to fully lit, made by pulse width in proportion to luma."),
     .fallback = "2", .least = 2, .most = 256},
    {0},
};

static void declare(Design *design, Part *part) {
    const Matrix *matrix = part->settings;
    if (design->timing.pixel_clock_hz != 0)
        diag_error(design->diag, option_at(design->root, "timing"),
                   "a matrix output has no 'timing'; remove it, and set the output's 'size' and "
                   "'refresh'");
    design_choose_clock(design, 0);
    if (design->clock_hz == 0)
        diag_error(design->diag, part->at,
                   "a matrix output needs a 'clock', as in 'clock: 50MHz', or a 'board'");
    design->screen = matrix->size;
    design->clocks_per_pixel = 1;
    design->refresh_hz = matrix->refresh;
    for (int i = 0; i < CHANNELS; i++)
        design->shown_bits[i] = bits_for(matrix->levels) - 1;
    design_add_port(design, PORT_TIMED,
                    (Port){"row", OUTPUT, matrix->size.height, part->at, .wants_pin = true});
    design_add_port(design, PORT_TIMED,
                    (Port){"col", OUTPUT, matrix->size.width, part->at, .wants_pin = true});
}

static void build(Plan *plan, const Part *part) {
    const Matrix *matrix = part->settings;
    MatrixNets *nets = PLAN_RECORD(plan, matrix, MatrixNets);
    Circuit *circuit = plan->circuit;
    int level_bits = bits_for(matrix->levels - 1);
    circuit_section(circuit, "The matrix. It holds the raster still while a row is lit.");
    nets->top = circuit_declare(circuit, "matrix_top", 1);
    nets->active = circuit_declare(circuit, "matrix_active", 1);
    nets->level = circuit_declare(circuit, "matrix_level", level_bits);
    nets->level->net->type = NET_UNSIGNED; /* as the core takes it, even with one bit */
    Instance *core = circuit_core(circuit, "matrix", "matrix");
    instance_constant(core, "COLUMNS", matrix->size.width);
    instance_constant(core, "ROWS", matrix->size.height);
    instance_constant(core, "LEVELS", matrix->levels);
    instance_parameter(core, "LEVEL_BITS", level_bits);
    instance_constant(core, "STEP_CLOCKS", matrix->step_clocks);
    instance_parameter(core, "TIMER_BITS", bits_for(matrix->step_clocks - 1));
    instance_bit_in(core, "rst", circuit->rst);
    Expr *ce = instance_bit_out(core, "ce", "ce");
    instance_bit_in(core, "top", nets->top);
    instance_bit_in(core, "active", nets->active);
    instance_bus_in(core, "level", nets->level);
    Expr *row = instance_bus_out(core, "row", "row_pins", matrix->size.height);
    Expr *col = instance_bus_out(core, "col", "col_pins", matrix->size.width);
    circuit_drive(plan_port(plan, "row"), row);
    circuit_drive(plan_port(plan, "col"), col);
    raster_build(plan, ce);
    nets->sample = circuit_probe("matrix_sample", plan->sample);
}

static Need need(const Design *design) {
    (void)design;
    return NEED_ALL;
}

static int level_of(const Matrix *matrix, int luma) {
    return (luma * (matrix->levels - 1) + 127) / 255;
}

/* level_of(), a tick or more later. */
static Timed build_level(Plan *plan, const Matrix *matrix, Expr *luma) {
    enum { WIDEST_TABLE = 4, BY_255 = 257, BY_255_SHIFT = 16, HALF = 128 };
    int steps = matrix->levels - 1, bits = bits_for(steps);
    if (steps == 1)
        circuit_section(plan->circuit, "An LED is lit where the luma is above 127.");
    else
        circuit_section(plan->circuit, "An LED's level is luma * %d / 255, rounded.", steps);
    if (steps == 1 || steps == 255 || (uint64_t)steps == low_mask(luma->width))
        return (Timed){plan_stage(plan, "level", channel_resize(luma, bits)), 1};
    if (luma->width <= WIDEST_TABLE) {
        uint32_t *levels = NEW_ARRAY(plan->arena, uint32_t, 1 << luma->width);
        for (int value = 0; value < 1 << luma->width; value++)
            levels[value] = (uint32_t)level_of(matrix, channel_widen(value, luma->width));
        return (Timed){circuit_table("level", luma, levels, 1 << luma->width, bits, plan->ce), 1};
    }
    Term term = {channel_resize(luma, 8), (int64_t)steps * BY_255, 0};
    Sum sum = arithmetic_sum("scaled", &term, 1, (int64_t)HALF * BY_255, plan->ce);
    Expr *level = ex_resize(ex_shift_right(sum.value, BY_255_SHIFT), bits);
    return (Timed){plan_stage(plan, "level", level), sum.latency + 1};
}

static void finish(Plan *plan, const Part *part, Stream stream) {
    const Matrix *matrix = part->settings;
    const MatrixNets *nets = plan_find_record(plan, matrix);
    const Raster *raster = &plan->raster;
    Timed luma = stream_luma(plan, stream);
    Timed level = build_level(plan, matrix, luma.value);
    circuit_drive(nets->level, level.value);
    circuit_section(plan->circuit, "The matrix's strobes, a pixel ahead of the level.");
    int delay = luma.delay + level.delay - 1;
    circuit_drive(nets->top, plan_delay(plan, "top", raster->in_vsync, delay));
    circuit_drive(nets->active,
                  plan_delay(plan, "active", ex_and(raster->columns, raster->rows), delay));
}

static void show(const Design *design, Image picture) {
    const Matrix *matrix = design->output.settings;
    for (Pixel *pixel = picture.pixels, *end = pixel + image_area(picture); pixel < end; pixel++)
        *pixel = matrix_shade(matrix, level_of(matrix, pixel_luma(*pixel)));
}

static const char *describe(const Design *design) {
    const Matrix *matrix = design->output.settings;
    return text_format(design->arena, "%dx%d LED matrix at %.2f Hz, %d levels, from a clock of %s",
                       matrix->size.width, matrix->size.height, design->refresh_hz, matrix->levels,
                       text_frequency(design->arena, design->clock_hz));
}

const OutputKind matrix_output = {
    .part = {.info = {.name = "matrix",
                      .help = "`row` and `col` pins for an LED matrix, lit one row at a time. It "
                              "needs `clock`, and has no `timing`.",
                      KIND_SETTINGS(Matrix, options)},
             .declare = declare,
             .connect = matrix_choose_raster,
             .build = build},
    .makes_its_raster = true,
    .need = need,
    .finish = finish,
    .show = show,
    .describe = describe,
};
