#include "kinds/layers/picture.h"

#include "base/files.h"
#include "base/numbers.h"

bool picture_load(Arena *arena, Design *design, const Layer *layer, const PictureStyle *style,
                  Image *image) {
    const char *error;
    if (image_load(arena, style->file, image, &error))
        return true;
    const char *hint = file_exists(style->file) ? "" : "; paths are relative to the spec";
    return diag_error(design->diag, option_at(layer->node, "file"), "%s%s", error, hint);
}

bool picture_choose_size(Design *design, Layer *layer, Image image) {
    if (layer->place.size.width)
        return false;
    if (image.width <= design->screen.width && image.height <= design->screen.height) {
        layer->place.size = (Size){image.width, image.height};
        return false;
    }
    Size room = layer_size_or_screen(design, layer);
    Rect fitted = image_contained(image, room.width, room.height);
    layer->place.size = (Size){fitted.width, fitted.height};
    diag_note(design->diag, option_at(layer->node, "file"),
              "the picture is %dx%d, larger than the screen, so it is shrunk to %dx%d; 'size' sets "
              "another",
              image.width, image.height, fitted.width, fitted.height);
    return true;
}

ColorDepth picture_kept_depth(ColorDepth depth, Need need) {
    for (int i = 0; i < CHANNELS && depth.kind != DEPTH_PALETTE; i++)
        depth.bits[i] =
            min_int(depth.bits[i], depth.kind == DEPTH_GRAY ? need_widest(need) : need.bits[i]);
    return depth;
}

uint32_t picture_keep_bits(uint32_t word, ColorDepth depth, ColorDepth kept) {
    uint32_t result = 0;
    for (int i = 0, end = depth_bits(depth); i < CHANNELS; end -= depth.bits[i++])
        result = result << kept.bits[i] |
                 (word >> (end - kept.bits[i]) & (uint32_t)low_mask(kept.bits[i]));
    return result;
}
