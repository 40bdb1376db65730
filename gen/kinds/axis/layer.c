/* Pictures from a stream. Its words go straight into a raster that can wait for them, and else into
 * a store. */
#include "base/numbers.h"
#include "kinds/axis/axis.h"
#include "kinds/kinds.h"

static const Option options[] = {
    {OPTION_AS("file", AxisLayer, style.file, option_file,
               "The picture that `preview` and `sim` send. Default: a ramp of colours.")},
    AXIS_ORDER_OPTION(AxisLayer),
    PICTURE_OPTIONS(AxisLayer, "rgbRGB or grayN", memory_options),
    {0},
};

static bool fills_screen(const Design *design, const Layer *layer) {
    Placement place = layer->place;
    Size size = layer_size_or_screen(design, layer);
    return size.width == design->screen.width && size.height == design->screen.height &&
           place.scale == 1 && !place.x.signal && !place.y.signal && !place.x.number &&
           !place.y.number;
}

static void declare(Design *design, Layer *layer) {
    AxisLayer *stream = layer->settings;
    PictureStyle style = stream->style;
    stream->store =
        (Store){.memory = style.memory,
                .depth = depth_bits(style.color_depth) ? style.color_depth : design->depth,
                .fit = style.fit,
                .resample = style.resample,
                .dither = style.dither};
    if (stream->store.depth.kind == DEPTH_PALETTE)
        diag_error(design->diag, option_at(layer->node, "color_depth"),
                   "a stream's words are RGB or grey, as in rgb565 or gray8");
    stream->passes = design->output_kind->waits && fills_screen(design, layer);
    if (!stream->passes)
        store_declare(design, layer, &stream->store);
    else if (node_entry(layer->node, "memory"))
        diag_error(design->diag, option_at(layer->node, "memory"),
                   "a stream of the output's size is not stored; remove 'memory'");
    axis_add_ports(design, layer->name, INPUT, stream->store.depth, layer->node->at);
}

static Image ramp(Arena *arena, Size size) {
    Image picture = image_new(arena, size.width, size.height);
    for (int y = 0; y < size.height; y++)
        for (int x = 0; x < size.width; x++)
            *image_at(picture, x, y) =
                pixel_rgb(256 * x / size.width, 256 * y / size.height, 255 - 256 * x / size.width);
    return picture;
}

static void prepare(Design *design, Layer *layer) {
    AxisLayer *stream = layer->settings;
    Store *store = &stream->store;
    store->size = layer->place.size = layer_size_or_screen(design, layer);
    layer->detail = depth_name(design->arena, store->depth);
    Arena *scratch = arena_new();
    Image picture = ramp(scratch, store->size);
    if (!stream->style.file || picture_load(design, layer, stream->style.file, &picture))
        stream->played = store_encode(design->arena, store, picture);
    arena_free(scratch);
    if (!stream->style.file)
        LIST_PUSH(design->arena, design->preview_notes,
                  text_format(design->arena,
                              "a ramp of colours stands in for the stream '%s'; its 'file' gives "
                              "a picture",
                              layer->name));
    if (stream->passes)
        return;
    stream->writer = store_add_writer(design, store, layer->name);
    store_prepare(design, layer);
}

static void connect(Design *design, Layer *layer) {
    if (layer->store)
        store_connect(design, layer);
}

static Expr *incoming_word(Plan *plan, const Layer *layer) {
    const AxisLayer *stream = layer->settings;
    return axis_from_wire(axis_port(plan, layer->name, "tdata"), stream->store.depth,
                          stream->order);
}

static Stream pass_through(Plan *plan, const Layer *layer, const Scan *scan) {
    const AxisLayer *stream = layer->settings;
    Circuit *circuit = plan->circuit;
    circuit_section(circuit, "The raster waits for each word of the stream.");
    Expr *word = incoming_word(plan, layer);
    Instance *core = circuit_core(circuit, "stream_in", "receiver");
    instance_parameter(core, "BITS", word->width);
    instance_bit_in(core, "rst", circuit->rst);
    instance_bus_in(core, "tdata", word);
    instance_bit_in(core, "tvalid", axis_port(plan, layer->name, "tvalid"));
    circuit_drive(axis_port(plan, layer->name, "tready"),
                  instance_bit_out(core, "tready", "ready"));
    instance_bit_in(core, "tuser", axis_port(plan, layer->name, "tuser"));
    instance_bit_in(core, "ce", plan->ce);
    instance_bit_in(core, "frame_start", plan->sample);
    instance_bit_in(core, "frame_end", plan->frame);
    instance_bit_in(core, "wanted_next", scan->inside);
    plan->may_move = ex_and(plan->may_move, instance_bit_out(core, "may_move", "has_pixel"));
    Stream pixels =
        stream_unpack(instance_bus_out(core, "pixel", "pixel", word->width), stream->store.depth);
    pixels.delay = 1;
    return pixels;
}

static void count_address(Expr *address, const Store *store, Expr *first) {
    int width = store->size.width;
    register_when(address, first, ex_like(address, 0));
    if (store->stride != width)
        register_when(
            address,
            ex_equals(ex_resize(address, bits_for(store->stride - 1)), (uint64_t)width - 1),
            ex_plus(address, store->stride - width + 1));
    register_otherwise(address, ex_plus(address, 1));
}

static void fill_store(Plan *plan, const Layer *layer) {
    const AxisLayer *stream = layer->settings;
    const Store *store = layer->store;
    Circuit *circuit = plan->circuit;
    Writer *writer = store_writer(plan, store, stream->writer);
    circuit_section(circuit, "The stream's words, counted from each tuser. Any past a frame's last "
                             "are dropped.");
    Expr *valid = axis_port(plan, layer->name, "tvalid"),
         *first = axis_port(plan, layer->name, "tuser");
    Expr *ready = circuit_declare(circuit, "ready", 1);
    Expr *taken = circuit_wire("taken", ex_and(valid, ready));
    writer->data = circuit_stage("incoming", incoming_word(plan, layer), taken);
    writer->address =
        circuit_register(circuit, "incoming_address", store->addressing.address_bits, taken);
    count_address(writer->address, store, first);
    Expr *in_frame = circuit_register(circuit, "in_frame", 1, taken);
    int last = store_last_address(store);
    Expr *belongs = circuit_wire(
        "belongs",
        ex_or(first, ex_and(in_frame, ex_not(ex_reached(writer->address, (uint64_t)last)))));
    register_reset(in_frame, 0);
    register_otherwise(in_frame, belongs);
    writer->valid = circuit_register(circuit, "incoming_waits", 1, ready);
    register_reset(writer->valid, 0);
    register_otherwise(writer->valid, ex_and(valid, belongs));
    circuit_drive(ready, ex_or(ex_not(writer->valid), writer->ready));
    circuit_drive(axis_port(plan, layer->name, "tready"), ready);
}

static Stream build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    if (!layer->store)
        return pass_through(plan, layer, scan);
    fill_store(plan, layer);
    return store_build(plan, layer, scan, need);
}

/* A rig keeps the words in the scene; with none, the played picture has arrived. */
static void draw(const Layer *layer, const Scene *scene, Image picture) {
    const AxisLayer *stream = layer->settings;
    const uint32_t *words = scene->layer_states[layer->index];
    if (words && layer->store) {
        store_draw(layer, scene, picture);
        return;
    }
    for (int i = 0; i < picture.width * picture.height; i++)
        picture.pixels[i] = color_fetch((words ? words : stream->played)[i], stream->store.depth);
}

static uint32_t *sent_words(Arena *arena, const Layer *layer, Size *size) {
    const AxisLayer *stream = layer->settings;
    *size = layer->place.size;
    uint32_t *words = NEW_ARRAY(arena, uint32_t, size->width * size->height);
    for (int i = 0; i < size->width * size->height; i++)
        words[i] = axis_word_to_wire(stream->played[i], stream->store.depth, stream->order);
    return words;
}

static Savings savings(const Layer *layer) {
    (void)layer;
    return (Savings){
        "color_depth", {[DEPTH_RGB] = true, [DEPTH_GRAY] = true}, .to_sram = {"memory", "sram"}};
}

const LayerKind stream_layer = {
    .info = {.name = "stream",
             .help = "Pictures from AXI4-Stream video, on the ports `NAME_*`. They are stored, "
                     "unless they just fill a stream output.",
             KIND_SETTINGS(AxisLayer, options)},
    .declare = declare,
    .prepare = prepare,
    .connect = connect,
    .build = build,
    .draw = draw,
    .savings = savings,
    .sent_words = sent_words,
};
