/* A layer whose pixels come from the user's own module. */
#include "kinds/kinds.h"
#include "kinds/user/pixels.h"

static const Option options[] = {
    USER_MODULE_OPTIONS,
    {OPTION(PixelModule, latency, option_int,
            "The enabled clocks from `x` and `y` to their colour; 0 if it has no register."),
     .fallback = "0", .most = MOST_LATENCY},
    PIXEL_INPUTS_OPTION,
    {OPTION(UserModule, outputs, option_pixel_outputs,
            "The width of each further output that gives a signal `NAME.PORT`. Default: all. An "
            "output of another name may be given `red`, `green`, `blue` or `opaque` instead.")},
    {0},
};

static void declare(Design *design, Layer *layer) {
    PixelModule *pixels = layer->settings;
    pixels_prescribe(design, pixels, PORT_REQUIRED);
    user_prescribe(design, &pixels->module, (UserPort){"opaque", OUTPUT, 1, .need = PORT_USUAL});
    user_load(design, &pixels->module, layer->node, layer->name);
}

static void prepare(Design *design, Layer *layer) {
    PixelModule *pixels = layer->settings;
    pixels_prepare(design, pixels, layer->node);
    layer->detail = pixels->module.name;
    LIST_PUSH(design->arena, design->preview_notes,
              text_format(design->arena,
                          "the preview does not run '%s', so grey stripes stand in for its layer; "
                          "'vgagen sim' runs it",
                          pixels->module.name));
}

static void connect(Design *design, Layer *layer) {
    user_check_names(design, &((const PixelModule *)layer->settings)->module);
}

static Stream build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    return pixels_build(plan, layer->settings, layer->name, scan, 0, NULL, need);
}

const LayerKind custom_layer = {
    .info = {.name = "custom",
             .help = "Pixels from a module of your own, which turns `x` and `y` into a colour.",
             KIND_SETTINGS(PixelModule, options)},
    .declare = declare,
    .prepare = prepare,
    .connect = connect,
    .build = build,
    .draw = pixels_draw,
};
