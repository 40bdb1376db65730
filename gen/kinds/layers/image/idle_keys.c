/* Warnings of an image's keys that are legal, but cannot do what their writer meant. */
#include "base/files.h"
#include "kinds/layers/image/image.h"

static bool every_copy_has(const Node *list, const char *key) {
    FOR_EACH (item, list->items)
        if (!node_entry(*item, key))
            return false;
    return true;
}

void warn_of_replaced_keys(Design *design, const Layer *layer) {
    static const char *const keys[][2] = {
        {"at", "to move them all, add to each copy's, as in 'at: [x + 40, y]'"},
        {"when", "join the two in each copy's, as in 'when: playing and alive'"},
        {"unless", "join the two in each copy's, as in 'unless: paused or dead'"},
    };
    const Node *list = ((const ImageSettings *)layer->settings)->listed_copies;
    for (int i = 0; i < COUNT_OF(keys); i++)
        if (node_entry(layer->node, keys[i][0]) && every_copy_has(list, keys[i][0]))
            diag_warning(design->diag, option_at(layer->node, keys[i][0]),
                         "every copy has its own '%s', which takes the place of this one; %s",
                         keys[i][0], keys[i][1]);
}

static const char *way_to_more_frames(Arena *arena, const ImageSettings *image) {
    return image->grid.is_animation
               ? text_format(arena,
                             "%s is no animated GIF, so cut it with 'frames: [ACROSS, DOWN]'",
                             path_name(image->style.file))
               : "set 'frames'";
}

static void check_pick(Design *design, const ImageSettings *image, const SignalUse *frame) {
    if (image->frames == 1)
        diag_warning(design->diag, frame->at,
                     "there is only one frame, so any 'frame' but 0 hides the picture; %s",
                     way_to_more_frames(design->arena, image));
    else if (signal_range(frame).least.size >= (uint64_t)image->frames)
        diag_warning(design->diag, frame->at,
                     "the frames count from 0 to %d, so with '%.80s' nothing shows",
                     image->frames - 1, frame->text);
}

/* Of the layer or a copy: one that may be other than 0, and if there is one, past the last. */
static const SignalUse *telling_pick(const ImageSettings *image) {
    const SignalUse *found = NULL;
    for (int i = 0; i < max_int(image->copies.count, 1); i++) {
        const SignalUse *frame =
            image->copies.count ? image->copies.items[i]->pose.frame : image->pose.frame;
        if (!frame || !signal_range(frame).most.size)
            continue;
        if (signal_range(frame).least.size >= (uint64_t)image->frames)
            return frame;
        found = found ? found : frame;
    }
    return found;
}

void warn_of_idle_frames(Design *design, const Layer *layer) {
    const ImageSettings *image = layer->settings;
    const SignalUse *frame = telling_pick(image);
    if (frame)
        check_pick(design, image, frame);
    if (layer->copy_of)
        return;
    if (image->animate && image->frames == 1)
        diag_warning(design->diag, option_at(layer->node, "animate"),
                     "there is only one frame, so 'animate' does nothing; %s",
                     way_to_more_frames(design->arena, image));
    bool is_picked = node_entry(layer->node, "animate") || node_entry(layer->node, "frame");
    if (image->listed_copies)
        FOR_EACH (item, image->listed_copies->items)
            is_picked |= node_entry(*item, "frame") != NULL;
    if (image->frames > 1 && !is_picked)
        diag_warning(design->diag, option_at(layer->node, "frames"),
                     "all %d frames are stored, but only the first ever shows; add 'animate: 8' "
                     "or 'frame: SIGNAL'",
                     image->frames);
}
