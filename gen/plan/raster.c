/* The sync core, and the strobes that come once a frame. */
#include "base/numbers.h"
#include "kinds/kind.h"

static Expr *add_axis(Plan *plan, Instance *sync, const char *letter, const char *counter,
                      Axis axis) {
    instance_constant(sync, plan_name(plan, "%s_PULSE", letter), axis.sync);
    instance_constant(sync, plan_name(plan, "%s_BACK", letter), axis.back);
    instance_constant(sync, plan_name(plan, "%s_ACTIVE", letter), axis.active);
    instance_constant(sync, plan_name(plan, "%s_FRONT", letter), axis.front);
    instance_parameter(sync, plan_name(plan, "%s_BITS", letter), bits_for(axis_total(axis)));
    instance_parameter(sync, plan_name(plan, "%s_COARSE", letter), bits_for(axis.active) - 1);
    return instance_bus_out(sync, counter, plan_name(plan, "%s_count", counter),
                            bits_for(axis_total(axis)));
}

/* One clock, after a tick in which `condition` holds and `rst` does not. */
static Expr *add_strobe(Plan *plan, const char *name, Expr *condition) {
    Expr *strobe = circuit_stage(name, ex_and(plan->ce, condition), NULL);
    register_reset(strobe, 0);
    return strobe;
}

static void add_frame_strobes(Plan *plan) {
    Circuit *circuit = plan->circuit;
    Raster *raster = &plan->raster;
    circuit_section(circuit, "One clock in the line after the last active one. A reset ends the "
                             "rows too, by a line end of its own, and that must not count.");
    Expr *was_active = circuit_register(circuit, "rows_before", 1, plan->ce);
    register_reset(was_active, 0);
    register_otherwise(was_active,
                       ex_and(raster->rows, ex_or(was_active, ex_not(raster->line_end))));
    plan->frame = add_strobe(plan, "frame_done", ex_and(was_active, ex_not(raster->rows)));

    circuit_section(
        circuit,
        "What shapes the picture is sampled one line later than `frame`, so that no frame tears.");
    /* It is printed later, after the parts that make the signals. */
    plan->sampling = circuit->top->sections.items[--circuit->top->sections.count];
    /* A reset may end two lines in a row, and then must not sample twice. */
    bool samples_at_once = plan->design->output_kind->waits;
    Expr *line_start = circuit_register(circuit, "line_start", 1, plan->ce);
    register_otherwise(line_start, samples_at_once ? ex_and(raster->line_end, ex_not(line_start))
                                                   : raster->line_end);
    Expr *due = circuit_register(circuit, "sample_due", 1, NULL);
    register_reset(due, samples_at_once);
    plan->sample = add_strobe(plan, "sample", ex_and(line_start, due));
    register_when(due, plan->frame, ex_true(circuit));
    register_when(due, plan->sample, ex_false(circuit));
    circuit->top->section = NULL;
}

void raster_build(Plan *plan, Expr *ce) {
    Circuit *circuit = plan->circuit;
    const Timing *timing = &plan->design->timing;
    Raster *raster = &plan->raster;
    plan->ce = ce;
    circuit_enter(circuit, circuit->top);
    circuit_section(circuit, "The raster: where in the frame we are.");
    Instance *sync = circuit_core(circuit, "sync", "sync");
    instance_bit_in(sync, "rst", circuit->rst);
    instance_enable(sync, ce);
    raster->h = add_axis(plan, sync, "H", "h", timing->h);
    raster->v = add_axis(plan, sync, "V", "v", timing->v);
    raster->line_end = instance_bit_out(sync, "line_end", "line_end");
    raster->in_hsync = instance_bit_out(sync, "in_hsync", "in_hsync");
    raster->in_vsync = instance_bit_out(sync, "in_vsync", "in_vsync");
    raster->columns = instance_bit_out(sync, "columns", "screen_columns");
    raster->rows = instance_bit_out(sync, "rows", "screen_rows");
    add_frame_strobes(plan);
}
