#include "kinds/kinds.h"
#include "model/model.h"

typedef struct {
    Paint color;
} RectSettings;

static const Option options[] = {
    {OPTION(RectSettings, color, option_paint, "Its colour."), .fallback = "white"},
    {0},
};

static Stream build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    (void)scan, (void)need;
    const RectSettings *rect = layer->settings;
    return stream_paint(plan, "color", rect->color);
}

static void draw(const Layer *layer, const Scene *scene, Image picture) {
    const RectSettings *rect = layer->settings;
    Pixel color = scene_paint(scene, rect->color);
    for (int i = 0; i < picture.width * picture.height; i++)
        picture.pixels[i] = color;
}

const LayerKind rect_layer = {
    .info = {.name = "rect", .help = "A filled rectangle.", KIND_SETTINGS(RectSettings, options)},
    .build = build,
    .draw = draw,
};
