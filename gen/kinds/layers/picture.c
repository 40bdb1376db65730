#include "kinds/layers/picture.h"

#include "base/files.h"
#include "base/numbers.h"
#include "design/assets.h"
#include "kinds/kinds.h"

static bool read_key(Reader *reader, const Option *option, const Node *node, void *slot) {
    const Paint *key = slot;
    return option_any_paint.read(reader, option, node, slot) &&
           (!key->signal || option_mismatch(reader, option, node));
}

const OptionType option_color_key = {
    "a colour (a CSS name, \"#rrggbb\" or [r, g, b])",
    "{\"type\": [\"string\", \"array\"], \"items\": {\"type\": \"integer\"}, " COLOR_EXAMPLES "}",
    read_key, false};

static bool refuse_file(Design *design, const Layer *layer, const char *file, const char *error) {
    const char *hint = file_exists(file) ? "" : "; paths are relative to the spec";
    return diag_error(design->diag, option_at(layer->node, "file"), "%s%s", error, hint);
}

static bool take_still(Design *design, const Layer *layer, const char *file, Frames frames,
                       Image *image) {
    if (frames.count > 1 && !layer->copy_of)
        diag_warning(design->diag, option_at(layer->node, "file"),
                     "%s is an animation, and only the first of its %d frames is used; an image "
                     "layer takes every one with 'frames: all'",
                     path_name(file), frames.count);
    *image = frames.image;
    return true;
}

bool picture_load(Design *design, const Layer *layer, const char *file, Image *image) {
    const char *error;
    Frames frames;
    return assets_picture(design->assets, file, FIRST_FRAME, &frames, &error)
               ? take_still(design, layer, file, frames, image)
               : refuse_file(design, layer, file, error);
}

bool picture_load_to_keep(Design *design, const Layer *layer, const char *file, Image *image) {
    const char *error;
    Frames frames;
    return assets_lasting_picture(design->assets, file, &frames, &error)
               ? take_still(design, layer, file, frames, image)
               : refuse_file(design, layer, file, error);
}

bool picture_load_grid(Design *design, const Layer *layer, const char *file, Grid *grid,
                       Image *sheet) {
    if (!grid->is_animation)
        return picture_load(design, layer, file, sheet);
    const char *error;
    Frames frames;
    if (!assets_picture(design->assets, file, ALL_FRAMES, &frames, &error))
        return refuse_file(design, layer, file, error);
    *sheet = frames.image;
    grid->down = frames.count;
    return true;
}

Image picture_key_out(Arena *arena, Design *design, const Layer *layer, Paint key, Image image) {
    if (!key.given)
        return image;
    bool found;
    Image keyed = image_key_out(arena, image, key.color, &found);
    Pixel corner = image.pixels[0];
    if (!found && !layer->copy_of)
        diag_warning(design->diag, option_at(layer->node, "transparent"),
                     "no pixel of the picture is exactly #%06x, so 'transparent' does nothing%s",
                     (unsigned)pixel_pack(key.color),
                     corner.opaque ? text_format(arena, "; its top left one is #%06x",
                                                 (unsigned)pixel_pack(corner))
                                   : "");
    return keyed;
}

bool picture_read_size(Design *design, const Layer *layer, const char *file, Image *image) {
    Arena *scratch = arena_new();
    const char *error;
    bool good = image_load(scratch, file, image, &error) || refuse_file(design, layer, file, error);
    image->pixels = NULL;
    arena_free(scratch);
    return good;
}

static Size natural_size(const Design *design, const Layer *layer, Image image) {
    if (image.width <= design->screen.width && image.height <= design->screen.height)
        return (Size){image.width, image.height};
    Size room = layer_size_or_screen(design, layer);
    Rect fitted = image_contained(image, room.width, room.height);
    return (Size){fitted.width, fitted.height};
}

Size picture_measure(Design *design, const Layer *layer, const char *file, Grid grid) {
    /* No picture comes out larger than the screen, so most designs need no look ahead. */
    int64_t most = (int64_t)design->layers.count * design->screen.width * design->screen.height;
    Frames first;
    const char *error;
    if ((most <= MAX_DESIGN_PIXELS && !layer->needs_true_size) ||
        !assets_picture_size(design->assets, file, &first, &error) ||
        first.image.width % grid.across || first.image.height % grid.down)
        return (Size){0};
    return natural_size(
        design, layer,
        (Image){first.image.width / grid.across, first.image.height / grid.down, NULL});
}

bool picture_choose_size(Design *design, Layer *layer, Image image) {
    if (layer->place.size.width)
        return false;
    Size size = layer->place.size = natural_size(design, layer, image);
    if (size.width == image.width && size.height == image.height)
        return false;
    diag_note(design->diag, option_at(layer->node, "file"),
              "the picture is %dx%d, larger than the screen, so it is shrunk to %dx%d; 'size' sets "
              "another",
              image.width, image.height, size.width, size.height);
    return true;
}

void picture_warn_of_margins(Design *design, const Layer *layer, Image image, const char *why) {
    Size size = layer->place.size;
    Rect filled = image_contained(image, size.width, size.height);
    if (pipeline_radius(layer->pipeline) &&
        (filled.width < size.width || filled.height < size.height))
        diag_warning(design->diag, option_at(layer->node, "size"),
                     "the picture fills only %dx%d of this size, and %s, so a window filter takes "
                     "them for black; use 'size: [%d, %d]' or 'fit: cover'",
                     filled.width, filled.height, why, filled.width, filled.height);
}

bool picture_can_shed_margins(Design *design, const Layer *layer, Image image, Scroll scroll) {
    Size size = layer->place.size;
    Rect filled = image_contained(image, size.width, size.height);
    if ((filled.width < size.width && scroll_moves(scroll.x)) ||
        (filled.height < size.height && scroll_moves(scroll.y))) {
        picture_warn_of_margins(design, layer, image, "its margins scroll with it");
        return false;
    }
    /* The dither's matrix starts at the layer's corner, unless a window needs that moved. */
    FOR_EACH (filter, layer->pipeline)
        if ((*filter)->kind == &dither_filter)
            return pipeline_radius(layer->pipeline) > 0;
    return true;
}
