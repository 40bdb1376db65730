/* An image's `copies`: what they are, whether they fit a line, and their model. */
#include "base/numbers.h"
#include "kinds/layers/image/image.h"

enum { MAX_COPIES = 1024 };

static const Option copy_options[] = {
    {OPTION_AS("at", Copy, layer.place, option_position, ""), .sought_as = "x y position"},
    POSE_OPTIONS(Copy),
    {0},
};

/* So that what is said of the copy's place points at the copy. */
static const Node *with_place_of(Arena *arena, const Node *layer, const Node *copy) {
    Node *node = node_empty(arena, NODE_MAP, layer->at);
    if (node_entry(copy, "at"))
        LIST_PUSH(arena, node->entries, *node_entry(copy, "at"));
    FOR_EACH (entry, layer->entries)
        LIST_PUSH(arena, node->entries, *entry);
    return node;
}

/* The layer with an item's keys in place of its own. NULL after an error. */
static Copy *read_copy(Design *design, const Layer *layer, const Node *item) {
    Copy *copy = NEW(design->arena, Copy);
    *copy = (Copy){*layer, ((const ImageSettings *)layer->settings)->pose};
    copy->layer.node = with_place_of(design->arena, layer->node, item);
    if (node_entry(item, "at"))
        copy->layer.place.x = copy->layer.place.y = (Amount){0};
    OptionSet sets[] = {{copy_options, copy}, {condition_options, &copy->layer.condition}};
    return options_read_sets(&design->reader, item, "a copy", sets, COUNT_OF(sets)) ? copy : NULL;
}

static bool become_copy(Design *design, Layer *layer, const Node *item) {
    const Copy *copy = read_copy(design, layer, item);
    if (!copy)
        return false;
    ImageSettings *image = layer->settings;
    *layer = copy->layer;
    image->pose = copy->pose;
    if (image->pose.frame)
        image->animate = 0;
    return true;
}

/* The layer becomes the first copy, and each of the others a layer with its own pipeline. */
static void make_layers(Design *design, Layer *layer, const Node *list) {
    Node *alone = node_empty(design->arena, NODE_MAP, layer->node->at);
    FOR_EACH (entry, layer->node->entries)
        if (!key_means(entry->key->text, "copies") && !key_means(entry->key->text, "name"))
            LIST_PUSH(design->arena, alone->entries, *entry);
    bool good = become_copy(design, layer, list->items.items[0]);
    for (int i = 1; i < list->items.count && good; i++) {
        Layer *other = layer_add(design, alone);
        good = other && become_copy(design, other, list->items.items[i]);
        if (good)
            other->copy_of = layer;
    }
}

/* Any other filter does the same to the copies whether it comes before their overlap or after. */
static const Filter *filter_for_each_copy(const Layer *layer) {
    FOR_EACH (filter, layer->pipeline)
        if ((*filter)->radius || (*filter)->kind->reads_position)
            return *filter;
    return NULL;
}

void copies_declare(Design *design, Layer *layer) {
    ImageSettings *image = layer->settings;
    const Node *list = image->listed_copies;
    const Filter *filter = filter_for_each_copy(layer);
    int count = list->items.count,
        most = filter ? MAX_LAYERS - design->layers.count + 1 : MAX_COPIES;
    if (!count) {
        diag_error(design->diag, list->at,
                   "'copies' takes a list of maps, as in [{at: [0, 0]}, {at: [32, 0]}]");
        return;
    }
    if (count > most) {
        diag_error(design->diag, list->at, "'copies' has %d items; the limit is %d", count,
                   max_int(most, 0));
        return;
    }
    warn_of_replaced_keys(design, layer);
    if (filter && count > 1)
        diag_warning(design->diag, filter->at,
                     "the %s filter must see each copy by itself, so the picture is stored %d "
                     "times; to store it once, move the filter to the top-level pipeline",
                     filter->kind->info.name, count);
    if (filter || count == 1) {
        make_layers(design, layer, list);
        return;
    }
    FOR_EACH (item, list->items) {
        Copy *copy = read_copy(design, layer, formation_with_offsets(design->arena, *item));
        if (copy)
            LIST_PUSH(design->arena, image->copies, copy);
    }
}

ValueRange position_range(Amount position) {
    ValueBounds bounds = position.signal ? signal_range(position.signal) : bounds_between(0, 0);
    return (ValueRange){position.number + (int64_t)bounds.least.size,
                        position.number + (int64_t)bounds.most.size + 1};
}

typedef struct {
    int line, copies, width, clocks;
} Crowd;

/* The line on which the most copies can meet. */
static Crowd worst_line(const Design *design, const ImageSettings *image) {
    int scale = image->copies.items[0]->layer.place.scale;
    Crowd worst = {.width = image->size.width * scale};
    Arena *scratch = arena_new();
    const int *counts = formation_line_counts(scratch, image, design->screen.height);
    for (int y = 0; y < design->screen.height; y++)
        if (counts[y] > counts[worst.line])
            worst.line = y;
    worst.copies = counts[worst.line];
    arena_free(scratch);
    int64_t clocks =
        PAINTER_START_CLOCKS + image->copies.count + (int64_t)worst.copies * (worst.width - 1);
    worst.clocks = clocks < INT32_MAX ? (int)clocks : INT32_MAX;
    return worst;
}

/* An output that makes its own raster lengthens its lines up to this. */
enum { LONGEST_DEMANDED_LINE = 1 << 16 };

void copies_prepare(Design *design, Layer *layer) {
    ImageSettings *image = layer->settings;
    FOR_EACH (item, image->copies) {
        Copy *copy = *item;
        copy->layer.place.size = layer->place.size;
        copy->layer.used = layer->used;
        copy->layer.copy_of = layer;
        layer_place(design, &copy->layer);
        if (copy->pose.frame)
            copy->pose.frame->hint = (ValueHint){.layer = &copy->layer, .some = {0, image->frames}};
    }
    design->demands.line = max_int(
        design->demands.line, min_int(worst_line(design, image).clocks, LONGEST_DEMANDED_LINE));
    layer->detail =
        text_format(design->arena, "%d copies of %s", image->copies.count, layer->detail);
    layer->place = (Placement){.size = design->screen, .scale = 1};
    layer->used = (Rect){0};
    layer->condition = (Condition){0};
}

void copies_connect(Design *design, Layer *layer) {
    const ImageSettings *image = layer->settings;
    if (!image->copies.count)
        return;
    Crowd worst = worst_line(design, image);
    int clocks = axis_total(design->timing.h) *
                 (painter_runs_every_clock(design) ? design->clocks_per_pixel : 1);
    if (worst.clocks <= clocks)
        return;
    int spare = clocks - PAINTER_START_CLOCKS - image->copies.count;
    diag_error(design->diag, image->listed_copies->at,
               "%d of these %d copies can meet on line %d, and at %d pixels wide they take %d "
               "clocks, but a line has %d, enough for %d; share them among several layers, make "
               "them narrower, or use a 'clock' that is a higher multiple of the pixel clock",
               worst.copies, image->copies.count, worst.line, worst.width, worst.clocks, clocks,
               spare < 0 ? 0 : spare / max_int(worst.width - 1, 1));
}

void copies_draw(const Layer *layer, const Scene *scene, Image picture) {
    const ImageSettings *image = layer->settings;
    FOR_EACH (item, image->copies) {
        const Copy *copy = *item;
        Placement place = copy->layer.place;
        int64_t left = scene_amount(scene, place.x), top = scene_amount(scene, place.y);
        if (!scene_holds(scene, copy->layer.condition) || left >= picture.width ||
            top >= picture.height)
            continue;
        Arena *scratch = arena_new();
        Image one = image_new(scratch, image->size.width, image->size.height);
        sheet_draw(layer, copy->pose, scene, one);
        model_lay_over(picture, one, (int)left, (int)top, place.scale);
        arena_free(scratch);
    }
}
