/* Settles each layer's size and place. */
#include "base/numbers.h"
#include "design/assets.h"
#include "kinds/kind.h"

static void prepare_pipeline(Design *design, Pipeline pipeline) {
    FOR_EACH (filter, pipeline)
        if ((*filter)->kind->prepare)
            (*filter)->kind->prepare(design, *filter);
}

static bool size_is_allowed(Design *design, const Layer *layer, Size size, int64_t earlier_pixels) {
    int64_t pixels = (int64_t)size.width * size.height;
    Location at = option_at(layer->node, "size");
    if (pixels > MAX_LAYER_PIXELS || max_int(size.width, size.height) > MAX_LAYER_SIDE)
        return diag_error(design->diag, at,
                          "a layer of %dx%d is past the limits of %d a side and %d pixels; give it "
                          "a smaller 'size', and 'scale' it up",
                          size.width, size.height, MAX_LAYER_SIDE, MAX_LAYER_PIXELS);
    if (earlier_pixels + pixels > MAX_DESIGN_PIXELS)
        return diag_error(design->diag, at,
                          "the layers up to this one have more than %d pixels, which is the limit; "
                          "give them a smaller 'size'",
                          MAX_DESIGN_PIXELS);
    return true;
}

static void hint_at_edges(const Layer *layer, Amount position, int length, int screen) {
    int at_start = -position.number, at_end = at_start + screen - length;
    if (position.signal)
        position.signal->hint =
            (ValueHint){.layer = layer,
                        .some = {at_start - length + 1, at_start + screen},
                        .most = {min_int(at_start, at_end), max_int(at_start, at_end) + 1}};
}

static void place_layer(const Design *design, Layer *layer) {
    Placement *place = &layer->place;
    if (place->centered) {
        place->x.number = floor_div(design->screen.width - place->size.width * place->scale, 2);
        place->y.number = floor_div(design->screen.height - place->size.height * place->scale, 2);
    }
    if (layer->used.width) {
        place->x.number += layer->used.x * place->scale;
        place->y.number += layer->used.y * place->scale;
        place->size = (Size){layer->used.width, layer->used.height};
    }
    hint_at_edges(layer, place->x, place->size.width * place->scale, design->screen.width);
    hint_at_edges(layer, place->y, place->size.height * place->scale, design->screen.height);
}

static bool lies_within(Amount position, int length, int screen) {
    return !position.signal && position.number >= 0 && position.number + length <= screen;
}

static void check_place(Design *design, const Layer *layer) {
    Placement place = layer->place;
    Size screen = design->screen,
         shown = {place.size.width * place.scale, place.size.height * place.scale};
    Location at = option_at(layer->node, "at");
    if (!placement_can_show(place, screen))
        diag_warning(design->diag, at, "this layer lies wholly outside the %dx%d screen",
                     screen.width, screen.height);
    if (!pipeline_radius(layer->pipeline))
        return;
    if (place.x.signal || place.y.signal)
        diag_error(design->diag, at,
                   "a layer with a window filter must stand at a fixed place; give 'at' numbers, "
                   "or move the filter to the top-level pipeline");
    else if (!lies_within(place.x, shown.width, screen.width) ||
             !lies_within(place.y, shown.height, screen.height))
        diag_error(design->diag, at,
                   "a layer with a window filter must lie wholly on screen, but this one is %dx%d "
                   "at (%d, %d) on a screen of %dx%d; move or shrink it, or move the filter to the "
                   "top-level pipeline",
                   shown.width, shown.height, place.x.number, place.y.number, screen.width,
                   screen.height);
}

void layer_place(Design *design, Layer *layer) {
    place_layer(design, layer);
    check_place(design, layer);
}

static Size foreseen_size(Design *design, const Layer *layer) {
    return layer->place.size.width || !layer->kind->measure ? layer_size_or_screen(design, layer)
                                                            : layer->kind->measure(design, layer);
}

/* Before any layer is drawn or stored, so that a refusal is quick. */
static bool foreseen_sizes_are_allowed(Design *design) {
    int64_t pixels = 0;
    FOR_EACH (layer, design->layers) {
        Size size = foreseen_size(design, *layer);
        if (!size_is_allowed(design, *layer, size, pixels))
            return false;
        pixels += (int64_t)size.width * size.height;
    }
    return true;
}

static void prepare_all(Design *design) {
    prepare_pipeline(design, design->pipeline);
    int64_t pixels = 0;
    FOR_EACH (item, design->layers) {
        Layer *layer = *item;
        int errors = design->diag->errors;
        prepare_pipeline(design, layer->pipeline);
        if (layer->kind->prepare)
            layer->kind->prepare(design, layer);
        if (design->diag->errors > errors)
            continue;
        layer->place.size = layer_size_or_screen(design, layer);
        pixels += layer->extra_pixels;
        if (!size_is_allowed(design, layer, layer->place.size, pixels))
            return;
        pixels += (int64_t)layer->place.size.width * layer->place.size.height;
        layer_place(design, layer);
    }
}

void layers_prepare(Design *design) {
    design->assets = assets_open(design);
    if (foreseen_sizes_are_allowed(design))
        prepare_all(design);
    assets_close(design->assets);
}

Size layer_foresee_size(Design *design, Layer *layer) {
    design->assets = assets_open(design);
    layer->needs_true_size = true;
    Size size = foreseen_size(design, layer);
    assets_close(design->assets);
    return size.width ? size : layer_size_or_screen(design, layer);
}
