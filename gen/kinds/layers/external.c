#include "kinds/layers/external.h"

#include "kinds/kinds.h"

static const Option options[] = {
    {OPTION(External, latency, option_int,
            "The enabled clocks from `NAME_x` and `NAME_y` to their colour; 0 if there is no "
            "register between them."),
     .fallback = "0", .most = MOST_LATENCY},
    {0},
};

static const Port *add_port(Design *design, const Layer *layer, const char *suffix,
                            Direction direction, int width) {
    return design_add_port(design, PORT_TIMED,
                           (Port){text_format(design->arena, "%s_%s", layer->name, suffix),
                                  direction, width, .at = option_at(layer->node, "name")});
}

static void declare(Design *design, Layer *layer) {
    External *external = layer->settings;
    external->x = add_port(design, layer, "x", OUTPUT, COORDINATE_BITS);
    external->y = add_port(design, layer, "y", OUTPUT, COORDINATE_BITS);
    external->ce = add_port(design, layer, "ce", OUTPUT, 1);
    for (int i = 0; i < CHANNELS; i++)
        external->color[i] = add_port(design, layer, channel_names[i], INPUT, 8);
    external->opaque = add_port(design, layer, "opaque", INPUT, 1);
    LIST_PUSH(design->arena, design->preview_notes,
              text_format(design->arena,
                          "the pixels of layer '%s' come from outside the design, so grey stripes "
                          "stand in for them",
                          layer->name));
}

static void drive(Plan *plan, const Port *port, Expr *value) {
    circuit_drive(plan_port(plan, port->name), ex_resize(value, port->width));
}

static Stream build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const External *external = layer->settings;
    circuit_section(plan->circuit, "The position that the outside is asked for.");
    drive(plan, external->x, track_index(plan, scan->x, "column"));
    drive(plan, external->y, track_index(plan, scan->y, "row"));
    drive(plan, external->ce, plan->ce);
    Stream stream = {.opaque = plan_port(plan, external->opaque->name), .delay = external->latency};
    for (int i = 0; i < CHANNELS; i++)
        stream.channel[i] = plan_port(plan, external->color[i]->name);
    circuit_section(plan->circuit, "Its answer, of latency %d, is registered as it comes in.",
                    external->latency);
    return stream_delay(plan, "answer", stream_narrow(stream, need), 1);
}

const LayerKind external_layer = {
    .info = {.name = "external",
             .help = "Pixels from outside the design, which asks for them on the ports `NAME_x`, "
                     "`NAME_y` and `NAME_ce`, and takes them from `NAME_red`, `NAME_green`, "
                     "`NAME_blue` and `NAME_opaque`.",
             KIND_SETTINGS(External, options)},
    .declare = declare,
    .build = build,
    .draw = pixels_draw,
};
