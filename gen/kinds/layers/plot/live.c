/* The trace of a live oscillator: a memory that is written only during vertical blanking. */
#include <math.h>

#include "base/numbers.h"
#include "circuit/arithmetic.h"
#include "kinds/layers/plot/plot.h"

/* What hdl/verilog/plot_line.v takes besides a clock for each pixel. */
enum { LINE_SETUP_CLOCKS = 2 };

static int longest_side(const Plot *plot) {
    return max_int(plot->chart.area.width, plot->chart.area.height);
}

static bool draws_lines(const Plot *plot) {
    return plot->x.name && plot->style == STYLE_LINES;
}

int plot_reach(const Plot *plot) {
    return draws_lines(plot)
               ? min_int(plot->live->pace.point_clocks - LINE_SETUP_CLOCKS, longest_side(plot))
               : 1;
}

static void add_gauge(Design *design, const Layer *layer, const char *what, Quantity *quantity,
                      Gauge gauge) {
    const Plot *plot = layer->settings;
    gauge.variable = quantity->variable;
    quantity->in_pixels = program_add_gauge(
        plot->live->program, text_format(design->arena, "%s_%s", layer->name, what), gauge);
}

static void ask_for_time(Design *design, const Plot *plot) {
    int needed = plot->x.name ? LINE_SETUP_CLOCKS + 1
                              : 1 + ceil_div(plot->chart.area.width, plot->sample_count);
    int useful = draws_lines(plot) ? LINE_SETUP_CLOCKS + longest_side(plot) : needed;
    oscillator_reserve_time(design, plot->part, needed, useful);
}

bool plot_go_live(Design *design, const Layer *layer) {
    Plot *plot = layer->settings;
    Rect area = plot->chart.area;
    Ranges range = plot->chart.range;
    if (plot->live->program->too_wide)
        return false;
    /* A series counts rows in the layer, and a portrait within its area. */
    int top = plot->x.name ? 0 : area.y;
    for (int i = 0; i < plot->y.count; i++)
        add_gauge(
            design, layer, plot->y.count > 1 ? text_format(design->arena, "row%d", i + 1) : "row",
            &plot->y.items[i], (Gauge){0, range.y.high, range.y.low, top, top + area.height - 1});
    if (plot->x.name)
        add_gauge(design, layer, "column", &plot->x,
                  (Gauge){0, range.x.low, range.x.high, 0, area.width - 1});

    ask_for_time(design, plot);
    if (plot->x.name && plot->sample_count < 4 * plot->live->steps_per_frame)
        diag_warning(design->diag, option_at(layer->node, "source"),
                     "this portrait will flicker: it is blank for a frame after each duration, "
                     "which is only %d steps; lengthen 'duration', or lower 'steps_per_frame'",
                     plot->sample_count);
    return oscillator_check_width(design, plot->part, option_at(layer->node, "range"));
}

static const Solver *solver_of(const Plan *plan, const Plot *plot) {
    return plan_find_record(plan, plot->live);
}

static Expr *solver_result(const Plan *plan, const Plot *plot, const Quantity *quantity, int bits) {
    return ex_resize(solver_of(plan, plot)->results[quantity->in_pixels->place], bits);
}

static Memory *trace_memory(Plan *plan, const Layer *layer, const char *name, int words, int bits) {
    return memory_new(plan, (MemoryShape){.name = plan_name(plan, "%s_%s", layer->name, name),
                                          .words = words,
                                          .bits = bits,
                                          .writable = true,
                                          .cleared = true,
                                          .layer = layer,
                                          .at = layer->node->at});
}

static Timed build_series(Plan *plan, const Layer *layer, const char *name, const Quantity *y,
                          Beam beam) {
    const Plot *plot = layer->settings;
    Rect area = plot->chart.area;
    int row_bits = bits_for(layer->place.size.height - 1), end = area.x + area.width;
    Expr *row = oscillator_deliver(plan, plot->part, layer, solver_result(plan, plot, y, row_bits));
    circuit_section(plan->circuit, "%d points sweep over %d columns.", plot->sample_count,
                    area.width);
    Instance *sweep = circuit_core(plan->circuit, "plot_sweep", "sweep");
    instance_parameter(sweep, "POINTS", plot->sample_count);
    instance_parameter(sweep, "COLUMNS", area.width);
    instance_parameter(sweep, "SHARE_BITS",
                       bits_for(plot->sample_count + max_int(plot->sample_count, area.width)));
    instance_parameter(sweep, "FIRST", area.x);
    instance_parameter(sweep, "COLUMN_BITS", bits_for(end));
    instance_parameter(sweep, "ROW_BITS", row_bits);
    instance_bit_in(sweep, "rst", plan->circuit->rst);
    instance_bit_in(sweep, "point", solver_of(plan, plot)->point);
    instance_bus_in(sweep, "row", row);
    Expr *write = instance_bit_out(sweep, "write", "sweep_write");
    Expr *column = instance_bus_out(sweep, "column", "sweep_column", bits_for(end));
    Expr *top = instance_bus_out(sweep, "top", "sweep_top", row_bits);
    Expr *bottom = instance_bus_out(sweep, "bottom", "sweep_bottom", row_bits);
    Expr *frontier = instance_bus_out(sweep, "frontier", "frontier", bits_for(end));

    circuit_section(plan->circuit, "The trace: each column's top and bottom row, as far as swept.");
    Memory *ram = trace_memory(plan, layer, name, end, 2 * row_bits);
    memory_write(plan, ram, write, column, ex_concat(top, bottom));
    Timed span = chart_in_span(
        plan, name, (Timed){memory_read(plan, ram, beam.x, plan->ce), ram->latency}, beam);
    Expr *swept = ex_and(ex_not(ex_below(beam.x, (uint64_t)area.x)), ex_less(beam.x, frontier));
    return chart_both(plan, "swept", span, (Timed){plan_stage(plan, "swept", swept), 1});
}

typedef struct {
    Expr *draw, *joined, *visible, *wipe, *wipe_address;
} Canvas;

static Canvas add_canvas(Plan *plan, const Plot *plot) {
    int words = plot->chart.area.width * plot->chart.area.height;
    circuit_section(plan->circuit, "The portrait is wiped after %d points.", plot->sample_count);
    Instance *core = circuit_core(plan->circuit, "plot_canvas", "canvas");
    instance_parameter(core, "WORDS", words);
    instance_parameter(core, "ADDRESS_BITS", bits_for(words - 1));
    instance_parameter(core, "POINTS", plot->sample_count);
    instance_parameter(core, "POINT_BITS", bits_for(plot->sample_count - 1));
    instance_bit_in(core, "rst", plan->circuit->rst);
    instance_bit_in(core, "launch", solver_of(plan, plot)->launch);
    instance_bit_in(core, "point", solver_of(plan, plot)->point);
    Canvas canvas;
    canvas.draw = instance_bit_out(core, "draw", "draw");
    canvas.joined = instance_bit_out(core, "joined", "joined");
    canvas.visible = instance_bit_out(core, "visible", "visible");
    canvas.wipe = instance_bit_out(core, "wipe", "wipe");
    canvas.wipe_address =
        instance_bus_out(core, "wipe_address", "wipe_address", bits_for(words - 1));
    return canvas;
}

/* A pixel to be lit, in the area's coordinates. */
typedef struct {
    Expr *down, *x, *y;
} Pen;

/* A line that the trial run drew, in pixels. */
static double longest_line(const Plot *plot, const Quantity *y) {
    const Extent *extents = plot->live->extents;
    Ranges range = plot->chart.range;
    double across = extents[plot->x.variable].stride / (range.x.high - range.x.low),
           down = extents[y->variable].stride / (range.y.high - range.y.low);
    return ceil(fmax(fmin(across, 1) * (plot->chart.area.width - 1),
                     fmin(down, 1) * (plot->chart.area.height - 1)));
}

static Pen join_points(Plan *plan, const Layer *layer, const Quantity *y, Pen point, Expr *joined) {
    const Plot *plot = layer->settings;
    int bits = bits_for(longest_side(plot) - 1), reach = plot_reach(plot);
    if (longest_line(plot, y) > reach)
        diag_warning(plan->diag, option_at(layer->node, "source"),
                     "the trace may have gaps: a step moves it up to %g pixels, and the blanking "
                     "has time to draw %d; lower 'step' or 'steps_per_frame'",
                     longest_line(plot, y), reach);
    circuit_section(plan->circuit, "Each point is joined to the one before.");
    Instance *core = circuit_core(plan->circuit, "plot_line", "line");
    instance_parameter(core, "BITS", bits);
    instance_parameter(core, "REACH", reach);
    instance_bit_in(core, "rst", plan->circuit->rst);
    instance_bit_in(core, "start", point.down);
    instance_bit_in(core, "joined", joined);
    instance_bus_in(core, "point_x", ex_resize(point.x, bits));
    instance_bus_in(core, "point_y", ex_resize(point.y, bits));
    Pen pen;
    pen.down = instance_bit_out(core, "pixel", "pen_down");
    pen.x = ex_resize(instance_bus_out(core, "x", "pen_x", bits), point.x->width);
    pen.y = ex_resize(instance_bus_out(core, "y", "pen_y", bits), point.y->width);
    return pen;
}

static void write_canvas(Plan *plan, const Plot *plot, Memory *ram, Canvas canvas, Pen pen) {
    Term terms[] = {{pen.y, plot->chart.area.width, 0}, {pen.x, 1, 0}};
    Sum address = arithmetic_sum("pen_address", terms, COUNT_OF(terms), 0, NULL);
    Expr *down = circuit_delay("pen_down", pen.down, address.latency, NULL);
    Expr *write =
        circuit_stage("canvas_write", ex_or(canvas.wipe, ex_and(down, canvas.visible)), NULL);
    Expr *place = circuit_stage(
        "canvas_address",
        ex_mux(canvas.wipe, canvas.wipe_address, ex_resize(address.value, ram->address_bits)),
        NULL);
    memory_write(plan, ram, write, place, circuit_stage("canvas_ink", ex_not(canvas.wipe), NULL));
}

static Timed read_canvas(Plan *plan, const Plot *plot, Memory *ram, Beam beam) {
    Rect area = plot->chart.area;
    int bits = ram->address_bits;
    Expr *row = ex_resize(track_multiple(plan, beam.scan->y, area.width, "row_start"), bits);
    row = plan_stage(plan, "row_in_area", ex_plus(row, -(area.y * area.width + area.x)));
    Expr *x = plan_stage(plan, "column", ex_resize(beam.x, min_int(beam.x->width, bits)));
    Expr *address = plan_stage(plan, "address", ex_add(row, x));
    return (Timed){memory_read(plan, ram, address, plan->ce), 2 + ram->latency};
}

static Timed build_portrait(Plan *plan, const Layer *layer, const char *name, const Quantity *y,
                            Beam beam) {
    const Plot *plot = layer->settings;
    Rect area = plot->chart.area;
    int x_bits = bits_for(area.width - 1), y_bits = bits_for(area.height - 1);
    Expr *point = oscillator_deliver(plan, plot->part, layer,
                                     ex_concat(solver_result(plan, plot, y, y_bits),
                                               solver_result(plan, plot, &plot->x, x_bits)));
    Canvas canvas = add_canvas(plan, plot);
    Pen pen = {canvas.draw, ex_resize(point, x_bits), ex_top(point, y_bits)};
    if (draws_lines(plot))
        pen = join_points(plan, layer, y, pen, canvas.joined);
    circuit_section(plan->circuit, "The trace: one bit a pixel of its area.");
    Memory *ram = trace_memory(plan, layer, name, area.width * area.height, 1);
    write_canvas(plan, plot, ram, canvas, pen);
    Timed lit = read_canvas(plan, plot, ram, beam);
    lit.value = ex_and(lit.value, canvas.visible);
    return chart_both(plan, "in_area", lit, chart_in_area(plan, &plot->chart, beam));
}

Timed plot_build_live(Plan *plan, const Layer *layer, int trace, Beam beam) {
    const Plot *plot = layer->settings;
    const char *name = chart_trace_name(plan->arena, &plot->chart, trace);
    return (plot->x.name ? build_portrait : build_series)(plan, layer, name, &plot->y.items[trace],
                                                          beam);
}
