/* What layers that store a picture share: their options, and the way from a file to words. */
#pragma once

#include "plan/kept_bits.h"
#include "plan/memory.h"
#include "plan/scroll.h"

typedef struct {
    const char *file;
    ColorDepth color_depth;
    MemoryStyle memory;
    Fit fit;
    Resample resample;
    Dither dither;
    Paint transparent;
} PictureStyle;

/* How a file is cut into frames. Those of an animation are counted as it is loaded. */
typedef struct {
    int across, down;
    bool is_animation;
} Grid;

#define WHOLE_PICTURE ((Grid){1, 1, false})

extern const OptionType option_color_key; /* Paint, with no signal */

#define TRANSPARENT_OPTION(Struct)                                                                 \
    OPTION_AS("transparent", Struct, style.transparent, option_color_key,                          \
              "The file's pixels of just this colour are transparent."),                           \
        .sought_as = "color_key colorkey chroma_key key transparency"

#define FIT_CHOICES CHOICES("contain", "cover", "stretch"), .fallback = "contain"
#define RESAMPLE_CHOICES CHOICES("area", "nearest"), .fallback = "area"
#define DITHER_CHOICES CHOICES("none", "ordered", "floyd-steinberg"), .fallback = "none"

/* Table rows for the PictureStyle in field `style` of Struct, all but `file`. */
#define PICTURE_OPTIONS(Struct, depths, memory_table)                                              \
    {OPTION_AS("color_depth", Struct, style.color_depth, option_depth,                             \
               "The bits of a pixel: " depths ". Default: the top-level depth."),                  \
     .sought_as = "palette colors"},                                                               \
        {OPTION_AS("memory", Struct, style.memory, option_group, "Where and how it is stored."),   \
         .members = (memory_table), .sought_as = "layout"},                                        \
        {OPTION_AS("fit", Struct, style.fit, option_choice,                                        \
                   "How a picture meets a `size` of another shape."),                              \
         FIT_CHOICES},                                                                             \
        {OPTION_AS("resample", Struct, style.resample, option_choice,                              \
                   "How a picture is resized."),                                                   \
         RESAMPLE_CHOICES},                                                                        \
    {                                                                                              \
        OPTION_AS("dither", Struct, style.dither, option_choice,                                   \
                  "How colours are reduced to the depth."),                                        \
            DITHER_CHOICES                                                                         \
    }

/* Reports an error at the layer's `file` key. The pixels are shared, and last through `prepare`. */
bool picture_load(Design *design, const Layer *layer, const char *file, Image *image);
/* The same, but they last as long as the design. */
bool picture_load_to_keep(Design *design, const Layer *layer, const char *file, Image *image);
/* As picture_load(), but an animation's frames come one below the other. */
bool picture_load_grid(Design *design, const Layer *layer, const char *file, Grid *grid,
                       Image *sheet);
/* The picture, or a copy with the colour of `transparent` taken out. */
Image picture_key_out(Arena *arena, Design *design, const Layer *layer, Paint key, Image image);
/* Only the width and height, for `declare`, which comes before the shared pictures. */
bool picture_read_size(Design *design, const Layer *layer, const char *file, Image *image);
/* The `measure` hook of a layer that shows one frame of the file. */
Size picture_measure(Design *design, const Layer *layer, const char *file, Grid grid);
/* Gives a layer with no `size` the picture's, shrunk to fit with a note if it is larger than the
 * screen. Returns whether it was shrunk. */
bool picture_choose_size(Design *design, Layer *layer, Image image);
/* Whether a layer with a `size` can shrink to the picture that `fit: contain` centres in it. The
 * margins then take no memory, and no window sees them. */
bool picture_can_shed_margins(Design *design, const Layer *layer, Image image, Scroll scroll);
/* For a layer that must keep such margins, for the reason `why`: warns if a window sees them. */
void picture_warn_of_margins(Design *design, const Layer *layer, Image image, const char *why);
