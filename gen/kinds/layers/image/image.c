/* A picture in ROM: a still one, a sprite, or many copies of one. */
#include "kinds/layers/image/image.h"

#include "base/files.h"
#include "kinds/kinds.h"

enum { SLOWEST_ANIMATION = 1000000 };

static bool read_grid(Reader *reader, const Option *option, const Node *node, void *slot) {
    Grid *grid = slot;
    *grid = WHOLE_PICTURE;
    grid->is_animation = text_equal_nocase(node->text, "all");
    Option count = {.name = option->name,
                    .type = &option_int,
                    .least = 1,
                    .most = IMAGE_MAX_FRAMES,
                    .form = option->type->form};
    if (node->items.count != 2)
        return grid->is_animation || option_read_value(reader, &count, node, &grid->across);
    if (!option_read_value(reader, &count, node->items.items[0], &grid->across) ||
        !option_read_value(reader, &count, node->items.items[1], &grid->down))
        return false;
    return grid->across * grid->down <= IMAGE_MAX_FRAMES ||
           diag_error(reader->diag, node->at, "this grid has %d frames; the limit is %d",
                      grid->across * grid->down, IMAGE_MAX_FRAMES);
}

static const OptionType option_grid = {
    "a number from 1 to 4096, [across, down] or all",
    "{\"type\": [\"integer\", \"array\", \"string\"], \"items\": {\"type\": \"integer\"}, "
    "\"minItems\": 2, \"maxItems\": 2}",
    read_grid, false};

static bool read_flip(Reader *reader, const Option *option, const Node *node, void *slot) {
    Amount *flip = slot;
    *flip = (Amount){0};
    Reader trial = {.arena = reader->arena, .diag = &(Diag){0}};
    bool always = false;
    if (!option_flag.read(&trial, option, node, &always))
        return option_condition.read(reader, option, node, &flip->signal);
    flip->number = always;
    return true;
}

const OptionType option_flip = {"true, false or a one-bit signal",
                                "{\"type\": [\"boolean\", \"string\", \"integer\"]}", read_flip,
                                false};

static const Option options[] = {
    {OPTION_AS("file", ImageSettings, style.file, option_file, "The picture."), .required = true},
    PICTURE_OPTIONS(ImageSettings, "rgbRGB, grayN or paletteN", image_memory_options),
    {TRANSPARENT_OPTION(ImageSettings)},
    {OPTION_AS("frames", ImageSettings, grid, option_grid,
               "Cuts the picture into equal frames, in reading order, or takes all those of an "
               "animated GIF. `size` is that of one."),
     .fallback = "1"},
    POSE_OPTIONS(ImageSettings),
    {OPTION(
         ImageSettings, animate, option_int,
         "In place of `frame`: shows each frame for this many of the screen's, round and round."),
     .least = 1, .most = SLOWEST_ANIMATION},
    {SCROLL_OPTION(ImageSettings, scroll)},
    {OPTION_AS("copies", ImageSettings, listed_copies, option_node,
               "Shows the layer once for each item, the last on top, from one ROM. An item's keys "
               "take the place of the layer's."),
     .form = "a list of maps with at, frame, flip_x, flip_y, when and unless",
     .schema = "{\"type\": \"array\", \"minItems\": 1, \"items\": {\"type\": \"object\"}}"},
    {0},
};

static void declare(Design *design, Layer *layer) {
    const ImageSettings *image = layer->settings;
    if (image->style.memory.kind == MEMORY_SRAM)
        diag_error(design->diag, option_at(layer->node, "memory"),
                   "an SRAM is empty at power-up, so it cannot hold an image; use 'block', or a "
                   "framebuffer layer");
    else if (image->animate && image->pose.frame)
        diag_error(design->diag, option_at(layer->node, "animate"),
                   "'animate' and 'frame' both pick the frame; keep one");
    else if (image->listed_copies)
        copies_declare(design, layer);
}

static Size measure(Design *design, const Layer *layer) {
    const ImageSettings *image = layer->settings;
    return picture_measure(design, layer, image->style.file, image->grid);
}

static void prepare(Design *design, Layer *layer) {
    ImageSettings *image = layer->settings;
    if (!depth_bits(image->style.color_depth))
        image->style.color_depth = design->depth;
    layer->detail = text_format(design->arena, "%s, %s", path_name(image->style.file),
                                depth_name(design->arena, image->style.color_depth));
    sheet_prepare(design, layer);
    if (!image->rom.words)
        return;
    warn_of_idle_frames(design, layer);
    if (image->pose.frame)
        image->pose.frame->hint = (ValueHint){.layer = layer, .some = {0, image->frames}};
    if (image->copies.count)
        copies_prepare(design, layer);
}

static Stream build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const ImageSettings *image = layer->settings;
    return (image->copies.count ? painter_build : sheet_build)(plan, layer, scan, need);
}

static void draw(const Layer *layer, const Scene *scene, Image picture) {
    const ImageSettings *image = layer->settings;
    if (image->copies.count)
        copies_draw(layer, scene, picture);
    else
        sheet_draw(layer, image->pose, scene, picture);
}

static Savings savings(const Layer *layer) {
    const ImageSettings *image = layer->settings;
    return (Savings){"color_depth",
                     {[DEPTH_RGB] = true, [DEPTH_GRAY] = true, [DEPTH_PALETTE] = true},
                     .repacked = {is_tiled(image) ? NULL : "memory", "{layout: tiles}"},
                     .sram_advice =
                         "upload the picture into a framebuffer layer with 'memory: sram'",
                     .place = image->copies.count ? &image->copies.items[0]->layer.place : NULL};
}

const LayerKind image_layer = {
    .info = {.name = "image",
             .sought_as = "sprite picture gif",
             .help = "A picture file, stored in ROM.",
             KIND_SETTINGS(ImageSettings, options)},
    .declare = declare,
    .measure = measure,
    .prepare = prepare,
    .connect = copies_connect,
    .build = build,
    .draw = draw,
    .savings = savings,
};
