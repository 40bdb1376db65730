/* The capture layer's hardware: a module that follows the source and writes the memory, which the
 * layer's own module reads. */
#include <math.h>

#include "kinds/layers/capture/capture.h"

/* A capture_sync core's outputs. */
typedef struct {
    Expr *leading, *trailing, *polarity, *count;
} Sync;

typedef struct {
    Expr *hit, *index;
} Hits;

typedef struct {
    Plan *plan;
    Circuit *circuit;
    const Capture *capture;
    Size size;
    Sync h, v;
    Expr **in_mode; /* by mode; at most one is high */
    Expr *locked;
} Front;

static Expr *build_adc(const Front *front) {
    Circuit *circuit = front->circuit;
    int divisor = front->capture->divisor;
    circuit_section(
        circuit,
        "The ADC's clock is clk / %d. Its data is read as that rises, when it has stood "
        "longest.",
        divisor);
    Expr *adc_clk = circuit_register(circuit, "adc_clk", 1, NULL), *rising = ex_not(adc_clk);
    if (divisor == 2) {
        register_otherwise(adc_clk, rising);
    } else {
        Expr *phase = circuit_register(circuit, "adc_phase", bits_for(divisor - 1), NULL);
        rising = circuit_wire("adc_rising", ex_reached(phase, (uint64_t)divisor - 1));
        register_when(phase, rising, ex_like(phase, 0));
        register_otherwise(phase, ex_plus(phase, 1));
        register_when(adc_clk, rising, ex_true(circuit));
        register_when(adc_clk, ex_reached(phase, (uint64_t)divisor / 2 - 1), ex_false(circuit));
    }
    circuit_drive(plan_port(front->plan, "cap_clk"), adc_clk);
    Expr *sample = circuit_stage("sample", plan_port(front->plan, "cap_data"), rising);
    return circuit_delay("sample", sample, front->capture->sample_delay, NULL);
}

static Sync add_sync(const Front *front, const char *axis, const char *period, Expr *step,
                     int pulse_limit, int longest) {
    Plan *plan = front->plan;
    Expr *pin = plan_port(plan, plan_name(plan, "cap_%ssync", axis));
    Expr *level = circuit_synchronise(plan_name(plan, "%ssync", axis), pin);
    int bits = bits_for(longest + 1);
    Instance *core = circuit_core(front->circuit, "capture_sync", plan_name(plan, "%ssync", axis));
    instance_parameter(core, "PULSE_LIMIT", pulse_limit);
    instance_parameter(core, "COUNT_BITS", bits);
    instance_bit_in(core, "step", step);
    instance_bit_in(core, "sync", level);
    Sync sync;
    sync.leading = instance_bit_out(core, "leading", plan_name(plan, "%s_start", period));
    sync.trailing = instance_bit_out(core, "trailing", plan_name(plan, "%ssync_end", axis));
    sync.polarity = instance_bit_out(core, "polarity", plan_name(plan, "%s_positive", axis));
    sync.count = instance_bus_out(core, "count", plan_name(plan, "source_%s", axis), bits);
    return sync;
}

static void build_syncs(Front *front) {
    const Capture *capture = front->capture;
    circuit_section(front->circuit, "Lines, timed in clocks. Each sync passes two flip-flops.");
    front->h = add_sync(front, "h", "line", ex_true(front->circuit), capture->h_pulse_limit,
                        capture->longest_line);
    circuit_section(front->circuit,
                    "Frames, timed in lines. vsync changes as hsync starts, so it is read as that "
                    "ends.");
    front->v = add_sync(front, "v", "frame", front->h.trailing, capture->v_pulse_limit,
                        capture->most_lines);
}

static Expr *polarity_fits(Sync sync, Axis axis, bool matters) {
    return matters ? ex_equals(sync.polarity, axis.positive) : ex_true(sync.polarity->circuit);
}

static Expr *add_lock(const Front *front, const InputMode *mode, int number) {
    Plan *plan = front->plan;
    circuit_section(front->circuit, "Mode %d: %s, with lines of %.1f clocks give or take 1%%.",
                    number, text_for_comment(plan->arena, mode->timing.name, 40),
                    mode->line_clocks);
    Instance *core =
        circuit_core(front->circuit, "capture_lock", plan_name(plan, "mode%d", number));
    instance_parameter(core, "SHORTEST", mode->shortest);
    instance_parameter(core, "LONGEST", mode->longest);
    instance_parameter(core, "LINES", axis_total(mode->timing.v));
    instance_parameter(core, "H_BITS", front->h.count->width);
    instance_parameter(core, "V_BITS", front->v.count->width);
    instance_bit_in(core, "rst", front->circuit->rst);
    instance_bit_in(core, "line_start", front->h.leading);
    instance_bus_in(core, "h", front->h.count);
    instance_bit_in(core, "h_fits",
                    polarity_fits(front->h, mode->timing.h, mode->needs_h_polarity));
    instance_bit_in(core, "frame_start", front->v.leading);
    instance_bit_in(core, "vsync_end", front->v.trailing);
    instance_bus_in(core, "v", front->v.count);
    instance_bit_in(core, "v_fits",
                    polarity_fits(front->v, mode->timing.v, mode->needs_v_polarity));
    return instance_bit_out(core, "locked", plan_name(plan, "in_mode%d", number));
}

static void build_locks(Front *front) {
    InputModes modes = front->capture->input;
    Expr *any = ex_false(front->circuit);
    front->in_mode = NEW_ARRAY(front->plan->arena, Expr *, modes.count);
    for (int i = 0; i < modes.count; i++) {
        front->in_mode[i] = add_lock(front, &modes.items[i], i + 1);
        any = ex_or(any, front->in_mode[i]);
    }
    front->locked = circuit_wire("locked", any);
}

/* A figure that depends on the mode, in two's complement. */
typedef int64_t Figure(const InputMode *mode);

static int64_t x_first(const InputMode *mode) {
    return mode->across.first_distance;
}

static int64_t x_first_index(const InputMode *mode) {
    return mode->across.first_index;
}

static int64_t x_stride(const InputMode *mode) {
    return mode->across.stride;
}

static int64_t y_first(const InputMode *mode) {
    return mode->down.first_distance;
}

static int64_t y_refill(const InputMode *mode) {
    return mode->timing.v.active - mode->down.stride;
}

static int figure_bits(const Front *front, Figure *figure) {
    int bits = 0;
    FOR_EACH (mode, front->capture->input)
        bits = max_int(bits, bits_for(figure(mode) < 0 ? ~figure(mode) : figure(mode)));
    return bits + 1;
}

/* The present mode's, a clock later. */
static Expr *figure_now(const Front *front, const char *name, Figure *figure, int bits) {
    InputModes modes = front->capture->input;
    Expr *value = NULL;
    for (int i = modes.count - 1; i >= 0; i--) {
        Expr *own = ex_constant(front->circuit, bits, (uint64_t)figure(&modes.items[i]));
        value = value ? ex_mux(front->in_mode[i], own, value) : own;
    }
    return circuit_stage(name, value, NULL);
}

typedef struct {
    const char *name;
    int last;
    Expr *restart, *first_distance, *first_index, *step, *stride, *refill;
} PointInputs;

static Hits add_points(const Front *front, PointInputs in) {
    Instance *core = circuit_core(front->circuit, "capture_points", in.name);
    instance_parameter(core, "BITS", in.stride->width);
    instance_parameter(core, "LAST", in.last);
    instance_parameter(core, "INDEX_BITS", in.first_index->width);
    instance_bit_in(core, "restart", in.restart);
    instance_bus_in(core, "first_distance", in.first_distance);
    instance_bus_in(core, "first_index", in.first_index);
    instance_bit_in(core, "step", in.step);
    instance_bus_in(core, "stride", in.stride);
    instance_bus_in(core, "refill", in.refill);
    Hits hits;
    hits.hit = instance_bit_out(core, "hit", plan_name(front->plan, "%s_hit", in.name));
    hits.index = instance_bus_out(core, "index", plan_name(front->plan, "%s_index", in.name),
                                  in.first_index->width);
    return hits;
}

static Hits build_rows(const Front *front) {
    int height = front->size.height;
    int bits = max_int(max_int(figure_bits(front, y_first), figure_bits(front, y_refill)),
                       bits_for(height) + 1);
    circuit_section(front->circuit, "Which lines are the %d rows.", height);
    PointInputs in = {.name = "row",
                      .last = height - 1,
                      .first_index = ex_constant(front->circuit, bits_for(height - 1) + 1, 0),
                      .step = front->h.leading,
                      .stride = ex_constant(front->circuit, bits, (uint64_t)height)};
    in.restart = circuit_delay("frame_start", front->v.leading, 2, NULL);
    in.first_distance = figure_now(front, "row_first", y_first, bits);
    in.refill = figure_now(front, "row_refill", y_refill, bits);
    return add_points(front, in);
}

static Expr *build_span(const Front *front) {
    Circuit *circuit = front->circuit;
    int bits = front->capture->averaged_bits;
    Expr *ends = front->h.leading, *clocks = front->h.count;
    circuit_section(circuit, "The clocks in %d line%s: the measure of the source's own clock.",
                    1 << bits, bits ? "s" : "");
    if (bits) {
        Expr *line = circuit_register(circuit, "span_line", bits, front->h.leading);
        register_otherwise(line, ex_plus(line, 1));
        ends = circuit_wire("span_ends", ex_and(ends, ex_equals(line, 0)));
        clocks = circuit_register(circuit, "span_clocks", clocks->width + bits, NULL);
        register_when(clocks, ends, ex_like(clocks, 1));
        register_otherwise(clocks, ex_plus(clocks, 1));
    }
    return circuit_stage("span", clocks, ends);
}

/* Points that come faster than clocks fall behind, and the distance must hold that. */
static int column_distance_bits(const Front *front, const Expr *pitch) {
    int bits = max_int(pitch->width + 1, figure_bits(front, x_first));
    FOR_EACH (mode, front->capture->input) {
        double stride = (double)mode->across.stride;
        double shortest = ldexp(mode->shortest, pitch->width - front->h.count->width);
        double behind = stride + fmax(stride - shortest, 0) * mode->longest;
        bits = max_int(bits, bits_for((int64_t)behind) + 1);
    }
    return bits;
}

static Hits build_columns(const Front *front, Expr **restart) {
    const Capture *capture = front->capture;
    int fine = capture->fine_bits, last = (front->size.width - 1) << fine;
    Expr *pitch = ex_shift_left(build_span(front), capture->fraction_bits);
    int bits = column_distance_bits(front, pitch);
    circuit_section(front->circuit,
                    "Which clocks are the %d columns, at %d point%s each. They start late by the "
                    "ADC's latency.",
                    front->size.width, 1 << fine, fine ? "s" : "");
    PointInputs in = {.name = "column", .last = last, .step = ex_true(front->circuit)};
    in.restart = *restart = circuit_stage(
        "line_restart", ex_equals(front->h.count, (uint64_t)capture->restart_at), NULL);
    in.first_distance = figure_now(front, "column_first", x_first, bits);
    in.first_index = figure_now(front, "column_first_index", x_first_index,
                                max_int(figure_bits(front, x_first_index), bits_for(last) + 1));
    in.stride = figure_now(front, "column_stride", x_stride, bits);
    in.refill = circuit_stage("column_refill", ex_subtract(pitch, in.stride), NULL);
    Hits hits = add_points(front, in);
    if (fine)
        hits.hit = ex_and(hits.hit, ex_equals(ex_resize(hits.index, fine), 0));
    hits.index = ex_shift_right(hits.index, fine);
    return hits;
}

/* The memory's write port. */
typedef struct {
    Expr *take, *write, *address, *data;
} Writes;

static void build_address(const Front *front, Writes *writes, int stride) {
    Circuit *circuit = front->circuit;
    Size size = front->size;
    Expr *restart;
    Hits rows = build_rows(front), columns = build_columns(front, &restart);
    circuit_section(circuit, "While the source is locked, its pixels are taken in reading order.");
    Expr *at_top = circuit_stage("at_top", ex_equals(rows.index, 0), front->h.leading);
    Expr *is_row = circuit_stage("is_row", ex_and(rows.hit, front->locked), front->h.leading);
    Expr *in_row = circuit_stage("in_row", is_row, restart);
    writes->take = circuit_stage("take", ex_and(ex_and(columns.hit, in_row), front->locked), NULL);
    Expr *address =
        circuit_register(circuit, "write_address", bits_for(stride * size.height - 1), NULL);
    register_when(address, ex_and(restart, at_top), ex_like(address, 0));
    if (stride > size.width) {
        Expr *column = ex_resize(address, bits_for(stride - 1));
        register_when(address, ex_and(writes->take, ex_reached(column, (uint64_t)size.width - 1)),
                      ex_plus(address, stride - size.width + 1));
    }
    register_when(address, writes->take, ex_plus(address, 1));
    writes->address = address;
}

static Expr *is_above(Expr *sample, int level) {
    int low = __builtin_ctz((unsigned)level + 1);
    return ex_not(ex_below(ex_shift_right(sample, low), ((uint64_t)level + 1) >> low));
}

static void build_data(const Front *front, Writes *writes, Expr *sample) {
    const Capture *capture = front->capture;
    int bits = depth_bits(capture->color_depth), white = capture->level + capture->hysteresis,
        black = capture->level - capture->hysteresis;
    writes->write = writes->take;
    if (bits > 1) {
        circuit_section(front->circuit, "A pixel is a sample's top %d bits.", bits);
        writes->data = circuit_stage("write_data", ex_top(sample, bits), NULL);
        return;
    }
    circuit_section(front->circuit, "A pixel is white for a sample above %d.", white);
    writes->data = circuit_stage("white", is_above(sample, white), NULL);
    if (!capture->hysteresis)
        return;
    circuit_section(front->circuit,
                    "It is black for one of %d or less, and in between it stays as it was.", black);
    Expr *is_black = circuit_stage("black", ex_not(is_above(sample, black)), NULL);
    writes->write = circuit_wire("write", ex_and(writes->take, ex_or(writes->data, is_black)));
}

static Writes build_front(Plan *plan, const Layer *layer, int stride) {
    const Capture *capture = layer->settings;
    Front front = {
        .plan = plan, .circuit = plan->circuit, .capture = capture, .size = layer->place.size};
    circuit_module(plan->circuit, plan_name(plan, "%s_source", layer->name),
                   plan_name(plan, "The source of layer \"%s\": its mode, and its pixels to store.",
                             layer->name));
    Writes writes;
    Expr *sample = build_adc(&front);
    build_syncs(&front);
    build_locks(&front);
    build_address(&front, &writes, stride);
    build_data(&front, &writes, sample);
    plan_provide(plan, capture->locked, front.locked);

    CaptureProbes *probes = PLAN_RECORD(plan, capture, CaptureProbes);
    probes->locked = circuit_probe("capture_locked", front.locked);
    probes->take = circuit_probe("capture_take", writes.take);
    probes->write = circuit_probe("capture_write", writes.write);
    probes->address = circuit_probe("capture_address", writes.address);
    probes->data = circuit_probe("capture_data", writes.data);
    return writes;
}

Stream capture_build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const Capture *capture = layer->settings;
    Module *module = plan->circuit->current;
    int stride = layout_stride(capture->memory.layout, layer->place.size.width);
    Writes writes = build_front(plan, layer, stride);
    circuit_enter(plan->circuit, module);
    Timed address = scan_address(plan, scan, stride);
    circuit_section(plan->circuit, "The picture. It stays as it is while nothing is locked.");
    int bits = min_int(writes.data->width, need_widest(need));
    Memory *ram = memory_new(plan, (MemoryShape){.name = layer->name,
                                                 .kind = capture->memory.kind,
                                                 .init = capture->memory.init,
                                                 .words = stride * layer->place.size.height,
                                                 .bits = bits,
                                                 .writable = true,
                                                 .cleared = true,
                                                 .layer = layer,
                                                 .at = layer->node->at});
    memory_write(plan, ram, writes.write, writes.address, ex_top(writes.data, bits));
    Stream stream = stream_gray(memory_read(plan, ram, address.value, plan->ce));
    stream.delay = address.delay + ram->latency;
    return stream;
}
