#include "base/numbers.h"
#include "kinds/kinds.h"
#include "kinds/layers/picture.h"
#include "store/store.h"

typedef struct {
    PictureStyle style;
    Store store;
    int buffers;
} Framebuffer;

static bool read_palette(Reader *reader, const Option *option, const Node *node, void *slot) {
    Palette *palette = slot;
    if (!node->items.count || node->items.count > COUNT_OF(palette->colors))
        return option_mismatch(reader, option, node);
    FOR_EACH (item, node->items) {
        Option entry = {.name = option->name,
                        .type = &option_any_paint,
                        .form = "colours, each a CSS name, \"#rrggbb\" or [r, g, b]"};
        Paint paint = {0};
        if (!option_read_value(reader, &entry, *item, &paint))
            return false;
        if (paint.signal)
            return option_mismatch(reader, &entry, *item);
        palette->colors[palette->count++] = paint.color;
    }
    return true;
}

static const OptionType option_palette = {
    "a list of 1 to 256 colours",
    "{\"type\": \"array\", \"items\": {\"type\": [\"string\", \"array\"]}}", read_palette, false};

static const Option options[] = {
    {OPTION_AS("file", Framebuffer, style.file, option_file,
               "The picture at power-up, which also gives the default `size`; not with an SRAM. "
               "Default: black, or the palette's nearest colour.")},
    PICTURE_OPTIONS(Framebuffer, "rgbRGB, grayN or paletteN", memory_options),
    {OPTION_AS("palette", Framebuffer, store.palette, option_palette,
               "The colours of a paletteN depth, from index 0. Default: computed from `file`.")},
    {SCROLL_OPTION(Framebuffer, store.scroll)},
    STORE_OPTIONS(Framebuffer),
    {OPTION_AS("buffers", Framebuffer, buffers, option_int,
               "With 2, one shows while all that writes or reads uses the other."),
     .fallback = "1", .least = 1, .most = 2},
    {OPTION_AS("swap", Framebuffer, store.port.swap, option_condition,
               "A rising edge exchanges the two buffers, between two frames.")},
    {0},
};

static bool palette_agrees(Design *design, const Layer *layer) {
    const Framebuffer *framebuffer = layer->settings;
    int count = layer->store->palette.count, needed = bits_for(count - 1);
    const char *name = depth_name(design->arena, layer->store->depth);
    Location at = option_at(layer->node, "palette");
    if (layer->store->depth.kind != DEPTH_PALETTE)
        return !count ||
               diag_error(design->diag, at, "%s takes no palette; add 'color_depth: palette%d'",
                          name, needed);
    if (needed > depth_bits(layer->store->depth))
        return diag_error(design->diag, at, "%s has room for %d colours, not %d; use palette%d",
                          name, 1 << depth_bits(layer->store->depth), count, needed);
    return count || framebuffer->style.file ||
           diag_error(design->diag, option_at(layer->node, "color_depth"),
                      "%s needs its colours; list them, as in 'palette: [black, white]', or give "
                      "a 'file' to compute them from",
                      name);
}

static bool buffers_agree(Design *design, const Layer *layer) {
    int buffers = ((const Framebuffer *)layer->settings)->buffers;
    if (buffers == store_buffers(layer->store))
        return true;
    return buffers == 1
               ? diag_error(design->diag, option_at(layer->node, "swap"),
                            "'swap' needs two buffers to exchange; add 'buffers: 2'")
               : diag_error(design->diag, option_at(layer->node, "buffers"),
                            "the second buffer would never show; add 'swap: SIGNAL', whose rising "
                            "edge exchanges the two");
}

static void load_first_picture(Arena *scratch, Design *design, Layer *layer, const char *file) {
    Store *store = layer->store;
    Image picture;
    if (!picture_load(design, layer, file, &picture))
        return;
    Fit fit = picture_choose_size(design, layer, picture) ? FIT_STRETCH : store->fit;
    Size size = store->size = layer->place.size;
    if (fit == FIT_CONTAIN)
        picture_warn_of_margins(design, layer, picture, "a framebuffer stores its margins");
    picture = image_fit(scratch, picture, size.width, size.height, fit, store->resample);
    if (store->depth.kind == DEPTH_PALETTE && !store->palette.count)
        store->palette = palette_median_cut(scratch, picture, 1 << depth_bits(store->depth));
    store->words = store_encode(design->arena, store, picture);
}

static Size measure(Design *design, const Layer *layer) {
    const Framebuffer *framebuffer = layer->settings;
    return framebuffer->style.file
               ? picture_measure(design, layer, framebuffer->style.file, WHOLE_PICTURE)
               : layer_size_or_screen(design, layer);
}

static void declare(Design *design, Layer *layer) {
    Framebuffer *framebuffer = layer->settings;
    PictureStyle style = framebuffer->style;
    Store *store = &framebuffer->store;
    store->is_open = true;
    store->memory = style.memory;
    store->depth = depth_bits(style.color_depth) ? style.color_depth : design->depth;
    store->fit = style.fit;
    store->resample = style.resample;
    store->dither = style.dither;
    store_declare(design, layer, store);
}

static void prepare(Design *design, Layer *layer) {
    const char *file = ((const Framebuffer *)layer->settings)->style.file;
    const Store *store = layer->store;
    layer->detail = text_format(design->arena, "%s%s%s", depth_name(design->arena, store->depth),
                                store->port.swap ? ", two buffers" : "",
                                store_in_sram(store) ? ", in SRAM" : "");
    if (!palette_agrees(design, layer) || !buffers_agree(design, layer))
        return;
    if (file && store_in_sram(store)) {
        diag_error(design->diag, option_at(layer->node, "file"),
                   "an SRAM cannot hold a picture at power-up; remove 'file' and upload it "
                   "with 'vgagen send', or use 'memory: block'");
        return;
    }
    Arena *scratch = arena_new();
    if (file)
        load_first_picture(scratch, design, layer, file);
    arena_free(scratch);
    if (!file || store->words)
        store_prepare(design, layer);
}

static void connect(Design *design, Layer *layer) {
    const Store *store = layer->store;
    bool only_clears = store->port.clear && !store->port.write.enable;
    store_connect(design, layer);
    if (design->diag->errors || store->writers.count > only_clears ||
        ((const Framebuffer *)layer->settings)->style.file)
        return;
    if (store_in_sram(store))
        diag_warning(design->diag, option_at(layer->node, "memory"),
                     "nothing writes to this SRAM, so it shows whatever the chip holds; add "
                     "'uart: {}' to upload a picture, or 'write' for your own logic");
    else
        diag_warning(design->diag, layer->node->at,
                     "nothing writes to this framebuffer and it has no 'file', so it stays blank; "
                     "add 'write' for your own logic, or 'uart: {}' to upload a picture");
}

static Savings savings(const Layer *layer) {
    bool has_colors = node_entry(layer->node, "file") || node_entry(layer->node, "palette");
    return (Savings){"color_depth",
                     {[DEPTH_RGB] = true, [DEPTH_GRAY] = true, [DEPTH_PALETTE] = has_colors},
                     .to_sram = {"memory", "sram"}};
}

const LayerKind framebuffer_layer = {
    .info = {.name = "framebuffer",
             .help = "A picture in RAM, for your logic, the UART and the cursor to write.",
             KIND_SETTINGS(Framebuffer, options)},
    .declare = declare,
    .measure = measure,
    .prepare = prepare,
    .connect = connect,
    .build = store_build,
    .draw = store_draw,
    .savings = savings,
};
