/* A picture in ROM. The frames of a sprite sheet are stored one below the other. */
#include "base/files.h"
#include "base/numbers.h"
#include "circuit/arithmetic.h"
#include "kinds/kinds.h"
#include "kinds/layers/picture_rom.h"
#include "plan/scroll.h"

typedef struct {
    PictureStyle style;
    int frames;
    SignalUse *frame;
    Scroll scroll;

    PictureRom rom;
} ImageSettings;

static const Option options[] = {
    {OPTION_AS("file", ImageSettings, style.file, option_file, "The picture."), .required = true},
    PICTURE_OPTIONS(ImageSettings),
    {OPTION(ImageSettings, frames, option_int,
            "Cuts the picture into this many equal ones, left to right. `size` is that of one."),
     .fallback = "1", .least = 1, .most = 4096},
    {OPTION(ImageSettings, frame, option_signal,
            "Picks one of the frames. Past the last, nothing shows.")},
    {SCROLL_OPTION(ImageSettings, scroll)},
    {0},
};

static bool options_agree(Design *design, const Layer *layer, Image source) {
    const ImageSettings *image = layer->settings;
    if (image->style.memory.kind == MEMORY_SRAM)
        return diag_error(design->diag, option_at(layer->node, "memory"),
                          "an SRAM is empty at power-up, so it cannot hold an image; use 'block', "
                          "or a framebuffer layer");
    if (source.width % image->frames)
        return diag_error(design->diag, option_at(layer->node, "frames"),
                          "the picture is %d wide, which does not divide into %d equal frames",
                          source.width, image->frames);
    return true;
}

/* Every frame at the layer's size. */
static Image fit_frames(Arena *arena, Design *design, Layer *layer, Image source) {
    ImageSettings *image = layer->settings;
    Image one = {source.width / image->frames, source.height, NULL};
    Fit fit = picture_choose_size(design, layer, one) ? FIT_STRETCH : image->style.fit;
    Size size = layer->place.size;
    /* Empty margins need no memory, unless they scroll, or a filter can tell where the layer's
     * edges are. */
    bool margins_matter = scroll_moves(image->scroll.x) || scroll_moves(image->scroll.y);
    FOR_EACH (filter, layer->pipeline)
        margins_matter |= (*filter)->radius || (*filter)->kind == &dither_filter;
    if (fit == FIT_CONTAIN && !margins_matter) {
        layer->used = image_contained(one, size.width, size.height);
        size = (Size){layer->used.width, layer->used.height};
        fit = FIT_STRETCH;
    }
    if (image->frames == 1)
        return image_fit(arena, source, size.width, size.height, fit, image->style.resample);
    if ((int64_t)size.width * size.height * image->frames > MAX_LAYER_PIXELS) {
        diag_error(design->diag, option_at(layer->node, "frames"),
                   "%d frames of %dx%d are past the limit of %d pixels", image->frames, size.width,
                   size.height, MAX_LAYER_PIXELS);
        return (Image){0};
    }
    Image all = image_new(arena, size.width, size.height * image->frames);
    for (int i = 0; i < image->frames; i++) {
        Image cut = image_crop(arena, source, (Rect){i * one.width, 0, one.width, one.height});
        Image fitted = image_fit(arena, cut, size.width, size.height, fit, image->style.resample);
        memcpy(image_at(all, 0, i * size.height), fitted.pixels,
               image_area(fitted) * sizeof(Pixel));
    }
    return all;
}

static Size measure(Design *design, const Layer *layer) {
    const ImageSettings *image = layer->settings;
    return picture_measure(design, layer, image->style.file, image->frames);
}

static void prepare(Design *design, Layer *layer) {
    ImageSettings *image = layer->settings;
    if (!depth_bits(image->style.color_depth))
        image->style.color_depth = design->depth;
    if (image->frame)
        image->frame->hint = (ValueHint){.layer = layer, .some = {0, image->frames}};
    layer->detail = text_format(design->arena, "%s, %s", path_name(image->style.file),
                                depth_name(design->arena, image->style.color_depth));
    Arena *scratch = arena_new();
    Image source;
    if (picture_load(design, layer, image->style.file, &source) &&
        options_agree(design, layer, source)) {
        Image fitted = fit_frames(scratch, design, layer, source);
        if (fitted.pixels)
            picture_rom_fill(design, &image->rom, image->style, fitted);
    }
    arena_free(scratch);
}

/* The address of the scan's pixel in this frame. */
static Timed frame_address(Plan *plan, const ImageSettings *image, Scan scan, Expr *frame) {
    int stride = picture_rom_stride(&image->rom);
    if (image->frames == 1 || !image->frame)
        return scan_address(plan, &scan, stride);
    circuit_section(plan->circuit, "The %d frames lie one below the other.", image->frames);
    frame = ex_resize(frame, min_int(frame->width, bits_for(image->frames - 1)));
    Track *rows = &scan.y;
    if (rows->wraps) {
        Term rows_before = {frame, (int64_t)rows->count * stride, 0};
        Sum start = arithmetic_sum("frame_start", &rows_before, 1, 0, plan->ce);
        plan_warm_up(plan, start.latency + 1);
        Timed within = scan_address(plan, &scan, stride);
        Expr *first = ex_resize(start.value, bits_for(rows_before.weight * image->frames - 1));
        return (Timed){plan_stage(plan, "sheet_address", ex_add(first, within.value)),
                       within.delay + 1};
    }
    Term terms[] = {{frame, rows->count, 0}, {rows->first, 1, rows->first_largest}};
    Sum first = arithmetic_sum("first_row", terms, COUNT_OF(terms), 0, plan->ce);
    rows->first_ticks += first.latency;
    rows->first = first.value;
    rows->first_largest = (int)first.greatest;
    rows->count *= image->frames;
    return scan_address(plan, &scan, stride);
}

static Stream build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const ImageSettings *image = layer->settings;
    Expr *frame = image->frame ? plan_signal(plan, image->frame) : ex_false(plan->circuit);
    Expr *exists = ex_below(frame, (uint64_t)image->frames);
    Scan scrolled = scroll_scan(plan, scan, image->scroll, layer->place.size);
    Timed address = frame_address(plan, image, scrolled, frame);
    circuit_section(plan->circuit, "The picture.");
    MemoryShape shape = {.name = layer->name, .layer = layer, .at = layer->node->at};
    Stream stream = picture_rom_read(plan, &image->rom, shape, address, need);
    stream.opaque = ex_and(exists, stream.opaque);
    return stream;
}

static void draw(const Layer *layer, const Scene *scene, Image picture) {
    const ImageSettings *image = layer->settings;
    uint64_t frame = image->frame ? scene_value(scene, image->frame) : 0;
    if (frame < (uint64_t)image->frames)
        memcpy(picture.pixels, image_at(image->rom.shown, 0, (int)frame * picture.height),
               image_area(picture) * sizeof(Pixel));
    scroll_picture(scene, image->scroll, picture);
}

static Savings savings(const Layer *layer) {
    (void)layer;
    return (Savings){"color_depth",
                     {[DEPTH_RGB] = true, [DEPTH_GRAY] = true, [DEPTH_PALETTE] = true},
                     .sram_advice =
                         "upload the picture into a framebuffer layer with 'memory: sram'"};
}

const LayerKind image_layer = {
    .info = {.name = "image",
             .help = "A picture file, stored in ROM.",
             KIND_SETTINGS(ImageSettings, options)},
    .measure = measure,
    .prepare = prepare,
    .build = build,
    .draw = draw,
    .savings = savings,
};
