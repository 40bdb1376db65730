#include "model/model.h"

#include "base/numbers.h"

Scene scene_new(Arena *arena, const Design *design) {
    uint64_t *values = signals_initial(arena, design);
    FOR_EACH (signal, design->signals)
        values[(*signal)->index] |= (*signal)->is_previewed_high;
    return (Scene){design,
                   values,
                   NEW_ARRAY(arena, void *, design->layers.count),
                   NEW_ARRAY(arena, void *, design->parts.count),
                   NEW_ARRAY(arena, void *, design->filters.count),
                   NEW_ARRAY(arena, void *, design->layers.count)};
}

uint64_t scene_value(const Scene *scene, const SignalUse *use) {
    return signal_bits(scene->values, use);
}

int64_t scene_amount(const Scene *scene, Amount amount) {
    return amount.number + (amount.signal ? (int64_t)scene_value(scene, amount.signal) : 0);
}

Pixel scene_paint(const Scene *scene, Paint paint) {
    return paint.signal
               ? color_fetch((uint32_t)scene_value(scene, paint.signal), scene->design->depth)
               : paint.color;
}

bool scene_holds(const Scene *scene, Condition condition) {
    return (!condition.when || scene_value(scene, condition.when)) &&
           (!condition.needs || scene_value(scene, condition.needs)) &&
           !(condition.unless && scene_value(scene, condition.unless));
}

/* Edge pixels repeat, and a transparent one counts as black. */
static void gather(Neighbourhood *around, Image picture) {
    int radius = around->filter->radius;
    around->tap_count = 0;
    for (int y = around->y - radius; y <= around->y + radius; y++) {
        for (int x = around->x - radius; x <= around->x + radius; x++) {
            Pixel pixel = *image_at(picture, clamp_int(x, 0, picture.width - 1),
                                    clamp_int(y, 0, picture.height - 1));
            around->taps[around->tap_count++] = pixel.opaque ? pixel : pixel_gray(0);
        }
    }
}

static Pixel filtered(const Neighbourhood *around) {
    const FilterKind *kind = around->filter->kind;
    if (kind->model)
        return kind->model(around);
    return pixel_rgb(kind->model_channel(around, RED), kind->model_channel(around, GREEN),
                     kind->model_channel(around, BLUE));
}

static void apply_filter(const Scene *scene, const Filter *filter, Image picture) {
    Arena *scratch = arena_new();
    Image before = filter->radius
                       ? image_crop(scratch, picture, (Rect){0, 0, picture.width, picture.height})
                       : picture;
    Neighbourhood around = {.filter = filter, .scene = scene};
    for (around.y = 0; around.y < picture.height; around.y++) {
        for (around.x = 0; around.x < picture.width; around.x++) {
            Pixel *pixel = image_at(picture, around.x, around.y);
            if (!pixel->opaque)
                continue;
            gather(&around, before);
            *pixel = filtered(&around);
        }
    }
    arena_free(scratch);
}

static void apply_pipeline(const Scene *scene, Pipeline pipeline, Image picture) {
    FOR_EACH (filter, pipeline)
        if (scene_holds(scene, (*filter)->condition))
            apply_filter(scene, *filter, picture);
}

void model_lay_over(Image frame, Image picture, int left, int top, int scale) {
    int right = min_int(left + picture.width * scale, frame.width),
        bottom = min_int(top + picture.height * scale, frame.height);
    for (int y = max_int(top, 0); y < bottom; y++) {
        const Pixel *from = image_at(picture, 0, (y - top) / scale);
        Pixel *to = image_at(frame, 0, y);
        for (int x = max_int(left, 0); x < right; x++) {
            Pixel pixel = from[scale == 1 ? x - left : (x - left) / scale];
            if (pixel.opaque)
                to[x] = pixel;
        }
    }
}

void model_draw_layer(const Scene *scene, const Layer *layer, Image frame) {
    Placement place = layer->place;
    int64_t left = scene_amount(scene, place.x), top = scene_amount(scene, place.y);
    if (!scene_holds(scene, layer->condition) || left >= frame.width || top >= frame.height)
        return;
    Arena *scratch = arena_new();
    Image picture = image_new(scratch, place.size.width, place.size.height);
    layer->kind->draw(layer, scene, picture);
    apply_pipeline(scene, layer->pipeline, picture);
    model_lay_over(frame, picture, (int)left, (int)top, place.scale);
    arena_free(scratch);
}

void model_render(const Scene *scene, Image frame) {
    const Design *design = scene->design;
    Pixel background = scene_paint(scene, design->background);
    for (int i = 0; i < frame.width * frame.height; i++)
        frame.pixels[i] = background;
    FOR_EACH (layer, design->layers)
        model_draw_layer(scene, *layer, frame);
    apply_pipeline(scene, design->pipeline, frame);
    design->output_kind->show(design, frame);
}

Image model_frame(Arena *arena, const Scene *scene) {
    Image frame = image_new(arena, scene->design->screen.width, scene->design->screen.height);
    model_render(scene, frame);
    return frame;
}
