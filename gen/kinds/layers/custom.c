#include "kinds/layers/custom.h"

#include "kinds/kinds.h"
#include "model/model.h"

enum { COORDINATE_BITS = 16, MOST_LATENCY = 256, STRIPE_PIXELS = 8 };

static const Option options[] = {
    USER_MODULE_OPTIONS,
    {OPTION(Custom, latency, option_int,
            "The enabled clocks from `x` and `y` to their colour; 0 if it has no register."),
     .fallback = "0", .most = MOST_LATENCY},
    {OPTION(UserModule, inputs, option_user_inputs,
            "The signal on each further input of the module, sampled once a frame.")},
    {0},
};

static void prepare(Design *design, Layer *layer) {
    Custom *custom = layer->settings;
    UserModule *module = &custom->module;
    PortNeed clocked = custom->latency ? PORT_REQUIRED : PORT_USUAL;
    user_prescribe(design, module, "clk", INPUT, 1, clocked);
    user_prescribe(design, module, "ce", INPUT, 1, clocked);
    user_prescribe(design, module, "rst", INPUT, 1, PORT_RARE);
    user_prescribe(design, module, "frame", INPUT, 1, PORT_RARE);
    user_prescribe(design, module, "x", INPUT, COORDINATE_BITS, PORT_REQUIRED);
    user_prescribe(design, module, "y", INPUT, COORDINATE_BITS, PORT_REQUIRED);
    for (int i = 0; i < CHANNELS; i++)
        user_prescribe(design, module, channel_names[i], OUTPUT, 8, PORT_REQUIRED);
    user_prescribe(design, module, "opaque", OUTPUT, 1, PORT_REQUIRED);
    user_load(design, module, layer->node);
    layer->detail = module->name;
    LIST_PUSH(design->arena, design->preview_notes,
              text_format(design->arena,
                          "the preview does not run '%s', so grey stripes stand in for its layer; "
                          "'vgagen sim' runs it",
                          module->name));
}

static void connect(Design *design, Layer *layer) {
    user_check_names(design, &((const Custom *)layer->settings)->module);
}

static Stream build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    Circuit *circuit = plan->circuit;
    const Custom *custom = layer->settings;
    const UserModule *module = &custom->module;
    circuit_section(circuit, "The position that %s is asked for.", module->name);
    Expr *x = track_index(plan, scan->x, "column"), *y = track_index(plan, scan->y, "row");

    Module *own = circuit_enter(circuit, circuit->top);
    circuit_section(circuit, "The pixels of layer \"%s\": your own module, of latency %d.",
                    layer->name, custom->latency);
    Instance *instance = user_instance(plan, module, plan_name(plan, "%s_own", layer->name));
    user_connect_input(plan, instance, module, user_port(module, "x"),
                       ex_resize(x, COORDINATE_BITS));
    user_connect_input(plan, instance, module, user_port(module, "y"),
                       ex_resize(y, COORDINATE_BITS));
    FOR_EACH (port, module->ports)
        if (port->source)
            user_connect_input(plan, instance, module, port, plan_signal(plan, port->source));
    Stream stream = {.delay = custom->latency};
    for (int i = 0; i < CHANNELS; i++)
        stream.channel[i] =
            user_connect_output(plan, instance, module, user_port(module, channel_names[i]));
    stream.opaque = user_connect_output(plan, instance, module, user_port(module, "opaque"));
    *PLAN_RECORD(plan, custom, const Net *) =
        circuit_probe(plan_name(plan, "%s_strobes", layer->name),
                      ex_concat(plan->ce, ex_concat(scan->y.running, scan->inside)));
    circuit->top->section = NULL;

    circuit_enter(circuit, own);
    circuit_section(circuit, "The module's outputs may come out of logic, so they are registered.");
    return stream_delay(plan, "answer", stream_narrow(stream, need), 1);
}

static void draw(const Layer *layer, const Scene *scene, Image picture) {
    const Image *answers = scene->layer_states[layer->index];
    for (int y = 0; y < picture.height; y++)
        for (int x = 0; x < picture.width; x++)
            *image_at(picture, x, y) = answers ? *image_at(*answers, x, y)
                                               : pixel_gray((x + y) / STRIPE_PIXELS % 2 ? 160 : 96);
}

const LayerKind custom_layer = {
    .info = {.name = "custom",
             .help = "Pixels from a module of your own, which turns `x` and `y` into a colour.",
             KIND_SETTINGS(Custom, options)},
    .prepare = prepare,
    .connect = connect,
    .build = build,
    .draw = draw,
};
