/* The picture as a stream. A raster of its own makes it: that has next to no blanking, and stands
 * still while the sink is busy or a stream layer has no pixel. */
#include "base/numbers.h"
#include "design/clock_choice.h"
#include "kinds/axis/axis.h"
#include "kinds/kinds.h"

enum {
    MAX_SIDE = 8192,
    /* The raster stops within this of `frame`, so it waits for a source before it samples. */
    SHORTEST_LINE = 8,
    /* For `frame`, for sampling, and for the latency within a line. */
    SPARE_LINES = 3,
};

static const double assumed_clock_hz = 100e6;

static const Option options[] = {
    {OPTION(AxisOutput, size, option_size, "The picture's width and height."), .required = true,
     .least = 1, .most = MAX_SIDE},
    AXIS_ORDER_OPTION(AxisOutput),
    {0},
};

static void declare(Design *design, Part *part) {
    const AxisOutput *output = part->settings;
    if (design->timing.pixel_clock_hz != 0)
        diag_error(design->diag, option_at(design->root, "timing"),
                   "a stream output has no 'timing'; remove it, and set the output's 'size'");
    if ((int64_t)output->size.width * output->size.height > MAX_LAYER_PIXELS)
        diag_error(design->diag, option_at(part->node, "size"),
                   "a stream's picture may have at most %d pixels; give it a smaller 'size'",
                   MAX_LAYER_PIXELS);
    design_choose_clock(design, 0);
    if (design->clock_hz == 0)
        design->clock_hz = assumed_clock_hz;
    design->screen = output->size;
    design->clocks_per_pixel = 1;
    design->refresh_hz = design->clock_hz / output->size.width / output->size.height;
    for (int i = 0; i < CHANNELS; i++)
        design->shown_bits[i] = design->depth.bits[design->depth.kind == DEPTH_GRAY ? 0 : i];
    axis_add_ports(design, AXIS_OUTPUT_NAME, OUTPUT, design->depth, part->at);
}

static void prepare(Design *design, Part *part) {
    if (design->parts.count && !design->board && !node_entry(design->root, "clock"))
        diag_note(design->diag, part->at,
                  "the spec has no 'clock', so times and rates are worked out for %s",
                  text_frequency(design->arena, design->clock_hz));
}

/* A line ends with its last pixel, which is what `tlast` marks. */
static void choose_raster(Design *design, Part *part) {
    (void)part;
    Size size = design->screen;
    RasterDemands demands = design->demands;
    int lead = design_lead_lines(design);
    int memory = demands.before_a_line ? demands.latency + demands.before_a_line : 0;
    Axis h = {.active = size.width,
              .sync = 1,
              .back = max_int(lead + memory, max_int(SHORTEST_LINE, demands.line) - size.width)};
    int work = demands.latency + max_int(demands.between_frames, demands.warm_up);
    Axis v = {
        .active = size.height, .sync = 1, .back = lead + SPARE_LINES - 1 + work / axis_total(h)};
    design->timing = (Timing){.pixel_clock_hz = design->clock_hz,
                              .h = h,
                              .v = v,
                              .name = text_format(design->arena, "%dx%d", size.width, size.height),
                              .origin = "stream"};
    design->refresh_hz = timing_refresh_hz(&design->timing);
}

static void build(Plan *plan, const Part *part) {
    AxisNets *nets = PLAN_RECORD(plan, part->settings, AxisNets);
    circuit_section(plan->circuit, "High in each clock in which the picture moves on by a pixel.");
    nets->ce = circuit_register(plan->circuit, "ce", 1, NULL);
    register_reset(nets->ce, 0);
    plan->may_move = ex_true(plan->circuit);
    raster_build(plan, nets->ce);
    nets->sample = circuit_watch(plan->sample);
}

static Need need(const Design *design) {
    const int *bits = design->depth.bits;
    return design->depth.kind == DEPTH_GRAY ? NEED_ALL
                                            : (Need){{bits[RED], bits[GREEN], bits[BLUE]}, false};
}

static Stream last_stage(Plan *plan, Stream stream) {
    if (plan->design->depth.kind != DEPTH_GRAY)
        return stream;
    Timed luma = stream_luma(plan, stream);
    Stream gray = stream_gray(luma.value);
    gray.delay = stream.delay + luma.delay;
    return gray;
}

static void finish(Plan *plan, const Part *part, Stream stream) {
    const AxisOutput *output = part->settings;
    const AxisNets *nets = plan_find_record(plan, output);
    Circuit *circuit = plan->circuit;
    ColorDepth depth = plan->design->depth;
    circuit_section(circuit, "The output stream.");
    Expr *word = NULL;
    for (int i = 0; i < CHANNELS && depth.bits[i]; i++)
        word = ex_concat(word, channel_resize(stream.channel[i], depth.bits[i]));
    word = circuit_wire("pixel", axis_to_wire(word, depth, output->order));
    Expr *active = circuit_wire("active", ex_and(plan->raster.columns, plan->raster.rows));
    Instance *core = circuit_core(circuit, "stream_out", "sender");
    instance_parameter(core, "BITS", word->width);
    instance_bit_in(core, "rst", circuit->rst);
    instance_bit_in(core, "ce", plan->ce);
    instance_bit_in(core, "frame_start", plan->sample);
    instance_bit_in(core, "active", active);
    instance_bit_in(core, "line_end", plan->raster.line_end);
    instance_bus_in(core, "pixel", word);
    Expr *has_room = instance_bit_out(core, "may_move", "sink_has_room");
    register_otherwise(nets->ce, ex_and(has_room, plan->may_move));
    Expr *tdata = axis_port(plan, AXIS_OUTPUT_NAME, "tdata");
    circuit_drive(tdata,
                  ex_resize(instance_bus_out(core, "tdata", "sent", word->width), tdata->width));
    circuit_drive(axis_port(plan, AXIS_OUTPUT_NAME, "tvalid"),
                  instance_bit_out(core, "tvalid", "valid"));
    instance_bit_in(core, "tready", axis_port(plan, AXIS_OUTPUT_NAME, "tready"));
    circuit_drive(axis_port(plan, AXIS_OUTPUT_NAME, "tuser"),
                  instance_bit_out(core, "tuser", "first"));
    circuit_drive(axis_port(plan, AXIS_OUTPUT_NAME, "tlast"),
                  instance_bit_out(core, "tlast", "last"));
}

static void show(const Design *design, Image picture) {
    for (Pixel *pixel = picture.pixels, *end = pixel + image_area(picture); pixel < end; pixel++) {
        if (design->depth.kind == DEPTH_GRAY)
            *pixel = pixel_gray(pixel_luma(*pixel));
        for (int i = 0; i < CHANNELS; i++) {
            int bits = design->shown_bits[i];
            pixel->channel[i] = (uint8_t)channel_widen(pixel->channel[i] >> (8 - bits), bits);
        }
    }
}

static const char *describe(const Design *design) {
    const AxisOutput *output = design->output.settings;
    return text_format(design->arena, "%s AXI4-Stream video, %s%s, in %d clocks a frame or more",
                       design->timing.name, depth_name(design->arena, design->depth),
                       output->order == ORDER_RBG ? " in the order rbg" : "",
                       axis_total(design->timing.h) * axis_total(design->timing.v));
}

/* Where each channel stands in tdata. */
static void describe_for_bench(const Design *design, Value *values) {
    const AxisOutput *output = design->output.settings;
    Value *highs = value_add_map(values, "high"), *lows = value_add_map(values, "low");
    for (int place = 0, end = depth_bits(design->depth); place < CHANNELS; place++) {
        int channel = axis_channel_at(output->order, place), bits = design->shown_bits[channel];
        value_add_int(highs, channel_names[channel], end - 1);
        value_add_int(lows, channel_names[channel], end - bits);
        end -= design->depth.kind == DEPTH_GRAY ? 0 : bits;
    }
}

const OutputKind stream_output = {
    .part = {.info = {.name = "stream",
                      .help = "AXI4-Stream video on the ports `out_*`, as fast as it is taken. It "
                              "has no `timing`, and `color_depth` may be grey.",
                      KIND_SETTINGS(AxisOutput, options)},
             .declare = declare,
             .prepare = prepare,
             .connect = choose_raster,
             .build = build},
    .makes_its_raster = true,
    .waits = true,
    .takes_gray = true,
    .need = need,
    .last_stage = last_stage,
    .finish = finish,
    .show = show,
    .describe = describe,
    .describe_for_bench = describe_for_bench,
};
