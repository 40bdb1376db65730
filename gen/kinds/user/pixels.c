#include "kinds/user/pixels.h"

#include "model/model.h"

enum { STRIPE_PIXELS = 8 };

const char *const window_port_names[CHANNELS] = {"in_red", "in_green", "in_blue"};

void pixels_prescribe(Design *design, PixelModule *pixels, PortNeed position) {
    UserModule *module = &pixels->module;
    user_prescribe_controls(design, module, true);
    for (int i = 0; i < 2; i++)
        user_prescribe(
            design, module,
            (UserPort){i ? "y" : "x", INPUT, COORDINATE_BITS, .any_width = true, .need = position});
    for (int i = 0; i < CHANNELS; i++)
        user_prescribe(design, module, (UserPort){channel_names[i], OUTPUT, 8, .any_width = true});
}

void pixels_prepare(Design *design, PixelModule *pixels, const Node *node) {
    UserModule *module = &pixels->module;
    user_fit_inputs(design, module);
    if (pixels->latency && !user_is_fed(module, FEED_CLOCK))
        diag_error(design->diag, option_at(node, "latency"),
                   "'%s' has no clock, so its latency can only be 0", module->name);
}

/* A module with no `ce` runs in every clock, so it takes fewer ticks. */
static int latency_in_ticks(const Plan *plan, const PixelModule *pixels) {
    int clocks = plan->design->clocks_per_pixel;
    if (!pixels->latency || ex_is(plan->ce, 1) || user_is_fed(&pixels->module, FEED_ENABLE))
        return pixels->latency;
    if (clocks == 1)
        diag_error(plan->diag, pixels->module.at,
                   "with this output, pixels do not come at a steady rate, so '%s' must enable its "
                   "registers with an input 'ce'",
                   pixels->module.name);
    return pixels->latency / clocks;
}

/* NULL if the module has no such port. */
static Expr *coordinate(Plan *plan, const UserModule *module, const char *axis, Track track,
                        int length) {
    const UserPort *port = user_port(module, axis);
    if (!port)
        return NULL;
    const Declared *in_vhdl = port->declared[VHDL];
    if (bits_for(length - 1) > port->width ||
        (in_vhdl && in_vhdl->type.form == FORM_INTEGER &&
         (in_vhdl->type.low > 0 || in_vhdl->type.high < length - 1)))
        diag_error(plan->diag, module->at,
                   "port '%s' of '%s' cannot hold 0 to %d; widen it, or give the layer a smaller "
                   "'size'",
                   port->name, module->name, length - 1);
    return track_index(plan, track, *axis == 'x' ? "column" : "row");
}

Stream pixels_build(Plan *plan, const PixelModule *pixels, const char *label, const Scan *scan,
                    int delay, Expr *const window[CHANNELS], Need need) {
    Circuit *circuit = plan->circuit;
    const UserModule *module = &pixels->module;
    Size size = plan->chain->place.size;
    circuit_section(circuit, "The position that %s is asked for.", module->name);
    Expr *x = coordinate(plan, module, "x", scan->x, size.width),
         *y = coordinate(plan, module, "y", scan->y, size.height);

    Module *own = circuit_enter(circuit, circuit->top);
    circuit_section(circuit, "The pixels of %s \"%s\": your own module, of latency %d.",
                    window ? "filter" : "layer", label, pixels->latency);
    Instance *instance = user_instance(plan, module, plan_name(plan, "%s_own", label));
    if (x)
        user_connect_input(plan, instance, module, user_port(module, "x"), x);
    if (y)
        user_connect_input(plan, instance, module, user_port(module, "y"), y);
    for (int i = 0; i < CHANNELS && window; i++)
        user_connect_input(plan, instance, module, user_port(module, window_port_names[i]),
                           window[i]);
    Stream stream = {.delay = latency_in_ticks(plan, pixels)};
    for (int i = 0; i < CHANNELS; i++) {
        Expr *level =
            user_connect_output(plan, instance, module, user_port(module, channel_names[i]));
        stream.channel[i] = ex_top(level, min_int(level->width, 8));
    }
    const UserPort *opaque = user_port(module, "opaque");
    stream.opaque = opaque ? user_connect_output(plan, instance, module, opaque) : ex_true(circuit);
    *PLAN_RECORD(plan, pixels, PixelRecord) =
        (PixelRecord){circuit_watch(plan->raster.h),
                      circuit_watch(plan->raster.v),
                      ex_is(plan->ce, 1) ? NULL : circuit_watch(plan->ce),
                      plan->chain,
                      delay,
                      stream.delay};
    circuit->top->section = NULL;

    circuit_enter(circuit, own);
    circuit_section(circuit, "The module's outputs may come out of logic, so they are registered.");
    return stream_delay(plan, "answer", stream_narrow(stream, need), 1);
}

Pixel pixels_stand_in(int x, int y) {
    return pixel_gray((x + y) / STRIPE_PIXELS % 2 ? 160 : 96);
}

void pixels_draw(const Layer *layer, const Scene *scene, Image picture) {
    const Image *answers = scene->layer_states[layer->index];
    for (int y = 0; y < picture.height; y++)
        for (int x = 0; x < picture.width; x++)
            *image_at(picture, x, y) = answers ? *image_at(*answers, x, y) : pixels_stand_in(x, y);
}
