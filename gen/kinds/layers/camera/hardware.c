/* The camera layer's hardware. The camera's own clock writes the memory and `clk` reads it, so no
 * pixel ever waits, whatever the ratio of the two. Only three flags pass through synchronisers. */
#include "kinds/layers/camera/camera.h"
#include "plan/kept_bits.h"

/* A camera_frame core's input and outputs. */
typedef struct {
    Expr *in_line, *restart, *pixel, *line_ends, *filled, *whole, *beat;
} Frame;

/* The memory's write port. */
typedef struct {
    Expr *write, *address, *data;
} Writes;

static Expr *registered_pin(Plan *plan, const Layer *layer, const char *pin, const char *name) {
    return circuit_stage(name, plan_port(plan, camera_port_name(plan->arena, layer, pin)), NULL);
}

static Frame follow_frame(Plan *plan, const Layer *layer) {
    const Camera *camera = layer->settings;
    Circuit *circuit = plan->circuit;
    Frame frame;
    circuit_section(circuit, "Frames of %d lines of %d bytes.", camera->input.height,
                    camera_line_bytes(camera));
    Expr *vsync = registered_pin(plan, layer, "vsync", "in_vsync");
    Expr *href = registered_pin(plan, layer, "href", "in_href");
    frame.in_line = circuit_wire("in_line", ex_and(href, ex_not(vsync)));
    Instance *core = circuit_core(circuit, "camera_frame", "frame");
    instance_parameter(core, "PIXEL_BYTES", camera_pixel_bytes(camera));
    instance_parameter(core, "LINE_BYTES", camera_line_bytes(camera));
    instance_parameter(core, "BYTE_BITS", bits_for(camera_line_bytes(camera) - 1));
    instance_parameter(core, "LINES", camera->input.height);
    instance_parameter(core, "LINE_BITS", bits_for(camera->input.height - 1));
    instance_bit_in(core, "vsync", vsync);
    instance_bit_in(core, "in_line", frame.in_line);
    frame.restart = instance_bit_out(core, "restart", "restart");
    frame.pixel = instance_bit_out(core, "pixel", "pixel_ends");
    frame.line_ends = instance_bit_out(core, "line_ends", "line_ends");
    frame.filled = instance_bit_out(core, "filled", "filled");
    frame.whole = instance_bit_out(core, "whole", "whole");
    frame.beat = instance_bit_out(core, "beat", "beat");
    return frame;
}

/* Whether the present one of `input` columns or lines is among the `stored`. */
static Expr *is_kept(Plan *plan, const char *what, int input, int stored, Expr *restart,
                     Expr *step) {
    Circuit *circuit = plan->circuit;
    int divisor = common_divisor(input, stored), of = input / divisor, kept = stored / divisor;
    if (kept == of)
        return ex_true(circuit);
    int first = (of - 1) / 2 - kept;
    if (of == 2)
        circuit_section(circuit, "Every second %s is kept, from the first.", what);
    else
        circuit_section(circuit,
                        "%d in %d %ss are kept: those at which a signed distance is negative. It "
                        "starts at %d, rises by %d after each of those, and else falls by %d.",
                        kept, of, what, first, of - kept, kept);
    int reach = max_int(kept, of - kept) - 1;
    Expr *distance =
        circuit_register(circuit, plan_name(plan, of == 2 ? "%s_is_even" : "%s_distance", what),
                         reach ? bits_for(reach) + 1 : 1, NULL);
    Expr *due = circuit_wire(plan_name(plan, "%s_kept", what), ex_top(distance, 1));
    Expr *stride =
        ex_mux(due, ex_like(distance, (uint64_t)(of - kept)), ex_like(distance, (uint64_t)-kept));
    register_when(distance, restart, ex_like(distance, (uint64_t)first));
    register_when(distance, step, ex_add(distance, stride));
    return due;
}

/* No more bits than the camera sends, and grey just once. */
static ColorDepth depth_in_memory(const Camera *camera, ColorDepth kept) {
    const int *bits = kept.bits;
    if (camera->format != CAMERA_RGB565)
        return (ColorDepth){DEPTH_GRAY, {max_int(bits[RED], max_int(bits[GREEN], bits[BLUE]))}};
    if (kept.kind == DEPTH_GRAY)
        return kept;
    return (ColorDepth){DEPTH_RGB,
                        {min_int(bits[RED], 5), min_int(bits[GREEN], 6), min_int(bits[BLUE], 5)}};
}

/* The delay counts from a pixel's last byte. */
static Timed build_word(Plan *plan, const Layer *layer, ColorDepth depth) {
    const Camera *camera = layer->settings;
    circuit_section(plan->circuit, "A pixel's bytes, and of those the top bits, as %s.",
                    depth_name(plan->arena, depth));
    Expr *last = registered_pin(plan, layer, "data", "last_byte");
    Expr *first = camera_pixel_bytes(camera) > 1 ? circuit_stage("first_byte", last, NULL) : last;
    if (camera->format != CAMERA_RGB565)
        return (Timed){ex_top(first, depth.bits[0]), 0};
    Stream pixel = stream_unpack(ex_concat(first, last), (ColorDepth){DEPTH_RGB, {5, 6, 5}});
    if (depth.kind == DEPTH_GRAY) {
        Timed luma = stream_luma_stepped(plan, pixel, NULL);
        return (Timed){ex_top(luma.value, depth.bits[0]), luma.delay};
    }
    Expr *word = NULL;
    for (int i = 0; i < CHANNELS; i++)
        word = ex_concat(word, ex_top(pixel.channel[i], depth.bits[i]));
    return (Timed){word, 0};
}

static Writes build_writes(Plan *plan, const Layer *layer, Frame frame, ColorDepth depth,
                           int stride) {
    Circuit *circuit = plan->circuit;
    Size input = ((const Camera *)layer->settings)->input, size = layer->place.size;
    Expr *column =
        is_kept(plan, "column", input.width, size.width, ex_not(frame.in_line), frame.pixel);
    Expr *line = is_kept(plan, "line", input.height, size.height, frame.restart, frame.line_ends);
    Timed word = build_word(plan, layer, depth);
    circuit_section(circuit, "The pixels that are kept fill the memory in reading order.");
    Expr *take = ex_and(frame.pixel, ex_and(column, line));
    Writes writes;
    writes.write = circuit_stage("write", circuit_delay("take", take, word.delay, NULL), NULL);
    writes.data = circuit_stage("write_data", word.value, NULL);
    Expr *rewind = circuit_delay("restart", frame.restart, word.delay, NULL);
    Expr *address = writes.address =
        circuit_register(circuit, "write_address", bits_for(stride * size.height - 1), NULL);
    register_when(address, rewind, ex_like(address, 0));
    if (stride > size.width) {
        Expr *x = ex_resize(address, bits_for(stride - 1));
        register_when(address, ex_and(writes.write, ex_reached(x, (uint64_t)size.width - 1)),
                      ex_plus(address, stride - size.width + 1));
    }
    register_when(address, writes.write, ex_plus(address, 1));
    return writes;
}

static Expr *build_lock(Plan *plan, Frame frame) {
    Circuit *circuit = plan->circuit;
    int64_t patience = design_clocks(plan->design, CAMERA_PATIENCE);
    circuit_section(circuit, "It is locked while its frames are right, and one has ended in %g s.",
                    CAMERA_PATIENCE);
    Expr *whole = circuit_synchronise("whole", frame.whole);
    Expr *beat = circuit_synchronise("beat", frame.beat);
    Expr *heard = circuit_wire("heard", ex_xor(beat, circuit_stage("beat_before", beat, NULL)));
    Expr *silence = circuit_register(circuit, "silence", bits_for(patience), NULL);
    register_when(silence, heard, ex_like(silence, 0));
    register_otherwise(silence, ex_plus(silence, 1));
    Expr *alive = circuit_register(circuit, "alive", 1, NULL);
    register_reset(alive, 0);
    register_when(alive, heard, ex_true(circuit));
    register_when(alive, ex_reached(silence, (uint64_t)patience), ex_false(circuit));
    return circuit_wire("locked", ex_and(alive, whole));
}

static const Net *provide(Plan *plan, const Signal *signal, Expr *value) {
    plan_provide(plan, signal, value);
    return circuit_probe(plan_name(plan, "%s_probe", signal->net_name), value);
}

static void build_control(Plan *plan, const Layer *layer, Frame frame) {
    const Camera *camera = layer->settings;
    circuit_module(
        plan->circuit, plan_name(plan, "%s_control", layer->name),
        plan_name(plan, "The camera of layer \"%s\": what drives it, and its state.", layer->name));
    camera_build_control(plan, layer);
    Expr *locked = build_lock(plan, frame);
    circuit_section(plan->circuit,
                    "The layer shows once it has a picture, and a reset keeps that.");
    Expr *has_picture = circuit_synchronise("filled", frame.filled);
    CameraProbes *probes = PLAN_RECORD(plan, camera, CameraProbes);
    probes->locked = provide(plan, camera->locked, locked);
    probes->has_picture = provide(plan, camera->has_picture, has_picture);
}

/* A channel of 8 bits is the memory's bits repeated, which a stream's channel stands for anyway. */
static Stream unpack(Expr *word, ColorDepth stored, ColorDepth kept) {
    Stream stream = stream_unpack(word, stored);
    for (int i = 0; i < CHANNELS && kept.kind == DEPTH_RGB; i++)
        if (kept.bits[i] < 8)
            stream.channel[i] = channel_resize(stream.channel[i], kept.bits[i]);
    return stream;
}

Stream camera_build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const Camera *camera = layer->settings;
    Circuit *circuit = plan->circuit;
    const Domain *own = plan_domain(plan, camera->clock);
    ColorDepth kept = picture_kept_depth(camera->color_depth, need),
               stored = depth_in_memory(camera, kept);
    int stride = layout_stride(camera->memory.layout, layer->place.size.width);

    Module *module = circuit->current;
    circuit_module(circuit, plan_name(plan, "%s_source", layer->name),
                   plan_name(plan, "The source of layer \"%s\": its pixels to store, on %s.",
                             layer->name, camera->clock->name));
    circuit_enter_domain(circuit, own);
    Frame frame = follow_frame(plan, layer);
    Writes writes = build_writes(plan, layer, frame, stored, stride);
    circuit_enter_domain(circuit, circuit->main);
    build_control(plan, layer, frame);

    circuit_enter(circuit, module);
    Timed address = scan_address(plan, scan, stride);
    circuit_section(circuit, "The picture, which the camera writes on its own clock.");
    Memory *ram = memory_new(plan, (MemoryShape){.name = layer->name,
                                                 .kind = camera->memory.kind,
                                                 .init = camera->memory.init,
                                                 .words = stride * layer->place.size.height,
                                                 .bits = depth_bits(stored),
                                                 .writable = true,
                                                 .cleared = true,
                                                 .layer = layer,
                                                 .at = layer->node->at});
    circuit_enter_domain(circuit, own);
    memory_write(plan, ram, writes.write, writes.address, writes.data);
    circuit_enter_domain(circuit, circuit->main);
    Stream stream = unpack(memory_read(plan, ram, address.value, plan->ce), stored, kept);
    stream.delay = address.delay + ram->latency;
    return stream;
}
