/* The sync core, and the strobes that come once a frame. */
#include "base/numbers.h"
#include "plan/plan.h"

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

static void add_frame_strobes(Plan *plan) {
    Circuit *circuit = plan->circuit;
    Raster *raster = &plan->raster;
    circuit_section(circuit, "One clock in the line after the last active one.");
    Expr *was_active = plan_stage(plan, "rows_before", raster->rows);
    plan->frame = circuit_stage("frame_done",
                                ex_and(plan->ce, ex_and(was_active, ex_not(raster->rows))), NULL);

    circuit_section(circuit,
                    "What shapes the picture is sampled one line later, so that no frame tears.");
    /* It is printed later, after the parts that make the signals. */
    plan->sampling = circuit->top->sections.items[--circuit->top->sections.count];
    Expr *line_start = plan_stage(plan, "line_start", raster->line_end);
    Expr *due = circuit_register(circuit, "sample_due", 1, NULL);
    plan->sample = circuit_stage("sample", ex_and(plan->ce, ex_and(line_start, due)), NULL);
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
    instance_bit_in(sync, "ce", ce);
    raster->h = add_axis(plan, sync, "H", "h", timing->h);
    raster->v = add_axis(plan, sync, "V", "v", timing->v);
    raster->line_end = instance_bit_out(sync, "line_end", "line_end");
    raster->in_hsync = instance_bit_out(sync, "in_hsync", "in_hsync");
    raster->in_vsync = instance_bit_out(sync, "in_vsync", "in_vsync");
    raster->columns = instance_bit_out(sync, "columns", "screen_columns");
    raster->rows = instance_bit_out(sync, "rows", "screen_rows");
    add_frame_strobes(plan);
}
