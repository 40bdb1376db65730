/* A scope's hardware. Samples come in any clock, and are written to one half of a memory while the
 * picture shows the other. */
#include <math.h>

#include "kinds/layers/scope/scope.h"

/* High in the clocks whose samples count. */
static Expr *build_take(Plan *plan, const Scope *scope) {
    Circuit *circuit = plan->circuit;
    Expr *valid = scope->valid ? plan_signal_now(plan, scope->valid) : ex_true(circuit);
    Amount every = scope->every;
    if (!every.signal && every.number == 1)
        return valid;
    circuit_section(circuit, "One sample in %s is kept.",
                    every.signal ? every.signal->text : plan_name(plan, "%d", every.number));
    Expr *limit = every.signal ? plan_signal_now(plan, every.signal) : NULL;
    Expr *turn =
        circuit_register(circuit, "turn", limit ? limit->width : bits_for(every.number), NULL);
    Expr *is_due = limit ? ex_not(ex_less(turn, limit)) : ex_reached(turn, (uint64_t)every.number);
    Expr *take = circuit_wire("kept", ex_and(valid, is_due));
    register_reset(turn, 1);
    register_when(turn, take, ex_like(turn, 1));
    register_when(turn, valid, ex_plus(turn, 1));
    return take;
}

static Expr *raised(Expr *code, int64_t amount) {
    if (amount <= 0)
        return code;
    return ex_plus(ex_resize(code, bits_for((int64_t)low_mask(code->width) + amount)), amount);
}

static Expr *is_below_level(Plan *plan, const Scope *scope, Expr *code) {
    const Reading *watched = &scope->readings[0], *level = &scope->trigger.level.reading;
    if (!level->use) {
        double limit = ceil(reading_place(watched, scope->trigger.level.number));
        return ex_below(code, (uint64_t)fmin(fmax(limit, 0), ldexp(1, watched->use->width)));
    }
    /* Against a whole number, only the whole part counts. Then both get the same zero. */
    int shift = clamp_int(watched->fraction - level->fraction, 0, watched->use->width - 1);
    int64_t ahead = (watched->zero >> shift) - level->zero;
    Expr *limit = raised(reading_build(plan, level), ahead);
    return ex_less(raised(ex_shift_right(code, shift), -ahead), limit);
}

/* A strobe, some clocks later. A reset calls it off. */
static Expr *delay_strobe(Plan *plan, const char *name, Expr *strobe, int clocks) {
    for (int i = 1; i <= clocks; i++) {
        Expr *later = circuit_register(plan->circuit, plan_name(plan, "%s_d%d", name, i), 1, NULL);
        register_reset(later, 0);
        register_otherwise(later, strobe);
        strobe = later;
    }
    return strobe;
}

/* Whether a sweep may start with the sample that `take` marks, `delay` clocks after it came. */
static Expr *build_trigger(Plan *plan, const Scope *scope, Expr *code, Expr *take, int delay) {
    if (!scope->is_triggered)
        return ex_true(plan->circuit);
    const Level *level = &scope->trigger.level;
    bool rises = scope->trigger.edge == EDGE_RISING;
    circuit_section(plan->circuit, "The trigger: %s %s through %s.", scope->readings[0].use->text,
                    rises ? "rises" : "falls",
                    level->reading.use ? level->reading.use->text
                                       : plan_name(plan, "%.10g", level->number));
    Expr *below = circuit_delay("below", is_below_level(plan, scope, code), delay, NULL);
    Expr *armed = circuit_register(plan->circuit, "armed", 1, NULL);
    register_reset(armed, 0);
    register_when(armed, take, rises ? below : ex_not(below));
    return circuit_wire("crossing", ex_and(armed, rises ? ex_not(below) : below));
}

/* The outputs of the sweep's core. */
typedef struct {
    Expr *write, *joined, *column, *bank, *visible;
} Sweep;

static Sweep add_sweep(Plan *plan, const Scope *scope, Expr *code, int delay) {
    Circuit *circuit = plan->circuit;
    Rect area = scope->chart.area;
    Expr *take = build_take(plan, scope);
    circuit_section(circuit, "The controls wait for the sample's row.");
    take = delay_strobe(plan, "take", take, delay);
    Expr *hold = scope->hold
                     ? circuit_delay("hold", plan_signal_now(plan, scope->hold), delay, NULL)
                     : ex_false(circuit);
    Expr *frame = delay_strobe(plan, "frame", plan->frame, delay);
    Expr *start = build_trigger(plan, scope, code, take, delay);

    circuit_section(circuit, "A sweep is %d samples.", area.width);
    int column_bits = bits_for(area.x + area.width - 1);
    Instance *core = circuit_core(circuit, "scope_sweep", "sweep");
    instance_parameter(core, "FIRST", area.x);
    instance_parameter(core, "LAST", area.x + area.width - 1);
    instance_parameter(core, "COLUMN_BITS", column_bits);
    instance_bit_in(core, "rst", circuit->rst);
    instance_bit_in(core, "take", take);
    instance_bit_in(core, "start", start);
    instance_bit_in(core, "hold", hold);
    instance_bit_in(core, "frame", frame);
    Sweep sweep;
    sweep.write = instance_bit_out(core, "write", "sweep_write");
    sweep.joined = instance_bit_out(core, "joined", "joined");
    sweep.column = instance_bus_out(core, "column", "sweep_column", column_bits);
    sweep.bank = instance_bit_out(core, "bank", "sweep_bank");
    sweep.visible = instance_bit_out(core, "visible", "visible");
    return sweep;
}

/* Stores the rows, and says whether the beam is on those of the sweep that shows. */
static Timed build_trace(Plan *plan, const Layer *layer, int trace, Sweep sweep, Expr *row,
                         Beam beam) {
    const Scope *scope = layer->settings;
    Rect area = scope->chart.area;
    const char *name = chart_trace_name(plan->arena, &scope->chart, trace);
    circuit_section(plan->circuit,
                    "The trace of %s: each column's top and bottom row, for two sweeps. A column "
                    "reaches back to the sample before it.",
                    scope->readings[trace].use->text);
    Expr *before = circuit_stage(plan_name(plan, "%s_before", name), row, sweep.write);
    Expr *from = circuit_wire(plan_name(plan, "%s_from", name), ex_mux(sweep.joined, before, row));
    Expr *span = ex_is_constant(row)
                     ? ex_concat(row, row)
                     : ex_mux(ex_less(from, row), ex_concat(from, row), ex_concat(row, from));
    Memory *ram =
        memory_new(plan, (MemoryShape){.name = plan_name(plan, "%s_%s", layer->name, name),
                                       .words = 2 * (area.x + area.width),
                                       .bits = span->width,
                                       .writable = true,
                                       .cleared = true,
                                       .layer = layer,
                                       .at = layer->node->at});
    memory_write(plan, ram, sweep.write, ex_concat(sweep.column, sweep.bank),
                 circuit_wire(plan_name(plan, "%s_span", name), span));
    Expr *word = memory_read(plan, ram, ex_concat(beam.x, ex_not(sweep.bank)), plan->ce);
    return chart_in_span(plan, name, (Timed){word, ram->latency}, beam);
}

Stream scope_build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const Scope *scope = layer->settings;
    const Chart *chart = &scope->chart;
    const char *names[MAX_TRACES] = {0};
    Expr *codes[MAX_TRACES] = {0};
    Timed rows[MAX_TRACES] = {0};
    int count = scope->signals.count, delay = 0;
    for (int i = 0; i < count; i++) {
        const Reading *reading = &scope->readings[i];
        names[i] = chart_trace_name(plan->arena, chart, i);
        codes[i] = reading_build(plan, reading);
        if (reading->flip) {
            circuit_section(plan->circuit,
                            "With its sign inverted, %s counts from its least value.",
                            reading->use->text);
            codes[i] = circuit_wire(plan_name(plan, "%s_code", names[i]), codes[i]);
        }
        rows[i] = row_scale_build(plan, names[i], &scope->scales[i], reading, codes[i]);
        delay = max_int(delay, rows[i].delay);
    }
    Sweep sweep = add_sweep(plan, scope, codes[0], delay);
    /* The halves must have changed places before the layer starts on a frame. */
    plan->chain->reads_signals = true;
    plan_warm_up(plan, delay);
    circuit_watch(plan->frame);

    Beam beam = chart_beam(plan, scan);
    ChartBits bits = {.ink = chart_build_axes(plan, layer, chart, beam)};
    Timed shown = chart_in_area(plan, chart, beam);
    for (int i = 0; i < count; i++) {
        Expr *row = circuit_delay(plan_name(plan, "%s_row", names[i]), rows[i].value,
                                  delay - rows[i].delay, NULL);
        row = ex_resize(row, bits_for(layer->place.size.height - 1));
        bits.traces[i] = build_trace(plan, layer, i, sweep, row, beam);
        shown = chart_later(plan, "in_area", shown, bits.traces[i].delay);
        bits.traces[i].value = ex_and(bits.traces[i].value, ex_and(shown.value, sweep.visible));
    }
    return chart_paint(plan, chart, beam, bits, need);
}
