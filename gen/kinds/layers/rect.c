#include "kinds/kinds.h"
#include "model/model.h"

typedef struct {
    Paint color;
} RectSettings;

static const Option options[] = {
    {OPTION(RectSettings, color, option_paint, "Its colour."), .fallback = "white"},
    {0},
};

/* The layer's box grows to the longest side that can show. A side of 0 hides it. */
static int longest_side(const Layer *layer, SignalUse *side, Amount position, int screen) {
    int room = max_int(ceil_div(screen - position.number, layer->place.scale), 1);
    uint64_t largest = signal_range(side).most.size;
    int longest = largest < (uint64_t)room ? max_int((int)largest, 1) : room;
    side->hint = (ValueHint){.layer = layer, .some = {1, longest + 1}};
    return longest;
}

static void prepare(Design *design, Layer *layer) {
    Placement *place = &layer->place;
    if (!place->width && !place->height)
        return;
    if (place->centered)
        diag_error(design->diag, option_at(layer->node, "at"),
                   "a rect whose size follows a signal cannot be centred; give 'at' its corner, "
                   "which may be an expression, as in '320 - (width >> 1)'");
    if (pipeline_radius(layer->pipeline))
        diag_error(design->diag, option_at(layer->node, "pipeline"),
                   "a rect whose size follows a signal cannot have a window filter; move the "
                   "filter to the top-level pipeline");
    if (place->width)
        place->size.width = longest_side(layer, place->width, place->x, design->screen.width);
    if (place->height)
        place->size.height = longest_side(layer, place->height, place->y, design->screen.height);
    layer->detail = "sized by signals, at its largest";
}

static Expr *is_within(Plan *plan, Track track, const SignalUse *side, const char *axis) {
    if (!side)
        return ex_true(plan->circuit);
    circuit_section(plan->circuit, "It reaches as far in %s as %s says.", axis, side->text);
    Expr *position = track_index(plan, track, axis);
    return ex_less(position, plan_signal(plan, side));
}

static Stream build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    (void)need;
    const RectSettings *rect = layer->settings;
    Expr *across = is_within(plan, scan->x, layer->place.width, "x");
    Expr *down = is_within(plan, scan->y, layer->place.height, "y");
    Stream stream = stream_paint(plan, "color", rect->color);
    stream.opaque = ex_and(across, down);
    return stream;
}

static int side_shown(const Scene *scene, const SignalUse *side, int longest) {
    return side && scene_value(scene, side) < (uint64_t)longest ? (int)scene_value(scene, side)
                                                                : longest;
}

static void draw(const Layer *layer, const Scene *scene, Image picture) {
    const RectSettings *rect = layer->settings;
    Pixel color = scene_paint(scene, rect->color);
    int width = side_shown(scene, layer->place.width, picture.width),
        height = side_shown(scene, layer->place.height, picture.height);
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            *image_at(picture, x, y) = color;
}

const LayerKind rect_layer = {
    .info = {.name = "rect", .help = "A filled rectangle.", KIND_SETTINGS(RectSettings, options)},
    .sized_by_signals = true,
    .prepare = prepare,
    .build = build,
    .draw = draw,
};
