#include "kinds/layers/picture.h"

#include "base/files.h"
#include "base/numbers.h"
#include "design/assets.h"
#include "kinds/kinds.h"

static bool refuse_file(Design *design, const Layer *layer, const char *file, const char *error) {
    const char *hint = file_exists(file) ? "" : "; paths are relative to the spec";
    return diag_error(design->diag, option_at(layer->node, "file"), "%s%s", error, hint);
}

bool picture_load(Design *design, const Layer *layer, const char *file, Image *image) {
    const char *error;
    return assets_picture(design->assets, file, image, &error) ||
           refuse_file(design, layer, file, error);
}

bool picture_load_to_keep(Design *design, const Layer *layer, const char *file, Image *image) {
    const char *error;
    return assets_lasting_picture(design->assets, file, image, &error) ||
           refuse_file(design, layer, file, error);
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

Size picture_measure(Design *design, const Layer *layer, const char *file, int frames) {
    /* No picture comes out larger than the screen, so most designs need no look ahead. */
    int64_t most = (int64_t)design->layers.count * design->screen.width * design->screen.height;
    Image image;
    const char *error;
    if ((most <= MAX_DESIGN_PIXELS && !layer->needs_true_size) ||
        !assets_picture_size(design->assets, file, &image, &error) || image.width % frames)
        return (Size){0};
    return natural_size(design, layer, (Image){image.width / frames, image.height, NULL});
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
